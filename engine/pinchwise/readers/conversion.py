"""Writes a case, or the template, as YAML or as a workbook."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from pinchwise.documents.new_file import write_new
from pinchwise.documents.sheet import Sheet
from pinchwise.documents.shipped import shipped_folder
from pinchwise.documents.yaml_file import read_yaml, yaml_text
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.readers.case_document import read_case
from pinchwise.readers.case_format import CaseFormat
from pinchwise.readers.fluid_names import known_fluids
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.tables.document import read_sheets
from pinchwise.readers.tables.workbook_output import Guidance, workbook_bytes
from pinchwise.readers.tables.writing import sheets_of


def write_case(document: Mapping[str, Any], path: Path, case_format: CaseFormat) -> None:
    write_new(path, case_bytes(document, path, case_format))


def case_bytes(document: Mapping[str, Any], path: Path, case_format: CaseFormat) -> bytes:
    """Return the case in the form that the path's suffix names."""
    if _is_workbook(path):
        return _workbook(document, Guidance(), path, case_format)
    return yaml_text(dict(document)).encode()


def template_guidance() -> Guidance:
    guidance = read_yaml(shipped_folder("casebase") / "template" / "guidance.yaml").plain()
    guidance["choices"]["fluid"] = [fluid.name for fluid in known_fluids() if fluid.model]
    return Guidance(**guidance)


def write_template(path: Path, case_format: CaseFormat) -> None:
    folder = shipped_folder("casebase") / "template"
    if _is_workbook(path):
        document = read_case(read_yaml(folder / "case.yaml"), path.stem, case_format).document
        write_new(path, _workbook(document, template_guidance(), path, case_format))
    else:
        write_new(path, (folder / "case.yaml").read_bytes())


def _is_workbook(path: Path) -> bool:
    if path.suffix.casefold() not in (".xlsx", ".yaml", ".yml"):
        message = "only YAML and .xlsx workbooks can be written. End the name in .yaml or .xlsx."
        raise InputError(Problem(Place(str(path)), message))
    return path.suffix.casefold() == ".xlsx"


def _workbook(
    document: Mapping[str, Any], guidance: Guidance, path: Path, case_format: CaseFormat
) -> bytes:
    """Tables are read with some guessing, so the sheets are read back before they are trusted."""
    sheets = sheets_of(document, guidance, case_format)
    for key in keys_changed_by(sheets, document, case_format)[:1]:
        message = f"a workbook cannot hold '{key}' just as this case has it. Keep the case as YAML."
        raise InputError(Problem(Place(str(path)), message))
    return workbook_bytes(sheets, guidance)


def keys_changed_by(
    sheets: Sequence[Sheet], document: Mapping[str, Any], case_format: CaseFormat
) -> list[str]:
    """Return the keys of a document that its sheets do not give back as they were."""
    again = read_sheets(sheets, "the workbook", case_format, ReadingLog())[0].plain()
    keys = dict.fromkeys([*document, *again])
    return [k for k in keys if _without_nulls(document.get(k)) != _without_nulls(again.get(k))]


def _without_nulls(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _without_nulls(value) for key, value in data.items() if value is not None}
    return list(map(_without_nulls, data)) if isinstance(data, list) else data
