"""Templates and styles of the audit report."""
