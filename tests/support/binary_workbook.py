"""Writes the least .xlsb workbook that [MS-XLSB] allows, since no free program saves one."""

import zipfile
from struct import pack
from typing import NamedTuple

_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


class Percent(NamedTuple):
    share: float


class Error(NamedTuple):
    code: int


def _number(value):
    return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + _number(value >> 7)


def _record(kind, body=b""):
    return _number(kind) + _number(len(body)) + body


def _text(text):
    return pack("<I", len(text)) + text.encode("utf-16-le")


def _cell(column, value):
    head = pack("<II", column, isinstance(value, Percent))
    if isinstance(value, Error):
        return _record(3, head + bytes(value))
    if isinstance(value, str):
        return _record(6, head + _text(value)) if value else b""
    return _record(5, head + pack("<d", value.share if isinstance(value, Percent) else value))


def _sheet(rows, hidden, merged):
    extent = pack("<IIII", 0, len(rows) - 1, 0, max(map(len, rows)) - 1)
    data = _record(129) + _record(148, extent) + _record(145)
    for index, row in enumerate(rows):
        data += _record(0, pack("<IIHBBBI", index, 0, 300, 0, 16 * (index in hidden), 0, 0))
        data += b"".join(_cell(*each) for each in enumerate(row))
    ranges = b"".join(_record(176, pack("<IIII", *each)) for each in merged)
    return data + _record(146) + ranges + _record(130)


def _relations(*targets):
    lines = (
        f'<Relationship Id="r{at}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for at, (kind, target) in enumerate(targets)
    )
    return f"<Relationships>{''.join(lines)}</Relationships>"


def write_xlsb(path, sheets, hidden=(), merged=()):
    """`hidden` rows and `merged` ranges (top, bottom, left, right) are those of every sheet."""
    names = b"".join(
        _record(156, pack("<II", 0, at + 1) + _text(f"r{at}") + _text(name))
        for at, name in enumerate(sheets)
    )
    styles = b"".join(_record(47, pack("<HH12x", 0, code)) for code in (0, 9))
    parts = [("worksheet", f"worksheets/sheet{at}.bin") for at in range(len(sheets))]
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("_rels/.rels", _relations(("officeDocument", "xl/workbook.bin")))
        archive.writestr("xl/_rels/workbook.bin.rels", _relations(*parts, ("styles", "styles.bin")))
        book = _record(131) + _record(143) + names + _record(144) + _record(157) + _record(132)
        archive.writestr("xl/workbook.bin", book)
        archive.writestr("xl/styles.bin", _record(617, pack("<I", 2)) + styles + _record(618))
        for (_, part), rows in zip(parts, sheets.values(), strict=True):
            archive.writestr(f"xl/{part}", _sheet(rows, hidden, merged))
