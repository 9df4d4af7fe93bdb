"""Times the retrofit search: python benchmarks/retrofit.py [--effort LEVEL] [CASE ...]"""

import argparse
import json
import os
import subprocess
import sys
import time
from pathlib import Path

import yaml

PLANTS = Path(__file__).parent / "plants"
KNOWN = yaml.safe_load(PLANTS.with_name("best_known.yaml").read_bytes())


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
    known = KNOWN.get(name, {})
    share = " | ".join(
        f"{100 * npv / known[key]:.1f} %" if known else "" for key in ("best", "random_search")
    )
    size = f"{len(record['streams'])} / {len(record['existing']['exchangers'])}"
    cost = f"{seconds:.1f} | {usage.ru_maxrss / 1024:.0f}"
    return f"| {Path(name).stem} | {size} | {changes} | {npv:,.0f} | {share} | {cost} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=[*KNOWN, "synthetic-100"])
    parser.add_argument("--effort", default="normal")
    options = parser.parse_args()
    shares = "Of best known | Of random search"
    print(f"| Plant | Streams / units | Changes | NPV | {shares} | Seconds | MB |")
    print("|---|---|---:|---:|---:|---:|---:|---:|")
    for name in options.cases:
        print(measure(name, options.effort), flush=True)


if __name__ == "__main__":
    main()
