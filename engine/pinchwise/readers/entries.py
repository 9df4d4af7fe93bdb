"""Lists of named entries, and the streams and utilities that they name."""

from collections.abc import Collection, Iterator

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.model.case import Case, Stream, Utility
from pinchwise.model.problems import Problem, suggestion


def named_entries(root: Fields, key: str, what: str, keys: Collection[str]) -> Iterator[Fields]:
    """Yield the entries of a list, reporting a name that is missing or repeated."""
    seen = set()
    for node in root.items(key):
        entry = root.open(node, what, keys)
        entry.require("name")
        if entry.what in seen and "name" in entry:
            entry.report(f"{entry.what} is listed twice. Give each a name of its own.", "name")
        seen.add(entry.what)
        yield entry


def one_or_many(entry: Fields, key: str) -> list[Node]:
    """Return the items of a list, which may be written as its only item."""
    node = entry.nodes.get(key)
    return [node] if node and isinstance(node.content, str) else entry.items(key)


def named_utility(entry: Fields, key: str, case: Case) -> Utility | None:
    name = entry.text(key)
    if name and name not in case.utility:
        hint = suggestion(name, case.utility) if case.utility else "List it under 'utilities'."
        entry.report(f"{entry.what} names '{name}', which is no utility of the case. {hint}", key)
    return case.utility.get(name or "")


def read_names(entry: Fields, nodes: list[Node], key: str) -> tuple[str, ...]:
    return tuple(name for node in nodes if (name := entry.text_in(node, key)))


def read_pair(entry: Fields, node: Node, key: str) -> tuple[str, str] | None:
    names = read_names(entry, node.content if isinstance(node.content, list) else [], key)
    if len(names) == 2:
        return names[0], names[1]
    message = f"a pair of names is needed here, such as [H1, C2], not {node.describe()}."
    entry.problems.append(Problem(node.place.at(key), message))
    return None


def named_stream(entry: Fields, node: Node, key: str, case: Case) -> Stream | None:
    name = entry.text_in(node, key)
    if name and name not in case.stream:
        entry.report(f"'{name}' is no stream. {suggestion(name, case.stream)}", key)
    return case.stream.get(name or "")


def streams_are_read(root: Fields, case: Case) -> bool:
    """Whether names can be checked: a stream that was refused would be reported as unknown."""
    return bool(case.streams) and len(root.items("streams")) <= len(case.streams)
