"""Turns HTML into PDF, in two parts where that saves time."""
