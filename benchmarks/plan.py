"""The share of an audit's time that its plan takes: python benchmarks/plan.py [CASE ...]"""

import os
import sys
import time
from collections import Counter
from typing import Any

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pinchwise
from pinchwise.plan.audit import Planning
from pinchwise.retrofit.audit.search import Retrofitting

CASES = ("aromatics-plant", "dairy-site", "refinery-site", "three-reactors")
milliseconds: Counter[str] = Counter()


def time_method(owner: type, name: str, label: str) -> None:
    method = getattr(owner, name)

    def timed(*arguments: Any) -> None:
        start = time.perf_counter()
        method(*arguments)
        milliseconds[label] += round(1000 * (time.perf_counter() - start))

    setattr(owner, name, timed)


def main() -> None:
    time_method(Planning, "_combine", "choice")
    time_method(Planning, "_detail", "range")
    time_method(Retrofitting, "_value_changes", "worth")
    print("| Case | Audit, s | Choice, s | Range, s | Worths, s | Added |\n|---|" + "---:|" * 5)
    for name in sys.argv[1:] or CASES:
        milliseconds.clear()
        case, start = pinchwise.load(name), time.perf_counter()
        pinchwise.audit(case)
        whole = time.perf_counter() - start
        parts = [milliseconds[label] / 1000 for label in ("choice", "range", "worth")]
        cells = " | ".join(f"{seconds:.2f}" for seconds in parts)
        print(
            f"| {name} | {whole:.1f} | {cells} | {100 * sum(parts) / (whole - sum(parts)):.0f} % |"
        )


if __name__ == "__main__":
    main()
