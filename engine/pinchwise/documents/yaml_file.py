"""YAML to a located tree, built from parser events so that no tag is ever run."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from pinchwise.documents.text_file import decode, read_bytes
from pinchwise.documents.tree import MAX_DEPTH, Node, parse_number
from pinchwise.model.problems import InputError, Place, Problem

MAX_VALUES = 2_000_000
MAX_ALIASED_VALUES, MAX_ALIASED_CHARACTERS = 1_000_000, 10_000_000
# A workbook reads _x000D_ as the code of a character, so such an underscore is escaped.
CHARACTER_CODE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PASTED_SPACES = re.compile(r"^[ \xa0]+-?\xa0*|(?<=[:,])\xa0+|(?<=^-)\xa0", re.MULTILINE)
_FENCED = re.compile(r"\s*```\w*(\r?\n.*)```\s*", re.DOTALL)
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]")
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


def read_yaml(path: Path, name: str | None = None) -> Node:
    """Read one YAML document, or raise InputError. Its places cite `name`, or the file's own."""
    return parse_yaml(read_bytes(path), name or path.name)


def parse_yaml(data: bytes | str, file: str) -> Node:
    text = data if isinstance(data, str) else decode(data, file)[0]
    # Text copied from a web page or a chat brings no-break spaces and a code fence with it.
    text = (
        _PASTED_SPACES.sub(lambda spaces: spaces[0].replace("\xa0", " "), text)
        if "\xa0" in text
        else text
    )
    if fenced := _FENCED.fullmatch(text):
        text = fenced[1]
    # Parsing up to the limit takes seconds, so a file that is far beyond it is not parsed.
    if sum(map(text.count, ",:\n")) > 2 * MAX_VALUES:
        raise _too_many_values(Place(file))
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), file).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        place = Place(file, f"line {mark.line + 1}" if mark else "")
        remedy = "Check brackets, quotes and indentation; indent with spaces, not tabs."
        raise InputError(Problem(place, f"not valid YAML: {error.problem}. {remedy}")) from None
    except (yaml.YAMLError, UnicodeError):
        found = _CONTROL.search(text)
        line = text.count("\n", 0, found.start() if found else 0) + 1
        message = "holds a control character, so it is not plain text. Save it again as UTF-8."
        raise InputError(Problem(Place(file, f"line {line}"), message)) from None


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _represent_text(dumper: yaml.SafeDumper, text: str) -> yaml.ScalarNode:
    # PyYAML would leave 1e3 bare, since to it that is no number.
    quote = parse_number(text) is not None or not text.isprintable()
    quote = quote or bool(CHARACTER_CODE.search(text))
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style='"' if quote else None)


_Dumper.add_representer(str, _represent_text)


def yaml_text(data: Any, *, one_line: bool = False) -> str:
    """Return YAML that `parse_yaml` reads back as the same data."""
    style, width = (True, 10**9) if one_line else (None, 100)
    text = yaml.dump(
        data,
        Dumper=_Dumper,
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=style,
        width=width,
    )
    # Escaped, since a bare no-break space is read as a space.
    return CHARACTER_CODE.sub(r"\\x5F", text.replace("\xa0", "\\_"))


class _Anchor(NamedTuple):
    node: Node
    values: int
    characters: int
    height: int


class _Builder:
    def __init__(self, events: Iterator[yaml.Event], file: str) -> None:
        self.events = events
        self.file = file
        self.places: dict[int, Place] = {}
        self.anchors: dict[str, _Anchor] = {}
        self.values = self.characters = 0
        self.aliased_values = self.aliased_characters = 0
        self.deepest = 0

    def document(self) -> Node:
        root = Node(None, Place(self.file))
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(next(self.events), 0)
                if root.content is None:
                    root = node
                elif node.content is not None:
                    raise _refusal(node.place, "a second document starts here. Keep one to a file.")
        return root

    def new_place(self, line: int) -> Place:
        return self.places.setdefault(line, Place(self.file, f"line {line}"))

    def node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        place = self.places.get(line) or self.new_place(line)
        if event.anchor:
            return self.named(event, place, depth)
        self.values += 1
        if self.values > MAX_VALUES:
            raise _too_many_values(place)
        if depth > self.deepest:
            self.reach(depth, place)
        if type(event) is yaml.ScalarEvent:
            text = event.value
            self.characters += len(text)
            if event.style:
                return Node(text, place, True)
            return Node(None if text in _NULLS else text, place)
        if type(event) is yaml.SequenceStartEvent:
            return Node(list(self.children(depth)), place)
        return Node(self.mapping(depth), place)

    def named(self, event: Any, place: Place, depth: int) -> Node:
        """Read an alias, or an anchor with the measures by which its aliases are limited."""
        if type(event) is yaml.AliasEvent:
            return self.alias(event.anchor or "", place, depth)
        values, characters, deepest_before = self.values, self.characters, self.deepest
        anchor, event.anchor, self.deepest = event.anchor, None, 0
        node = self.node(event, depth)
        self.anchors[anchor] = _Anchor(
            node, self.values - values, self.characters - characters, self.deepest - depth
        )
        self.deepest = max(self.deepest, deepest_before)
        return node

    def reach(self, depth: int, place: Place) -> None:
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise _refusal(place, f"nesting is deeper than {MAX_DEPTH} levels. Flatten it.")

    def alias(self, anchor: str, place: Place, depth: int) -> Node:
        if anchor not in self.anchors:
            raise _refusal(place, f"the alias *{anchor} has no finished anchor. Define it above.")
        node, values, characters, height = self.anchors[anchor]
        self.values += values
        self.characters += characters
        self.aliased_values += values
        self.aliased_characters += characters
        self.reach(depth + height, place)
        for count, limit, what in (
            (self.aliased_values, MAX_ALIASED_VALUES, "values"),
            (self.aliased_characters, MAX_ALIASED_CHARACTERS, "characters"),
        ):
            if count > limit:
                raise _refusal(place, f"aliases repeat over {limit:,} {what}. Use fewer of them.")
        return node

    def children(self, depth: int) -> Iterator[Node]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.node(event, depth + 1)

    def mapping(self, depth: int) -> dict[str, Node]:
        own: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        children = self.children(depth)
        for key in children:
            value = next(children)
            if not isinstance(key.content, str):
                raise _refusal(key.place, f"a key must be a name, not {key.describe()}.")
            if key.content == "<<":
                for source in value.content if isinstance(value.content, list) else [value]:
                    if not isinstance(source.content, dict):
                        raise _refusal(key.place, "<< merges sets of keys only. Remove it.")
                    merged = source.content | merged
            elif key.content in own:
                raise _refusal(key.place, f"the key '{key.content}' is given twice. Keep one.")
            else:
                # A block starts on the line after its key, which is where people look.
                own[key.content] = Node(value.content, key.place, value.quoted)
        return merged | own if merged else own


def _too_many_values(place: Place) -> InputError:
    message = f"the file has more than the limit of {MAX_VALUES:,} keys and values."
    return _refusal(place, f"{message} Keep only the plant's data in it.")


def _refusal(place: Place, message: str) -> InputError:
    return InputError(Problem(place, message))
