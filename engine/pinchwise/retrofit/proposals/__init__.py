"""Turns the best networks of a search into priced proposals, with their stages."""
