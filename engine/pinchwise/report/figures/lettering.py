"""Room for text in figures, judged for DejaVu Sans, the widest font that reports use."""

import unicodedata
from dataclasses import dataclass
from typing import Literal, TypeAlias

Anchor: TypeAlias = Literal["start", "middle", "end"]
FONT_SIZE = 9.0
_BOLD = 1.13


@dataclass(frozen=True)
class Label:
    """`y` is the baseline. `role` lets the template choose colour and weight."""

    x: float
    y: float
    text: str
    anchor: Anchor = "middle"
    role: str = "plain"


def _ems(letter: str) -> float:
    if unicodedata.combining(letter):
        return 0.0
    if letter in " .,:;'|!()-/ijlftrI":
        return 0.38
    if letter in "mwMW%@…ЖШЩЮФМЫжшщюфмы" or unicodedata.east_asian_width(letter) in "WF":
        return 1.03
    return 0.77 if letter.isupper() else 0.65


def width_of(text: str, *, bold: bool = False) -> float:
    return sum(map(_ems, text)) * FONT_SIZE * (_BOLD if bold else 1.0)


def shortened(text: str, room: float) -> str:
    """Return a name that fits. Names mostly differ at their ends, so the middle gives way.

    >>> shortened("E1", 60), shortened("crude preheater 12", 60)
    ('E1', 'crud…r 12')
    """
    short, keep = text, min(len(text) // 2, int(room))
    while width_of(short, bold=True) > room and keep:
        short, keep = f"{text[:keep]}…{text[-keep:]}", keep - 1
    return short
