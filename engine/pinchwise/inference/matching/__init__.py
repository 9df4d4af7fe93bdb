"""Finds the facts that fill the patterns of rules, with either of two matchers."""
