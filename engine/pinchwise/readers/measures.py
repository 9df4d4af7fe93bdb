"""The unit and possible range of each kind of number in a case."""

from pinchwise.documents.fields import Measure

TEMPERATURE = Measure("°C", -273.15, 10_000, least_allowed=False)
TEMPERATURE_DIFFERENCE = Measure("K", 0, 10_000)
DUTY = Measure("kW", 1e-9, 1e12)
UNIT_DUTY = Measure("kW", 0, 1e12)
HEAT_CAPACITY_FLOW = Measure("kW/K", 1e-9, 1e12)
COEFFICIENT = Measure("kW/(m² K)", 1e-6, 1e6)
AREA = Measure("m²", 1e-9, 1e12)
ADDED_AREA = Measure("m²", 0, 1e12)
PRICE = Measure("money per kW and year")
EMISSION_FACTOR = Measure("kg/kWh", 0, 100)
MONEY = Measure("", 0)
EXPONENT = Measure("", 0, 2, least_allowed=False)
FRACTION = Measure("", 1e-9, 1)
GAIN = Measure("", 0, 10, least_allowed=False)
INTEREST = Measure("(0.1 is 10 %)", 0, 1)
ANNUAL_FACTOR = Measure("a year", 0.005, 100)
YEARS = Measure("years", 0.01, 200)
HOURS = Measure("hours a year", 0, 8784, least_allowed=False)
