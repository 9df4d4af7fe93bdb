"""Reads the operating periods of a case, and those that follow from its streams' own hours."""
