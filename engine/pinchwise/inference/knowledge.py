"""Loads the knowledge base: the shipped folder, then the user's own."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from pinchwise.documents.fields import Fields
from pinchwise.documents.shipped import shipped_folder
from pinchwise.documents.tree import Node
from pinchwise.documents.yaml_file import read_yaml
from pinchwise.inference.declarations import (
    StandingFact,
    read_calculations,
    read_constants,
    read_fact_types,
    read_standing_facts,
)
from pinchwise.inference.rule_reader import read_rule
from pinchwise.inference.rules import Rule
from pinchwise.inference.schema import Calculation, Constant, FactType
from pinchwise.model.problems import InputError, Place, Problem, suggestion
from pinchwise.numerics.helper import Helper, usable_cores

RULE_FORMAT = 1
_FILE_KEYS = (
    "format",
    "topic",
    "fact_types",
    "calculations",
    "rules",
    "thresholds",
    "defaults",
    "tables",
)


@dataclass(frozen=True, eq=False)
class Knowledge:
    types: Mapping[str, FactType]
    calculations: Mapping[str, Calculation]
    rules: Mapping[str, Rule]
    thresholds: Mapping[str, Constant]
    defaults: Mapping[str, Constant]
    standing: tuple[StandingFact, ...]
    disabled: frozenset[str] = frozenset()

    @property
    def active_rules(self) -> list[Rule]:
        return [rule for rule in self.rules.values() if rule.id not in self.disabled]

    def threshold(self, name: str) -> float:
        return float(self.thresholds[name].value)

    def rule(self, name: str, place: Place) -> Rule:
        if name not in self.rules:
            raise InputError(Problem(place, f"'{name}' is no rule. {suggestion(name, self.rules)}"))
        return self.rules[name]


class _File(NamedTuple):
    topic: str
    fields: Fields


_NOTHING = Knowledge({}, {}, {}, {}, {}, ())
_READERS: list[Helper[None, Knowledge]] = []


def load_knowledge(
    folders: Iterable[str | PathLike[str]] = (), disable: Iterable[str] = ()
) -> Knowledge:
    """Return the shipped knowledge, extended by each folder; a reused name replaces the old."""
    knowledge = draft_knowledge(folders)
    if problems := list(missing_sources(knowledge.rules.values())):
        raise InputError(*problems)
    disabled = frozenset(knowledge.rule(name, Place("--disable")).id for name in disable)
    return replace(knowledge, disabled=disabled) if disabled else knowledge


def draft_knowledge(folders: Iterable[str | PathLike[str]] = ()) -> Knowledge:
    """Return the same, but let rules lack a source, so that a review can go on to other faults."""
    knowledge = _shipped()
    for folder in folders:
        problems: list[Problem] = []
        files = [_open(path, path.name, problems) for path in _files_in(Path(folder))]
        knowledge = _extended(knowledge, files, problems)
    return knowledge


def missing_sources(rules: Iterable[Rule]) -> Iterator[Problem]:
    for rule in rules:
        if not rule.source:
            remedy = "Add 'source': a publication, a site standard, or 'Our own judgement'."
            yield Problem(rule.place, f"rule {rule.id} has no source. {remedy}")


@contextmanager
def reading_ahead() -> Iterator[None]:
    """Have another core read the shipped knowledge, while this one loads its libraries."""
    if usable_cores() > 1 and not _shipped.cache_info().currsize:
        _READERS.append(Helper(lambda _: _read_shipped()))
        _READERS[0].send(None)
    try:
        yield
    finally:
        while _READERS:
            _READERS.pop().dismiss()


@cache
def _shipped() -> Knowledge:
    return (_READERS[0].result() if _READERS else None) or _read_shipped()


def _read_shipped() -> Knowledge:
    folder, problems = shipped_folder("kb"), list[Problem]()
    paths = sorted(_files_in(folder), key=lambda path: path.name)
    files = [_open(path, path.relative_to(folder).as_posix(), problems) for path in paths]
    # Rules fire in the order of their topics, so moving a file does not change any trace.
    return _extended(_NOTHING, sorted(files, key=lambda file: file.topic), problems)


def _files_in(folder: Path) -> list[Path]:
    found = [folder] if folder.is_file() else folder.rglob("*")
    if files := sorted(path for path in found if path.suffix in (".yaml", ".yml")):
        return files
    message = "is no folder with rule files. Name a folder that holds .yaml files, or one file."
    raise InputError(Problem(Place(str(folder)), message))


def _extended(base: Knowledge, files: Sequence[_File], problems: list[Problem]) -> Knowledge:
    types, calculations, rules = dict(base.types), dict(base.calculations), dict(base.rules)
    thresholds, defaults, standing = dict(base.thresholds), dict(base.defaults), [*base.standing]
    for _, file in files:
        for fact_type in read_fact_types(file):
            if types.setdefault(fact_type.name, fact_type) is not fact_type:
                message = f"the fact type '{fact_type.name}' exists already. Use another name."
                problems.append(Problem(fact_type.place, message))
    added: set[str] = set()
    for topic, file in files:
        calculations |= {item.name: item for item in read_calculations(file, types)}
        thresholds |= {item.name: item for item in read_constants(file, "thresholds", thresholds)}
        defaults |= {item.name: item for item in read_constants(file, "defaults", defaults)}
        standing += read_standing_facts(file, types)
        for node in file.items("rules"):
            if rule := read_rule(file, node, topic, types):
                if rule.id in added:
                    problems.append(
                        Problem(rule.place, f"a second rule is '{rule.id}'. Rename it.")
                    )
                added.add(rule.id)
                rules[rule.id] = rule
    problems += _unknown_thresholds(rules.values(), thresholds)
    if problems:
        raise InputError(*problems, *missing_sources(rules.values()))
    return Knowledge(types, calculations, rules, thresholds, defaults, tuple(standing))


def _open(path: Path, name: str, problems: list[Problem]) -> _File:
    try:
        document = read_yaml(path, name)
    except InputError as error:
        problems += error.problems
        document = Node({}, Place(name))
    if isinstance(document.content, list):
        document = Node({"rules": document}, document.place)
    file = Fields(document, "a knowledge file", _FILE_KEYS, problems)
    file.check_format(RULE_FORMAT)
    return _File(file.text("topic") or path.stem, file)


def _unknown_thresholds(rules: Iterable[Rule], known: Mapping[str, Constant]) -> Iterator[Problem]:
    for rule in rules:
        for name in rule.thresholds:
            if name not in known:
                message = f"in rule {rule.id}, '{name}' is no threshold."
                yield Problem(rule.place, f"{message} {suggestion(name, known)}")
