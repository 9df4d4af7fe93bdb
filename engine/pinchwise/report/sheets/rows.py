"""What the rows of a sheet are made of."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from pinchwise.model.record.plant import RatedUnit

# Cells under their headings. Each is text, a count, or a value with its unit in the record.
Row: TypeAlias = dict[str, str | int | tuple[float | None, str] | None]
Sheets: TypeAlias = dict[str, Iterator[Row]]


class SheetGroup(NamedTuple):
    """Sheets by title, each made from the record. They stand where `section` does in the report."""

    section: str
    sheets: Mapping[str, Callable[[Any], Iterator[Row]]]


def figures(item: object, unit: str, **fields: str) -> Row:
    """Return fields of an item, which may be absent, under their headings."""
    return {
        heading: (getattr(item, name) if item else None, unit) for name, heading in fields.items()
    }


def yes_or_no(flag: bool) -> str:
    return "yes" if flag else "no"


def temperatures(unit: RatedUnit | None) -> Row:
    names = {"hot_in": "Hot in", "hot_out": "Hot out", "cold_in": "Cold in", "cold_out": "Cold out"}
    return figures(unit, "°C", **names)


def rating(unit: RatedUnit | None) -> Row:
    return {
        **temperatures(unit),
        **figures(unit, "K", approach="Approach"),
        **figures(unit, "kW/(m² K)", u="U"),
        **figures(unit, "m²", required_area="Area needed", installed_area="Area installed today"),
    }


def money(outcome: object) -> Row:
    return {
        **figures(outcome, "money", capital="Investment"),
        **figures(outcome, "money/year", saving="Saving"),
        **figures(outcome, "years", payback="Payback"),
        **figures(outcome, "money", npv="NPV"),
    }
