"""Batch plants: targets over a cycle, what limits it, and heat between vessels."""
