"""Both matchers against brute force, and against each other on whole traces."""

import itertools
import random

import pytest

import pinchwise
from pinchwise.inference.expressions import COMPARISONS
from pinchwise.inference.matching.queries import Check, Join, QueryPattern
from pinchwise.inference.program import MATCHER_VARIABLE, available_matchers
from support.plants import case_from, random_plant

MATCHERS = available_matchers()
NUMBERS = [0.0, -0.0, 1.0, 1e-07, 1e16, -2.5, 0.1 + 0.2, 0.3]
TEXTS = ["", "9", "10", 'a "b"', "Δ热", "true"]
both_matchers = pytest.mark.skipif(len(MATCHERS) < 2, reason="durable-rules is not installed")


def random_slot(rng, position):
    checks, joins = [], []
    for _ in range(rng.randint(0, 2)):
        numeric = rng.random() < 0.6
        field, comparison = rng.choice("xy") if numeric else "s", rng.choice(["==", "!="])
        comparison = rng.choice(list(COMPARISONS)) if numeric else comparison
        if position and rng.random() < 0.7:
            other = rng.choice("xy") if numeric else "s"
            joins.append(Join(field, comparison, rng.randrange(position), other))
        else:
            checks.append(Check(field, comparison, rng.choice(NUMBERS if numeric else TEXTS)))
    return QueryPattern(rng.choice("ab"), checks, joins)


def brute_force(query, facts):
    for numbers in itertools.permutations(range(len(facts)), len(query)):
        rows = [facts[number][1] for number in numbers]
        if all(
            facts[number][0] == slot.type
            and all(COMPARISONS[test](row[f], value) for f, test, value in slot.checks)
            and all(COMPARISONS[test](row[f], rows[at][g]) for f, test, at, g in slot.joins)
            for number, row, slot in zip(numbers, rows, query, strict=True)
        ):
            yield numbers


@pytest.mark.parametrize("name", MATCHERS)
@pytest.mark.parametrize("seed", range(25))
def test_matcher_finds_every_match_once(name, seed):
    rng = random.Random(seed)
    # Forty queries need more than one durable ruleset.
    queries = [tuple(random_slot(rng, at) for at in range(rng.randint(1, 3))) for _ in range(40)]
    facts = [
        (
            rng.choice("ab"),
            {"x": rng.choice(NUMBERS), "y": rng.choice(NUMBERS), "s": rng.choice(TEXTS)},
        )
        for _ in range(9)
    ]
    matcher, found = MATCHERS[name](queries), []
    for number, (fact_type, values) in enumerate(facts):
        matcher.add(number, fact_type, values)
        if rng.random() < 0.3:
            found += matcher.new_matches()
    found += matcher.new_matches()
    matcher.close()
    expected = [(at, m) for at, query in enumerate(queries) for m in brute_force(query, facts)]
    assert sorted(found) == sorted(expected)


@both_matchers
@pytest.mark.parametrize(("seed", "effort"), [(1, "quick"), *((seed, "none") for seed in range(6))])
def test_matchers_give_identical_records(monkeypatch, seed, effort):
    case = case_from(random_plant(seed, streams=4) | {"retrofit": {"max_changes": 2}})
    records = []
    for name in MATCHERS:
        monkeypatch.setenv(MATCHER_VARIABLE, name)
        records.append(pinchwise.audit(case, effort=effort))
    assert records[0].trace
    assert records[0] == records[1]


def test_an_unknown_matcher_is_refused(monkeypatch):
    monkeypatch.setenv(MATCHER_VARIABLE, "rete")
    with pytest.raises(pinchwise.InputError, match="'rete' is no matcher"):
        pinchwise.audit(pinchwise.load("pitch-plant"), effort="none")
