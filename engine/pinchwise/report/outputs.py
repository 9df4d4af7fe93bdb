"""All the files of an audit, made in memory."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import yaml

from pinchwise.report.folder import FILES
from pinchwise.report.pages import Pages
from pinchwise.report.printing.parts import PartHelper, pdf_in_parts
from pinchwise.report.printing.pdf import NoPdfError, PdfPrinter
from pinchwise.report.sheets.rows import SheetGroup
from pinchwise.report.workbook import workbook


@dataclass(frozen=True)
class Outputs:
    """A file that this machine cannot make is None, and a warning says why."""

    files: dict[str, bytes | None]
    warnings: list[str]


def render(pages: Pages, topic_sheets: Iterable[SheetGroup]) -> Outputs:
    short = short_files(pages, topic_sheets)
    return joined(short, long_pdf(pages)) if short.files["summary.pdf"] else short


def joined(short: Outputs, long: Outputs) -> Outputs:
    return Outputs(short.files | long.files, long.warnings or short.warnings)


def short_files(pages: Pages, topic_sheets: Iterable[SheetGroup]) -> Outputs:
    """Return all but the long PDF."""
    record = pages.record
    files: dict[str, bytes | None] = dict.fromkeys(FILES)
    files["audit.json"] = record.to_json().encode()
    files["audit.html"] = pages.html("screen").encode()
    files["audit.xlsx"] = workbook(record, pages.display, pages.style, topic_sheets)
    try:
        printer = PdfPrinter()
    except NoPdfError as error:
        return Outputs(files, [f"no PDF was written, since {error}"])
    files["summary.pdf"] = printer.pdf(pages.html("short"), {})
    return Outputs(files, printer.warnings())


def long_pdf(pages: Pages, helpers: Sequence[PartHelper] = ()) -> Outputs:
    record, printer = pages.record, PdfPrinter()
    case = yaml.safe_dump(record.case, sort_keys=False, allow_unicode=True, default_flow_style=None)
    attachments = {"case.yaml": case.encode(), "audit.json": record.to_json().encode()}
    html = pages.html("print")
    # A style of the user's may number or place its pages in any way.
    if pages.style.is_shipped:
        pdf = pdf_in_parts(printer, html, attachments, helpers)
    else:
        pdf = printer.pdf(html, attachments)
    return Outputs({"audit.pdf": pdf}, printer.warnings())
