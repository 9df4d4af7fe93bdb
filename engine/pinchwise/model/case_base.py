"""What a case base keeps of each case, and what came of the plant's study."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import msgspec

Origin: TypeAlias = Literal["plant", "example", "made-up"]


class PlantProfile(msgspec.Struct, frozen=True, kw_only=True):
    """The streams' total duties, and each composite curve's °C in equal slices of its heat."""

    hot_duty: float
    cold_duty: float
    hot_curve: tuple[float, ...]
    cold_curve: tuple[float, ...]


@dataclass(frozen=True)
class Project:
    """Work on a plant, in the money of its case. `saving` is yearly, and `None` is not known."""

    work: str
    year: int | None = None
    heat_saved: float | None = None  # kW of heating
    capital: float | None = None
    saving: float | None = None
    payback: float | None = None  # years


@dataclass(frozen=True)
class StudyOutcome:
    """`findings` are the ids of the rules that had findings in the plant's audit."""

    proposed: Project | None = None
    built: Project | None = None
    findings: tuple[str, ...] | None = None


class CaseBaseEntry(msgspec.Struct, frozen=True, kw_only=True):
    """`profile` is None for a case that cannot be a precedent. `own` is the auditor's."""

    id: str
    name: str
    own: bool
    origin: Origin
    sector: str | None
    source: str | None
    streams: int
    units: int
    currency: str | None
    outcome: StudyOutcome
    profile: PlantProfile | None
