"""A CSV file in any usual encoding and with any usual separator."""

import csv
import io
import re
from itertools import islice
from pathlib import Path

from pinchwise.documents.numerals import is_numeric
from pinchwise.documents.sheet import Cell, ErrorCell, Sheet, TableSize
from pinchwise.documents.text_file import decode, read_bytes
from pinchwise.model.problems import InputError, Place, Problem

SPACE = " "

_SEPARATORS = "\t;|," + SPACE
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?(?=[\r\n])', re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?[0-9](?:[0-9.,]*[0-9]|\.)?")
_SAMPLE_CHARACTERS, _SAMPLE_ROWS = 50_000, 200
# Between spaces, a unit in brackets belongs to the header before it.
_WORD = re.compile(r'"([^"]*)"|(\S+?(?: ?(?:\[[^\]]*\]|\([^)]*\)))?)(?=\s|$)')
_OTHER_SEPARATOR = re.compile(r"[\t;|]|,(?![0-9])|(?<![0-9]),")
_BETWEEN_FIGURES = re.compile(r"[\t;|][-+]?[0-9]")
_GAP = re.compile(r" {2,}")
# What spreadsheets write for an error, in English and in the commonest other languages.
_ERROR = re.compile(r"#(?:[A-ZÄÖÜА-Я¡¿/0_]{3,12}[!?]|N/[ADВ]|NV|Н/Д|#{2,})|Err:5[0-9]{2}")


def read_csv(path: Path, size: TableSize) -> tuple[Sheet, str | None]:
    """Return the table, and its code page if that had to be guessed."""
    text, code_page = decode(read_bytes(path), path.name, guess=True)
    text = text.replace("\0", "").replace("\xa0", " ")
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fit(text[:_SAMPLE_CHARACTERS], each))
    cells = text.count(separator) - (text.count(2 * SPACE) if separator == SPACE else 0)
    size.add(rows=max(map(text.count, "\r\n")), cells=cells, characters=len(text))
    rows, lines = _spaced_rows(text) if separator == SPACE else _rows(text, separator, path.name)
    cleaned = [[_cell(cell.strip()) for cell in row] for row in rows]
    return Sheet(path.name, path.stem, cleaned, separator, lines), code_page


def _cell(text: str) -> Cell:
    return ErrorCell(text) if text[:1] in ("#", "E") and _ERROR.fullmatch(text) else text


def _rows(text: str, separator: str, file: str) -> tuple[list[list[str]], list[int]]:
    rows, lines = [], [1]
    try:
        reader = csv.reader(
            io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
        )
        for row in reader:
            rows.append(row)
            lines.append(reader.line_num + 1)
    except (csv.Error, ValueError) as error:
        message = f"this row is not valid CSV ({error}). Check that its quotes are closed."
        raise InputError(Problem(Place(file, f"line {lines[-1]}"), message)) from None
    return rows, lines


def _spaced_rows(text: str) -> tuple[list[list[str]], list[int]]:
    """Where wide gaps line the columns up evenly, a single space stays inside its cell."""
    lines = [line.strip() for line in re.split(r"\r\n|\r|\n", text)]
    wide = [_GAP.split(line) for line in lines]
    figures = [row for row in wide if _NUMBER.fullmatch(row[-1].rpartition(SPACE)[2])]
    is_aligned = len({len(row) for row in figures if len(row) > 2}) == 1 and not any(
        all(map(_NUMBER.fullmatch, cell.split()))
        for row in figures
        for cell in row
        if SPACE in cell
    )
    rows = wide if is_aligned else [[a or b for a, b in _WORD.findall(x[:10_000])] for x in lines]
    return rows, list(range(1, len(lines) + 2))


def _fit(sample: str, separator: str) -> int:
    """Return how many rows a separator divides, and how many numbers it sets free."""
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=separator, skipinitialspace=True)
    rows = [row for row in islice(reader, _SAMPLE_ROWS) if len(row) > 1]
    cells = [cell.strip() for row in rows for cell in row]
    numbers = sum(cell[-1:] not in ("", ",") and is_numeric(cell) for cell in cells)
    if separator == SPACE:
        # Titles and names hold spaces too, so only rows that have no other separator count.
        plain = [row for row in rows if not any(map(_OTHER_SEPARATOR.search, row))]
        return len(plain) + numbers if 2 * len(plain) > len(rows) and numbers > len(rows) / 2 else 0
    # A comma may be a decimal mark, so it counts for less beside what can only be a separator.
    uncut = sum(len(_BETWEEN_FIGURES.findall(cell)) for cell in cells) if separator == "," else 0
    return len(rows) + numbers - uncut
