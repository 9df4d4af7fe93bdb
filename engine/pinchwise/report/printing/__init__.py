"""Turns HTML into PDF, in parts where that saves time."""
