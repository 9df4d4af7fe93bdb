"""The colours, wording and templates of a report: the shipped ones, then the user's own."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from pinchwise.documents.fields import Fields
from pinchwise.documents.shipped import shipped_folder
from pinchwise.documents.yaml_file import read_yaml
from pinchwise.model.problems import InputError, Place, Problem, suggestion

_FILE = "style.yaml"
_COLOUR = re.compile(r"#([0-9a-fA-F]{3}){1,2}")


@dataclass(frozen=True)
class Style:
    """`folders` are searched for templates in order. `sections` gives each section's title."""

    folders: tuple[Path, ...]
    colours: Mapping[str, str]
    sections: Mapping[str, str]
    wording: Mapping[str, str]

    @property
    def is_shipped(self) -> bool:
        return len(self.folders) == 1


def load_style(folder: Path | None = None) -> Style:
    shipped = shipped_folder("reports")
    parts: dict[str, dict[str, str]] = read_yaml(shipped / _FILE).plain()
    if folder is None:
        return Style((shipped,), **parts)
    _check_files(folder, shipped)
    if (folder / _FILE).exists():
        problems: list[Problem] = []
        file = Fields(read_yaml(folder / _FILE), "a style", parts, problems)
        for name, values in parts.items():
            part = file.section(name, values)
            for key in values:
                text = part.text(key)
                if text and name == "colours" and not _COLOUR.fullmatch(text):
                    part.report(f"'{text}' is no colour. Write it as \"#1f4e79\", in quotes.", key)
                values[key] = text or values[key]
        problems += _unquoted_colours(folder / _FILE)
        if problems:
            raise InputError(*problems)
    return Style((folder, shipped), **parts)


def _unquoted_colours(path: Path) -> list[Problem]:
    """YAML reads `hot: #c00` as a key with a comment, which would silently change nothing."""
    lines = enumerate(path.read_text(encoding="utf-8", errors="replace").splitlines(), 1)
    return [
        Problem(Place(_FILE, f"line {number}"), f"{found[1]} reads as a comment. Put it in quotes.")
        for number, line in lines
        if (found := re.fullmatch(rf"\s+\w+:\s+({_COLOUR.pattern})\s*", line))
    ]


def _check_files(folder: Path, shipped: Path) -> None:
    def files(root: Path) -> list[str]:
        found = (p for p in root.rglob("*") if p.suffix in (".j2", ".css", ".js", ".yaml", ".yml"))
        return sorted(path.relative_to(root).as_posix() for path in found)

    own, known = files(folder), files(shipped)
    if not set(own) & set(known):
        hint = f"Name a folder that holds {_FILE}, custom.css, or a template of {shipped}."
        if own:
            hint = f"'{own[0]}' replaces nothing. {suggestion(own[0], known)}"
        raise InputError(Problem(Place(str(folder)), f"is no folder with a style. {hint}"))
