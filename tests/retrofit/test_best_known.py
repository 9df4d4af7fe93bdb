"""The search keeps its quality on the benchmark plants, under both practices."""

from functools import cache

import pytest

import pinchwise
from support.benchmark_plants import KNOWN, benchmark_plant
from support.field_oracle import saving_as_built
from support.plants import case_from
from support.retrofits import best_of, check_proposals

SEARCHES = [(name, practice) for practice, plants in KNOWN.items() for name in plants]


@cache
def searched(name, practice, effort="normal"):
    return pinchwise.audit(case_from(benchmark_plant(name, practice)), effort=effort)


def check_reaches(record, npv):
    # A high NPV counts only if an independent rating finds the networks and their prices right.
    check_proposals(record.case, record.to_dict())
    assert max(p.npv for p in record.proposals if p.within_limits) >= 0.995 * npv


@pytest.mark.parametrize(("name", "practice"), SEARCHES)
def test_a_normal_search_reaches_the_best_known_npv(name, practice):
    record = searched(name, practice)
    check_reaches(record, KNOWN[practice][name]["best"])
    best, highest = best_of(record), max(proposal.npv for proposal in record.proposals)
    assert best.npv >= (0.97 if practice == "field" else 1) * highest
    assert saving_as_built(record.case, record.to_dict(), best.to_dict()) > 0.99 * best.saving


@pytest.mark.parametrize("name", ["pitch-plant", "two-reactor-plant"])
def test_a_quick_search_of_a_small_plant_matches_the_random_search(name):
    check_reaches(searched(name, "textbook", "quick"), KNOWN["textbook"][name]["random_search"])


def test_the_crude_train_also_has_a_quick_win_and_alternatives():
    record = searched("crude-preheat-train", "textbook")
    best = best_of(record)
    labelled = {label: p for p in record.proposals for label in p.labels}
    assert labelled["quick-win"].capital <= best.capital / 4
    assert labelled["quick-win"].payback < best.payback
    assert labelled["alternative"].order != best.order
    counts = [p.structural_changes for p in record.proposals if "best-for-changes" in p.labels]
    assert counts == [0, 1, 2]
    splits = {change.subject for change in best.changes if change.kind == "split"}
    assert splits == {c.subject for c in best.cautions if c.rule == "split-lowers-velocity"}
