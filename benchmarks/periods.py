"""Times the search against the number of periods: python benchmarks/periods.py [CASE ...]"""

import argparse
import math
import tempfile
from pathlib import Path
from random import Random
from typing import Any

import yaml

from retrofit import measure
from support.benchmark_plants import WITH_PERIODS, benchmark_plant

COUNTS = (1, 2, 4, 12, 24)


def in_periods(name: str, count: int) -> dict[str, Any]:
    """Return a plant whose rates swing through the year, each stream a little by itself."""
    data, rng = benchmark_plant(name, "field"), Random(count)
    periods: list[dict[str, Any]] = [{"name": "1", "hours": 8400 / count}]
    for at in range(1, count):
        rate = 0.85 + 0.1 * math.cos(2 * math.pi * at / count)
        rates = {
            s["name"]: {"rate": round(rate * rng.uniform(0.97, 1.03), 3)} for s in data["streams"]
        }
        periods.append({"name": str(at + 1), "hours": 8400 / count, "streams": rates})
    return {**data, "periods": periods}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=["crude-preheat-train", "aromatics-plant"])
    cases = parser.parse_args().cases
    print("| Plant | NPV | Of random search | Seconds |\n|---|---:|---:|---:|")
    for name, known in WITH_PERIODS.items():
        run = measure(name, "field", "normal")
        share = 100 * run.npv / known["random_search"]
        print(f"| {name} | {run.npv:,.0f} | {share:.1f} % | {run.seconds:.1f} |", flush=True)
    print("\n| Plant | Periods | NPV | Seconds | Times one period | MB |\n|---|" + "---:|" * 5)
    for name in cases:
        runs = []
        for count in COUNTS:
            with tempfile.TemporaryDirectory() as folder:
                case = Path(folder) / "case.yaml"
                case.write_text(yaml.safe_dump(in_periods(name, count)), encoding="utf-8")
                runs.append(run := measure(str(case), "field", "normal"))
            times = f"{run.seconds:.1f} | {run.seconds / runs[0].seconds:.1f}"
            print(
                f"| {name} | {count} | {run.npv:,.0f} | {times} | {run.megabytes:.0f} |", flush=True
            )


if __name__ == "__main__":
    main()
