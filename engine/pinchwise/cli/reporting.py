"""The options and the work that any command shares which shows figures or writes a report."""

import argparse
import gc
import sys
import weakref
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, get_args

from pinchwise.auditing.registry import topic_sheets
from pinchwise.cli.options import warn
from pinchwise.model.case import Case
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.report_details import ReportDetails, UnitSystem
from pinchwise.numerics.helper import Helper, usable_cores

if TYPE_CHECKING:
    from pinchwise.report.outputs import Outputs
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
    """Made before the audit runs, so that a bad folder, style or logo is refused at once.

    Meanwhile another process gets ready to make the long PDF, beside the other files.
    """

    def __init__(self, options: argparse.Namespace, case: Case, *, designing: bool = False) -> None:
        from pinchwise.readers.sources import locate
        from pinchwise.report.design_files import ALWAYS_DESIGNED, DESIGN_FILES
        from pinchwise.report.folder import FILES, check_inputs_kept, check_writable
        from pinchwise.report.logo import read_logo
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
        # Pango does not survive a fork, and the logo's check loads it.
        may_fork = usable_cores() > 1 and "weasyprint" not in sys.modules
        self._helper = Helper(self._long_pdf, self._prepare) if may_fork else None
        if self._helper:
            weakref.finalize(self, self._helper.dismiss)
        self._logo = read_logo(logo, case.place.at("report, logo")) if case.report.logo else None

    def _prepare(self) -> None:
        from pinchwise.report.outputs import prepare_printing

        prepare_printing(self._style)

    def _pages(self, record: CoreRecord, logo: str | None) -> "Pages":
        from pinchwise.report.display import Display
        from pinchwise.report.pages import Pages

        display = Display(record.currency, self._units)
        return Pages(record, display, self._style, logo, designing=self._designing)

    def _long_pdf(self, job: tuple[CoreRecord, str | None]) -> "Outputs":
        from pinchwise.report.outputs import long_pdf

        gc.disable()  # the helper ends with this job
        return long_pdf(self._pages(*job))

    def write(self, record: CoreRecord) -> None:
        from pinchwise.report.design_files import design_files
        from pinchwise.report.folder import write_all
        from pinchwise.report.outputs import render

        if helper := self._helper:
            helper.send((record, self._logo))
        pages = self._pages(record, self._logo)
        # The answer comes first, to be read during the seconds that the PDF takes.
        digest = pages.render("text/design.txt.j2" if self._designing else "text/summary.txt.j2")
        with suppress(BrokenPipeError):
            print(digest.rstrip(), flush=True)
        outputs = render(pages, topic_sheets(), lambda: helper.result() if helper else None)
        outputs = design_files(pages, outputs) if self._designing else outputs
        paths = write_all(self._folder, outputs.files)
        print("\nWritten:", *(f"  {path}" for path in paths), sep="\n")
        for warning in outputs.warnings:
            warn(warning)
