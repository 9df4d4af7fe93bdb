"""Finds a case by its path, or by its name in the case base, and reads it in whatever form."""

from collections.abc import Callable, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from pinchwise.documents.amounts import unit_in
from pinchwise.documents.numerals import unmistakable
from pinchwise.documents.sheet import Sheet, TableSize
from pinchwise.documents.shipped import shipped_folder
from pinchwise.documents.text_file import decode, read_bytes
from pinchwise.documents.tree import Node
from pinchwise.documents.yaml_file import parse_yaml
from pinchwise.model.case import Case
from pinchwise.model.problems import InputError, Place, Problem, suggestion
from pinchwise.readers.case_document import read_case
from pinchwise.readers.case_format import CaseFormat
from pinchwise.readers.log import DefaultValues, ReadingLog

MAX_TABLES_IN_FOLDER = 100

_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_TABLES = (".csv", ".tsv")


def case_base() -> dict[str, Path]:
    paths = sorted(shipped_folder("casebase").iterdir())
    return {path.stem: path for path in paths if path.suffix in (".yaml", ".xlsx")}


def locate(source: str | PathLike[str]) -> Path:
    """Return the file that a path or a case base name stands for; a case of that name wins."""
    path, shipped = Path(source), case_base()
    try:
        if str(source) in shipped and not (path.is_file() or _tables_in(path)):
            return shipped[str(source)]
        if path.exists():
            return path
    except OSError as error:
        message = f"cannot be read ({error.strerror}). Check the path and its permissions."
        raise InputError(Problem(Place(str(source)), message)) from None
    hint = "Check the path." if path.suffix else suggestion(str(source), shipped)
    message = f"there is no such file, and no such case in the case base. {hint}"
    raise InputError(Problem(Place(str(source)), message))


def load_case(
    source: str | PathLike[str], case_format: CaseFormat, defaults: DefaultValues | None = None
) -> Case:
    """`defaults` replace all those of the shipped knowledge base."""
    path, log = locate(source), ReadingLog(defaults)
    if not holds_tables(path):
        return read_case(yaml_document(path, log), path.stem, case_format, log)
    file = path.resolve().name if path.is_dir() else path.name
    name = file if path.is_dir() else path.stem
    return case_of_sheets(sheets_in(path, log), file, name, case_format, log)


def holds_tables(path: Path) -> bool:
    return path.is_dir() or path.suffix.casefold() in (*_WORKBOOKS, *_TABLES, ".txt")


def yaml_document(path: Path, log: ReadingLog) -> Node:
    text, code_page = decode(read_bytes(path), path.name, guess=True)
    if not text.strip():
        remedy = "`pinchwise template FILE.yaml` writes an example."
        raise InputError(Problem(Place(path.name), f"the file is empty. {remedy}"))
    _note_code_page(path, code_page, log)
    return parse_yaml(text, path.name)


def case_from_document(
    data: Mapping[str, Any], case_format: CaseFormat, defaults: DefaultValues | None = None
) -> Case:
    """Rebuild a case from `Case.document`."""
    return read_case(Node.of(data, Place()), "Unnamed plant", case_format, ReadingLog(defaults))


def stored_case(
    data: Mapping[str, Any], case_format: CaseFormat, defaults: DefaultValues | None = None
) -> Case:
    """Rebuild the case of a stored record, whose amounts mean what they did when it was audited."""
    return case_from_document(_as_audited(data), case_format, defaults)


def _as_audited(data: Any) -> Any:
    if isinstance(data, Mapping):
        return {key: item if key == "name" else _as_audited(item) for key, item in data.items()}
    if isinstance(data, list):
        return list(map(_as_audited, data))
    return unmistakable(data) if isinstance(data, str) and unit_in(data) else data


def _note_code_page(path: Path, code_page: str | None, log: ReadingLog) -> None:
    if code_page:
        text = f"{path.name} is not UTF-8, and was read in the code page {code_page}."
        log.notice(path.name, f"{text} If a name looks wrong, save it as UTF-8.", Place(path.name))


def _tables_in(folder: Path) -> list[Path]:
    paths = (path for path in sorted(folder.glob("*")) if not path.name.startswith((".", "~")))
    return [path for path in paths if path.suffix.casefold() in _TABLES]


def sheets_in(source: Path, log: ReadingLog) -> list[Sheet]:
    # Imported here, so that a YAML case starts without them.
    from pinchwise.documents.csv_file import read_csv
    from pinchwise.documents.workbooks.reading import read_workbook

    paths, file = (
        (_tables_in(source), source.resolve().name) if source.is_dir() else ([source], source.name)
    )
    if not 0 < len(paths) <= MAX_TABLES_IN_FOLDER:
        message = (
            f"this folder holds {len(paths)} CSV tables, but a case needs "
            f"1 to {MAX_TABLES_IN_FOLDER}."
        )
        raise InputError(
            Problem(Place(file), f"{message} Name a case file, or a folder with streams.csv.")
        )
    sheets, problems, size = [], list[Problem](), TableSize(Place(file))
    for path in paths:
        try:
            if path.suffix.casefold() in _WORKBOOKS:
                sheets += read_workbook(path)
                continue
            sheet, code_page = read_csv(path, size)
        except InputError as error:
            problems += error.problems
            continue
        sheets.append(sheet)
        _note_code_page(path, code_page, log)
    if problems:
        raise InputError(*problems)
    return sheets


def case_of_sheets(
    sheets: Sequence[Sheet],
    file: str,
    name: str,
    case_format: CaseFormat,
    log: ReadingLog,
    amended: Callable[[Node], Node] = lambda document: document,
) -> Case:
    """`amended` may add to the document what the sheets do not hold."""
    from pinchwise.readers.tables.document import read_sheets

    document, problems = read_sheets(sheets, file, case_format, log)
    try:
        return read_case(amended(document), name, case_format, log, problems)
    except InputError as error:
        # What is reported as missing may well stand in a table that was not recognised.
        raise InputError(*error.problems, *log.unread) from None
