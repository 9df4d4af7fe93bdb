"""A draft from a file, a shipped example, or nothing. No file is ever written back."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory
from typing import Any

from pinchwise.auditing.registry import case_format
from pinchwise.documents.numerals import unmistakable
from pinchwise.documents.sheet import Sheet
from pinchwise.documents.tree import Node, filled
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.readers.case_document import read_case
from pinchwise.readers.conversion import keys_changed_by, template_guidance
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.sources import holds_tables, locate, sheets_in, yaml_document
from pinchwise.readers.tables.document import role_of
from pinchwise.readers.tables.workbook_output import Guidance
from pinchwise.readers.tables.writing import blank_table, sheets_of
from pinchwise.workbench.draft import Draft

TABLES = ("streams", "utilities", "exchangers", "order", "periods", "settings")
_NOT_FOR_TABLES = ("notes", "expected", "outcome")
_LONGEST_NAME = 60


def from_source(source: str | Path) -> Draft:
    path, log = locate(source), ReadingLog()
    if holds_tables(path):
        sheets = sheets_in(path, log)
        return Draft(path.name, path.stem, _of_one_file(sheets, path.name), {}, tuple(log.notices))
    document = yaml_document(path, log)
    for key, node in filled(document).items():
        if key not in _NOT_FOR_TABLES:
            _keep_doubtful_numbers(node)
    try:
        sheets, kept = _tabulated(document.plain())
    # Tables can be made only of what has a case's shape; the reader says what is wrong with it.
    except (InputError, AttributeError, TypeError, ValueError, KeyError):
        read_case(yaml_document(path, log), path.stem, case_format())
        message = "this case cannot be laid out in tables. Audit it with `pinchwise audit`."
        raise InputError(Problem(Place(path.name), message)) from None
    return Draft(path.name, path.stem, _of_one_file(sheets, path.name), kept, tuple(log.notices))


def from_upload(name: str, data: bytes) -> Draft:
    """Only the last part of the name is used, and only in a folder of our own."""
    shown = "".join(c for c in name.replace("\\", "/") if c.isprintable() and c not in ':*?"<>|')
    path = PurePosixPath(PurePosixPath(shown).name.strip(". ") or "case")
    with TemporaryDirectory() as folder:
        file = Path(folder) / (path.stem[:_LONGEST_NAME] + path.suffix[:6])
        file.write_bytes(data)
        return from_source(file)


def empty() -> Draft:
    return Draft("plant.xlsx", "New plant", _of_one_file(map(_blank, TABLES), "plant.xlsx"))


def missing_tables(draft: Draft) -> list[str]:
    held = {role_of(sheet, case_format()) for sheet in draft.sheets} | set(draft.kept)
    # A sheet of any other name is taken for the streams, which a new sheet would then replace.
    return [name for name in TABLES if name not in held and (name != "streams" or "" not in held)]


def with_table(draft: Draft, name: str) -> Draft:
    if name not in missing_tables(draft):
        return draft
    return replace(draft, sheets=(*draft.sheets, *_of_one_file([_blank(name)], draft.file)))


@cache
def guidance() -> Guidance:
    return template_guidance()


def _blank(name: str) -> Sheet:
    return blank_table(name, guidance(), case_format())


def _of_one_file(sheets: Iterable[Sheet], file: str) -> tuple[Sheet, ...]:
    """A place in a CSV table is then a cell, as the page shows it."""
    return tuple(replace(sheet, file=file, lines=None) for sheet in sheets)


def _keep_doubtful_numbers(node: Node) -> None:
    """`300.000` must reach the reader as it was written."""
    if isinstance(content := node.content, str):
        node.quoted |= unmistakable(content) != content
    elif content:
        for item in content.values() if isinstance(content, dict) else content:
            _keep_doubtful_numbers(item)


def _tabulated(data: Mapping[str, Any]) -> tuple[list[Sheet], dict[str, Any]]:
    settings = Guidance(comments={"settings": guidance().comments["settings"]})
    kept = [key for key in data if key in _NOT_FOR_TABLES]
    while True:
        rest = {key: value for key, value in data.items() if key not in kept}
        sheets = sheets_of(rest, settings, case_format())
        if not (changed := keys_changed_by(sheets, rest, case_format())):
            return sheets, {key: data[key] for key in kept}
        if not set(changed) & set(rest):
            raise ValueError(changed)
        kept += [key for key in changed if key in rest]
