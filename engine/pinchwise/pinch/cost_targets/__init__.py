"""Targets for the units, area, shells and cost of a new network."""
