"""The sheets of an .xlsx, .xlsb, .xls or .ods workbook. Formulas count by their saved results."""

import io
import unicodedata
import zipfile
from datetime import date, datetime, time
from pathlib import Path

import python_calamine as calamine

from pinchwise.documents.numerals import unmistakable
from pinchwise.documents.sheet import Cell, ErrorCell, Position, Sheet, TableSize
from pinchwise.documents.text_file import read_bytes
from pinchwise.documents.workbooks.appearance import Appearance
from pinchwise.documents.workbooks.archive import WorkbookArchive
from pinchwise.documents.workbooks.ods import ods_appearances
from pinchwise.documents.workbooks.xlsb import xlsb_appearances
from pinchwise.documents.workbooks.xlsx import xlsx_appearances
from pinchwise.model.problems import InputError, Place, Problem

MAX_UNPACKED_BYTES = 200_000_000

# A workbook with a password is stored in this form, whatever its name.
_LOCKED = "EncryptedPackage".encode("utf-16-le")


def read_workbook(path: Path) -> list[Sheet]:
    data, place = read_bytes(path), Place(path.name)
    try:
        # This comes first, since it refuses what would not fit in memory.
        appearances = _appearances(data, TableSize(place))
        with calamine.CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            return [
                _sheet(path.name, book.get_sheet_by_index(index), about, appearances[about.name])
                for index, about in enumerate(book.sheets_metadata)
                if about.typ == calamine.SheetTypeEnum.WorkSheet
            ]
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    # A damaged file can make the library panic, which Python sees as a BaseException.
    except BaseException as error:
        cause = "it is empty" if not data else str(error)[:100]
        message = f"is no workbook that can be read ({cause}). Open it and save it again as .xlsx."
        if isinstance(error, calamine.PasswordError) or _LOCKED in data or "encrypted" in cause:
            message = "is protected by a password. Save a copy without one."
    raise InputError(Problem(place, message))


def _appearances(data: bytes, size: TableSize) -> dict[str, Appearance]:
    if not data.startswith(b"PK"):
        from pinchwise.documents.workbooks.xls import xls_appearances

        return xls_appearances(data, size)
    with zipfile.ZipFile(io.BytesIO(data)) as zipped:
        if sum(part.file_size for part in zipped.infolist()) > MAX_UNPACKED_BYTES:
            message = f"unpacks to more than the limit of {MAX_UNPACKED_BYTES // 10**6} MB."
            raise InputError(Problem(size.place, f"{message} Keep only the plant's data in it."))
        archive = WorkbookArchive(zipped)
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise ValueError("it is encrypted")
        if "content.xml" in archive:
            return ods_appearances(archive, size)
        book = dict(archive.related("").values()).get("officeDocument", "xl/workbook.xml")
        return (xlsb_appearances if book.endswith(".bin") else xlsx_appearances)(
            archive, book, size
        )


def _sheet(
    file: str, source: calamine.CalamineSheet, about: calamine.SheetMetadata, shown: Appearance
) -> Sheet:
    rows = [list(map(_cell, row)) for row in source.to_python(skip_empty_area=False)]
    rows += ([] for _ in range(len(rows), shown.height))
    width = max([shown.width, *map(len, rows[:1])])
    for row in rows:
        row += [""] * (width - len(row))
    for (at, column), (unit, factor) in shown.units.items():
        if isinstance(number := rows[at][column], float):
            rows[at][column] = f"{unmistakable(f'{number * factor:.15g}')} {unit}"
    for (at, column), fault in shown.faults.items():
        rows[at][column] = ErrorCell(fault)
    merged = _merge(rows, width, shown)
    return Sheet(
        file,
        source.name,
        rows,
        hidden=about.visible != calamine.SheetVisibleEnum.Visible,
        merged=merged,
        hidden_rows=_lines(shown.hidden_rows, len(rows)),
        hidden_columns=_lines(shown.hidden_columns, width),
        struck_rows=frozenset(shown.struck_rows),
    )


def _lines(runs: list[range], count: int) -> frozenset[int]:
    return frozenset(at for run in runs for at in range(run.start, min(run.stop, count)))


def _merge(rows: list[list[Cell]], width: int, shown: Appearance) -> dict[Position, Position]:
    """Give each row of a merged range its value, and return where each covered cell has it from."""
    merged = {}
    for (top, left), (bottom, right) in shown.merged:
        lines, columns = range(top, min(bottom + 1, len(rows))), range(left, min(right + 1, width))
        if not (lines and columns):
            continue
        shown.size.add(merged=len(lines) * len(columns))
        value = rows[top][left]
        for row in lines:
            for column in columns:
                # A covered cell may still hold what was there before the merge.
                rows[row][column] = value if column == left else ""
                if value != "" and (row, column) != (top, left):
                    merged[row, column] = top, left
    return merged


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
