"""What the utilities emit today, at the target and after each proposal."""
