"""Times `pinchwise.targets` with more and more cost data: python benchmarks/cost_targets.py"""

import time
import timeit
from dataclasses import replace
from functools import partial

from targets import random_case

import pinchwise
from pinchwise.model.case import CostLaw, Costs, Utility

SIZES = (10, 1_000, 10_000)
FUEL = Utility("fuel", "hot", 600, 599, price=200, h=1)
STEAM = Utility("steam", "hot", 250, 250, price=120, h=5)
BRINE = Utility("brine", "cold", -20, -15, price=20, h=1)
COSTS = Costs(new_exchanger=CostLaw(10_000, 800, 0.8), interest=0.1, years=5)


def variants(count: int) -> dict[str, pinchwise.Case]:
    bare = random_case(count)
    streams = (replace(s, segments=(replace(s.segments[0], h=0.5),)) for s in bare.streams)
    filmed = replace(bare, streams=tuple(streams), utilities=(FUEL, BRINE))
    priced = replace(filmed, costs=COSTS)
    levels = replace(priced, utilities=(FUEL, STEAM, BRINE))
    return {"units": bare, "area": filmed, "optimum": priced, "two hot utilities": levels}


def main() -> None:
    for count in SIZES:
        for name, case in variants(count).items():
            run = partial(pinchwise.targets, case)
            seconds = min(timeit.repeat(run, timer=time.process_time, number=1))
            print(f"{count:>7,} streams, {name:<18} {1000 * seconds:8.1f} ms")


if __name__ == "__main__":
    main()
