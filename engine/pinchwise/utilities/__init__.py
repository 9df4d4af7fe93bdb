"""Utility levels on the grand composite curve, cheaper levels, and raising steam."""
