"""Puts pages that were painted into one PDF into another.

The other's writer gets a blank page for each, with its links and bookmarks. What was painted on it
is then copied in.
"""

import copy
import io
import re
from string import ascii_uppercase
from types import SimpleNamespace
from typing import Any, NamedTuple

_SUBSET_TAG = re.compile(rb"^/[A-Z]{6}\+")
_LETTERS = ascii_uppercase.encode()


class PageOutline(NamedTuple):
    """All of a page but what is painted on it, in WeasyPrint's forms."""

    width: float
    height: float
    links: list[tuple[str, str, tuple[float, ...]]]
    anchors: dict[str, tuple[float, ...]]
    bookmarks: list[tuple[Any, ...]]


def taken_outline(page: Any) -> PageOutline:
    """Return a page's outline, and leave the page only its painting."""
    links = [(kind, target, rectangle) for kind, target, rectangle, _ in page.links]
    outline = PageOutline(page.width, page.height, links, page.anchors, page.bookmarks)
    page.links, page.anchors, page.bookmarks = [], {}, []
    return outline


def blank_page(outline: PageOutline, like: Any) -> Any:
    page = copy.copy(like)
    vars(page).update(outline._asdict(), paint=lambda *_: None)
    page.links = [(*link, SimpleNamespace()) for link in outline.links]
    return page


def copy_paintings(painted: bytes, into: Any, skipped: int, part: int) -> None:
    """Give the pages of a `pydyf.PDF`, after those `skipped`, the content and fonts of a part."""
    from pypdf import PdfReader

    pages, copier = PdfReader(io.BytesIO(painted)).pages, _Copier(into, part)
    numbers = into.pages["Kids"][::3][skipped : skipped + len(pages)]
    for number, page in zip(numbers, pages, strict=True):
        for key in ("Contents", "Resources"):
            into.objects[number][key] = copier.copied(page.raw_get(f"/{key}"))


class _Copier:
    """Turns pypdf's objects into pydyf's, each once."""

    def __init__(self, into: Any, part: int) -> None:
        self._into = into
        # Two different subsets of one font must not have the same name.
        self._own_letters = bytes.maketrans(_LETTERS, _LETTERS[part:] + _LETTERS[:part])
        self._references: dict[int, bytes] = {}

    def copied(self, item: Any) -> Any:
        import pydyf
        from pypdf import generic

        if isinstance(item, generic.IndirectObject):
            if item.idnum not in self._references:
                self._into.add_object(own := self.copied(item.get_object()))
                self._references[item.idnum] = own.reference
            return self._references[item.idnum]
        if isinstance(item, generic.DictionaryObject):
            entries = {key[1:]: self.copied(item.raw_get(key)) for key in item}
            if not isinstance(item, generic.StreamObject):
                return pydyf.Dictionary(entries)
            # The base class gives the data as they are stored, so they stay compressed.
            return pydyf.Stream([generic.StreamObject.get_data(item)], entries)
        if isinstance(item, generic.ArrayObject):
            return pydyf.Array(map(self.copied, item))
        item.write_to_stream(written := io.BytesIO())
        return _SUBSET_TAG.sub(lambda tag: tag[0].translate(self._own_letters), written.getvalue())
