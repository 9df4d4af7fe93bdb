"""Pinch analysis: the cascade, its curves and targets, and heat that crosses the pinch."""
