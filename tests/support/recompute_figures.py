"""Works out every `recomputed` figure again: python tests/support/recompute_figures.py [CASE ...]

It reads the case files itself and imports no product code. It prints each figure beside the one
that the case stores, and ends with status 1 if any differ.
"""

import json
import sys
from decimal import Decimal
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from support.figure_tree import NOTHING, pairs
from support.recomputation.plant import CASE_BASE, Plant, read

TOLERANCE = 5e-4


def agrees(stored, computed):
    """Within the tolerance, or once rounded as the stored figure is."""
    if isinstance(stored, list):
        return computed is not NOTHING and sorted(stored) == sorted(computed)
    if isinstance(stored, bool | str) or computed is NOTHING or isinstance(computed, str):
        return stored == computed
    decimals = max(-Decimal(str(stored)).as_tuple().exponent, 1)
    return abs(computed - stored) <= max(TOLERANCE * abs(stored), 0.5001 * 10**-decimals)


def main(names):
    count = differing = 0
    for name in names or sorted(path.stem for path in CASE_BASE.glob("*.yaml")):
        data = read(name)
        # JSON turns keys that are numbers into text.
        expected = json.loads(json.dumps(data.get("expected", {}).get("recomputed", {})))
        for path, stored, computed in pairs(expected, Plant(data)):
            same = agrees(stored, computed)
            count, differing = count + 1, differing + (not same)
            shown = f"{computed:.7g}" if isinstance(computed, float) else computed
            print(f"{'ok     ' if same else 'DIFFERS'} {name} {path}: {shown}, stored as {stored}")
    print(f"{count - differing} of {count} figures agree.")
    return int(differing > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
