"""Times the design of new networks: python benchmarks/design.py [--optimise] [CASE ...]

Without cases it designs seeded random problems. Times are CPU seconds, and include the evolution.
"""

import argparse
import os
import time
from collections.abc import Iterator
from dataclasses import replace
from random import Random

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pinchwise
from pinchwise.auditing.runner import run_audit
from pinchwise.inference.knowledge import load_knowledge
from pinchwise.model.case import Segment, Stream, known
from pinchwise.workspace.options import AuditOptions, DesignRequest

SIZES = (10, 20, 40, 60)
SEEDS = (1, 2, 3)


def random_cases() -> Iterator[pinchwise.Case]:
    for count in SIZES:
        for seed in SEEDS:
            rng, streams = Random(seed), []
            for index in range(count):
                hot = index % 2 == 0
                supply, target = sorted(rng.sample(range(30, 400), 2), reverse=hot)
                segment = Segment(supply, target, abs(supply - target) * rng.uniform(1, 30))
                streams.append(Stream(f"S{index}", "hot" if hot else "cold", (segment,)))
            yield pinchwise.Case(tuple(streams), name=f"random, seed {seed}", dt_min=10)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE")
    parser.add_argument("--optimise", action="store_true")
    options, knowledge = parser.parse_args(), load_knowledge([], [])
    print("Case | Streams | Units target | Units | Pairs | Vertical | Evolved | Annual cost | s")
    for case in map(pinchwise.load, options.cases) if options.cases else random_cases():
        start = time.process_time()
        brief = AuditOptions(design_request=DesignRequest(options.optimise))
        record = run_audit(replace(case, exchangers=(), order={}), knowledge, brief)
        design = known(record.design)
        evolved = design.evolved or design
        row = (
            *(case.name, len(case.streams), design.least_units, design.units),
            len({(unit.hot, unit.cold) for unit in design.exchangers}),
            *(len(design.fallback), evolved.units),
            f"{(design.optimised or evolved).annual_cost:,.0f}",
            f"{time.process_time() - start:.1f}",
        )
        print(*row, sep=" | ", flush=True)


if __name__ == "__main__":
    main()
