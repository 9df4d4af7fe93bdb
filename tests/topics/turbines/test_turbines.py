import random

import numpy as np
import pytest
from pytest import approx

import pinchwise
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.pinch.grand_composite import PocketlessCurve
from pinchwise.pinch.table_edits import with_loads
from pinchwise.topics.turbines import method
from pinchwise.topics.turbines.case import GasTurbine, SteamTurbine
from support.plants import audited, case_from, document_of, random_streams

SECONDS = 8000 * 3600


def audit_with(name, change, **options):
    document = document_of(name)
    change(document)
    return pinchwise.audit(case_from(document), **options)


def fired(record, subject):
    return {finding.rule for finding in record.findings if finding.subject == subject}


def test_the_books_back_pressure_turbine():
    turbine = audited("cogeneration").turbines[0]
    steam = turbine.steam
    assert (steam.isentropic_enthalpy, steam.exhaust_enthalpy) == approx((2540, 2603), rel=0.002)
    assert steam.wetness == approx(0.07, abs=0.005)
    assert (turbine.heat, turbine.flow, turbine.power) == approx((21_900, 11.13, 3960), rel=0.002)
    assert turbine.energy_cost / SECONDS == approx(0.1963, abs=0.0002)


def test_the_books_gas_turbine():
    record = audited("cogeneration")
    turbine = record.turbines[1]
    assert (turbine.heat, turbine.fuel, turbine.power) == approx((21_900, 55_710, 16_710), rel=1e-3)
    assert turbine.energy_cost / SECONDS == approx(0.1108, abs=0.0001)
    assert turbine.least_flow * 1.03 == approx((21_900 - 1800) / (390 - 130))
    gas, steam = record.measures
    assert (gas.subject, gas.competes_with) == ("Gas turbine", (steam.id,))
    assert "cogeneration-choice" in fired(record, "Gas turbine")


def test_the_books_condensing_turbines():
    record = audited("waste-heat-turbine")
    wet, dry = record.turbines
    assert (wet.steam.inlet_temperature, wet.flow) == approx((280, 6.13), rel=0.003)
    assert (wet.steam.isentropic_enthalpy, wet.steam.exhaust_enthalpy) == approx(
        (2020, 2159), abs=4
    )
    assert (wet.steam.wetness, dry.steam.wetness) == approx((0.17, 0.15), abs=0.004)
    assert (wet.power, dry.power) == approx((4800, 4200), abs=50)
    assert "turbine-wetness" in fired(record, wet.name)
    assert [measure.subject for measure in record.measures] == [dry.name]


def test_the_rules_decide_which_turbine_is_a_measure():
    case = pinchwise.load("waste-heat-turbine")
    assert len(pinchwise.audit(case, disable="turbine-wetness").measures) == 2
    assert pinchwise.audit(case, disable="engine-below-pinch").measures == ()


def test_an_open_exhaust_pressure_and_air_flow_are_set_on_the_curve():
    def leave_open(document):
        del document["turbines"][0]["exhaust_pressure"], document["turbines"][1]["air_flow"]

    steam, gas = audit_with("cogeneration", leave_open).turbines
    # The curve reaches 21,900 kW at 130 + 20,100 / 22,020 °C, shifted.
    assert steam.steam.condensing_temperature == approx(140.913, abs=0.01)
    assert steam.power > 3960
    assert (gas.flow, gas.heat) == approx((77.31 / 1.03, 21_900), rel=1e-4)


def test_an_exhaust_below_the_pinch_gains_nothing():
    record = audit_with("cogeneration", lambda d: d["turbines"][0].update(exhaust_pressure=0.07))
    assert (record.turbines[0].position, record.turbines[0].power) == ("across", 0)
    assert fired(record, "Steam turbine") == {"engine-across-pinch"}


def test_a_missing_price_leaves_the_saving_unknown():
    record = audit_with("cogeneration", lambda d: d["turbines"][1].pop("fuel_price"))
    assert record.turbines[1].saving is None
    assert "saving-not-priced" in fired(record, "Gas turbine")
    assert [measure.subject for measure in record.measures] == ["Steam turbine"]


def test_carbon_counts_on_the_fuel_burnt_and_on_the_heating_saved():
    def charge(document):
        document["costs"]["carbon_price"] = 50
        document["power"]["co2"] = 0.4
        document["turbines"][1] |= {"fuel_co2": 0.2, "capital_per_kw": 900}

    before, record = audited("cogeneration").turbines[1], audit_with("cogeneration", charge)
    local = 8 * (21_900 * 0.33 - before.fuel * 0.2)
    measure = record.measures[0]
    assert measure.saving == approx(before.saving + 50 * local)
    assert measure.co2_avoided == approx(local + 8 * 0.4 * before.power)
    assert measure.payback == approx(900 * before.power / measure.saving)


@pytest.mark.parametrize("seed", range(20))
def test_each_turbine_is_as_large_as_the_curve_allows(seed):
    rng = random.Random(seed)
    table = SegmentTable.of(case_from({"streams": random_streams(rng, 6)}).streams)
    pocketless = PocketlessCurve(cascade(table, 10))
    steam = {"name": "T", "efficiency": 0.8, "boiler_efficiency": 0.9, "exhaust_pressure": 2}
    back = SteamTurbine(kind="back-pressure", inlet_pressure=60, inlet_temperature=450, **steam)
    gas = GasTurbine(
        name="G", exhaust_temperature=260, air_flow=9, stack_temperature=120, efficiency=0.3
    )

    def heating(*stretches):
        return cascade(with_loads(table, *stretches), 10).hot_utility

    [(placed, stretches)] = method.back_pressure(pocketless, 10, back, 105)
    level = placed.steam.condensing_temperature
    assert heating(*stretches) == approx(pocketless.curve.hot_utility - placed.heat, abs=1e-5)
    assert heating((level, level, 1e5)) == approx(heating(*stretches), abs=1e-4)

    placed, stretches = method.gas(pocketless, 10, gas, 15, 1.0)
    assert heating(*stretches) == approx(pocketless.curve.hot_utility - placed.heat, abs=1e-5)
    assert heating((260, 120, 9 * 140)) == approx(heating(*stretches), abs=1e-5)

    steam["exhaust_pressure"] = 0.1
    placed, stretches = method.condensing(
        pocketless, 10, SteamTurbine(kind="condensing", inlet_pressure=1.5, **steam)
    )
    raising = np.array(stretches[:-1])
    assert heating(*raising) == approx(pocketless.curve.hot_utility, abs=1e-5)
    assert not placed.flow or heating(*raising * (1, 1, 1.01)) > pocketless.curve.hot_utility + 1e-6
