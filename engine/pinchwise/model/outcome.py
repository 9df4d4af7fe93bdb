"""What came of a plant's study. It affects none of that plant's own results."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

Origin: TypeAlias = Literal["plant", "example", "made-up"]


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
class Outcome:
    """`findings` are the ids of the rules that had findings in the plant's audit."""

    proposed: Project | None = None
    built: Project | None = None
    findings: tuple[str, ...] | None = None
