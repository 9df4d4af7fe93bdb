"""Wall times beside release 0.1.0: python benchmarks/against_release.py COMMAND [CASE ...]

COMMAND is that release's `pinchwise`, installed elsewhere. It knows only textbook practice.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

import yaml

from support.benchmark_plants import KNOWN, benchmark_plant

TODAY = (sys.executable, "-m", "pinchwise")


def timed(*command: str) -> tuple[float, bytes]:
    start = time.perf_counter()
    output = subprocess.run(command, capture_output=True, check=True).stdout
    return time.perf_counter() - start, output


def best_npv(output: bytes) -> float:
    return float(max(p["npv"] for p in json.loads(output)["proposals"] if p["within_limits"]))


def main() -> None:
    release, *names = sys.argv[1:]
    print("| Work | 0.1.0, s | Today, s | As fast | NPV |\n|---|" + "---:|" * 4)
    with tempfile.TemporaryDirectory() as folder:
        for name in names or KNOWN["textbook"]:
            data, case = benchmark_plant(name, "textbook"), Path(folder) / "case.yaml"
            del data["retrofit"]["practice"]
            case.write_text(yaml.safe_dump(data), encoding="utf-8")
            then, old = timed(release, "audit", str(case), "--json")
            now, new = timed(*TODAY, "audit", str(case), "--json", "--practice", "textbook")
            share = 100 * best_npv(new) / best_npv(old)
            print(
                f"| {name} | {then:.1f} | {now:.1f} | {then / now:.2f} | {share:.1f} % |",
                flush=True,
            )
        then, now = (
            timed(*command, "audit", "aromatics-plant", "-o", f"{folder}/{len(command)}")[0]
            for command in ((release,), TODAY)
        )
        print(f"| aromatics-plant, all files | {then:.1f} | {now:.1f} | {then / now:.2f} | |")


if __name__ == "__main__":
    main()
