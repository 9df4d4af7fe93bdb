"""Turns measured units into the streams, order and duties that a plain case states."""
