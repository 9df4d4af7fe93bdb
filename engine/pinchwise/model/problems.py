"""Where an input came from, and what is wrong with it."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from msgspec import Struct

_MOST_NAMES_LISTED = 20
_MOST_PROBLEMS_SHOWN = 1000
_LONGEST_COMPARED = 200


class Place(Struct, frozen=True):
    """A file and a position in it, such as `line 4`."""

    file: str = "the case"
    position: str = ""

    def __str__(self) -> str:
        return f"{self.file}, {self.position}" if self.position else self.file

    def at(self, detail: str) -> "Place":
        """Return the place of one part of what stands here."""
        return Place(self.file, f"{self.position}, {detail}" if self.position else detail)


@dataclass(frozen=True, slots=True)
class Problem:
    """Something wrong with an input. The message gives the value and the remedy."""

    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class InputError(ValueError):
    """A case, rule file or option cannot be used. `problems` lists every reason found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        lines = list(map(str, self.problems[:_MOST_PROBLEMS_SHOWN]))
        if (more := len(self.problems) - len(lines)) > 0:
            lines.append(f"There are {more:,} more problems. Mend these, and run it again.")
        return "\n".join(lines)


def suggestion(word: str, known: Iterable[str]) -> str:
    """Return a sentence that offers the likeliest intended name, or else the choices.

    >>> suggestion("suply", ["supply", "target"])
    "Did you mean 'supply'?"
    """
    by_folded = {name.casefold(): name for name in known}
    if close := get_close_matches(word[:_LONGEST_COMPARED].casefold(), by_folded, n=1):
        return f"Did you mean '{by_folded[close[0]]}'?"
    names = sorted(by_folded.values())
    if not names:
        return "There is none to choose from; define it first."
    more = ", …" if len(names) > _MOST_NAMES_LISTED else ""
    return f"Use one of: {', '.join(names[:_MOST_NAMES_LISTED])}{more}."
