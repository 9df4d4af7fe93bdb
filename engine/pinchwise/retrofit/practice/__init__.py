"""What field practice asks of a retrofit, as plain data and pure functions."""
