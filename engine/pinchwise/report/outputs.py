"""All the files of an audit, made in memory."""

from collections.abc import Iterable
from dataclasses import dataclass

import yaml

from pinchwise.report.folder import FILES
from pinchwise.report.pages import Pages
from pinchwise.report.pdf import NoPdfError, PdfPrinter
from pinchwise.report.sheets.rows import SheetGroup
from pinchwise.report.workbook import workbook


@dataclass(frozen=True)
class Outputs:
    """A file that this machine cannot make is None, and a warning says why."""

    files: dict[str, bytes | None]
    warnings: list[str]


def render(pages: Pages, topic_sheets: Iterable[SheetGroup]) -> Outputs:
    record = pages.record
    data = record.to_json().encode()
    files: dict[str, bytes | None] = dict.fromkeys(FILES)
    files["audit.json"] = data
    files["audit.html"] = pages.html("screen").encode()
    files["audit.xlsx"] = workbook(record, pages.display, pages.style, topic_sheets)
    try:
        printer = PdfPrinter()
    except NoPdfError as error:
        return Outputs(files, [f"no PDF was written, since {error}"])
    case = yaml.safe_dump(record.case, sort_keys=False, allow_unicode=True, default_flow_style=None)
    attachments = {"case.yaml": case.encode(), "audit.json": data}
    files["audit.pdf"] = printer.pdf(pages.html("print"), attachments)
    files["summary.pdf"] = printer.pdf(pages.html("short"), {})
    return Outputs(files, printer.warnings())
