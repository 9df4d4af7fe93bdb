"""Runs an audit: the one list of topics, and the reader, runner and record built on it."""
