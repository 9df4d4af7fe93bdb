"""Figures by which rules judge whether the data of a case can be believed."""
