"""Bytes from disk, and text from bytes."""

import codecs
import re
import unicodedata
from pathlib import Path

from pinchwise.model.problems import InputError, Place, Problem

MAX_FILE_BYTES = 25_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SIGNS = "°º²³µ·×±€£¥§№–—‘’“”„«»…\xa0"
_SAMPLE_BYTES = 200_000


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        message = f"cannot be read ({error.strerror}). Check the path and its permissions."
        raise InputError(Problem(Place(str(path)), message)) from None
    if len(data) > MAX_FILE_BYTES:
        message = f"is larger than the limit of {MAX_FILE_BYTES // 10**6} MB."
        raise InputError(Problem(Place(path.name), f"{message} Keep only the plant's data in it."))
    return data


def decode(data: bytes, file: str, *, guess: bool = False) -> tuple[str, str | None]:
    """Return the text, and the code page if one had to be guessed."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if marked is None and len(data) > 3:
        even, odd = data[:400:2].count(0), data[1:400:2].count(0)
        if max(even, odd) > len(data[:400]) / 8:
            marked = "utf-16-be" if even > odd else "utf-16-le"
    try:
        return _tidy(data.decode(marked or "utf-8")), None
    except UnicodeDecodeError as error:
        start = error.start
    if guess and not marked and (page := _code_page(data[:_SAMPLE_BYTES] + data[start:][:200])):
        try:
            return _tidy(data.decode(page)), page
        except UnicodeDecodeError as error:
            start = error.start
    line = data.count(b"\n", 0, start) + 1
    message = (
        f"the byte 0x{data[start]:02X} is not UTF-8, and the file's encoding cannot be told. "
        "Save the file again as UTF-8."
    )
    raise InputError(Problem(Place(file, f"line {line}"), message))


def _tidy(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def _code_page(sample: bytes) -> str | None:
    """Statistics fail on a table with three odd bytes, so spelling is tried first."""
    as_utf8 = sample.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd")
    if sum(not char.isascii() for char in as_utf8) - broken >= broken:
        return None
    for page, is_word in (("cp1252", _is_western), ("cp1251", _is_cyrillic)):
        text = re.sub(f"[{_SIGNS}]", " ", sample.decode(page, "replace"))
        words = re.findall(r"[A-Za-z\x80-\U0010ffff]+", text)
        if all(word.isascii() or (word.isalpha() and is_word(word)) for word in words):
            return page
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=["gbk", "cp932", "cp949", "cp950", "cp1250"]).best()
    return best.encoding if best else None


def _is_western(word: str) -> bool:
    return not re.search(r"[^A-Za-z]{3}", word) and bool(re.search("[A-Za-z]|^[àáéèå]$", word))


def _is_cyrillic(word: str) -> bool:
    """A capital follows a small letter only in units, such as кВт."""
    if not re.fullmatch("[A-Za-z]?[А-яЁёЄєІіЇїҐґ]+", word):
        return False
    return word.isupper() or word[2:] == word[2:].lower()
