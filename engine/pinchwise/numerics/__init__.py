"""Numerical methods that know nothing of heat: roots, least squares and optimisers."""
