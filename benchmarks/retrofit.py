"""Times the retrofit search: python benchmarks/retrofit.py [--effort LEVEL] [CASE ...]"""

import argparse
import json
import os
import subprocess
import sys
import time
from pathlib import Path

PLANTS = Path(__file__).parent / "plants"
# The best NPV known before this search, from minutes of random search on the same model.
BEST_KNOWN = {
    "pitch-plant": 30_014,
    "two-reactor-plant": 114_241,
    "ciric-floudas": 11_041_026,
    "crude-preheat-train": 799_067,
    "aromatics-plant": 1_064_911,
    "sunflower-oil-refinery": 475_960,
    "synthetic-12": 2_901_070,
    "synthetic-30": 6_045_160,
    "fcc-unit": 26_558_511,
    "synthetic-100": None,
}


def measure(name: str, effort: str) -> str:
    """Run a whole audit in its own process, and return its row of the table."""
    own = PLANTS / f"{name}.yaml"
    case = str(own) if own.exists() else name
    command = [sys.executable, "-m", "pinchwise", "audit", case, "--json", "--effort", effort]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read() if process.stdout else b""
        usage = os.wait4(process.pid, 0)[2]
    seconds, record = time.perf_counter() - start, json.loads(output)
    chosen = [p for p in record["proposals"] if p["id"] == record["recommended"]]
    npv, changes = (chosen[0]["npv"], chosen[0]["structural_changes"]) if chosen else (0, 0)
    best = BEST_KNOWN.get(name)
    share = f"{best:,} | {100 * npv / best:.1f} %" if best else " | "
    size = f"{len(record['streams'])} / {len(record['existing']['exchangers'])}"
    cost = f"{seconds:.1f} | {usage.ru_maxrss / 1024:.0f}"
    return f"| {Path(name).stem} | {size} | {changes} | {npv:,.0f} | {share} | {cost} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=list(BEST_KNOWN))
    parser.add_argument("--effort", default="normal")
    options = parser.parse_args()
    print("| Plant | Streams / units | Changes | NPV | Best known | Share | Seconds | MB |")
    print("|---|---|---:|---:|---:|---:|---:|---:|")
    for name in options.cases:
        print(measure(name, options.effort), flush=True)


if __name__ == "__main__":
    main()
