"""Times the energy targets: python benchmarks/targets.py"""

import random
import subprocess
import sys
import timeit
from dataclasses import replace
from functools import partial

import pinchwise
from pinchwise.model.case import Segment, Stream, Utility

SIZES = (100, 1_000, 10_000, 100_000)
UTILITIES = (
    Utility("flue gas", "hot", 900, 420, 200),
    Utility("water", "cold", 0, 5, 5),
    Utility("steam", "hot", 350, 350, 150),
    Utility("oil", "hot", 330, 200, 100),
    Utility("raised steam", "cold", 120, 120, -20),
)


def random_case(count: int) -> pinchwise.Case:
    rng = random.Random(count)
    streams = []
    for index in range(count):
        segment = Segment(rng.uniform(20, 400), rng.uniform(20, 400), rng.uniform(50, 5000))
        hot = segment.supply > segment.target
        streams.append(Stream(f"S{index}", "hot" if hot else "cold", (segment,)))
    return pinchwise.Case(tuple(streams), dt_min=10)


def main() -> None:
    for count in SIZES:
        seconds = min(timeit.repeat(partial(pinchwise.targets, random_case(count)), number=1))
        print(f"{count:>7,} streams {1000 * seconds:8.1f} ms")
    for count in (2, len(UTILITIES)):
        case = replace(random_case(1_000), utilities=UTILITIES[:count])
        seconds = min(timeit.repeat(partial(pinchwise.targets, case), number=1))
        print(f"  1,000 streams {1000 * seconds:8.1f} ms with {count} utilities")
    command = [sys.executable, "-m", "pinchwise", "targets", "babak-four-stream"]
    run = partial(subprocess.run, command, check=True, capture_output=True)
    print(f"pinchwise targets, start to end: {min(timeit.repeat(run, number=1)):.2f} s")


if __name__ == "__main__":
    main()
