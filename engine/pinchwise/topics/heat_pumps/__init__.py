"""Heat pumps across the pinch."""
