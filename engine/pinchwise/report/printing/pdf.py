"""HTML to PDF with WeasyPrint, which is allowed to fetch nothing."""

import gc
import io
import logging
import re
import signal
import sys
import threading
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from typing import Any, TypeVar

from pinchwise.model.problems import InputError, Place, Problem

_INSTALL = (
    "On Debian or Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 "
    "fonts-dejavu-core. On Fedora: dnf install pango dejavu-sans-fonts. "
    "On macOS: brew install pango."
)
_CJK = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL")
_MOST_LETTERS_NAMED = 8
_LONGEST_CAUSE = 200
_STACK_WORDS = 2**16

_Result = TypeVar("_Result")


class NoPdfError(Exception):
    """This machine cannot make a PDF. The message names the remedy."""


class PdfPrinter(logging.Handler):
    """Makes PDFs, and notes the letters for which no font was found."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.missing_letters: dict[str, None] = {}
        self._failures: list[BaseException] = []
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
        return self.guarded(lambda: self.written(self.document(html), attachments))

    def document(self, html: str) -> Any:
        from weasyprint import HTML
        from weasyprint.urls import URLFetcher

        fetcher = URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
        page = HTML(string=html, url_fetcher=fetcher, base_url="report:/")
        return page.render(font_config=self._fonts)

    def written(
        self,
        document: Any,
        attachments: Mapping[str, bytes],
        finisher: Callable[[Any, Any], None] | None = None,
    ) -> bytes:
        from weasyprint import Attachment

        attached = [Attachment(string=data, name=name) for name, data in attachments.items()]
        return bytes(document.write_pdf(attachments=attached, finisher=finisher))

    def guarded(self, work: Callable[[], _Result]) -> _Result:
        """Do some of WeasyPrint's work, and turn what goes wrong in it into a message."""
        from weasyprint.urls import FatalURLFetchingError

        self._failures.clear()
        try:
            with self._listening(), _collection_paused(), _interruption_kept(), _whole_labels():
                data = _on_a_long_stack(work)
        # A picture of the user's can make the layout fail in any way.
        except (FatalURLFetchingError, Exception) as error:
            self._failures.append(error)
        for failure in self._failures[:1]:
            if isinstance(failure, FatalURLFetchingError):
                message = f"a report loads no other file ({failure}). Embed it as a data: URL."
            else:
                cause = str(failure)[:_LONGEST_CAUSE] or type(failure).__name__
                message = f"a picture cannot be drawn ({cause}). Correct it, or save it as PNG."
            raise InputError(Problem(Place("the style, the logo or a chart"), message))
        return data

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
        # WeasyPrint catches whatever goes wrong in a picture, logs it, and goes on.
        if record.levelno >= logging.ERROR and message.startswith("Failed"):
            cause = sys.exception() or RuntimeError(message)
            if isinstance(cause, KeyboardInterrupt):
                raise cause
            self._failures.append(cause)
        if ".notdef" in message:
            codes = re.findall(r"U\+([0-9A-Fa-f]{4,6})", message)
            self.missing_letters |= dict.fromkeys(chr(int(code, 16)) for code in codes)

    def warnings(self) -> list[str]:
        if not self.missing_letters:
            return []
        named = " ".join([*self.missing_letters][:_MOST_LETTERS_NAMED])
        asian = any(
            unicodedata.name(letter, "").startswith(_CJK) for letter in self.missing_letters
        )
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


@contextmanager
def _interruption_kept() -> Iterator[None]:
    """Ctrl-C must end the work even where a library or a callback from C swallows it."""
    is_ours = threading.current_thread() is threading.main_thread()
    if not is_ours or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    pressed = []

    def interrupt(*_: object) -> None:
        pressed.append(True)
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        if pressed:
            raise KeyboardInterrupt


def _on_a_long_stack(function: Callable[[], _Result]) -> _Result:
    """CPython keeps frames in small blocks, and maps a block anew for each call that crosses into
    it. Layout recurses deeply and would do so all the time, but a huge frame gets a huge block."""

    def call() -> _Result:
        return function()

    call.__code__ = call.__code__.replace(co_stacksize=_STACK_WORDS)
    return call()


class _WholeText(str):
    """Text that gives itself whole when it is asked for its letters."""

    __slots__ = ()

    def __iter__(self) -> Iterator[str]:
        return iter((str(self),))


@contextmanager
def _whole_labels() -> Iterator[None]:
    """WeasyPrint sets SVG text letter by letter from the left, which garbles Arabic and Hebrew."""
    from weasyprint.svg import Node

    by_letter = Node.text

    def whole(node: Any) -> Any:
        text = by_letter.fget(node)
        spaced = any(node.get(key) for key in ("letter-spacing", "textLength", "rotate", "dx"))
        return _WholeText(text) if text and not spaced and " " not in node.get("x", "") else text

    Node.text = property(whole)
    try:
        yield
    finally:
        Node.text = by_letter


def _has_fonts() -> bool:
    """With no font at all, laying out text would crash the interpreter."""
    from weasyprint.text.ffi import ffi, fontconfig

    config: Any = ffi.gc(fontconfig.FcInitLoadConfigAndFonts(), fontconfig.FcConfigDestroy)
    fonts = fontconfig.FcConfigGetFonts(config, fontconfig.FcSetSystem)
    return bool(fonts != ffi.NULL and fonts.nfont)
