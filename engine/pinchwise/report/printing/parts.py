"""Makes the long appendices apart from the body, on other cores if there are some.

Each part is laid out behind the cover, which sets the running heads. The contents come last, once
every section's page is known.
"""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import accumulate
from typing import Any, NamedTuple, TypeAlias

from pinchwise.numerics.helper import Helper
from pinchwise.report.printing.joining import PageOutline, blank_page, copy_paintings, taken_outline
from pinchwise.report.printing.laid_out import LaidOut, can_number_later
from pinchwise.report.printing.pdf import PdfPrinter

# print.css starts a page with each of these sections.
PART_SECTIONS = ("reasoning", "trace")
_PART_START = re.compile(f'(?=<section id="(?:{"|".join(PART_SECTIONS)})")')
_CONTENTS, _CONTENTS_END, _LINK = "<nav>", "</nav>", re.compile(r'<a href="#([\w-]+)"')
_LEAST_CHARACTERS = 60_000  # shorter appendices do not repay being made apart


class Painting(NamedTuple):
    pdf: bytes
    missing_letters: dict[str, None]


# A part's HTML, and later its first page's number and the number of all pages.
PartJob: TypeAlias = str | tuple[int, int]
PartHelper: TypeAlias = Helper[PartJob, Any]


class PartPrinter:
    @cached_property
    def printer(self) -> PdfPrinter:
        return PdfPrinter()

    def __call__(self, job: PartJob) -> list[PageOutline] | Painting:
        return self.lay_out(job) if isinstance(job, str) else self.paint(*job)

    def lay_out(self, html: str) -> list[PageOutline]:
        self._laid_out = _laid_out(self.printer, html).without_cover()
        return [taken_outline(page) for page in self._laid_out.document.pages]

    def paint(self, first: int, total: int) -> Painting:
        def written() -> bytes:
            self._laid_out.number(first, total)
            return bytes(self._laid_out.document.write_pdf())

        return Painting(self.printer.guarded(written), self.printer.missing_letters)


class _Appendix:
    """What its helper fails to do is done here."""

    def __init__(self, html: str, helper: PartHelper | None) -> None:
        self._html, self._helper, self._own = html, helper, PartPrinter()
        if helper:
            helper.send(html)

    @cached_property
    def outlines(self) -> list[PageOutline]:
        if self._helper and (helped := self._helper.result()):
            return list(helped)
        self._helper = None
        return self._own.lay_out(self._html)

    def number(self, first: int, total: int) -> None:
        self._numbers = first, total
        if self._helper:
            self._helper.send(self._numbers)

    def painting(self) -> Painting:
        if self._helper:
            if isinstance(helped := self._helper.result(), Painting):
                return helped
            self._own.lay_out(self._html)
        return self._own.paint(*self._numbers)


def pdf_in_parts(
    printer: PdfPrinter, html: str, attachments: Mapping[str, bytes], helpers: Sequence[PartHelper]
) -> bytes:
    """The file is the same with `helpers` and without. The HTML must be of the shipped style."""
    front, _, sections = html.partition(_CONTENTS_END)
    cover, (main, *rest) = front.partition(_CONTENTS)[0], _PART_START.split(sections)
    if sum(map(len, rest)) < _LEAST_CHARACTERS or not can_number_later():
        return printer.pdf(html, attachments)
    free = iter(helpers)
    appendices = [_Appendix(cover + part, next(free, None)) for part in rest]
    body = _laid_out(printer, cover + main).without_cover()
    own_pages = body.document.pages
    outlines = [outline for appendix in appendices for outline in appendix.outlines]
    opening = _with_contents(printer, front + _CONTENTS_END, [*own_pages, *outlines])
    lengths = [len(own_pages), *(len(appendix.outlines) for appendix in appendices)]
    *firsts, end = accumulate(lengths, initial=len(opening.document.pages) + 1)
    for appendix, first in zip(appendices, firsts[1:], strict=True):
        appendix.number(first, end - 1)

    def join(_: object, pdf: Any) -> None:
        for part, (appendix, first) in enumerate(zip(appendices, firsts[1:], strict=True), 1):
            painting = appendix.painting()
            copy_paintings(painting.pdf, pdf, first - 1, part)
            printer.missing_letters |= painting.missing_letters

    def written() -> bytes:
        opening.number(1, end - 1)
        body.number(firsts[0], end - 1)
        blanks = [blank_page(outline, own_pages[-1]) for outline in outlines]
        body.document.pages = [*opening.document.pages, *own_pages, *blanks]
        return printer.written(body.document, attachments, join)

    return printer.guarded(written)


def _laid_out(printer: PdfPrinter, html: str) -> LaidOut:
    return printer.guarded(lambda: LaidOut(lambda: printer.document(html)))


def _with_contents(printer: PdfPrinter, front: str, pages: Sequence[Any]) -> LaidOut:
    """Lay out the cover and the contents of the `pages` that follow them."""
    places = {name: at for at, page in reversed([*enumerate(pages, 1)]) for name in page.anchors}

    def behind(count: int) -> LaidOut:
        numbered = _LINK.sub(lambda a: f'{a[0]} data-page="{count + places[a[1]]}"', front)
        return _laid_out(printer, numbered)

    # The numbers do not change how many pages the contents take.
    opening = behind(2)
    return opening if (count := len(opening.document.pages)) == 2 else behind(count)
