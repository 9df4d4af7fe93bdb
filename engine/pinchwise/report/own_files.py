"""Tells a file that pinchwise wrote, and that nobody has changed since, from any other."""

import hashlib
import io
import re
import zipfile
from functools import lru_cache
from pathlib import Path

_CHECKSUM_LINE = "# pinchwise replaces this file only while it is unchanged. Checksum: {}\n"
_CHECKSUM = re.compile(_CHECKSUM_LINE.format("([0-9a-f]+)").strip().encode() + rb"\r?\n")
_HEAD_BYTES, _MOST_BYTES = 4096, 500_000_000


def with_checksum(text: str) -> bytes:
    """Return YAML that can later be told from a copy that someone has edited."""
    return (_CHECKSUM_LINE.format(_checksum(text.encode())) + text).encode()


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


def is_own(path: Path) -> bool:
    if not path.is_file() or path.stat().st_size > _MOST_BYTES:
        return False
    data = path.read_bytes()
    head = data[:_HEAD_BYTES]
    match path.suffix:
        case ".pdf":
            return _is_own_pdf(data)
        case ".xlsx":
            return _is_own_workbook(data)
        case ".html":
            return b'<meta name="generator" content="pinchwise ' in head
        case ".json":
            return bool(re.match(rb'\{\s*"format": ?[0-9]+,', head)) and b'"trace"' in data
        case ".svg":
            return head.startswith(
                b'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label='
            )
    if found := _CHECKSUM.match(data):
        return found[1].decode() == _checksum(data[found.end() :])
    # The first release wrote no checksum, and no comment.
    return bool(re.search(rb"a new design by\s+pinchwise\s+0\.1\.0", data)) and b"#" not in data


@lru_cache(maxsize=2)  # each of a report's two PDFs is asked about three times
def _is_own_pdf(data: bytes) -> bool:
    """A viewer that saves notes appends them after the first end of the file."""
    from pypdf import PdfReader

    if not data.startswith(b"%PDF") or data.count(b"\n%%EOF") != 1 or b"startxref" not in data:
        return False
    try:
        about = PdfReader(io.BytesIO(data), strict=True).metadata
    except Exception:  # a damaged file makes the library raise errors of many kinds
        return False
    creator, producer = (about.creator, about.producer) if about else ("", "")
    return (creator or "").startswith("pinchwise") and (producer or "").startswith("WeasyPrint")


def _is_own_workbook(data: bytes) -> bool:
    """A spreadsheet program that saves it puts its own name in."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            core, program = (
                archive.open(f"docProps/{part}.xml").read(_HEAD_BYTES) for part in ("core", "app")
            )
    except (zipfile.BadZipFile, KeyError, RuntimeError):
        return False
    # The first release wrote with openpyxl. XlsxWriter poses as Excel 2007.
    is_unsaved = b">pinchwise</cp:lastModifiedBy>" in core and b">12.0000</AppVersion>" in program
    return b">pinchwise</dc:creator>" in core and (
        is_unsaved or (b"Openpyxl" in program and b"lastModifiedBy" not in core)
    )
