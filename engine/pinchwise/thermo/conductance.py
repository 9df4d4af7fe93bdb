"""The kW that a surface passes for each kelvin between its inlets, by effectiveness and NTU."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Number: TypeAlias = NDArray[Any] | float
NEAR_ZERO = 1e-12


def conductance(ua: Number, one: Number, other: Number = np.inf) -> Number:
    """Return the conductance of a counter-current surface between two flow rates.

    An infinite rate is condensing steam, or the stirred contents behind a jacket or coil.

    >>> float(conductance(10, 10, 10)), float(conductance(10, np.inf))
    (5.0, 10.0)
    """
    return slope_conductance(ua, 1 / one, 1 / other)


def slope_conductance(ua: Number, one: Number, other: Number) -> Number:
    """Return the same from each side's kelvin per kW, which is zero in a phase change."""
    least, most = np.minimum(one, other), np.maximum(one, other)
    # Written with (1 - e^-x)/x, which has no pole where the two rates are equal.
    x = np.maximum(ua * (most - least), NEAR_ZERO**2)
    reach = ua * (-np.expm1(-x) / x)
    result: Number = reach / (1 + least * reach)
    return result


def needed_ua(wanted: Number, one: Number, other: Number = np.inf) -> Number:
    """Return the UA that gives a conductance; vast where the flow rates cannot carry it."""
    least, most = np.minimum(1 / one, 1 / other), np.maximum(1 / one, 1 / other)
    reach = wanted / np.maximum(1 - least * wanted, NEAR_ZERO)
    y = np.maximum(reach * (most - least), NEAR_ZERO**2)
    return np.where(y < 1, reach * -np.log1p(-np.minimum(y, 1 - NEAR_ZERO)) / y, 1 / NEAR_ZERO)
