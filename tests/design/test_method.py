"""The pinch design method, against published networks and an independent rating."""

from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

import pinchwise
from pinchwise.auditing.runner import run_audit, start_audit
from pinchwise.design.audit import Designing
from pinchwise.inference.knowledge import load_knowledge
from pinchwise.workspace.options import AuditOptions, DesignRequest
from pinchwise.workspace.reasoning import Reasoning
from support import oracle
from support.designs import check_design, random_problem
from support.plants import case_of_document, document_of

knowledge = cache(lambda *disabled: load_knowledge([], disabled))


def read(data, rules):
    return case_of_document(data, {name: item.value for name, item in rules.defaults.items()})


def audited(data, effort="quick"):
    return run_audit(read(data, knowledge()), knowledge(), AuditOptions(effort=effort))


def designed(data, *disabled, effort="quick", optimise=False):
    """Run the design without the audit's other topics, and check it."""
    rules, options = (
        knowledge(*disabled),
        AuditOptions(effort=effort, design_request=DesignRequest(optimise)),
    )
    work, _ = start_audit(read(data, rules), rules, options, wanted=["Designing"])
    work.session.run()
    reasoning = Reasoning(work.session, work.currency)
    record = SimpleNamespace(
        **work.topic(Designing).entries(reasoning),
        findings=reasoning.findings(),
        assumptions=work.defaults.assumptions(work.currency),
        trace=reasoning.trace(),
    )
    check_design(record.design.to_dict())
    return record


def table(*rows, dt_min=10, **rest):
    keys = ("name", "supply", "target", "cp")
    return {"dt_min": dt_min, "streams": [dict(zip(keys, r, strict=True)) for r in rows], **rest}


def streams_of(name):
    document = pinchwise.load(name).document
    return {key: document[key] for key in ("dt_min", "streams", "utilities")}


def matches(network):
    return sorted((unit.hot, unit.cold, round(unit.duty, 3)) for unit in network.exchangers)


def fired(record):
    return {step.rule for step in record.trace}


def test_babaks_network_of_six_units():
    record = designed(streams_of("babak-four-stream"))
    assert matches(record.design) == matches(pinchwise.load("babak-four-stream"))
    assert (record.design.least_units, record.design.splits, record.design.fallback) == (7, 0, ())
    assert {"divide-at-pinch", "cp-rule", "tick-off", "utilities-last"} <= fired(record)
    assert not {"number-rule", "split-for-cp", "design-fell-back"} & fired(record)


def test_the_books_four_stream_network_of_seven_units():
    """Smith et al. 2000, section 3.4. Its steam only just reaches the hottest stream."""
    design = designed(streams_of("smith-four-stream")).design
    duties = [6500, 7000, 7500, 8000, 10000, 12500, 17500]
    assert sorted(unit.duty for unit in design.exchangers) == approx(duties)


def test_every_unit_is_traced_to_the_given_facts():
    record = audited(streams_of("xue-fcc"))
    oracle.check_trace(record.to_dict())
    makers = {fact: step for step in record.trace for fact in step.concludes}
    for unit in record.design.exchangers:
        placing = record.trace[unit.step - 1]
        assert placing.calculation == "place-unit"
        assert all(makers[premise].rule for premise in placing.premises)


def test_xues_cracker_needs_splits_and_no_more_units_than_published():
    record = designed(streams_of("xue-fcc"), effort="normal")
    assert record.design.hot_utility == approx(409364.1, rel=1e-5)
    assert record.design.units <= 10
    assert "number-rule" in fired(record)


@pytest.mark.parametrize("number", range(1, 21))
def test_the_exercises(number):
    data = document_of(f"babak-exercise-{number:02}")
    design = designed({key: data[key] for key in ("dt_min", "streams")}).design
    expected = data["expected"]["recomputed"]
    assert design.hot_utility == approx(expected["hot_utility"], abs=0.01)
    assert design.cold_utility == approx(expected["cold_utility"], abs=0.01)
    assert design.units <= expected["units"] + 2


def test_a_design_that_the_rules_creep_through_is_reworked():
    """Ticking off uses up the driving force of these nearly parallel curves, and takes 48 units."""
    design = designed(streams_of("boiler-house")).design
    assert design.units <= 25


@pytest.mark.parametrize(("seed", "count"), [*enumerate(range(1, 9)), (10, 14)])
def test_awkward_random_problems(seed, count):
    assert designed(random_problem(seed, count, awkward=True)).design.exchangers


def test_forty_streams():
    assert len(designed(random_problem(1, 40)).design.order) == 40


def test_a_split_takes_the_place_of_cyclic_matching():
    """Smith et al. 2000, section 4.6: two units with a split, where a series takes four."""
    design = designed(pinchwise.load("cyclic-matching").document).design
    assert matches(design) == [("H1", "C2", 3000), ("H1", "C3", 3000)]
    assert (design.splits, design.fallback) == (1, ())


def test_without_the_rule_for_splits_the_fallback_reaches_the_target_and_says_so():
    data = table(("H", 150, 100, 4), ("C1", 90, 140, 2), ("C2", 90, 140, 2))
    assert "split-for-cp" in fired(designed(data))
    record = designed(data, "number-rule", "split-for-cp", "split-against-cycling")
    assert [branch.fraction for branch in record.design.order["H"][0].split] == approx([0.5, 0.5])
    assert record.design.fallback == ("E1", "E2")
    assert "design-fell-back" in {finding.rule for finding in record.findings}


@pytest.mark.parametrize("seed", range(3))
def test_the_fallback_alone_cannot_fail(seed):
    design = designed(random_problem(seed, 7, awkward=True), "divide-at-pinch").design
    assert len(design.fallback) == design.units


def test_a_phase_change_at_the_pinch():
    boiler = {"name": "C", "kind": "cold", "supply": 100, "target": 100, "duty": 80}
    data = table(("H", 150, 50, 1))
    data["streams"].append(boiler)
    record = designed(data)
    expected = [("H", "C", 40), ("H", "assumed cooling", 60), ("assumed heating", "C", 40)]
    assert matches(record.design) == expected
    assert "design-utility-margin" in {assumption.name for assumption in record.assumptions}


def utility(name, kind, supply, target, price):
    return {"name": name, "kind": kind, "supply": supply, "target": target, "price": price}


def test_the_cheaper_steam_does_all_that_it_can():
    levels = [utility("HP", "hot", 250, 250, 200), utility("LP", "hot", 150, 150, 100)]
    design = designed(table(("C", 40, 200, 2), utilities=levels)).design
    assert design.utility_loads == approx({"LP": 2 * (140 - 40), "HP": 2 * (200 - 140)})


def test_cooling_water_serves_streams_that_end_within_its_range():
    water = [utility("water", "cold", 20, 40, 10)]
    rows = ("H1", 150, 35, 2), ("H2", 120, 32, 3), ("C", 60, 100, 4)
    assert designed(table(*rows, utilities=water)).design.utility_loads == approx({"water": 334})


def test_a_utility_that_is_too_cool_is_reported():
    record = designed(table(("C", 40, 200, 2), utilities=[utility("LP", "hot", 150, 150, 100)]))
    assert record.design.utility_loads == approx({"LP": 200, "assumed heating": 120})
    assert "design-needs-another-utility" in {finding.rule for finding in record.findings}


def test_the_books_loop_is_broken_at_a_cost_of_seven_and_a_half_kilowatts():
    """Smith et al. 2000, section 4.6."""
    data = table(("C1", 20, 135, 2), ("H2", 170, 60, 3), ("C3", 80, 140, 4), ("H4", 150, 30, 1.5))
    record = designed(data)
    evolved = record.design.evolved
    assert (evolved.units, evolved.cold_utility) == (5, approx(67.5, abs=0.01))
    assert record.trace[record.design.evolution[0].step - 1].rule == "restore-approach"
    assert designed(data, "restore-approach").design.evolved is None


def test_the_least_annual_cost_of_two_streams_matches_a_scan_of_the_closed_form():
    def area(duty, one, other):
        return duty / 0.5 * np.log(one / other) / (one - other)

    duty = np.linspace(1, 899, 5000)
    left, gap = 1000 - duty, 100 - duty / 10
    areas = duty / 0.5 / gap + area(left, 200 - duty / 10, 100) + area(left, 140 - duty / 10, 40)
    cheapest = (60 * left + 3 * 100 + 200 * areas).min()
    data = table(("H", 150, 50, 10), ("C", 50, 150, 10))
    data["utilities"] = [utility("steam", "hot", 250, 250, 50), utility("air", "cold", 10, 10, 10)]
    for item in data["streams"] + data["utilities"]:
        item["h"] = 1
    law = {"fixed": 100, "per_area": 200, "exponent": 1}
    data["costs"] = {"new_exchanger": law, "annual_factor": 1}
    design = designed(data, optimise=True).design
    assert design.optimised.annual_cost == approx(cheapest, rel=1e-3)
    assert design.annual_cost > 1.05 * cheapest


def test_an_audit_leaves_out_the_design_of_a_large_table_and_says_so():
    record = audited(random_problem(0, 61))
    assert record.design is None
    assert record.rules["tick-off"].outcome == "not assessed"
    assert any("61 streams" in f.text and "60" in f.text for f in record.findings)


@cache
def babaks_audit():
    return audited(streams_of("babak-four-stream"))


def test_an_audit_designs_only_where_heat_can_be_recovered():
    assert babaks_audit().design.units == 6
    assert audited(table(("H", 150, 50, 1))).design is None


def test_effort_none_makes_no_design_and_assumes_nothing_for_one():
    record = audited(streams_of("babak-four-stream"), effort="none")
    assert record.design is None
    assert not [fact for fact in record.facts if fact.type.startswith("design")]


def test_a_rule_that_a_design_did_not_need_is_not_blamed_on_missing_data():
    assert babaks_audit().rules["number-rule"].outcome == "not fired"
