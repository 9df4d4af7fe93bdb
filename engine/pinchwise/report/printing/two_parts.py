"""Makes the last appendix apart from the rest, on another core if there is one."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from pinchwise.numerics.helper import Helper
from pinchwise.report.printing.joining import PageOutline, blank_page, copy_paintings, taken_outline
from pinchwise.report.printing.laid_out import LaidOut, can_number_later
from pinchwise.report.printing.pdf import PdfPrinter

_CONTENTS, _LAST_SECTION, _HEADING_END = "<nav>", '<section id="trace"', "</h2>"
_LEAST_CHARACTERS = 40_000  # a shorter appendix does not repay being made apart


class Painting(NamedTuple):
    pdf: bytes
    missing_letters: dict[str, None]


# The appendix's HTML, and later its first page's number and the number of all pages.
AppendixJob: TypeAlias = str | tuple[int, int]
AppendixHelper: TypeAlias = Helper[AppendixJob, Any]


class AppendixPrinter:
    """It lays the appendix out behind the cover, which sets the running heads."""

    @cached_property
    def printer(self) -> PdfPrinter:
        return PdfPrinter()

    def __call__(self, job: AppendixJob) -> list[PageOutline] | Painting:
        return self.lay_out(job) if isinstance(job, str) else self.paint(*job)

    def lay_out(self, html: str) -> list[PageOutline]:
        self._laid_out = self.printer.guarded(lambda: LaidOut(lambda: self.printer.document(html)))
        pages = self._laid_out.document.pages
        start = next(at for at, page in enumerate(pages) if "trace" in page.anchors)
        self._kept = range(start, len(pages))
        return [taken_outline(pages[at]) for at in self._kept]

    def paint(self, first: int, total: int) -> Painting:
        def written() -> bytes:
            self._laid_out.number(self._kept, first, total)
            return bytes(self._laid_out.document.write_pdf())

        return Painting(self.printer.guarded(written), self.printer.missing_letters)


def pdf_in_parts(
    printer: PdfPrinter, html: str, attachments: Mapping[str, bytes], helper: AppendixHelper | None
) -> bytes:
    """The file is the same with a `helper` and without. The HTML must be of the shipped style."""
    before, start, appendix = html.partition(_LAST_SECTION)
    if len(appendix) < _LEAST_CHARACTERS or not can_number_later():
        return printer.pdf(html, attachments)
    last, own = before.partition(_CONTENTS)[0] + start + appendix, AppendixPrinter()
    if helper:
        helper.send(last)
    # The appendix's heading stays here for a page, so that the contents can give its number.
    heading = start + appendix.partition(_HEADING_END)[0] + _HEADING_END
    rest = printer.guarded(lambda: LaidOut(lambda: printer.document(before + heading)))
    helped = helper.result() if helper else None
    outlines, count = helped or own.lay_out(last), len(rest.document.pages) - 1
    numbers = count + 1, count + len(outlines)
    if helper and helped:
        helper.send(numbers)

    def join(_: object, pdf: Any) -> None:
        painting = helper.result() if helper and helped else None
        if helped and not painting:
            own.lay_out(last)
        painting = painting or own.paint(*numbers)
        copy_paintings(painting.pdf, pdf)
        printer.missing_letters |= painting.missing_letters

    def written() -> bytes:
        like = rest.document.pages[-1]
        rest.number(range(count), 1, numbers[1])
        rest.document.pages += [blank_page(outline, like) for outline in outlines]
        return printer.written(rest.document, attachments, join)

    return printer.guarded(written)
