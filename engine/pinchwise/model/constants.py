"""Factors between the units that the engine works in."""

KELVIN = 273.15  # at 0 °C
SECONDS_AN_HOUR = 3600.0  # and so kJ in a kWh
KG_A_TONNE = 1000
# Calories and Btu are those of the International Steam Table.
KCAL, BTU = 4.1868, 1.05505585262  # kJ
POUND = 0.45359237  # kg
FOOT = 0.3048  # m
PSI = 0.06894757293168  # bar
ATMOSPHERE = 1.01325  # bar
