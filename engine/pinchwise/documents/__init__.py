"""Located trees of text, and typed reading from them, for case and rule files alike."""
