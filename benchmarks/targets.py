"""Times the energy targets: python benchmarks/targets.py"""

import random
import subprocess
import sys
import timeit
from functools import partial

import pinchwise
from pinchwise.model.case import Segment, Stream

SIZES = (100, 1_000, 10_000, 100_000)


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
    command = [sys.executable, "-m", "pinchwise", "targets", "babak-four-stream"]
    run = partial(subprocess.run, command, check=True, capture_output=True)
    print(f"pinchwise targets, start to end: {min(timeit.repeat(run, number=1)):.2f} s")


if __name__ == "__main__":
    main()
