"""The physics of single fluids and units: water, combustion, rating, shells and exergy."""
