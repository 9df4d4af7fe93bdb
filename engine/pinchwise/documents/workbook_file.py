"""The sheets of an .xlsx, .xls or .ods workbook. Formulas count by their saved results."""

import io
import re
import unicodedata
import zipfile
from datetime import date, datetime, time
from pathlib import Path

import python_calamine as calamine

from pinchwise.documents.sheet import Cell, Sheet, check_size
from pinchwise.documents.text_file import read_bytes
from pinchwise.model.problems import InputError, Place, Problem

MAX_UNPACKED_BYTES = 200_000_000

# The library reads an error, or a formula never calculated, as an empty cell. Both become text,
# since an empty cell would quietly bring in a default.
_HIDDEN_FAULTS = (
    (b' t="e"', re.compile(rb'(<(?:\w+:)?c [^<>]*)t="e"'), rb'\1t="str"'),
    (
        b"<f",
        re.compile(
            rb'<c (r="\w+")(?![^<>]*t="str")[^<>]*><f[^<>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
        ),
        rb'<c \1 t="str"><v>#formula never calculated</v></c>',
    ),
    (
        b'value-type="error"',
        re.compile(rb'(?:office:string-value="" *)?\w+:value-type="error"'),
        rb'office:string-value="#ERROR"',
    ),
)
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?r="([A-Z]{1,3})([0-9]{1,9})"[^<>]*(?<!/)>')
_ODS_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)[ >/]([^<>]*)")
_ODS_REPEAT = re.compile(rb'-repeated="([0-9]{1,12})"')


def read_workbook(path: Path) -> list[Sheet]:
    data, place = read_bytes(path), Place(path.name)
    try:
        if data.startswith(b"PK"):
            data = _inspected(data, place)
        with calamine.CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            return [
                _sheet(path.name, book.get_sheet_by_index(index), about.visible)
                for index, about in enumerate(book.sheets_metadata)
                if about.typ == calamine.SheetTypeEnum.WorkSheet
            ]
    except calamine.PasswordError:
        message = "is protected by a password. Save a copy without one."
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    # A damaged file can make the library panic, which Python sees as a BaseException.
    except BaseException as error:
        cause = "it is empty" if not data else str(error)[:100]
        message = f"is no workbook that can be read ({cause}). Open it and save it again as .xlsx."
    raise InputError(Problem(place, message))


def _inspected(data: bytes, place: Place) -> bytes:
    """Refuse what would not fit in memory, and return the workbook with its errors in view."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            message = f"unpacks to more than the limit of {MAX_UNPACKED_BYTES // 10**6} MB."
            raise InputError(Problem(place, f"{message} Keep only the plant's data in it."))
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = False
    for name, content in parts.items():
        if name == "content.xml" or ("worksheets/" in name and name.endswith(".xml")):
            rows, columns = _ods_extent(content) if name == "content.xml" else _xlsx_extent(content)
            check_size(place, rows, rows * columns)
            for sign, pattern, replacement in _HIDDEN_FAULTS:
                if sign in content:
                    parts[name], count = pattern.subn(replacement, parts[name])
                    changed = changed or count > 0
    if not changed:
        return data
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def _xlsx_extent(content: bytes) -> tuple[int, int]:
    cells = _FILLED_CELL.findall(content)
    letters = max({letters for letters, _ in cells}, key=lambda x: (len(x), x), default=b"")
    columns = sum((code - 64) * 26**power for power, code in enumerate(reversed(letters)))
    return max((int(row) for _, row in cells), default=0), columns


def _ods_extent(content: bytes) -> tuple[int, int]:
    row = column = rows = columns = 0
    for part in _ODS_PART.finditer(content):
        times = int(repeat[1]) if (repeat := _ODS_REPEAT.search(part[2])) else 1
        if part[1] == b"table":
            row = 0
        elif part[1] == b"table-row":
            row, column = row + times, 0
        else:
            column += times
            if b"value-type" in part[2]:
                rows, columns = max(rows, row), max(columns, column)
    return rows, columns


def _sheet(file: str, source: calamine.CalamineSheet, shown: calamine.SheetVisibleEnum) -> Sheet:
    height, width = (edge + 1 for edge in source.end or (0, 0))
    check_size(Place(file, f"sheet {source.name}"), height, height * width)
    rows = [list(map(_cell, row)) for row in source.to_python(skip_empty_area=False)]
    for (top, left), (bottom, _) in source.merged_cell_ranges or ():
        # A name merged down several rows belongs to each; a duty would be counted again.
        if top < len(rows) and left < width and isinstance(text := rows[top][left], str):
            for row in rows[top + 1 : bottom + 1] if not text[:1].isdigit() else ():
                row[left] = text
    return Sheet(file, source.name, rows, hidden=shown != calamine.SheetVisibleEnum.Visible)


def _cell(value: object) -> Cell:
    if isinstance(value, float):
        return value
    if isinstance(value, str):
        if not value.isascii():
            value = unicodedata.normalize("NFC", value).replace("\xa0", " ")
        return value.strip()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int):
        return float(value)
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return value.isoformat() if isinstance(value, date) else str(value)
