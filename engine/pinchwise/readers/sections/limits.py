"""What a case allows a retrofit to do."""

from typing import get_args

from pinchwise.documents.fields import Fields
from pinchwise.model.case import Construction, Practice, RetrofitLimits
from pinchwise.readers import ranges
from pinchwise.readers.entries import read_names, read_pair

RETROFIT_KEYS = (
    *("min_approach", "max_payback", "max_investment", "max_changes"),
    *("forbidden", "keep_units", "keep_streams", "max_added_area", "construction"),
    *("practice", "keep_hardware", "max_enlarged", "flow_range", "new_pressure_drop"),
)
_NEW_CONSTRUCTIONS: tuple[Construction, ...] = ("counter-current", "shell-and-tube", "plate")


def read_limits(case: Fields) -> RetrofitLimits:
    entry = case.section("retrofit", (*RETROFIT_KEYS, "max_pressure_drop"))
    if "max_pressure_drop" in entry:
        message = "a limit on pressure is stated for each stream, as the rise that its pump allows."
        remedy = "Give the stream a 'spare_pressure', as in 1.2 bar, and remove this."
        entry.report(f"{message} {remedy}", "max_pressure_drop")
    caps = {
        unit: entry.number_in(node, f"max_added_area of {unit}", ranges.ADDED_AREA)
        for unit, node in entry.entries("max_added_area").items()
    }
    pairs = (read_pair(entry, node, "forbidden") for node in entry.items("forbidden"))
    return RetrofitLimits(
        min_approach=entry.number("min_approach", ranges.TEMPERATURE_DIFFERENCE),
        max_payback=entry.number("max_payback", ranges.YEARS),
        max_investment=entry.number("max_investment", ranges.MONEY),
        max_changes=entry.count("max_changes"),
        forbidden=tuple(pair for pair in pairs if pair),
        keep_units=read_names(entry, entry.items("keep_units"), "keep_units"),
        keep_streams=read_names(entry, entry.items("keep_streams"), "keep_streams"),
        max_added_area={unit: cap for unit, cap in caps.items() if cap is not None},
        construction=entry.choice("construction", _NEW_CONSTRUCTIONS) or "counter-current",
        practice=entry.choice("practice", get_args(Practice)),
        keep_hardware=read_names(entry, entry.items("keep_hardware"), "keep_hardware"),
        max_enlarged=entry.count("max_enlarged"),
        flow_range=_flow_range(entry),
        new_pressure_drop=entry.number("new_pressure_drop", ranges.PRESSURE_DROP),
        place=entry.place,
        places=entry.places,
    )


def _flow_range(entry: Fields) -> tuple[float, float] | None:
    key, before = "flow_range", len(entry.problems)
    ends = [entry.number_in(node, key, ranges.FLOW_RATIO) or 0.0 for node in entry.items(key)]
    if key not in entry or len(entry.problems) > before:
        return None
    if len(ends) != 2 or not ends[0] <= 1 <= ends[1]:
        message = "the range of flow needs two shares of today's flow, one on each side of 100 %."
        entry.report(f"{message} Write it as in [0.4, 1.25].", key)
        return None
    return ends[0], ends[1]
