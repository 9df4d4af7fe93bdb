"""The manual's links lead somewhere, and it names all that is public."""

import argparse
import inspect
import re
from functools import cache
from importlib import import_module
from typing import get_args

import msgspec
import pytest

import pinchwise
from docs.pages import PAGES, ROOT, prose
from pinchwise.auditing.registry import case_format
from pinchwise.cli.main import build_parser
from pinchwise.model.record.base import RecordPart
from pinchwise.readers.money import costs
from pinchwise.readers.sections import exchangers, limits, report_details, streams, utilities

DOCS = ROOT / "docs"
TOPIC_READERS = sorted((ROOT / "engine" / "pinchwise" / "topics").glob("*/*case.py"))


def links(page):
    found = re.findall(r'\]\(([^)\s]+)\)|src="([^"]+)"', prose(page))
    return [link for link in map("".join, found) if "://" not in link]


@cache
def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def named_in(*pages):
    """The first word of each piece of code in the text."""
    text = "".join(prose(DOCS / f"{page}.md") for page in pages)
    return {re.match(r"[\w-]*", code)[0] for code in re.findall(r"`([^`]+)`", text)}


def commands(parser, name=""):
    """Yield each command with its flags, in their long form."""
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for word, command in action.choices.items():
                yield from commands(command, f"{name} {word}".strip())
            return
    yield name, {a.option_strings[-1] for a in parser._actions if a.option_strings} - {"--help"}


def fields_of(kind):
    names = set()
    if isinstance(kind, type) and issubclass(kind, RecordPart):
        for field in msgspec.structs.fields(kind):
            names |= {field.name} | fields_of(field.type)
    return names.union(*map(fields_of, get_args(kind)))


def test_every_link_and_anchor_resolves():
    broken = []
    for page in PAGES:
        for link in links(page):
            path, _, anchor = link.partition("#")
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {link}")
    assert broken == []


def test_the_index_leads_to_every_page():
    index = DOCS / "README.md"
    reached = {DOCS / link.partition("#")[0] for link in links(index)}
    assert set(PAGES) - reached == {ROOT / "README.md", index}


def test_every_command_is_listed_with_just_its_flags():
    table = prose(DOCS / "reference/commands.md").partition("| Flag |")[0]
    listed = {
        name.strip(): set(re.findall(r"`(--[\w-]+)`", flags))
        for usage, flags in re.findall(r"^\| (`.*?) \|.*\|(.*)\|$", table, re.MULTILINE)
        for name in re.findall(r"`([a-z][a-z -]*)", usage)
    }
    assert listed == dict(commands(build_parser()))


def test_every_flag_is_explained():
    table = prose(DOCS / "reference/commands.md").partition("| Flag |")[2]
    explained = set(re.findall(r"`(--[\w-]+)", table))
    assert set().union(*dict(commands(build_parser())).values()) - explained == set()


def test_every_python_name_and_argument_is_described():
    arguments = inspect.signature(pinchwise.audit).parameters.keys() - {"case"}
    assert {*pinchwise.__all__, *arguments} - named_in("reference/commands") == set()


def test_every_key_of_a_case_is_described():
    assert set(case_format().keys) - named_in("reference/cases") == set()
    keys = {*streams.STREAM_KEYS, *utilities.UTILITY_KEYS, *exchangers.EXCHANGER_KEYS}
    keys |= {*costs.COST_KEYS, *limits.RETROFIT_KEYS, *report_details.REPORT_KEYS}
    assert keys - named_in("reference/cases", "methods/measurements") == set()


@pytest.mark.parametrize("topic", sorted({path.parent.name for path in TOPIC_READERS}))
def test_every_key_of_a_topic_is_described_with_its_method(topic):
    paths = (path for path in TOPIC_READERS if path.parent.name == topic)
    modules = (import_module(f"pinchwise.topics.{topic}.{path.stem}") for path in paths)
    lists = [keys for m in modules for name, keys in vars(m).items() if name.endswith("_KEYS")]
    # A turbine's keys are listed by its kind.
    lists += [each for keys in lists if isinstance(keys, dict) for each in keys.values()]
    assert lists
    assert set().union(*lists) - named_in(f"methods/{topic}") - {"name", "notes"} == set()


def test_every_field_of_the_record_is_described():
    rows = re.findall(r"^\| (.*?) \|", prose(DOCS / "reference/record.md"), re.MULTILINE)
    assert set(pinchwise.Record.__struct_fields__) - set(re.findall(r"\w+", str(rows))) == set()
    assert fields_of(pinchwise.Record) - named_in("reference/record") == set()


def test_every_benchmark_is_named_and_exists():
    text = prose(DOCS / "development/benchmarks.md")
    scripts = {path.name for path in (ROOT / "benchmarks").glob("*.py")}
    assert set(re.findall(r"python benchmarks/(\w+\.py)", text)) == scripts
