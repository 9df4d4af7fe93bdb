"""The options and the work that any command shares which writes a report."""

import argparse
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, get_args

from pinchwise.cli.options import warn
from pinchwise.model.case import Case
from pinchwise.model.record.audit import Record
from pinchwise.model.report_details import UnitSystem

if TYPE_CHECKING:
    from pinchwise.report.outputs import Outputs
    from pinchwise.report.pages import Pages


def add_report_options(parser: argparse.ArgumentParser, folder: Path = Path("audit")) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, default=folder, metavar="DIR", help=f"default: {folder}"
    )
    parser.add_argument(
        "--units", choices=get_args(UnitSystem), help="show the report in these units"
    )
    parser.add_argument(
        "--style", type=Path, metavar="DIR", help="a folder of your colours, wording or templates"
    )


class Reporter:
    """Made before the audit runs, so that a bad folder, style or logo is refused at once."""

    def __init__(self, options: argparse.Namespace, case: Case, files: Sequence[str] = ()) -> None:
        from pinchwise.readers.sources import locate
        from pinchwise.report.folder import FILES, check_writable
        from pinchwise.report.logo import read_logo
        from pinchwise.report.style import load_style
        from pinchwise.report.templating import check_templates

        self._folder: Path = options.output
        self._units: UnitSystem = options.units or case.report.units or "si"
        check_writable(self._folder, files or FILES)
        self._style = load_style(options.style)
        check_templates(self._style)
        self._logo = None
        if case.report.logo:
            source = locate(options.case)
            beside = source if source.is_dir() else source.parent
            self._logo = read_logo(beside / case.report.logo, case.place.at("report, logo"))

    def write(
        self,
        record: Record,
        make: "Callable[[Pages], Outputs] | None" = None,
        digest: str = "text/summary.txt.j2",
    ) -> None:
        from pinchwise.report.display import Display
        from pinchwise.report.folder import write_all
        from pinchwise.report.outputs import render
        from pinchwise.report.pages import Pages

        pages = Pages(record, Display(record.currency, self._units), self._style, self._logo)
        outputs = (make or render)(pages)
        summary = pages.render(digest)
        paths = write_all(self._folder, outputs.files)
        print(summary.rstrip(), "\nWritten:", *(f"  {path}" for path in paths), sep="\n")
        for warning in outputs.warnings:
            warn(warning)
