"""The appearance of the sheets of an .xlsb workbook. The record numbers are those of [MS-XLSB]."""

from collections.abc import Iterator
from struct import unpack_from

from pinchwise.documents.sheet import TableSize
from pinchwise.documents.workbooks.appearance import (
    BUILT_IN_FORMATS,
    ERROR_CODES,
    Appearance,
    CellStyle,
    shown_unit,
)
from pinchwise.documents.workbooks.archive import WorkbookArchive

_ROW, _SHARED_TEXT_CELL, _SHARED_TEXT, _COLUMNS, _SHEET, _MERGED = 0, 7, 19, 60, 156, 176
_FONT, _NUMBER_FORMAT, _STYLE, _START_OF_CELL_STYLES = 43, 44, 47, 617
_FILLED_CELLS, _ERROR_CELLS = range(2, 12), (3, 11)
_HIDDEN_ROW, _HIDDEN_COLUMN, _STRUCK_OUT = 0x10, 0x01, 0x08


def xlsb_appearances(archive: WorkbookArchive, book: str, size: TableSize) -> dict[str, Appearance]:
    related = archive.related(book)
    parts = dict(related.values())
    styles = _styles(archive.read(parts.get("styles", "xl/styles.bin")))
    lengths: list[int] = []
    for kind, body in _records(archive.read(parts.get("sharedStrings", "xl/sharedStrings.bin"))):
        if kind == _SHARED_TEXT:
            lengths.append(len(body) // 2)
            size.check_texts(len(lengths))
    appearances = {}
    for kind, body in _records(archive.read(book)):
        if kind == _SHEET and (key := _text(body, 8)) in related:
            name = _text(body, 12 + 2 * len(key))
            appearances[name] = _sheet(archive.read(related[key][1]), styles, lengths, size)
    return appearances


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """A record opens with its kind and its length, each in bytes of seven bits."""
    at = 0

    def number() -> int:
        nonlocal at
        value = 0
        for shift in range(0, 28, 7):
            value, at = value | (data[at] & 0x7F) << shift, at + 1
            if data[at - 1] < 0x80:
                break
        return value

    while at < len(data):
        kind, length = number(), number()
        yield kind, data[at : at + length]
        at += length


def _text(body: bytes, at: int) -> str:
    (length,) = unpack_from("<i", body, at)
    return body[at + 4 : at + 4 + 2 * max(length, 0)].decode("utf-16-le", "replace")


def _styles(data: bytes) -> list[CellStyle]:
    formats, struck, styles = dict(BUILT_IN_FORMATS), [], list[CellStyle]()
    for kind, body in _records(data):
        if kind == _NUMBER_FORMAT:
            formats[unpack_from("<H", body)[0]] = _text(body, 2)
        elif kind == _FONT:
            struck.append(bool(body[2] & _STRUCK_OUT))
        elif kind == _START_OF_CELL_STYLES:
            styles.clear()
        elif kind == _STYLE:
            code, font = unpack_from("<HH", body, 2)
            styles.append(CellStyle(shown_unit(formats.get(code, "")), any(struck[font:][:1])))
    return styles


def _sheet(data: bytes, styles: list[CellStyle], lengths: list[int], size: TableSize) -> Appearance:
    shown, row = Appearance(size), 0
    for kind, body in _records(data):
        if kind == _ROW:
            (row,) = unpack_from("<I", body)
            shown.hidden_rows += [range(row, row + 1)] if body[11] & _HIDDEN_ROW else []
        elif kind in _FILLED_CELLS:
            column, style = unpack_from("<IH", body)
            is_shared = kind == _SHARED_TEXT_CELL
            length = lengths[unpack_from("<I", body, 8)[0]] if is_shared else 0
            shown.fill((row, column), styles[style] if style < len(styles) else None, length)
            if kind in _ERROR_CELLS:
                shown.faults[row, column] = ERROR_CODES.get(body[8], "#ERROR")
        elif kind == _COLUMNS and body[16] & _HIDDEN_COLUMN:
            first, last = unpack_from("<II", body)
            shown.hidden_columns.append(range(first, last + 1))
        elif kind == _MERGED:
            top, bottom, left, right = unpack_from("<IIII", body)
            shown.merged.append(((top, left), (bottom, right)))
    return shown
