"""The parts of a zipped workbook."""

import posixpath
import zipfile
from collections.abc import Callable
from typing import TypeAlias
from xml.parsers import expat

Attributes: TypeAlias = dict[str, str]

TRUE = ("1", "true")


class WorkbookArchive:
    """Programs differ in the letter case and the slashes of the names of parts."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {name.replace("\\", "/").casefold(): name for name in archive.namelist()}

    def __contains__(self, name: str) -> bool:
        return name.casefold() in self._names

    def read(self, name: str) -> bytes:
        return self._archive.read(self._names[name.casefold()]) if name in self else b""

    def parse(
        self,
        name: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Pass a part's XML to the handlers, without keeping it. Tags keep their prefixes."""
        if name not in self:
            return
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.EntityDeclHandler = text, _refuse_entity
        with self._archive.open(self._names[name.casefold()]) as part:
            parser.ParseFile(part)

    def related(self, name: str) -> dict[str, tuple[str, str]]:
        """Return the kind and the name of each part that this one refers to, by its id."""
        folder, file = posixpath.split(name)
        parts = {}

        def start(tag: str, values: Attributes) -> None:
            if "Target" in values:
                path = posixpath.normpath(posixpath.join("/", folder, values["Target"]))
                parts[values["Id"]] = values.get("Type", "").rpartition("/")[2], path.lstrip("/")

        self.parse(posixpath.join(folder, "_rels", f"{file}.rels"), start)
        return parts


def _refuse_entity(*_: object) -> None:
    raise ValueError("it defines XML entities")
