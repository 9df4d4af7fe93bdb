"""Audits seeded random plants, and checks each record: python benchmarks/fuzz.py FIRST LAST

It prints each seed that fails, then how many plants had each feature. `--show` prints the plants.
"""

import argparse
import os
import sys
import time
import traceback
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

import yaml
from tqdm import tqdm

from support import invariants
from support.plant_features import features
from support.random_periods import with_periods, with_vents
from support.random_plants import varied_plant

Data = dict[str, Any]
Check = Callable[[Data, Data], None]

MOST_SECONDS = 120  # for each period


def try_plant(seed: int, data: Data, check: Check) -> None:
    """The seed also decides the effort, the outputs, and how much is done again in other order."""
    effort = "normal" if seed % 20 == 7 else "quick"
    outputs = "pdf" if seed % 100 == 0 else "html" if seed % 4 == 0 else ""
    for practice in ("field", "textbook") if "exchangers" in data else ("field",):
        record = invariants.audited_whole(data, effort, outputs, practice)
        check(data, record)
        if seed % 4 == 1:
            invariants.check_row_order(data, record, effort if seed % 12 == 1 else "none")


def plant(seed: int, periods: bool) -> Data:
    data: Data = varied_plant(seed)
    if periods:
        data = with_periods(with_vents(data, seed), seed)
    return data


def run(seeds: range, check: Check = invariants.check_invariants, periods: bool = False) -> int:
    """Return the exit status."""
    counts: Counter[str] = Counter()
    failed, seconds = [], {}
    for seed in tqdm(seeds, unit="plant", disable=None):
        data, start = plant(seed, periods), time.process_time()
        counts.update({name: int(has) for name, has in features(data).items()})
        try:
            try_plant(seed, data, check)
            if time.process_time() - start > MOST_SECONDS * len(data.get("periods", [0])):
                raise TimeoutError(f"It took over {MOST_SECONDS} s a period.")
        except Exception:
            failed.append(seed)
            tqdm.write(f"Seed {seed}: {traceback.format_exc(limit=-3)}")
            sys.stdout.flush()
        seconds[seed] = time.process_time() - start
    print("; ".join(f"{name} {count}" for name, count in counts.items()))
    slowest = max(seconds, key=seconds.__getitem__)
    print(f"{sum(seconds.values()):.0f} CPU s; seed {slowest} took {seconds[slowest]:.1f} s.")
    print(f"{len(failed)} of {len(seeds)} plants failed.", *failed)
    return int(bool(failed))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("first", type=int)
    parser.add_argument("last", type=int)
    parser.add_argument("--show", action="store_true")
    parser.add_argument(
        "--periods", action="store_true", help="give each plant some periods and vents"
    )
    options = parser.parse_args()
    seeds = range(options.first, options.last + 1)
    if not options.show:
        return run(seeds, periods=options.periods)
    plants = (plant(seed, options.periods) for seed in seeds)
    print(yaml.safe_dump_all(plants, sort_keys=False, allow_unicode=True, default_flow_style=None))
    return 0


if __name__ == "__main__":
    sys.exit(main())
