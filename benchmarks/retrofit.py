"""Times the retrofit search: python benchmarks/retrofit.py [--effort LEVEL] [CASE ...]"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

import yaml

from support.benchmark_plants import KNOWN, benchmark_plant

PRACTICES = ("textbook", "field")


class Run(NamedTuple):
    size: str
    npv: float
    seconds: float
    megabytes: float


def measure(name: str, practice: str, effort: str) -> Run:
    """Run a whole audit in its own process."""
    with tempfile.TemporaryDirectory() as folder:
        case = Path(folder) / "case.yaml"
        case.write_text(yaml.safe_dump(benchmark_plant(name, practice)), encoding="utf-8")
        command = [sys.executable, "-m", "pinchwise", "audit", str(case), "--json"]
        start = time.perf_counter()
        with subprocess.Popen([*command, "--effort", effort], stdout=subprocess.PIPE) as process:
            output = process.stdout.read() if process.stdout else b""
            usage = os.wait4(process.pid, 0)[2]
        seconds, record = time.perf_counter() - start, json.loads(output)
    npv = max((p["npv"] for p in record["proposals"] if p["within_limits"]), default=0.0)
    size = f"{len(record['streams'])} / {len(record['existing']['exchangers'])}"
    return Run(size, npv, seconds, usage.ru_maxrss / 1024)


def row(name: str, effort: str) -> str:
    runs = {practice: measure(name, practice, effort) for practice in PRACTICES}
    cells = [Path(name).stem, runs["field"].size]
    for practice, run in runs.items():
        known = KNOWN[practice].get(name)
        share = f"{100 * run.npv / known['random_search']:.1f} %" if known else ""
        cells += [f"{run.npv:,.0f}", share, f"{run.seconds:.1f}", f"{run.megabytes:.0f}"]
    return f"| {' | '.join(cells)} | {runs['field'].seconds / runs['textbook'].seconds:.2f} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=[*KNOWN["field"], "synthetic-100"])
    parser.add_argument("--effort", default="normal")
    options = parser.parse_args()
    each = (f"{name.title()} NPV | Of random search | Seconds | MB" for name in PRACTICES)
    print(f"| Plant | Streams / units | {' | '.join(each)} | Field over textbook time |")
    print(f"|---|---|{'---:|' * 9}")
    for name in options.cases:
        print(row(name, options.effort), flush=True)


if __name__ == "__main__":
    main()
