"""The best duties, split fractions and areas for one given network."""
