"""Shares the making of a report among the cores."""
