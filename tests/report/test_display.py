import re

import pytest

from pinchwise.model.quantities import DIGITS_BY_FACT_UNIT
from pinchwise.report.display import Display
from support.reporting import pages_of, two_reactors, words_of


@pytest.mark.parametrize(
    ("system", "value", "unit", "shown"),
    [
        ("si", 409873.22, "money/year", "410,000 EUR a year"),
        ("us", 100, "°C", "212 °F"),
        ("us", 100, "K", "180 °F"),
        ("us", -40, "°C", "-40 °F"),
        ("us", 1000, "kW", "3.412 MMBtu/h"),
        ("us", 10, "m²", "108 ft²"),
        ("us", 1, "kW/(m² K)", "176 Btu/(h ft² °F)"),
        ("us", 1, "kW/K", "1,896 Btu/(h °F)"),
        ("us", 4.1868, "kJ/(kg K)", "1 Btu/(lb °F)"),
        ("us", 1, "kg/s", "7,937 lb/h"),
        ("us", 100, "money/(kW year)", "29,300 EUR per MMBtu/h and year"),
        ("metric", 1163, "kW", "1 Gcal/h"),
        ("metric", 1, "kW/(m² K)", "860 kcal/(h m² K)"),
        ("metric", 1, "kg/kWh", "1,160 kg/Gcal"),
        ("metric", 100, "°C", "100 °C"),
    ],
)
def test_quantities_are_converted_and_rounded(system, value, unit, shown):
    assert Display("EUR", system).quantity(value, unit) == shown


def test_no_si_unit_of_heat_area_or_temperature_is_left_in_us_units():
    labels = " ".join(Display("EUR", "us").unit(unit) for unit in DIGITS_BY_FACT_UNIT)
    assert not [unit for unit in ("kW", "kJ", "m²", "°C", "K", "kg") if unit in labels]


def test_the_whole_report_follows_the_units():
    text = words_of(pages_of(two_reactors(), "us").html("print"))
    assert "(ΔTmin) of 18 °F" in text
    assert "lies at 158 °F on hot streams and 140 °F on cold ones" in text
    assert "E2 spends 0.8189 MMBtu/h" in text
    assert "plus 74.7 USD times the area in ft² to the power 0.8" in text  # 500 / 10.764^0.8
    assert not re.search(r"\d kW", text)
    assert "°C" not in text
