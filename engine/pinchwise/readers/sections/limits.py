"""What a case allows a retrofit to do."""

from pinchwise.documents.fields import Fields
from pinchwise.model.case import RetrofitLimits
from pinchwise.readers import ranges
from pinchwise.readers.entries import read_names, read_pair
from pinchwise.readers.sections.network import read_construction

RETROFIT_KEYS = (
    *("min_approach", "max_payback", "max_investment", "max_changes"),
    *("forbidden", "keep_units", "keep_streams", "max_added_area", "construction"),
)


def read_limits(case: Fields) -> RetrofitLimits:
    entry = case.section("retrofit", RETROFIT_KEYS)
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
        construction=read_construction(entry),
        place=entry.place,
        places=entry.places,
    )
