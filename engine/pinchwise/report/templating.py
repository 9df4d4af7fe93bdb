"""The Jinja environment. It is sandboxed, since a style may come from someone else."""

import re
import textwrap
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.report.style import Style

_LINE = 100
_LONGEST_WORD = 18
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
        optimized=False,  # folding constants takes far longer than it saves in one rendering
    )
    templates.filters.update(long_date=_long_date, wrapped=wrapped)
    templates.tests["unbreakable"] = _unbreakable
    templates.globals.update(colour=style.colours, words=style.wording, titles=style.sections)
    return templates


def check_templates(style: Style) -> None:
    """Compile the user's own templates, so that a slip shows before the audit runs."""
    templates = environment(style)
    for folder in style.folders[:-1]:
        for name in jinja2.FileSystemLoader(folder).list_templates():
            if name.endswith((".j2", ".css", ".js")):
                with blamed_on(style, folder / name):
                    templates.get_template(name)


@contextmanager
def blamed_on(style: Style, path: Path) -> Iterator[None]:
    """Whatever goes wrong in a user's template is bad input; in ours alone, it is a bug."""
    try:
        yield
    except Exception as error:
        if style.is_shipped:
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


def _unbreakable(text: str) -> bool:
    """Whether a word is so long that it could push a table off the page."""
    return any(len(word) > _LONGEST_WORD for word in re.sub("<[^>]*>", " ", text).split())


def wrapped(text: str, lead: str = "") -> str:
    """Return a paragraph for the terminal, its lines hanging under the end of `lead`."""
    hanging = " " * len(lead)
    return textwrap.fill(
        text, _LINE, initial_indent=lead, subsequent_indent=hanging, break_on_hyphens=False
    )
