"""Units, flows, steam and prices, against the units' definitions and steam table values."""

import pytest
from pytest import approx

import pinchwise
from support.plants import case_from, case_of_document

STREAM = {"name": "S", "supply": 150, "target": 50, "duty": 100}
STEAM = {"name": "steam", "kind": "hot", "supply": 200, "target": 200}


def stream_of(**keys):
    return case_from({"streams": [{"name": "S", **keys}]}).streams[0]


def priced(**keys):
    return case_from({"streams": [STREAM], "utilities": [STEAM | keys]})


def refusal(data):
    with pytest.raises(pinchwise.InputError) as caught:
        case_from(data)
    return str(caught.value)


@pytest.mark.parametrize(
    ("key", "text", "expected"),
    [
        ("duty", "3.2 MW", 3200),
        ("duty", "3600 MJ/hour", 1000),
        ("duty", "1 Gcal/h", 1163),
        ("duty", "1 Гкал/ч", 1163),
        ("duty", "1000 KCAL/HR", 1.163),
        ("duty", "1 MMBtu/h", 293.0711),
        ("duty", "２４０ kW", 240),
        ("supply", "302 °F", 150),
        ("supply", "302degF", 150),
        ("supply", "423.15 K", 150),
        ("supply", "761.67 °R", 150),
        ("supply", "150 ℃", 150),
        ("supply", "150 ºC", 150),
        ("dt_contribution", "18 °F", 10),
        ("dt_contribution", "10 °C", 10),
        ("dt_contribution", "10 K", 10),
        ("h", "500 W/m2K", 0.5),
        ("h", "0.5 kW/m2/°C", 0.5),
        ("h", "0.5 kW/m2-K", 0.5),
        ("h", "500 W m-2 K-1", 0.5),
        ("h", "500 W/(m²·K)", 0.5),
        ("h", "1000 kcal/(h m2 °C)", 1.163),
        ("h", "100 Btu/hr-ft2-F", 0.5678263),
    ],
)
def test_a_value_is_converted(key, text, expected):
    stream = stream_of(**STREAM | {key: text})
    assert getattr(stream.segments[0] if key == "h" else stream, key) == approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("key", "text", "words"),
    [
        ("duty", "3 MWh", "does not measure the same thing"),
        ("duty", "3 furlongs", "no known unit"),
        ("duty", "3 MBtu/h", "a thousand or a million"),
        ("duty", "1,500", "may mean 1500 or 1.5"),
        ("supply", "150 ± 2 %", "in degrees"),
        ("supply", "-10 K", "above -273.15 °C"),
        ("h", "1 ± 0.1", "Only measured"),
    ],
)
def test_a_doubtful_value_is_refused(key, text, words):
    message = refusal({"streams": [STREAM | {key: text}]})
    assert words in message and f", {key}:" in message


@pytest.mark.parametrize(
    ("keys", "duty"),
    [
        ({"flow": "7200 kg/h", "specific_heat": 4.18}, 501.6),
        ({"flow": "7.2 t/h", "cp": "4180 J/kgK"}, 501.6),
        ({"flow": "3600 lb/h", "cp": "1 Btu/lb-°F"}, 0.45359237 * 4.1868 * 60),
        ({"flow": 2, "latent_heat": "100 kcal/kg", "kind": "cold", "target": 10}, 837.36),
        # Saturated water holds 42.02 kJ/kg at 10 °C, and 293.02 at 70 °C.
        ({"flow": 2, "fluid": "water"}, 502.0),
    ],
)
def test_a_flow_gives_the_duty(keys, duty):
    assert stream_of(**{"supply": 10, "target": 70} | keys).duty == approx(duty, rel=1e-4)


def test_a_bare_cp_beside_a_flow_is_ambiguous_in_yaml():
    entry = {"name": "S", "supply": 10, "target": 70, "flow": 2, "cp": 4.18}
    assert "ambiguous" in refusal({"streams": [entry]})


def test_steam_is_cut_where_it_condenses():
    # At 1 MPa: 2943.2 kJ/kg at 250 °C, 2777.1 and 762.7 at 179.89 °C, 419.8 at 100 °C.
    stream = stream_of(fluid="steam", pressure="1 MPa", supply=250, target=100, flow=1)
    *vapour, condensing, liquid = stream.segments
    assert [s.target for s in stream.segments[-3:]] == approx([179.89, 179.89, 100], abs=0.01)
    duties = [sum(s.duty for s in vapour), condensing.duty, liquid.duty]
    assert duties == approx([166.1, 2014.4, 342.9], abs=0.15)


@pytest.mark.parametrize(
    "pressure", [10, "10 bara", "8.98675 barg", "145.0377 psia", "130.3418 psig"]
)
def test_steam_by_the_tonne(pressure):
    utility = {"name": "steam", "pressure": pressure, "price": "20 EUR/t"}
    case = case_from({"hours": 8000, "streams": [STREAM], "utilities": [utility]})
    assert case.utilities[0].supply == case.utilities[0].target == approx(179.886, abs=0.001)
    assert case.utilities[0].price == approx(20 / 1000 * 3600 / 2014.44 * 8000, rel=1e-5)


def test_steam_that_would_be_water_is_refused():
    entry = {"name": "S", "fluid": "steam", "pressure": 10, "supply": 150, "target": 90, "flow": 1}
    assert "179.9" in refusal({"streams": [entry]})


@pytest.mark.parametrize(
    ("keys", "price", "currency", "assumed"),
    [
        ({"price": "45 EUR/MWh"}, 360, "EUR", {"hours"}),
        ({"price": "$10/GJ"}, 288, "USD", {"hours"}),
        ({"price": "120 $/kW-y"}, 120, "USD", set()),
        ({"fuel_price": "36 €/MWh", "efficiency": "90 %"}, 320, "EUR", {"hours"}),
        ({"fuel_price": "34 GBP/MWh"}, 320, "GBP", {"hours", "boiler-efficiency"}),
        (
            {"fuel_price": "0.4 EUR/m3", "heating_value": "36 MJ/m3", "efficiency": 0.8},
            400,
            "EUR",
            {"hours"},
        ),
    ],
)
def test_prices_become_yearly_and_their_defaults_are_listed(keys, price, currency, assumed):
    record = pinchwise.audit(priced(**keys), effort="none")
    assert (record.utilities[0].price, record.currency) == (approx(price), currency)
    assert {item.name for item in record.assumptions} - {"dt-min", "ambient"} == assumed
    assert any(finding.rule == "value-derived" for finding in record.findings) == bool(assumed)


def test_a_knowledge_base_of_ones_own_reaches_the_reader(tmp_path):
    (tmp_path / "own.yaml").write_text("defaults: {hours: {value: 4000, source: Our site}}")
    record = pinchwise.audit(priced(price="45 EUR/MWh"), kb=tmp_path, effort="none")
    assert record.utilities[0].price == approx(180)


def test_two_currencies_are_refused():
    utilities = [STEAM | {"price": "45 EUR/MWh"}]
    data = {"streams": [STREAM], "utilities": utilities, "costs": {"currency": "USD"}}
    assert "is in EUR, but the case is in USD" in refusal(data)


def test_a_cost_law_in_square_feet_keeps_its_exponent():
    law = {"fixed": "5 kUSD", "per_area": "100 $/ft2", "exponent": 0.5}
    case = case_of_document({"streams": [STREAM], "costs": {"new_exchanger": law}})
    assert case.costs.new_exchanger.cost(400 * 0.3048**2) == approx(5000 + 100 * 20)


def test_cp_and_duty_may_differ_by_rounding_alone():
    assert stream_of(supply=150, target=50, cp=0.13, duty=13.4).duty == 13.4
    assert "Keep the one" in refusal({"streams": [STREAM | {"cp": 0.13, "duty": 14}]})


def test_a_name_does_not_reshape_a_stream_that_is_stated_in_full():
    entry = STREAM | {"name": "sour water", "pressure": 1}
    assert len(stream_of(**entry).segments) == 1
    assert len(stream_of(**entry, fluid="water").segments) == 3
