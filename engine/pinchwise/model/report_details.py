"""What a case says of its report. None of it affects a result."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

UnitSystem: TypeAlias = Literal["si", "metric", "us"]


@dataclass(frozen=True)
class ReportDetails:
    """`date` is in ISO form. `logo` is a path as written, relative to the case."""

    client: str | None = None
    site: str | None = None
    auditor: str | None = None
    date: str | None = None
    logo: str | None = None
    units: UnitSystem | None = None
