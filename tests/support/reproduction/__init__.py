"""Computes the expected figures of the case base with the product, for tests to compare."""
