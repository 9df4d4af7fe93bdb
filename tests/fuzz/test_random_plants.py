"""Whole audits of a few random plants. benchmarks/fuzz.py runs hundreds."""

import pytest

from support.invariants import audited_whole, check_invariants, check_row_order
from support.plant_features import features
from support.plants import random_plant
from support.random_plants import varied_plant

# Small plants that between them have every feature.
SEEDS = [1, 32, 87, 116, 123, 145, 157, 189, 200, 215, 234, 289, 473]
PRACTICES = ["field", "textbook"]


def test_the_seeds_have_every_feature():
    found = [features(varied_plant(seed)) for seed in SEEDS]
    assert [name for name in found[0] if not any(plant[name] for plant in found)] == []


@pytest.mark.parametrize("practice", PRACTICES)
@pytest.mark.parametrize("seed", SEEDS)
def test_the_record_keeps_every_invariant(seed, practice):
    data = varied_plant(seed)
    record = audited_whole(data, practice=practice)
    check_invariants(data, record)
    if seed == 32:
        check_row_order(data, record, "quick")


@pytest.mark.parametrize("practice", PRACTICES)
@pytest.mark.parametrize("seed", range(3))
def test_proposals_with_two_changes_keep_them_too(seed, practice):
    data = random_plant(seed, streams=4) | {"retrofit": {"max_changes": 2}}
    record = audited_whole(data, practice=practice)
    check_invariants(data, record)
    assert record["proposals"]
