"""The prices and costs of a case document."""
