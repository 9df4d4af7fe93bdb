"""Makes the files of a report in other processes, which get ready while the audit runs."""

import gc
import io
import os
import sys
import weakref
from collections.abc import Callable, Sequence
from contextlib import redirect_stdout
from importlib import import_module
from typing import TYPE_CHECKING, Generic, TypeVar

from pinchwise.numerics.helper import Helper, usable_cores
from pinchwise.report.style import Style
from pinchwise.report.templating import environment

if TYPE_CHECKING:
    from pinchwise.report.outputs import Outputs
    from pinchwise.report.pages import Pages
    from pinchwise.report.sheets.rows import SheetGroup

_Job = TypeVar("_Job")
_GIVING_WAY = 10


class SideBySide(Generic[_Job]):
    """One helper makes the long PDF. It forks one for each part, and one for the other files."""

    def __init__(
        self,
        style: Style,
        pages_of: "Callable[[_Job], Pages]",
        topic_sheets: "Callable[[], Sequence[SheetGroup]]",
    ) -> None:
        self._style, self._pages_of, self._topic_sheets = style, pages_of, topic_sheets
        # Pango does not survive a fork once it has loaded a font.
        may_fork = usable_cores() > 1 and "weasyprint" not in sys.modules
        self._helper = Helper(self._all_files, self._prepare) if may_fork else None
        if self._helper:
            weakref.finalize(self, self._helper.dismiss)

    def start(self, job: _Job) -> None:
        if self._helper:
            self._helper.send(job)

    def result(self) -> "Outputs | None":
        """Return None if the caller must make the files itself."""
        return self._helper.result() if self._helper else None

    def _prepare(self) -> None:
        gc.disable()  # the helpers end with their one job
        # Without Pango, WeasyPrint prints advice on standard output.
        with redirect_stdout(io.StringIO()):
            for library in ("weasyprint", "pypdf", "pinchwise.report.outputs"):
                import_module(library)
        from pinchwise.report.printing.parts import PART_SECTIONS, PartPrinter

        templates = environment(self._style)
        for name in templates.list_templates(["j2", "css", "js"]):
            if not name.startswith(("workbench/", "text/")):
                templates.get_template(name)
        self._part_helpers = [Helper(PartPrinter()) for _ in PART_SECTIONS]
        # All wait for the long PDF, so the short files take only the time that it leaves.
        self._short_helper = Helper(self._short_files, lambda: os.nice(_GIVING_WAY))

    def _short_files(self, job: _Job) -> "Outputs":
        from pinchwise.report.outputs import short_files

        return short_files(self._pages_of(job), self._topic_sheets())

    def _all_files(self, job: _Job) -> "Outputs":
        from pinchwise.report.outputs import joined, long_pdf

        self._short_helper.send(job)
        long = long_pdf(self._pages_of(job), self._part_helpers)
        return joined(self._short_helper.result() or self._short_files(job), long)
