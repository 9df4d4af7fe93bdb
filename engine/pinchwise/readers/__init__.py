"""Files to cases. Whatever leaves here is complete, balanced and physically possible."""
