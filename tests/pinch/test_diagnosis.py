import pytest
from pytest import approx

import pinchwise
from support.plants import UTILITIES, audited, case_from, random_plant, stream


def losses(record):
    return {f.subject: (f.rule, f.heat) for f in record.findings if f.kind == "waste"}


def test_aromatics_plant_at_20_kelvin():
    record = audited("aromatics-plant", "none")
    assert record.targets.hot_utility == approx(21_580)
    assert record.existing.hot_utility == approx(27_100)
    assert record.existing.cross_pinch == approx({"E1": 4000, "E2": -280, "E4": 1800})
    assert record.existing.equivalent_dt_min == approx(37.2, abs=0.05)
    first, second = record.findings[:2]
    assert (first.subject, second.subject) == ("E1", "E4")
    assert first.cost == approx(4000 * 95.04)


def test_aromatics_plant_at_10_kelvin():
    record = pinchwise.audit(pinchwise.load("aromatics-plant"), dt_min=10, effort="none")
    assert record.existing.cross_pinch == approx({"E1": 4000, "E2": 720, "E4": 2400, "E5": 2000})


def test_pitch_plant_is_judged_at_its_hottest_pinch():
    record = audited("pitch-plant", "none")
    assert (record.existing.recovery, record.targets.recovery) == approx((3250, 4200))
    assert record.existing.equivalent_dt_min == approx(29)
    assert record.existing.cross_pinch == approx({"T1": 250, "T2": 600, "CL1": 100})
    assert losses(record)["CL1"][0] == "no-cooler-above-pinch"
    assert record.existing.avoidable_cost == approx(950 * (73 + 7.3))


def test_a_design_at_its_target_is_blamed_for_nothing():
    record = audited("babak-four-stream", "none")
    assert record.existing.cross_pinch == {}
    assert "on-target" in {finding.rule for finding in record.findings}


def test_a_bypass_round_a_heater_blames_the_mixer():
    # The pinch is at 110/100. Half of C is heated 20 → 140, so 40 kW of it lie above 100 °C and
    # 80 kW below; mixing with the cold half takes those 40 kW back down across the pinch.
    bypassed = {"split": [{"fraction": 0.5, "path": ["HT1"]}, {"fraction": 0.5, "path": []}]}
    data = {
        "dt_min": 10,
        "streams": [stream("H", 110, 30, 320), stream("C", 20, 160, 280)],
        "utilities": UTILITIES,
        "exchangers": [
            {"name": "HT1", "hot": "fuel", "cold": "C", "duty": 120},
            {"name": "HT2", "hot": "fuel", "cold": "C", "duty": 160},
            {"name": "CL", "hot": "H", "cold": "brine", "duty": 320},
        ],
        "order": {"C": [bypassed, "HT2"]},
    }
    assert losses(pinchwise.audit(case_from(data), effort="none")) == {
        "HT1": ("no-heater-below-pinch", approx(80)),
        "HT2": ("no-heater-below-pinch", approx(40)),
        "C mixer 1": ("no-mixing-across-pinch", approx(40)),
    }


@pytest.mark.parametrize("seed", range(20))
def test_blame_adds_up_to_the_excess_and_targets_bound_the_network(seed):
    record = pinchwise.audit(case_from(random_plant(seed, streams=4)), effort="none")
    excess = record.existing.hot_utility - record.targets.hot_utility
    assert excess >= -1e-6
    assert sum(record.existing.cross_pinch.values()) == approx(excess, abs=1e-4)
    # Every unit keeps ΔTmin, so none can lift heat.
    assert min(record.existing.cross_pinch.values(), default=0) >= -1e-4


def test_streams_alone_get_an_audit_that_says_what_it_lacks():
    record = pinchwise.audit(case_from({"streams": [stream("H", 150, 50, 100)]}))
    assert record.existing is None
    assert record.recommended is None
    assert {item.name for item in record.assumptions} == {"dt-min", "currency"}
    assert record.rules["no-cooler-above-pinch"].outcome == "not assessed"
    assert any("exchangers" in gap.needs for gap in record.not_assessed)


def test_every_default_that_is_used_is_listed_and_traced():
    record = audited("babak-four-stream", "none")
    assumed = {item.name: item.subjects for item in record.assumptions}
    assert assumed["film-coefficient"] == ("C1", "H2", "C3", "H4")
    assert assumed["hot-utility-price"] == ("steam",)
    sources = [fact.source for fact in record.facts if fact.type == "default"]
    assert sources
    assert all("/data.yaml, line" in source for source in sources)


def test_a_heater_wastes_its_own_utility_and_not_the_average():
    steam = {"name": "steam", "kind": "hot", "supply": 150, "target": 150, "price": 80}
    data = {
        "dt_min": 10,
        "streams": [stream("H", 120, 60, 900), stream("A", 20, 50, 300), stream("B", 20, 50, 100)],
        "utilities": [*UTILITIES, steam],
        "exchangers": [
            {"name": "HA", "hot": "fuel", "cold": "A", "duty": 300},
            {"name": "HB", "hot": "steam", "cold": "B", "duty": 100},
            {"name": "CL", "hot": "H", "cold": "brine", "duty": 900},
        ],
    }
    record = pinchwise.audit(case_from(data), effort="none")
    costs = {f.subject: f.cost for f in record.findings if f.kind == "waste"}
    assert costs == approx({"HA": 300 * (200 + 20), "HB": 100 * (80 + 20)})
    assert record.existing.avoidable_cost == approx(76_000)
