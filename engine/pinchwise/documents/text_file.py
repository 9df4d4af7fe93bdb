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
_WORD = re.compile(r"[^\x00-@\[-`{-\x7f\xa0·×–—«»“”„]+")
_SIGN = "[A-Za-z°º²³µ±€£¥§‘’…℃Δα]"
_LONGEST_WORD = 200
_SPELLINGS = {
    "cp1252": re.compile(rf"{_SIGN}+|[àáéèå]|(?=.*[A-Za-z])(?!.*[À-ž]{{3}})[A-Za-zÀ-ž’]+"),
    # A capital follows a small letter only in units, such as кВт.
    "cp1251": re.compile(rf"{_SIGN}+|№|[A-Za-z°]?([А-ЯЁЄІЇ]+|[А-яЁЄІЇ]{{1,2}}[а-яёєії]*)"),
    "euc-kr": re.compile(rf"({_SIGN}|[가-힣])+"),
    "cp932": re.compile(rf"({_SIGN}|[、。ぁ-ヿ一-龥（）])+"),
    "gbk": re.compile(rf"({_SIGN}|[、。一-龥（），：])+"),
}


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
    if guess and not marked and (page := _code_page(data)):
        return _tidy(data.decode(page)), page
    line = data.count(b"\n", 0, start) + 1
    message = (
        f"the byte 0x{data[start]:02X} is not UTF-8, and the file's encoding cannot be told. "
        "Save the file again as UTF-8."
    )
    raise InputError(Problem(Place(file, f"line {line}"), message))


def _tidy(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def _code_page(data: bytes) -> str | None:
    """Return the first code page in which every word is well spelled.

    Statistical detectors fail on a table, whose only odd bytes may be one name and a degree sign.
    """
    as_utf8 = data.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd")
    if len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - broken >= broken:
        return None
    for page, spelling in _SPELLINGS.items():
        text = data.decode(page, "replace")
        words = {word for word in _WORD.findall(text) if not word.isascii()}
        if all(len(word) < _LONGEST_WORD and spelling.fullmatch(word) for word in words):
            return page
    return None
