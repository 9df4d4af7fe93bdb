"""How long reading takes, and how well measurements are reconciled.

Run from the checkout: python benchmarks/reading.py
"""

import os
import random
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

import pinchwise
from pinchwise.documents.yaml_file import yaml_text
from support.plants import case_of_document
from support.sheets import write_sheets
from support.surveys import random_plant, with_noise, without

Rows = list[dict[str, Any]]

STREAM_COUNTS = (1_000, 10_000, 50_000)
STREAM_PAIRS = (10, 50, 500)
TRIALS = 200


def cpu_seconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


def stream_files(folder: Path, count: int) -> Iterator[tuple[str, Path]]:
    rng = random.Random(count)
    keys = ["name", "supply", "target", "cp", "h"]
    rows = [
        [f"S{n}", *rng.sample(range(20, 400), 2), round(rng.uniform(1, 90), 2), 0.5]
        for n in range(count)
    ]
    streams = [dict(zip(keys, row, strict=True)) for row in rows]
    (path := folder / f"{count}.yaml").write_text(yaml_text({"streams": streams}))
    yield "YAML", path
    for suffix in ("", ".xlsx", ".xls", ".ods"):
        yield suffix or "CSV", write_sheets(folder / f"{count}{suffix}", {"streams": [keys, *rows]})


def time_stream_tables(folder: Path) -> None:
    for _, path in stream_files(folder, 2):
        pinchwise.load(path)
    for count in STREAM_COUNTS:
        files = stream_files(folder, count)
        times = (f"{form} {cpu_seconds(pinchwise.load, path):.2f} s" for form, path in files)
        print(f"{count:,} streams: {', '.join(times)}")


def time_exchanger_lists() -> None:
    case_of_document({"exchangers": random_plant(0).true_rows()})
    for pairs in (*STREAM_PAIRS, 2500):
        rows = random_plant(1, pairs).true_rows()
        lists = {"duties": without(rows, "flow", "heat")}
        if pairs in STREAM_PAIRS:
            lists["noisy flows"] = with_noise(without(rows, "duty"), 1)
        times = (
            f"{label} {cpu_seconds(case_of_document, {'exchangers': units}):.2f} s"
            for label, units in lists.items()
        )
        print(f"{len(rows):,} units: {', '.join(times)}")


def spoiled(rows: Rows, rng: random.Random, quantity: str) -> tuple[Rows, float]:
    """Return the rows with one instrument far off, and its reading."""
    row, side = rng.choice(rows), rng.choice(["hot", "cold"])
    value = row[f"{side}_{rng.choice(['in', 'out']) if quantity == 'thermometer' else 'flow'}"]
    sign = rng.choice([-1, 1])
    wrong = value + 15 * sign if quantity == "thermometer" else value * (1 + 0.3 * sign)
    return [{k: wrong if v == value else v for k, v in row.items()} for row in rows], wrong


def trial(seed: int, fault: str, errors: dict[str, list[float]]) -> str:
    plant = random_plant(seed)
    rows, wrong = with_noise(without(plant.true_rows(), "duty"), seed, kelvin=1, share=0.03), None
    if fault != "none":
        rows, wrong = spoiled(rows, random.Random(seed), fault)
    try:
        case = case_of_document({"exchangers": rows})
    except pinchwise.InputError as error:
        return "refused, naming it" if wrong and f"{wrong:.6g}" in str(error) else "refused"
    for row in rows:
        hot_side = row["hot_flow"] * row["hot_specific_heat"] * (row["hot_in"] - row["hot_out"])
        for label, duty in (("hot side", hot_side), ("used", case.exchanger[row["name"]].duty)):
            errors.setdefault(label, []).append(duty / plant.units[row["name"]][2] - 1)
    results = (result.values for step in case.reading.derivations for result in step.results)
    faults = [values for values in results if values.get("set_aside")]
    if any(values["before"] == wrong for values in faults):
        return "set aside"
    if wrong and any(f"{wrong:.6g}" in values["rivals"] for values in faults):
        return "named second"
    return "another blamed" if faults else "passed"


def score_reconciliation() -> None:
    for fault in ("none", "thermometer", "flow meter"):
        errors: dict[str, list[float]] = {}
        outcomes = Counter(trial(seed, fault, errors) for seed in range(TRIALS))
        spreads = (
            f"{label} {100 * (sum(e * e for e in each) / len(each)) ** 0.5:.1f} %"
            for label, each in errors.items()
        )
        print(f"Fault: {fault}. {dict(outcomes.most_common())}. Duty error: {', '.join(spreads)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        time_stream_tables(Path(scratch))
    time_exchanger_lists()
    score_reconciliation()
