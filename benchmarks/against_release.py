"""Wall times beside release 0.1.0: python benchmarks/against_release.py COMMAND [CASE ...]

COMMAND is that release's `pinchwise`, installed elsewhere. It knows only textbook practice.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

import yaml

from support.benchmark_plants import KNOWN, benchmark_plant

TODAY = (sys.executable, "-m", "pinchwise")
ROUNDS = 3


def timed(command: Sequence[str]) -> tuple[float, bytes]:
    start = time.perf_counter()
    output = subprocess.run(command, capture_output=True, check=True).stdout
    return time.perf_counter() - start, output


def fastest(*commands: Sequence[str]) -> list[tuple[float, bytes]]:
    """The commands take turns, so that a busy spell of the machine slows them alike."""
    rounds = [[timed(command) for command in commands] for _ in range(ROUNDS)]
    return [min(runs) for runs in zip(*rounds, strict=True)]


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
            audit = ("audit", str(case), "--json")
            (then, old), (now, new) = fastest(
                (release, *audit), (*TODAY, *audit, "--practice", "textbook")
            )
            share = 100 * best_npv(new) / best_npv(old)
            print(
                f"| {name} | {then:.1f} | {now:.1f} | {then / now:.2f} | {share:.1f} % |",
                flush=True,
            )
        audit = ("audit", "aromatics-plant", "-o")
        (then, _), (now, _) = fastest(
            (release, *audit, f"{folder}/then"), (*TODAY, *audit, f"{folder}/now")
        )
        print(f"| aromatics-plant, all files | {then:.1f} | {now:.1f} | {then / now:.2f} | |")


if __name__ == "__main__":
    main()
