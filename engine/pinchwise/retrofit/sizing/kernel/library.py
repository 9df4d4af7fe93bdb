"""Loads the kernel, and repeats the layouts of kernel.h. Arrays go in as their bytes."""

from array import array
from collections.abc import Iterable
from ctypes import CDLL, POINTER, Structure, c_char_p, c_double, c_int
from typing import Final

from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.numerics.arrays import Floats
from pinchwise.retrofit.sizing.kernel.kernel_build import KernelBuildError, built_library

_WRITABLE = POINTER(c_double)
MOST_TANGENTS_KEPT, FURTHER_MARGINS, _OUT_OF_MEMORY = 3, 4, -1


def _fields(kind: type, names: str) -> list[tuple[str, type]]:
    return [(name, kind) for name in names.split()]


class KernelNetwork(Structure):
    _fields_ = (
        *_fields(c_int, "units branch_count periods pass_count balance_count most_cuts"),
        *_fields(c_int, "is_priced is_strict"),
        *_fields(c_double, "annuity heat_worth most_xp least_ft harmless_ft"),
        *_fields(c_char_p, "runs curves passes branches balances heat_ranges shells"),
    )


class KernelFittings(Structure):
    _fields_ = (
        *_fields(c_int, "user_count trim_count way_count"),
        *_fields(c_char_p, "users trims ways drops"),
    )


class KernelCall(Structure):
    _fields_ = (
        ("network", POINTER(KernelNetwork)),
        ("fittings", POINTER(KernelFittings)),
        ("costs", c_char_p),
        ("table", _WRITABLE),
        *_fields(c_int, "stride moves"),
        *_fields(c_double, "tolerance beat"),
        ("written", _WRITABLE),
        ("solution", c_char_p),
    )


class DescentRow:
    """The rows of a descent's table. These are plain numbers, which index faster than an enum."""

    FIGURES, POINT, LOWER, UPPER, BOUND_WEIGHTS, BOUND_ALLOWANCES, HELD, AREAS, MARGINS = range(9)
    HOT_INLETS, FITTING_MARGINS, AREA_USE, MARGIN_WEIGHTS, AREA_WEIGHTS = range(9, 14)
    LIMIT_WEIGHTS, HELD_WEIGHTS, PROPOSED, HEAT_DUALS, MARGIN_DUALS, AREA_DUALS = range(14, 20)
    LIMIT_DUALS, HELD_DUALS, HOT_SIDE_WORTHS, COLD_SIDE_WORTHS, TANGENTS = range(20, 25)


class DescentFigure:
    """The places in its first row."""

    RADIUS, BOUND_COUNT, FITTED_COST, MONEY, PROMISED, BLOCKED, BILL, CAPITAL, PENALTY = range(9)
    MERIT, FEASIBLE, TANGENTS_KEPT, COUNT = range(9, 13)


def _loaded() -> CDLL:
    try:
        library = CDLL(str(built_library()))
    except KernelBuildError as error:
        raise InputError(Problem(Place("the sizing kernel"), str(error))) from None
    except OSError as error:
        message = f"it cannot be loaded ({error}). Install pinchwise here from its source."
        raise InputError(Problem(Place("the sizing kernel"), message)) from None
    table, call = (c_int, c_char_p), (POINTER(KernelCall),)
    signatures = {
        "rate_runs": (c_int, POINTER(KernelNetwork), c_char_p, _WRITABLE),
        "begin_descent": (c_int, *call),
        "step_descent": (c_int, *call),
        "write_step_programme": (c_int, *call),
        "decided_costs": (None, *table, c_char_p, _WRITABLE),
        "open_costs": (None, *table, _WRITABLE),
        "relaxed_costs": (None, *table, c_char_p, _WRITABLE),
        "option_costs": (None, *table, c_int, c_char_p, _WRITABLE),
        "cheapest_options": (None, *table, c_char_p, c_double, _WRITABLE),
        "trim_options": (None, *table, c_char_p, _WRITABLE),
        "estimate_capital": (c_double, *table, c_char_p, c_double),
    }
    for name, (result, *arguments) in signatures.items():
        function = getattr(library, name)
        function.restype, function.argtypes = result, arguments
    return library


KERNEL: Final = _loaded()
IMBALANCE_PENALTY, LIMIT_PENALTY, MARGIN_TOLERANCE = (c_double * 3).in_dll(KERNEL, "constants")


def checked(result: int) -> int:
    if result == _OUT_OF_MEMORY:
        raise MemoryError
    return result


def writable(table: Floats) -> c_double:
    """Return an array's first number, by which the kernel can fill all of it."""
    return c_double.from_buffer(table.data)


def packed(numbers: Iterable[float]) -> bytes:
    return array("d", numbers).tobytes()
