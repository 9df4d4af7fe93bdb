"""States constraints and proposals as facts, and runs the search for the rules."""
