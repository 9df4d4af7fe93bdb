"""A record as HTML, for the screen or for print, through the templates in reports/."""

import re
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from functools import cache, partial
from pathlib import Path
from typing import Any, Literal, TypeAlias

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.model.record.audit import Record
from pinchwise.report.comparison import Comparison
from pinchwise.report.derivations import Derivations
from pinchwise.report.display import Display
from pinchwise.report.figures.charts import Chart
from pinchwise.report.figures.grid_sheets import GridSheets
from pinchwise.report.figures.lettering import width_of
from pinchwise.report.style import Style
from pinchwise.report.unfolding import unfolding

Form: TypeAlias = Literal["screen", "print", "short"]
# Characters that XML, and so SVG and spreadsheets, cannot hold.
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_MONTHS = "January February March April May June July August September October November December"


class _CompiledOnce(jinja2.BytecodeCache):
    """Each report has an environment of its own, but they need not compile the templates anew."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        bucket.bytecode_from_string(self._code.get(bucket.key, b""))

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _CompiledOnce()


def environment(style: Style) -> jinja2.Environment:
    templates = SandboxedEnvironment(
        loader=jinja2.FileSystemLoader(style.folders),
        autoescape=jinja2.select_autoescape(disabled_extensions=("md.j2", "txt.j2"), default=True),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        extensions=["jinja2.ext.do"],
        bytecode_cache=_COMPILED,
        auto_reload=False,
    )
    templates.filters["long_date"] = _long_date
    templates.globals.update(colour=style.colours, words=style.wording, titles=style.sections)
    return templates


def check_templates(style: Style) -> None:
    """Compile the user's own templates, so that a slip shows before the audit runs."""
    templates = environment(style)
    for folder in style.folders[:-1]:
        for name in jinja2.FileSystemLoader(folder).list_templates():
            if name.endswith((".j2", ".css", ".js")):
                with _blamed_on(style, folder / name):
                    templates.get_template(name)


class Pages:
    def __init__(
        self, record: Record, display: Display, style: Style, logo: str | None = None
    ) -> None:
        self.record, self.display, self.style = record, display, style
        self._templates = environment(style)
        why, existing = Derivations(record, display), record.existing
        proposals = {proposal.id: proposal for proposal in record.proposals}
        compared = {p.id: Comparison(existing, p) for p in record.proposals} if existing else {}
        self._templates.globals.update(
            record=record,
            today=existing,
            best=proposals.get(record.recommended or ""),
            options=sorted(
                record.proposals,
                key=lambda p: (p.id != record.recommended, "what-if" not in p.labels),
            ),
            compared=compared,
            logo=logo,
            why=why,
            unfolding=partial(unfolding, record, why),
            grids=GridSheets(record, existing, display) if existing else None,
            chart=partial(Chart, display),
            width_of=cache(width_of),
            number=display.number,
            quantity=display.quantity,
            unit_of=display.unit,
        )

    def html(self, form: Form) -> str:
        return self.render(f"{form}.html.j2", form=form)

    def render(self, template: str, **values: Any) -> str:
        with _blamed_on(self.style, self.style.folders[0]):
            text = self._templates.get_template(template).render(values)
        return UNPRINTABLE.sub("\ufffd", text)


@contextmanager
def _blamed_on(style: Style, path: Path) -> Iterator[None]:
    """Whatever goes wrong in a user's template is bad input; in ours alone, it is a bug."""
    try:
        yield
    except Exception as error:
        if len(style.folders) == 1:
            raise
        place = Place(str(path))
        for frame in traceback.extract_tb(error.__traceback__):
            if Path(frame.filename).is_relative_to(style.folders[0]):
                place = Place(frame.filename, f"line {frame.lineno}")
        message = f"this template fails: {str(error).rstrip('.')}. Correct it, or remove it."
        raise InputError(Problem(place, message)) from None


def _long_date(iso: str) -> str:
    day = date.fromisoformat(iso)
    return f"{day.day} {_MONTHS.split()[day.month - 1]} {day.year}"
