"""HTML to PDF with WeasyPrint, which is allowed to fetch nothing."""

import gc
import io
import logging
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from typing import Any

from pinchwise.model.problems import InputError, Place, Problem

_INSTALL = (
    "On Debian or Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 "
    "fonts-dejavu-core. On Fedora: dnf install pango dejavu-sans-fonts. "
    "On macOS: brew install pango."
)
_CJK = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL")
_MOST_LETTERS_NAMED = 8


class NoPdfError(Exception):
    """This machine cannot make a PDF. The message names the remedy."""


class PdfPrinter(logging.Handler):
    """Makes PDFs, and notes the letters for which no font was found."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self._missing: dict[str, None] = {}
        try:
            # Without Pango, WeasyPrint prints advice on standard output.
            with redirect_stdout(io.StringIO()):
                from weasyprint.text.fonts import FontConfiguration
        except (ImportError, OSError) as error:
            reason = str(error).partition(":")[0]
            raise NoPdfError(f"Pango could not be loaded ({reason}). {_INSTALL}") from None
        if not _has_fonts():
            raise NoPdfError(f"no font is installed. {_INSTALL}")
        self._fonts = FontConfiguration()

    def pdf(self, html: str, attachments: Mapping[str, bytes]) -> bytes:
        from weasyprint import HTML, Attachment
        from weasyprint.urls import FatalURLFetchingError, URLFetcher

        fetcher = URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
        attached = [Attachment(string=data, name=name) for name, data in attachments.items()]
        try:
            with self._listening(), _collection_paused():
                page = HTML(string=html, url_fetcher=fetcher, base_url="report:/")
                return bytes(page.write_pdf(attachments=attached, font_config=self._fonts))
        except FatalURLFetchingError as error:
            message = f"a report loads no other file ({error}). Embed it as a data: URL."
            raise InputError(Problem(Place("the style or the logo"), message)) from None

    @contextmanager
    def _listening(self) -> Iterator[None]:
        logger = logging.getLogger("weasyprint")
        logger.addHandler(self)
        try:
            yield
        finally:
            logger.removeHandler(self)

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        if ".notdef" in message:
            codes = re.findall(r"U\+([0-9A-Fa-f]{4,6})", message)
            self._missing |= dict.fromkeys(chr(int(code, 16)) for code in codes)

    def warnings(self) -> list[str]:
        if not self._missing:
            return []
        named = " ".join([*self._missing][:_MOST_LETTERS_NAMED])
        asian = any(unicodedata.name(letter, "").startswith(_CJK) for letter in self._missing)
        font = "fonts-wqy-microhei or fonts-noto-cjk" if asian else "fonts-noto-core"
        return [
            f"no installed font has the letters {named}, so the PDF shows boxes for them. "
            f"Install a font that has them, such as Debian's {font}."
        ]


@contextmanager
def _collection_paused() -> Iterator[None]:
    """Nearly all that layout makes stays alive, and scanning it takes a quarter of the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _has_fonts() -> bool:
    """With no font at all, laying out text would crash the interpreter."""
    from weasyprint.text.ffi import ffi, fontconfig

    config: Any = ffi.gc(fontconfig.FcInitLoadConfigAndFonts(), fontconfig.FcConfigDestroy)
    fonts = fontconfig.FcConfigGetFonts(config, fontconfig.FcSetSystem)
    return bool(fonts != ffi.NULL and fonts.nfont)
