"""The search keeps its quality on every benchmark plant that has a best-known retrofit."""

from pathlib import Path

import pytest
import yaml

from support import oracle
from support.plants import audited
from support.retrofits import best_of

BENCHMARKS = Path(__file__).parents[2] / "benchmarks"
KNOWN = yaml.safe_load((BENCHMARKS / "best_known.yaml").read_bytes())


def check_reaches(name, effort, npv):
    own = BENCHMARKS / "plants" / f"{name}.yaml"
    record = audited(own if own.exists() else name, effort)
    # A high NPV counts only if an independent rating finds the networks and their prices right.
    oracle.check_record(record.case, record.to_dict())
    assert best_of(record).npv >= 0.995 * npv
    assert best_of(record).npv == max(proposal.npv for proposal in record.proposals)


@pytest.mark.parametrize("name", KNOWN)
def test_a_normal_search_reaches_the_best_known_npv(name):
    check_reaches(name, "normal", KNOWN[name]["best"])


@pytest.mark.parametrize("name", ["pitch-plant", "two-reactor-plant"])
def test_a_quick_search_of_a_small_plant_matches_the_random_search(name):
    check_reaches(name, "quick", KNOWN[name]["random_search"])


def test_the_crude_train_also_has_a_quick_win_and_alternatives():
    record = audited("crude-preheat-train", "normal")
    best = best_of(record)
    labelled = {label: p for p in record.proposals for label in p.labels}
    assert labelled["quick-win"].capital <= best.capital / 4
    assert labelled["quick-win"].payback < best.payback
    assert labelled["alternative"].order != best.order
    counts = [p.structural_changes for p in record.proposals if "best-for-changes" in p.labels]
    assert counts == [0, 1, 2]
    splits = {change.subject for change in best.changes if change.kind == "split"}
    assert splits == {c.subject for c in best.cautions if c.rule == "split-lowers-velocity"}
