"""All the files of an audit, made in memory."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import yaml

from pinchwise.report.folder import FILES
from pinchwise.report.pages import Pages
from pinchwise.report.pdf import NoPdfError, PdfPrinter
from pinchwise.report.sheets.rows import SheetGroup
from pinchwise.report.style import Style
from pinchwise.report.templating import environment
from pinchwise.report.workbook import workbook


@dataclass(frozen=True)
class Outputs:
    """A file that this machine cannot make is None, and a warning says why."""

    files: dict[str, bytes | None]
    warnings: list[str]


def render(
    pages: Pages,
    topic_sheets: Iterable[SheetGroup],
    made_aside: Callable[[], Outputs | None] = lambda: None,
) -> Outputs:
    """`made_aside` waits for the long PDF, if another process is making it."""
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
    long = made_aside() or long_pdf(pages)
    return Outputs(files | long.files, long.warnings or printer.warnings())


def long_pdf(pages: Pages) -> Outputs:
    record, printer = pages.record, PdfPrinter()
    case = yaml.safe_dump(record.case, sort_keys=False, allow_unicode=True, default_flow_style=None)
    attachments = {"case.yaml": case.encode(), "audit.json": record.to_json().encode()}
    return Outputs({"audit.pdf": printer.pdf(pages.html("print"), attachments)}, printer.warnings())


def prepare_printing(style: Style) -> None:
    """Load and compile what the long PDF needs of any record."""
    PdfPrinter()
    templates = environment(style)
    for name in templates.list_templates(["j2", "css"]):
        if not name.startswith(("workbench/", "text/", "screen", "short")):
            templates.get_template(name)
