"""Writes a case, or the template, as YAML or as a workbook."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pinchwise.documents.new_file import write_new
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
    if _is_workbook(path):
        write_new(path, _workbook(document, Guidance(), path, case_format))
    else:
        write_new(path, yaml_text(dict(document)).encode())


def write_template(path: Path, case_format: CaseFormat) -> None:
    folder = shipped_folder("casebase") / "template"
    if _is_workbook(path):
        document = read_case(read_yaml(folder / "case.yaml"), path.stem, case_format).document
        guidance = read_yaml(folder / "guidance.yaml").plain()
        guidance["choices"]["fluid"] = [fluid.name for fluid in known_fluids() if fluid.model]
        write_new(path, _workbook(document, Guidance(**guidance), path, case_format))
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
    again = read_sheets(sheets, path.name, case_format, ReadingLog())[0].plain()
    for key in dict.fromkeys([*document, *again]):
        if _without_nulls(document.get(key)) != _without_nulls(again.get(key)):
            message = (
                f"a workbook cannot hold '{key}' just as this case has it. Keep the case as YAML."
            )
            raise InputError(Problem(Place(str(path)), message))
    return workbook_bytes(sheets, guidance)


def _without_nulls(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _without_nulls(value) for key, value in data.items() if value is not None}
    return list(map(_without_nulls, data)) if isinstance(data, list) else data
