"""The work of a cycle that lifts heat, in a heat pump or in refrigeration."""

from pinchwise.model.constants import KELVIN


def work_ratio(evaporator: float, condenser: float, efficiency: float) -> float:
    """Return the power for each kW absorbed: (Th − Tc) / (efficiency × Tc), in kelvin.

    >>> round(work_ratio(-25, 30, 0.6), 3)
    0.369
    """
    return (condenser - evaporator) / (efficiency * (evaporator + KELVIN))
