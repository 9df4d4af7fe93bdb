"""A record as figures, HTML and PDF. Computes no engineering figure."""
