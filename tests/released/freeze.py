"""Stores what a release promises: `python tests/released/freeze.py`.

It adds today's public names to surface.txt, and writes VERSION.zip with cases, a workbook, a rule
file and audit records as this release makes them. An archive is never written again.
"""

import argparse
import inspect
import re
import sys
import tempfile
import zipfile
from importlib.metadata import version
from pathlib import Path

import msgspec.inspect

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.cli.main import build_parser, main
from pinchwise.inference.knowledge import load_knowledge
from pinchwise.readers.sources import case_base

HERE = Path(__file__).parent
SURFACE = HERE / "surface.txt"
# Between them they fill most parts of a record.
RECORDED = ("pitch-plant", "batch-plant", "cogeneration", "boiler-house", "three-zone-site")


def commands(parser, name="pinchwise"):
    words = set()
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for word, child in action.choices.items():
                yield from commands(child, f"{name} {word}")
        else:
            words.update(action.option_strings, map(str, action.choices or ()))
    yield f"command {name}", words


def record_fields(kind, path):
    if isinstance(kind, msgspec.inspect.StructType | msgspec.inspect.DataclassType):
        yield f"record {path}", {field.name for field in kind.fields}
        for field in kind.fields:
            # A split holds routes, which hold splits.
            if f".{field.name}." not in path:
                yield from record_fields(field.type, f"{path}.{field.name}")
    for part in ("types", "item_types", "item_type", "value_type"):
        inner = getattr(kind, part, ())
        for each in inner if isinstance(inner, tuple) else [inner]:
            yield from record_fields(each, path)


def surface():
    """Return every public thing, with the names that it has."""
    knowledge = load_knowledge()
    public = {name: getattr(pinchwise, name) for name in pinchwise.__all__}
    pairs = [
        ("package", public),
        *(
            (f"function {name}", inspect.signature(item).parameters)
            for name, item in public.items()
            if inspect.isfunction(item)
        ),
        *commands(build_parser()),
        *record_fields(msgspec.inspect.type_info(pinchwise.Record), "audit"),
        ("case keys", case_format().keys),
        ("case base", case_base()),
        ("thresholds", knowledge.thresholds),
        ("defaults", knowledge.defaults),
        *((f"fact {name}", kind.fields) for name, kind in knowledge.types.items()),
        ("rules", knowledge.rules),
    ]
    found = {}
    for thing, names in pairs:
        found.setdefault(thing, set()).update(names)
    return found


def promised():
    lines = SURFACE.read_text(encoding="utf-8").splitlines() if SURFACE.exists() else []
    return {thing: set(names.split()) for thing, _, names in (s.partition(":") for s in lines)}


def archive(path):
    manual = (HERE.parents[1] / "docs" / "writing-rules.md").read_text(encoding="utf-8")
    with (
        tempfile.TemporaryDirectory() as name,
        zipfile.ZipFile(path, "x", zipfile.ZIP_DEFLATED) as out,
    ):
        rules, workbook = Path(name, "rules.yaml"), Path(name, "template.xlsx")
        rules.write_text(re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)[0], encoding="utf-8")
        main(["template", str(workbook)])
        out.write(rules, "kb/rules.yaml")
        for case in (workbook, *case_base().values()):
            out.write(case, f"cases/{case.name}")
        for case in RECORDED:
            record = pinchwise.audit(pinchwise.load(case), effort="quick")
            out.writestr(f"records/{case}.json", msgspec.json.encode(record))


if __name__ == "__main__":
    target = HERE / f"{version('pinchwise')}.zip"
    if target.exists():
        sys.exit(f"{target.name} is frozen already. Raise the version in pyproject.toml.")
    archive(target)
    whole = promised()
    for thing, names in surface().items():
        whole.setdefault(thing, set()).update(names)
    text = "".join(f"{thing}: {' '.join(sorted(whole[thing]))}\n" for thing in sorted(whole))
    SURFACE.write_text(text, encoding="utf-8")
