"""The entries of the shipped case base, and of an auditor's own folder."""

from dataclasses import replace
from functools import cache
from os import PathLike
from pathlib import Path

import msgspec

from pinchwise.documents.shipped import shipped_folder
from pinchwise.model.case import Case
from pinchwise.model.case_base import CaseBaseEntry
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.readers.case_format import CaseFormat
from pinchwise.readers.sources import case_base, load_case

# Generated, so that nothing has to read or audit every shipped case.
INDEX = "index.json"
_SUFFIXES = (".yaml", ".yml", ".xlsx")


def read_entries(
    case_format: CaseFormat, folder: str | PathLike[str] | None = None
) -> tuple[CaseBaseEntry, ...]:
    """Return the shipped entries and then the folder's, or raise InputError for each bad file."""
    entries, problems = list(_shipped()), list[Problem]()
    for name, path in own_cases(folder).items():
        try:
            entries.append(entry_of(name, load_case(path, case_format), own=True))
        except InputError as error:
            # By its name alone, the file could be taken for the case under audit.
            problems += (
                replace(p, place=Place(str(path), p.place.position)) for p in error.problems
            )
    if problems:
        raise InputError(*problems)
    return tuple(entries)


def own_cases(folder: str | PathLike[str] | None) -> dict[str, Path]:
    """Return the case files of a folder by name. No name may stand for two cases."""
    if folder is None:
        return {}
    try:
        paths = sorted(path for path in Path(folder).iterdir() if _is_case_file(path))
    except OSError as error:
        message = (
            f"cannot be read as a case base ({error.strerror}). "
            "Name a folder of cases, or start one with `pinchwise cases add`."
        )
        raise InputError(Problem(Place(str(folder)), message)) from None
    shipped, found, problems = case_base(), dict[str, Path](), []
    for path in paths:
        if path.stem in shipped or found.setdefault(path.stem, path) != path:
            message = f"the case base has a case '{path.stem}' already. Rename this file."
            problems.append(Problem(Place(str(path)), message))
    if problems:
        raise InputError(*problems)
    return found


def entry_of(name: str, case: Case, *, own: bool) -> CaseBaseEntry:
    # Imported here, so that the shipped cases are listed without numpy.
    from pinchwise.pinch.cascade import SegmentTable
    from pinchwise.pinch.plant_profile import profile_of

    comparable = case.origin == "plant" and case.is_steady
    return CaseBaseEntry(
        id=name,
        name=case.name,
        own=own,
        origin=case.origin,
        sector=case.sector,
        # An auditor's source may name the client, and nothing else needs it.
        source=None if own else case.source,
        streams=len(case.streams),
        units=len(case.exchangers),
        currency=case.costs.currency,
        outcome=case.outcome,
        profile=profile_of(SegmentTable.of(case.streams)) if comparable else None,
    )


@cache
def _shipped() -> tuple[CaseBaseEntry, ...]:
    index = (shipped_folder("casebase") / INDEX).read_bytes()
    return msgspec.json.decode(index, type=tuple[CaseBaseEntry, ...])


def _is_case_file(path: Path) -> bool:
    hidden = path.name.startswith((".", "~"))
    return path.suffix.casefold() in _SUFFIXES and not hidden and not path.is_dir()
