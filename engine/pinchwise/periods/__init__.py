"""Operating periods: rating those without duties, comparing them, and pricing measures over all."""
