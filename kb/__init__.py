"""The knowledge base: rules and data."""
