"""The options and the work that any command shares which shows figures or writes a report."""

import argparse
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, get_args

from pinchwise.auditing.registry import topic_sheets
from pinchwise.cli.options import warn
from pinchwise.model.case import Case
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.report_details import ReportDetails, UnitSystem

if TYPE_CHECKING:
    from pinchwise.report.pages import Pages


def add_units(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--units",
        choices=get_args(UnitSystem),
        help="show figures in kW, Gcal/h or MMBtu/h; JSON stays in SI",
    )


def chosen_units(options: argparse.Namespace, details: ReportDetails) -> UnitSystem:
    return options.units or details.units or "si"


def add_report_options(parser: argparse.ArgumentParser, folder: Path = Path("audit")) -> None:
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=folder,
        metavar="DIR",
        help=f"the folder to write to (default: {folder})",
    )
    add_units(parser)
    parser.add_argument(
        "--style", type=Path, metavar="DIR", help="a folder of your colours, wording or templates"
    )


class Reporter:
    """Made before the audit runs, so that a bad folder, style or logo is refused at once."""

    def __init__(self, options: argparse.Namespace, case: Case, *, designing: bool = False) -> None:
        from pinchwise.readers.sources import locate
        from pinchwise.report.design_files import ALWAYS_DESIGNED, DESIGN_FILES
        from pinchwise.report.folder import FILES, check_inputs_kept, check_writable
        from pinchwise.report.logo import read_logo
        from pinchwise.report.side_by_side import SideBySide
        from pinchwise.report.style import load_style
        from pinchwise.report.templating import check_templates

        self._designing = designing
        self._folder: Path = options.output
        self._units = chosen_units(options, case.report)
        source = locate(options.case)
        logo = (source if source.is_dir() else source.parent) / (case.report.logo or "")
        inputs = [source, logo, Path(getattr(options, "what_if", None) or source)]
        check_inputs_kept(self._folder, DESIGN_FILES if designing else FILES, inputs)
        check_writable(self._folder, ALWAYS_DESIGNED if designing else FILES)
        self._style = load_style(options.style)
        check_templates(self._style)
        # The logo's check loads Pango, so the helpers must start before it.
        self._aside = SideBySide(self._style, self._pages, topic_sheets)
        self._logo = read_logo(logo, case.place.at("report, logo")) if case.report.logo else None

    def _pages(self, job: tuple[CoreRecord, str | None]) -> "Pages":
        from pinchwise.report.display import Display
        from pinchwise.report.pages import Pages

        record, logo = job
        display = Display(record.currency, self._units)
        return Pages(record, display, self._style, logo, designing=self._designing)

    def write(self, record: CoreRecord) -> None:
        from pinchwise.report.design_files import design_files
        from pinchwise.report.folder import write_all
        from pinchwise.report.outputs import render

        self._aside.start(job := (record, self._logo))
        pages = self._pages(job)
        # The answer comes first, to be read during the seconds that the PDF takes.
        digest = pages.render("text/design.txt.j2" if self._designing else "text/summary.txt.j2")
        with suppress(BrokenPipeError):
            print(digest.rstrip(), flush=True)
        outputs = self._aside.result() or render(pages, topic_sheets())
        outputs = design_files(pages, outputs) if self._designing else outputs
        paths = write_all(self._folder, outputs.files)
        print("\nWritten:", *(f"  {path}" for path in paths), sep="\n")
        for warning in outputs.warnings:
            warn(warning)
