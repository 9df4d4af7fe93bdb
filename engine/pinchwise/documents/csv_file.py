"""A CSV file in any usual encoding and with any usual separator."""

import csv
import io
import re
from itertools import islice
from pathlib import Path

from pinchwise.documents.sheet import Cell, Sheet, check_size
from pinchwise.documents.text_file import decode, read_bytes
from pinchwise.model.problems import InputError, Place, Problem

_SEPARATORS = "\t;|,"
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?(?=[\r\n])', re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?[0-9][0-9.,]*")
_SAMPLE_CHARACTERS, _SAMPLE_ROWS = 50_000, 200


def read_csv(path: Path) -> tuple[Sheet, str | None]:
    """Return the table, and its code page if that had to be guessed."""
    text, code_page = decode(read_bytes(path), path.name, guess=True)
    text = text.replace("\0", "").replace("\xa0", " ")
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fit(text[:_SAMPLE_CHARACTERS], each))
    check_size(Place(path.name), max(map(text.count, "\r\n")), text.count(separator))
    rows: list[list[Cell]] = []
    lines = [1]
    try:
        reader = csv.reader(
            io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
        )
        for row in reader:
            rows.append([cell.strip() for cell in row])
            lines.append(reader.line_num + 1)
    except (csv.Error, ValueError) as error:
        message = f"this row is not valid CSV ({error}). Check that its quotes are closed."
        raise InputError(Problem(Place(path.name, f"line {lines[-1]}"), message)) from None
    return Sheet(path.name, path.stem, rows, separator, lines), code_page


def _fit(sample: str, separator: str) -> int:
    """Return how many rows a separator divides, and how many numbers it sets free."""
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=separator, skipinitialspace=True)
    rows = [row for row in islice(reader, _SAMPLE_ROWS) if len(row) > 1]
    return len(rows) + sum(bool(_NUMBER.fullmatch(cell.strip())) for row in rows for cell in row)
