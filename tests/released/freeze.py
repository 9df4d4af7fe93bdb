"""Stores what a release promises: `python tests/released/freeze.py`.

It adds today's public names to surface.txt, and fills the folder VERSION with cases, a rule file,
audit records, a case base and a style as this release makes them. A folder is never written again.
"""

import argparse
import inspect
import re
import shutil
import sys
from importlib.metadata import version
from pathlib import Path

import msgspec.inspect

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.cli.main import build_parser, main
from pinchwise.documents.shipped import shipped_folder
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


def store(folder):
    manual = (HERE.parents[1] / "docs" / "guide" / "writing-rules.md").read_text(encoding="utf-8")
    cases, kb, records = (folder / name for name in ("cases", "kb", "records"))
    for part in (cases, kb, records):
        part.mkdir(parents=True)
    rules = re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)[0]
    (kb / "rules.yaml").write_text(rules, encoding="utf-8")
    main(["template", str(cases / "template.xlsx")])
    for case in case_base().values():
        shutil.copy(case, cases)
    for name in RECORDED:
        record = pinchwise.audit(pinchwise.load(name), effort="quick")
        (records / f"{name}.json").write_bytes(msgspec.json.encode(record))
    own = ["--casebase", str(folder / "casebase"), "--title", "A tar works"]
    main(["cases", "add", str(records / "pitch-plant.json"), *own])
    code = shutil.ignore_patterns("*.py", "__pycache__")
    shutil.copytree(shipped_folder("reports"), folder / "style", ignore=code)


if __name__ == "__main__":
    target = HERE / version("pinchwise")
    if target.exists():
        sys.exit(f"{target.name} is frozen already. Raise the version in pyproject.toml.")
    store(target)
    whole = promised()
    for thing, names in surface().items():
        whole.setdefault(thing, set()).update(names)
    text = "".join(f"{thing}: {' '.join(sorted(whole[thing]))}\n" for thing in sorted(whole))
    SURFACE.write_text(text, encoding="utf-8")
