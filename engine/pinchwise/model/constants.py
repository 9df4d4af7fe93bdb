"""Factors between the units that the engine works in."""

KELVIN = 273.15  # at 0 °C
SECONDS_AN_HOUR = 3600.0  # and so kJ in a kWh
KG_A_TONNE = 1000
