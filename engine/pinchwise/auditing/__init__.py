"""Runs an audit: each topic turns analysis into facts and its part of the record."""
