"""The pages of the manual, and their fenced blocks."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
WRITTEN = [page for page in PAGES if page.name not in ("rules.md", "published-figures.md")]

_FENCE = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.DOTALL | re.MULTILINE)
_FILE_NAME = re.compile(r"`([\w/-]+\.\w+)`:\s*\Z")


@dataclass(frozen=True)
class Block:
    language: str
    text: str
    file: str | None


def blocks(page):
    text = page.read_text("utf-8")
    found = []
    for fence in _FENCE.finditer(text):
        named = _FILE_NAME.search(text, 0, fence.start())
        found.append(Block(fence[1], fence[2], named and named[1]))
    assert 2 * len(found) == len(re.findall("```|~~~", text)), f"{page.name} has an odd fence"
    return found


def prose(page):
    return _FENCE.sub("", page.read_text("utf-8"))
