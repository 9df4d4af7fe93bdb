"""What every topic works with: the given facts, the defaults and the rule session."""
