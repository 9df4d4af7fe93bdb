import math

import numpy as np
import pytest
from pytest import approx

import pinchwise
from support.plants import audited, case_from, document_of, random_plant, stream

T0 = 298.15


def audit(data, **options):
    return pinchwise.audit(case_from(data), **{"effort": "none", **options})


def subjects(record, rule):
    return [finding.subject for finding in record.findings if finding.rule == rule]


def served(item, name, supply, target=None):
    """Return a plant of one stream, with one unit on one utility."""
    is_heated = item["target"] > item["supply"]
    sides = (
        {"hot": name, "cold": item["name"]} if is_heated else {"hot": item["name"], "cold": name}
    )
    kind = "hot" if is_heated else "cold"
    return {
        "dt_min": 5,
        "streams": [item],
        "utilities": [{"name": name, "kind": kind, "supply": supply, "target": target or supply}],
        "exchangers": [{"name": "U", "duty": item["duty"], **sides}],
    }


@pytest.mark.parametrize(("dt_min", "printed"), [(0, 2720), (10, 3580)])
def test_the_published_losses(dt_min, printed):
    case = pinchwise.load("four-stream-exergy")
    exergy = pinchwise.audit(case, dt_min=dt_min).exergy
    assert exergy.target_loss == approx(printed, abs=10)
    published = case.document["expected"]["published"]
    assert exergy.stream_changes == approx(published["stream_changes"], abs=10)
    assert (exergy.existing_loss, exergy.by_unit) == (None, {})


def test_the_area_between_the_composites_is_the_loss():
    exergy = audited("four-stream-exergy", "none").exergy
    hot, cold = (np.array(c).T for c in (exergy.curves.hot_composite, exergy.curves.cold_composite))
    assert np.trapezoid(hot[1], hot[0]) - np.trapezoid(cold[1], cold[0]) == approx(3587, rel=1e-3)


def test_below_ambient_the_refrigerant_gives_the_exergy():
    record = audit(served(stream("H", 0, -20, 100), "propane", -45))
    given, gained = 100 * (T0 / 228.15 - 1), 5 * T0 * math.log(273.15 / 253.15) - 100
    assert record.exergy.by_unit == approx({"U": given - gained})
    assert record.exergy.existing_efficiency == approx(gained / given)
    assert subjects(record, "needlessly-cold-refrigerant") == ["U"]
    assert not subjects(
        audit(served(stream("H", 0, -20, 100), "propane", -27)), "needlessly-cold-refrigerant"
    )


def test_a_mixer_loses_what_its_branches_gain_in_entropy():
    data = served(stream("C", 50, 100, 500), "steam", 200)
    branches = [{"fraction": 0.5, "path": ["U"]}, {"fraction": 0.5, "path": []}]
    exergy = audit(data | {"order": {"C": [{"split": branches}]}}).exergy
    assert exergy.by_unit["C mixer 1"] == approx(T0 * 5 * math.log(373.15**2 / (323.15 * 423.15)))


@pytest.mark.parametrize("seed", range(5))
def test_unit_losses_are_positive_and_add_up_to_the_plants(seed):
    exergy = audit(random_plant(seed)).exergy
    changes = [*exergy.stream_changes.values(), *exergy.utility_changes.values()]
    assert min(exergy.by_unit.values()) > -1e-6
    assert sum(exergy.by_unit.values()) == approx(exergy.existing_loss) == approx(-sum(changes))
    assert exergy.avoidable_loss == approx(exergy.existing_loss - exergy.target_loss, abs=1e-5)
    assert exergy.avoidable_loss >= 0


def test_wasted_grades_of_heat_are_named():
    heater = audit(served(stream("C", 20, 60, 100), "steam", 250))
    cooler = audit(served(stream("H", 200, 60, 100), "water", 20, 30))
    assert subjects(heater, "high-grade-heat-on-low-duty") == ["U"]
    assert subjects(cooler, "hot-product-to-cooling-water") == ["U"]


@pytest.mark.parametrize(
    ("steam", "rule"), [(140, "second-law-violation"), (152, "utilities-cannot-serve")]
)
def test_utilities_that_cannot_serve_leave_the_target_loss_unknown(steam, rule):
    record = audit(served(stream("C", 50, 150, 100), "steam", steam) | {"exchangers": None})
    assert record.exergy.target_loss is None
    doubts = {"second-law-violation", "utilities-cannot-serve"}
    assert {finding.rule for finding in record.findings} & doubts == {rule}


def test_a_proposal_gains_the_exergy_of_the_utilities_that_it_saves():
    record = audited("two-reactor-plant", "quick")
    steam, water = 1 - T0 * math.log(473.15 / 472.15), 1 - T0 * math.log(303.15 / 298.15) / 5
    assert record.proposals
    for proposal in record.proposals:
        assert proposal.exergy_gain == approx((1200 - proposal.hot_utility) * (steam - water))


def test_streams_alone_are_not_assessed_and_assume_nothing():
    record = audit(document_of("four-stream-exergy") | {"utilities": None, "ambient": None})
    assert (record.exergy, record.utility_placement, record.emissions) == (None, None, None)
    assert record.rules["exergy-loss-target"].outcome == "not assessed"
    assert record.rules["air-preheat"].outcome == "not assessed"
    assert "ambient" not in {item.name for item in record.assumptions}
