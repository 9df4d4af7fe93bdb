"""The readers of the sections of a case that belong to no one topic."""
