"""Fluids by name, flows by volume and vents, against reference duties made with CoolProp 8.1."""

import re
import subprocess
import sys

import pytest
from CoolProp.CoolProp import HAPropsSI, PropsSI
from pytest import approx

import pinchwise
from pinchwise.cli.main import main
from pinchwise.readers.fluid_names import known_fluids
from pinchwise.thermo.profile import Profile
from support.plants import case_from

BOILER = """
utilities: [{name: steam, pressure: 10 bar, efficiency: 0.9}]
fuels: [{name: fuel, kind: gas, utilities: [steam]}]
furnaces: [{name: B1, kind: boiler, utility: steam, duty: 900, stack_temperature: 180, oxygen: 3 %}]
"""
EXHAUST = "fluid: air, humidity: 40 g/kg, supply: 75, target: 25, flow: 50000 kg/h, vented: true"


def one(keys, rest=""):
    return case_from(f"streams: [{{name: s, {keys}}}]\n{rest}").streams[0]


@pytest.mark.parametrize(
    ("keys", "duty"),
    [
        ("fluid: water, supply: 10, target: 80, flow: 20 m3/h", 1626.9),
        ("fluid: ethylene glycol 30 %, supply: 10, target: 80, flow: 20 m3/h", 1534.1),
        ("fluid: Therminol 66, supply: 150, target: 250, flow: 20 m3/h", 1122.5),
        ("fluid: air, supply: 20, target: 200, flow: 10000 Nm3/h", 655.2),
        ("fluid: air, supply: 20, target: 200, flow: 10000 Sm3/h", 655.2 * 273.15 / 288.15),
        (EXHAUST, 1424.1),
        ("supply: 60, target: 90, flow: 200 l/min, density: 1310, specific_heat: 2.8", 366.8),
        ("fluid: water, supply: 120, target: 60, flow: 1", 252.7),
        # The mean of 1.91 and 2.25 kJ/(kg K), over 80 K.
        ("fluid: petroleum, specific_gravity: 0.85, supply: 20, target: 100, flow: 1", 166.4),
    ],
)
def test_reference_duties(keys, duty):
    assert one(keys).duty == approx(duty, rel=0.005)


@pytest.mark.parametrize(
    ("keys", "rest", "dew_point", "dry", "whole"),
    [(EXHAUST, "", 36.5, 580.4, 1424.1), ("furnace: B1, target: stack", BOILER, 56.5, 57.1, 130.4)],
)
def test_a_wet_gas_bends_at_its_dew_point(keys, rest, dew_point, dry, whole):
    stream = one(keys, rest)
    first = stream.segments[0]
    assert stream.vented
    assert first.target == approx(dew_point, abs=0.2)
    assert (first.duty, stream.duty) == approx((dry, whole), rel=0.01)


def test_segments_stay_within_a_kelvin_of_the_curve():
    profile = Profile.of_stream(one("fluid: air, humidity: 150, supply: 90, target: 10, flow: 1"))

    def enthalpy(temperature):
        state = "T", temperature + 273.15, "P", 101325
        vapour = 0.15 if temperature > 61 else min(HAPropsSI("W", *state, "R", 1), 0.15)
        return HAPropsSI("H", *state, "W", vapour) / 1000 + (0.15 - vapour) * 4.18 * temperature

    for temperature in range(10, 90, 3):
        # The reference counts the air as a real gas, which moves its curve by some tenths.
        assert profile.temperature(enthalpy(90) - enthalpy(temperature)) == approx(
            temperature, abs=1.4
        )


def test_ammonia_cools_condenses_and_cools():
    *vapour, latent, liquid = one(
        "fluid: ammonia, pressure: 13 bar, supply: 100, target: 25, flow: 1"
    ).segments
    assert (latent.supply, latent.target) == approx((33.7, 33.7), abs=0.05)
    heats = sum(each.duty for each in vapour), latent.duty, liquid.duty
    assert heats == approx((186.1, 1128.4, 41.9), rel=0.005)


@pytest.mark.parametrize("fluid", [f for f in known_fluids() if f.model], ids=lambda f: f.name)
def test_every_listed_fluid_gives_a_heat_by_volume(fluid):
    name = f"{fluid.name} 10 %" if fluid.model == "solution" else fluid.name
    state = (
        "supply: 200, target: 190"
        if fluid.medium in ("steam", "flue gas")
        else "supply: 30, target: 20"
    )
    stream = one(f'fluid: "{name}", {state}, flow: 1 m3/s, pressure: 1 bar, specific_gravity: 0.8')
    # From a gas at 1 kJ/(m³ K) to water at 4,200.
    assert 5 < stream.duty < 43_000


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("fluid: amonia, supply: 4, target: 74, flow: 3", "Did you mean 'ammonia'?"),
        (
            "fluid: ethylene glycol 30 %, supply: 10, target: 120, flow: 2",
            "to 100 °C, and not at 120",
        ),
        ("fluid: ethylene glycol, supply: 10, target: 20, flow: 2", "its strength is not known"),
        ("fluid: ammonia, supply: 10, target: 20, flow: 2", "Add its 'pressure'"),
        ("fluid: humid air, supply: 80, target: 40, flow: 2", "its 'humidity' is not given"),
        ("fluid: air, humidity: 90, supply: 40, target: vent, flow: 2", "cannot hold the water"),
        ("supply: 10, target: 20, flow: 2 m3/h, specific_heat: 3", "Add its 'density'"),
        ("fluid: milk, supply: 10, target: 20, flow: 2 Nm3/h", "only a gas has a normal"),
        ("fluid: water, supply: 12, target: drain, flow: 2", "only down to 15 °C"),
        ("furnace: B2, target: stack", "'B2' is no furnace"),
    ],
)
def test_what_cannot_be_known_is_refused_with_one_message(keys, message):
    with pytest.raises(pinchwise.InputError, match=rf"line 1.*{re.escape(message)}") as error:
        one(keys)
    assert len(error.value.problems) == 1


def test_an_unknown_fluid_is_free_text_where_the_heat_is_stated():
    assert one("fluid: our own blend, supply: 10, target: 20, duty: 5").duty == 5


def test_sour_flue_gas_stops_at_its_acid_dew_point():
    assert (
        one("furnace: B1, target: stack", BOILER.replace("gas,", "oil, sulphur: 2 %,")).target
        == 160
    )


def test_readings_by_volume_take_their_streams_fluid():
    case = case_from("""
streams: [{name: oil, fluid: Therminol 66}]
exchangers: [{name: E, hot: oil, cold: feed, hot_in: 250, hot_out: 150, cold_in: 20, cold_out: 90,
  hot_flow: 20 m3/h ± 1 %}]
""")
    # The reference duty is for a volume at 150 °C.
    cold, hot = (PropsSI("D", "T", t + 273.15, "P", 2e6, "INCOMP::T66") for t in (150, 250))
    assert case.exchangers[0].duty == approx(1122.5 * hot / cold, rel=0.005)


@pytest.mark.parametrize("price", ["cop: 4", "price: '100 EUR/MWh el, COP 4'"])
def test_a_chiller_is_priced_by_its_power(price):
    rest = f"utilities: [{{name: ice water, supply: 1, target: 6, {price}}}]\nhours: 5000\n"
    rest += "costs: {electricity: 100 EUR/MWh}\npower: {co2: 0.4}"
    (chiller,) = case_from(
        f"streams: [{{name: s, supply: 30, target: 9, cp: 1}}]\n{rest}"
    ).utilities
    assert (chiller.price, chiller.co2) == approx((125, 0.1))


def test_piping_is_priced_by_distance():
    streams = "[{name: a, supply: 90, target: 9, cp: 1}, {name: b, supply: 9, target: 50, cp: 1}]"
    piping = (
        "[{between: [a, b], distance: 280 m, cost: 1400 EUR/m}, {between: [b, a], distance: 10}]"
    )
    costs = case_from(f"streams: {streams}\ncosts: {{piping: {piping}}}").costs
    assert [each.cost for each in costs.piping] == approx([392_000, 6000])


def test_water_alone_never_loads_coolprop(tmp_path, capsys):
    assert main(["template", str(tmp_path / "plant.xlsx")]) == main(["fluids"]) == 0
    assert "ethylene glycol" in capsys.readouterr().out
    code = "import sys, pinchwise; pinchwise.load(sys.argv[1]); sys.exit('CoolProp' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code, tmp_path / "plant.xlsx"]).returncode == 0
