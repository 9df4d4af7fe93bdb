"""The properties of the layout that the import contract cannot hold."""

import ast
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parents[1]
ENGINE = ROOT / "engine" / "pinchwise"
MODULES = sorted(ENGINE.rglob("*.py"))


def parsed(path):
    return ast.parse(path.read_bytes())


def test_no_folder_holds_more_than_fifteen_modules():
    counts = Counter(path.parent for path in MODULES if path.name != "__init__.py")
    assert {folder.name: count for folder, count in counts.items() if count > 15} == {}


def test_every_folder_says_what_belongs_in_it():
    folders = {path.parent for path in MODULES}
    assert [f.name for f in folders if not ast.get_docstring(parsed(f / "__init__.py"))] == []


def test_no_two_classes_share_a_name():
    nodes = (node for path in MODULES for node in parsed(path).body)
    names = Counter(node.name.lstrip("_") for node in nodes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_every_folder_of_knowledge_is_named_after_a_package():
    packages = {path.parent.name for path in MODULES}
    subjects = {path.relative_to(ROOT / "kb").parts[0] for path in (ROOT / "kb").rglob("*.yaml")}
    assert subjects - packages == set()
