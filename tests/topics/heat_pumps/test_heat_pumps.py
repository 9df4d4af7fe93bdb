import pytest
from pytest import approx

import pinchwise
from support.plants import audited, case_from, document_of, stream


def evaporator_plant(*pumps, power="100 EUR/MWh"):
    """Vapour condenses at 80 °C, and a liquor boils at 90 °C."""
    return {
        "dt_min": 10,
        "hours": 8000,
        "streams": [
            stream("vapour", 80, 80, 500, kind="hot"),
            stream("liquor", 90, 90, 500, kind="cold"),
        ],
        "utilities": [
            {"name": "steam", "kind": "hot", "supply": 150, "target": 150, "price": "30 EUR/MWh"},
            {"name": "water", "kind": "cold", "supply": 10, "target": 20, "price": 0},
        ],
        "heat_pumps": [{"name": "HP", **pump} for pump in pumps],
        "costs": {"electricity": power},
    }


def rules_of(record):
    return {finding.rule for finding in record.findings}


def test_a_heat_pump_that_loses_money_never_pays_back():
    pump = {"evaporator": 70, "condenser": 100, "duty": 100, "cop": 2.5, "capital": 50_000}
    (measure,) = pinchwise.audit(case_from(evaporator_plant(pump))).measures
    assert measure.saving == approx(-8000)
    assert (measure.payback, measure.recommended) == (None, False)


def test_the_scope_in_the_titanium_dioxide_plant():
    document = document_of("titanium-dioxide-heat-pump")
    del document["heat_pumps"], document["costs"]
    record = pinchwise.audit(case_from(document))
    (scope,) = (fact.values for fact in record.facts if fact.type == "heat-pump-scope")
    # The book reads "about 3 MW over 40 K" off its figure; 21 K twice over is 42 K.
    assert (scope["heat"], scope["lift"]) == (approx(3000, rel=0.1), approx(42))
    assert "heat-pump-scope" in rules_of(record)
    assert record.heat_pumps == ()
    assert "cycle-efficiency" not in {assumption.name for assumption in record.assumptions}


def test_the_titanium_dioxide_heat_pump_is_sized_and_priced():
    record = audited("titanium-dioxide-heat-pump")
    (pump,), (measure,) = record.heat_pumps, record.measures
    assert (pump.evaporator, pump.condenser) == approx((79, 121))
    assert pump.power == approx(pump.absorbed * 42 / (0.6 * 352.15))
    assert (pump.heating_saved, pump.cooling_saved) == approx((pump.delivered, pump.absorbed))
    assert measure.saving == approx(176 * pump.delivered + 17.6 * pump.absorbed - 320 * pump.power)
    assert measure.saving == approx(500_000, rel=0.1)


def test_a_price_of_power_is_enough_to_get_a_heat_pump_proposed():
    case = case_from(evaporator_plant())
    (pump,) = (record := pinchwise.audit(case)).heat_pumps
    cop = 1 + 0.6 * 343.15 / 30
    assert (pump.evaporator, pump.condenser, pump.delivered, pump.cop) == approx(
        (70, 100, 500, cop)
    )
    assert record.measures[0].saving == approx(500 * 240 - 500 / cop * 800)
    assert pinchwise.audit(case, disable="heat-pump-scope").heat_pumps == ()


def test_our_own_heat_pump_is_no_measure_if_it_loses():
    record = pinchwise.audit(case_from(evaporator_plant(power="300 EUR/MWh")))
    assert record.measures == ()
    assert "heat-pump-loses" in rules_of(record)


@pytest.mark.parametrize(
    ("evaporator", "condenser", "duty", "rule", "saved"),
    [
        (95, 120, 100, "heat-pump-above-pinch", (25, 0)),
        (40, 70, 100, "heat-pump-below-pinch", (0, -25)),
        (70, 100, 600, "heat-pump-oversized", (500, 350)),
    ],
)
def test_a_misplaced_heat_pump_is_told_so(evaporator, condenser, duty, rule, saved):
    pump = {"evaporator": evaporator, "condenser": condenser, "duty": duty, "cop": 4}
    record = pinchwise.audit(case_from(evaporator_plant(pump)))
    (placed,) = record.heat_pumps
    assert (placed.heating_saved, placed.cooling_saved) == approx(saved)
    assert rule in rules_of(record)


def test_a_plant_without_a_sink_has_no_place_for_one():
    document = evaporator_plant({})
    del document["streams"][1]
    assert "heat-pump-without-place" in rules_of(pinchwise.audit(case_from(document)))
