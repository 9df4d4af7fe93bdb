"""Exergy from the bought fuel and power on, and what is avoidable of it and of the bill."""

import math

import pytest
from pytest import approx

import pinchwise
from support.plants import audited, case_from

REBOILER = {"name": "still", "kind": "cold", "supply": 120, "target": 120, "duty": 1000}


def carnot(one, other=None):
    one, other = one + 273.15, (one if other is None else other) + 273.15
    return 1 - 298.15 / (one if one == other else (one - other) / math.log(one / other))


def audit(streams, utilities, units, **more):
    exchangers = [dict(zip(("name", "hot", "cold", "duty"), unit, strict=True)) for unit in units]
    document = {"dt_min": 5, "hours": 8000, "streams": streams, "utilities": utilities}
    return pinchwise.audit(case_from(document | {"exchangers": exchangers} | more), effort="none")


def losses(record):
    return {each.subject: each for each in record.exergy.bought.losses}


def steam(name, temperature, **more):
    return {"name": name, "kind": "hot", "supply": temperature, "target": temperature} | more


def test_the_boiler_and_the_let_down_valve_are_counted():
    raised = steam("HP steam", 250, fuel_price="40 EUR/MWh", efficiency=0.8)
    let_down = steam("LP steam", 140, price="50 EUR/MWh", let_down_from="HP steam")
    costs = {"electricity": "150 EUR/MWh"}
    record = audit([REBOILER], [raised, let_down], [("RB", "LP steam", "still", 1000)], costs=costs)
    bought, found = record.exergy.bought, losses(record)
    assert (bought.fuel, bought.efficiency) == approx((1300, 1000 * carnot(120) / 1300))
    assert found["boiler of HP steam"].loss == approx(1300 - 1000 * carnot(250))
    valve, loss = found["let-down to LP steam"], 1000 * (carnot(250) - carnot(140))
    assert (valve.loss, valve.worth) == approx((loss, 0.6 * loss * 8 * 100))
    assert "turbine" in valve.cure


def test_steam_cannot_be_let_down_from_colder_steam():
    with pytest.raises(pinchwise.InputError, match="no hotter steam"):
        audit([REBOILER], [steam("LP steam", 140, let_down_from="LP steam")], [])


def test_a_chiller_that_is_too_cold_and_a_vent():
    milk = {"name": "milk", "supply": 20, "target": 10, "duty": 300}
    exhaust = {"name": "exhaust", "supply": 90, "target": 40, "duty": 500, "vented": True}
    brine = {"name": "brine", "kind": "cold", "supply": -15, "target": -15, "cop": 3}
    costs = {"electricity": "150 EUR/MWh"}
    record = audit([milk, exhaust], [brine], [("K1", "milk", "brine", 300)], costs=costs)
    found = losses(record)
    assert found["chiller of brine"].loss == approx(100 + 300 * carnot(-15))
    assert found["chiller of brine"].cure == "a warmer set point"
    assert found["exhaust vent"].loss == approx(500 * carnot(90, 40))


def test_the_wrong_level_of_refrigerant_is_avoidable():
    solvent = {"name": "solvent", "supply": 40, "target": 8, "cp": 20}
    levels = [("water", 18, 24), ("chilled", 0, 280), ("R40", -40, 720)]
    utilities = [steam(n, t, price=price) | {"kind": "cold"} for n, t, price in levels]
    record = audit([solvent], utilities, [("K1", "solvent", "R40", 640)])
    assert record.existing.avoidable_cost == approx(640 * 720 - 340 * 24 - 300 * 280)


@pytest.mark.parametrize("name", ["aromatics-plant", "pitch-plant", "two-reactor-plant"])
def test_no_proposal_beats_what_is_avoidable_and_the_losses_add_up(name):
    record = audited(name, "quick")
    exergy = record.exergy
    assert sum(each.loss for each in exergy.bought.losses) == approx(exergy.bought.loss, rel=1e-3)
    for proposal in record.proposals:
        assert proposal.saving <= record.existing.avoidable_cost * (1 + 1e-6)
        assert proposal.exergy_gain <= exergy.avoidable_loss * (1 + 1e-6)
