"""Refrigeration levels and their shaft work."""
