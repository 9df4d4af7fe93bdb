"""The product's shell functions in the P and R that publications use."""

from pinchwise.thermo.shells import least_shells, shell_performance


def correction_factor(p, r, shells):
    return float(shell_performance(p * r, p, 1 - p * r, shells)[0])


def shell_count(p, r, limits):
    return least_shells(p * r, p, 1 - p * r, limits)
