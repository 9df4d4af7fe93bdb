"""Times the synthesis for one pair of batch vessels: python benchmarks/vessels.py"""

import time
from dataclasses import replace
from itertools import product

import pinchwise
from pinchwise.model.case import known
from pinchwise.topics.batch.plant import BatchPlant


def seconds(case: pinchwise.Case) -> tuple[float, int]:
    """Return the least CPU time of three audits, and the schemes that found a design."""
    times = []
    for _ in range(3):
        start = time.process_time()
        record = pinchwise.audit(case)
        times.append(time.process_time() - start)
    return min(times), len(record.vessel_pairs)


def main() -> None:
    case = replace(pinchwise.load("batch-plant"), streams=())
    plant = known(case.one_of(BatchPlant))
    hot, cold = ([v for v in plant.vessels if v.kind == kind] for kind in ("hot", "cold"))
    for vessels in (*product(hot, cold), plant.vessels):
        taken, designs = seconds(replace(case, topic_data=(replace(plant, vessels=vessels),)))
        names = ", ".join(vessel.name for vessel in vessels)
        print(f"{names:40} {designs} designs {taken:5.2f} s")


if __name__ == "__main__":
    main()
