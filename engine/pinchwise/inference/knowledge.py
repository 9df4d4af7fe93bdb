"""Loads the knowledge base: the shipped folder, then the user's own."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from os import PathLike
from pathlib import Path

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

RULE_FORMAT = 1
_FILE_KEYS = ("format", "fact_types", "calculations", "rules", "thresholds", "defaults", "tables")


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


_NOTHING = Knowledge({}, {}, {}, {}, {}, ())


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
        knowledge = _extended(knowledge, _files_in(Path(folder)))
    return knowledge


def missing_sources(rules: Iterable[Rule]) -> Iterator[Problem]:
    for rule in rules:
        if not rule.source:
            remedy = "Add 'source': a publication, a site standard, or 'Our own judgement'."
            yield Problem(rule.place, f"rule {rule.id} has no source. {remedy}")


@cache
def _shipped() -> Knowledge:
    return _extended(_NOTHING, _files_in(shipped_folder("kb")))


def _files_in(folder: Path) -> list[Path]:
    found = [folder] if folder.is_file() else folder.rglob("*")
    if files := sorted(path for path in found if path.suffix in (".yaml", ".yml")):
        return files
    message = "is no folder with rule files. Name a folder that holds .yaml files, or one file."
    raise InputError(Problem(Place(str(folder)), message))


def _extended(base: Knowledge, paths: Sequence[Path]) -> Knowledge:
    problems: list[Problem] = []
    files = [(path.stem, _open(path, problems)) for path in paths]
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


def _open(path: Path, problems: list[Problem]) -> Fields:
    try:
        document = read_yaml(path)
    except InputError as error:
        problems += error.problems
        document = Node({}, Place(path.name))
    if isinstance(document.content, list):
        document = Node({"rules": document}, document.place)
    file = Fields(document, "a knowledge file", _FILE_KEYS, problems)
    file.check_format(RULE_FORMAT)
    return file


def _unknown_thresholds(rules: Iterable[Rule], known: Mapping[str, Constant]) -> Iterator[Problem]:
    for rule in rules:
        for name in rule.thresholds:
            if name not in known:
                message = f"in rule {rule.id}, '{name}' is no threshold."
                yield Problem(rule.place, f"{message} {suggestion(name, known)}")
