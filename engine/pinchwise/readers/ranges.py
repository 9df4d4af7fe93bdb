"""The unit and possible range of each kind of number in a case."""

from dataclasses import replace

from pinchwise.documents.amounts import ValueRange
from pinchwise.model.constants import KELVIN


def _physical(unit: str, least: float, most: float, *, measurable: bool = False) -> ValueRange:
    return ValueRange(unit, least, most, bases=(unit,), measurable=measurable)


TEMPERATURE = ValueRange("°C", -KELVIN, 10_000, least_allowed=False, bases=("°C",), is_level=True)
STREAM_TEMPERATURE = replace(TEMPERATURE, measurable=True)
TEMPERATURE_DIFFERENCE = _physical("K", 0, 10_000)
TEMPERATURE_SHIFT = _physical("K", -1000, 1000)
DUTY = _physical("kW", 1e-9, 1e12, measurable=True)
UNIT_DUTY = replace(DUTY, least=0)
HEAT_CAPACITY_FLOW = _physical("kW/K", 1e-9, 1e12, measurable=True)
MASS_FLOW = _physical("kg/s", 1e-9, 1e9, measurable=True)
VOLUME_FLOW = ValueRange("m³/s", 1e-12, 1e9, bases=("m3/s",), measurable=True)
ANY_FLOW = replace(MASS_FLOW, bases=("kg/s", "m3/s"))
DENSITY = _physical("kg/m³", 0.01, 25_000)
HUMIDITY = _physical("g/kg", 0, 5000)
SPECIFIC_GRAVITY = ValueRange("", 0.55, 1.15)
WATSON_K = ValueRange("", 9, 13.5)
OXYGEN = ValueRange("(0.03 is 3 %)", 0, 0.17, bases=("",))
COP = ValueRange("", 0.2, 30)
DISTANCE = _physical("m", 0, 1e5)
SPECIFIC_HEAT = _physical("kJ/(kg K)", 1e-6, 1e9)
LATENT_HEAT = _physical("kJ/kg", 1e-3, 1e6)
PRESSURE = ValueRange("bar", 0, 10_000, least_allowed=False, bases=("bar",), is_level=True)
PRESSURE_DROP = _physical("bar", 0, 1000)
STEAM_PRESSURE = replace(PRESSURE, least=0.01, most=220, least_allowed=True)
COEFFICIENT = _physical("kW/(m² K)", 1e-6, 1e6)
FOULING = _physical("m² K/kW", 0, 1000)
AREA = _physical("m²", 1e-9, 1e12)
ADDED_AREA = replace(AREA, least=0)
PRICE = ValueRange(
    "money per kW and year", bases=("money/kW/year", "money/kWh", "money/kg", "money/m3")
)
HEATING_VALUE = ValueRange("kJ/kg or kJ/m³", 100, 1e9, bases=("kJ/kg", "kJ/m3"))
EFFICIENCY = ValueRange("(0.85 is 85 %)", 0.1, 1.2, bases=("",))
MACHINE_EFFICIENCY = replace(EFFICIENCY, least=0.05, most=1)
EMISSION_FACTOR = _physical("kg/kWh", 0, 100)
MONEY = ValueRange("", 0, bases=("money",), is_coarse=True)
CARBON_PRICE = ValueRange("money per tonne of CO2", 0, 1e9, bases=("money/t",))
AREA_PRICE = replace(MONEY, bases=("money", "money/m2"))
EXPONENT = ValueRange("", 0, 2, least_allowed=False)
FRACTION = ValueRange("", 1e-9, 1, bases=("",))
FLOW_RATIO = ValueRange("(0.4 is 40 %)", 0.01, 10, bases=("",))
GAIN = ValueRange("", 0, 10, least_allowed=False, bases=("",))
INTEREST = ValueRange("(0.1 is 10 %)", 0, 1, bases=("", "1/year"))
ANNUAL_FACTOR = ValueRange("a year", 0.005, 100, bases=("", "1/year"))
YEARS = ValueRange("years", 0.01, 200, bases=("year",))
HOURS = ValueRange(
    "hours a year", 0, 8784, least_allowed=False, bases=("h", "h/year"), is_coarse=True
)
PERIOD_HOURS = replace(HOURS, least_allowed=True)
RATE = ValueRange("(0.8 is 80 %)", 0, 20, bases=("",))
TEMPERATURE_UNCERTAINTY = _physical("K", 0.001, 100)
RELATIVE_UNCERTAINTY = ValueRange("(0.03 is 3 %)", 1e-5, 0.99, bases=("",))
