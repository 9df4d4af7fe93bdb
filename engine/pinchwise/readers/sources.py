"""Finds a case by its path, or by its name in the case base."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from pinchwise.documents.shipped import shipped_folder
from pinchwise.documents.tree import Node
from pinchwise.documents.yaml_file import read_yaml
from pinchwise.model.case import Case
from pinchwise.model.problems import InputError, Place, Problem, suggestion
from pinchwise.readers.case_document import read_case


def case_base() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped_folder("casebase").glob("*.yaml"))}


def locate(source: str | PathLike[str]) -> Path:
    """Return the file that a path or a case base name stands for; a file of that name wins."""
    path, shipped = Path(source), case_base()
    if str(source) in shipped and not path.is_file():
        return shipped[str(source)]
    if not path.exists():
        hint = "Check the path." if path.suffix else suggestion(str(source), shipped)
        message = f"there is no such file, and no such case in the case base. {hint}"
        raise InputError(Problem(Place(str(source)), message))
    return path


def load_case(source: str | PathLike[str]) -> Case:
    path = locate(source)
    return read_case(read_yaml(path), path.stem)


def case_from_document(data: Mapping[str, Any]) -> Case:
    """Rebuild a case from `Case.document`, such as the copy in a record."""
    return read_case(Node.of(data, Place()), "Unnamed plant")
