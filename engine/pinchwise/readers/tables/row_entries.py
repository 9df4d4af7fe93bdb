"""The rows of a table as entries of a case document."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from pinchwise.documents.csv_file import SPACE
from pinchwise.documents.sheet import Cell, ErrorCell
from pinchwise.documents.tree import Node, RefusedValue, parse_number
from pinchwise.documents.units import parse_unit
from pinchwise.model.problems import Place, Problem, suggestion
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.tables.cells import CellReader, QuotedText, is_blank
from pinchwise.readers.tables.columns import settled
from pinchwise.readers.tables.headers import TableColumn, has_number
from pinchwise.readers.tables.layout import Table
from pinchwise.readers.tables.lenient_columns import readable_columns
from pinchwise.readers.tables.merged_cells import MergedCells
from pinchwise.readers.tables.vocabulary import RANGES, TEXT_KEYS, TOTAL, squeezed

_UNIT_IN_TEXT = re.compile(
    r"°\s?F\b|\bdeg ?F\b|Fahrenheit|Kelvin|(?<=\bin )K\b|\b[kMG]*(?:W|Btu|cal|J|g|t|"
    r"lb)/[\w/°²]+|(?<![\d.] )(?<!\d)\bMW\b"
)


@dataclass(slots=True)
class RowEntry:
    nodes: dict[str, Node]
    place: Place
    title: str = ""

    @property
    def name(self) -> str:
        return str(self.nodes["name"].content) if "name" in self.nodes else ""

    @property
    def is_literal(self) -> bool:
        return isinstance(self.nodes.get("name"), QuotedText)

    def node(self) -> Node:
        return Node(self.nodes, self.place)


def read_row_entries(
    table: Table, captions: Mapping[int, str], log: ReadingLog, problems: list[Problem]
) -> list[RowEntry]:
    sheet = table.sheet
    used = [
        c
        for c in table.header.columns
        if any(
            not is_blank(table.cell(r, c.index)) or (r, c.index) in sheet.merged for r in table.rows
        )
    ]
    columns = settled(table, list(readable_columns(table, used, log)), log, problems)
    problems += _units_left_unsaid(table, columns, captions)
    _note_columns(table, columns, log)
    numeric = [column.index for column in columns if column.key in RANGES]
    cells = CellReader(
        sheet, lambda: (table.cell(r, at) for r in table.rows for at in numeric), problems
    )
    units = {column.key: _unit_to_add(column) for column in columns}
    width, records = len(sheet.rows[table.header.row]), []
    some_fit = any(len(sheet.rows[index]) == width for index in table.rows)
    merged = MergedCells(table, columns)
    for index, title in table.rows.items():
        row, nodes = sheet.rows[index], dict[str, Node]()
        if fault := _miscount(sheet.separator, row, width, some_fit):
            problems.append(Problem(sheet.place(index), fault))
            continue
        for column in columns:
            cell, key = merged.cell(index, column), column.key
            if is_blank(cell) or (key == "notes" and isinstance(cell, ErrorCell)):
                continue
            place = sheet.place(index, column.index)
            if column.fault:
                nodes[key] = RefusedValue(str(cell), place, problem=column.fault)
            elif fault := merged.fault(index, column):
                nodes[key] = cells.refused(cell, place, fault)
            elif key in TEXT_KEYS:
                nodes[key] = cells.text(cell, place)
            else:
                nodes[key] = cells.value(cell, place, units[key])
        record = RowEntry(nodes, sheet.place(index), title)
        label = record.name or next((cell for cell in row if cell), "")
        if isinstance(label, str) and not record.is_literal and TOTAL.fullmatch(squeezed(label)):
            log.notice(
                label,
                f"The row '{label}' ({record.place}) is a total, and is not read.",
                record.place,
            )
        elif nodes:
            _mark_flow_rates(nodes)
            records.append(record)
    return records


def _miscount(separator: str | None, row: Sequence[Cell], width: int, some_fit: bool) -> str | None:
    """Between spaces, an empty cell would move every later one to the wrong column."""
    counts = f"this row has {len(row)} fields, but the header has {width}."
    if separator == SPACE and len(row) != width:
        return f"{counts} Put quotes round a name with a space, and write - for an empty cell."
    if separator and len(row) > width and (any(row[width:]) or some_fit):
        return f"{counts} Put quotes round any value that holds a '{separator}'."
    return None


def _unit_to_add(column: TableColumn) -> str:
    """Return the unit that a column's numbers need beside them; none if it is that of YAML."""
    measure = RANGES.get(column.key)
    if (
        measure
        and measure.bases
        and column.key != "heating_value"
        and parse_unit(column.unit) == parse_unit(measure.bases[0])
    ):
        return ""
    return column.unit if measure else ""


def _mark_flow_rates(nodes: dict[str, Node]) -> None:
    """Beside a flow, YAML wants a heat capacity flow rate to show its unit."""
    for side in ("", "hot_", "cold_"):
        if f"{side}flow" in nodes and f"{side}specific_heat" not in nodes:
            node = nodes.get(f"{side}cp")
            if node and isinstance(node.content, str):
                number, sign, doubt = node.content.partition("±")
                if parse_number(number.strip()) is not None:
                    node.content = f"{number.strip()} kW/K {sign}{doubt}".strip()


def _units_left_unsaid(
    table: Table, columns: Sequence[TableColumn], captions: Mapping[int, str]
) -> Iterator[Problem]:
    """Refuse to take bare numbers as °C or kW where the sheet hints at something else."""
    hints = [
        (f"the column '{c.label}'", c.unit)
        for c in columns
        if c.key in RANGES and c.unit and RANGES[c.key].unit == "°C"
    ]
    hints += [
        (f"the text '{text[:60]}'", unit)
        for text in captions.values()
        for unit in _UNIT_IN_TEXT.findall(text)
    ]
    for column in columns:
        measure = RANGES.get(column.key)
        if not measure or column.unit:
            continue
        other = [
            (w, u)
            for w, u in hints
            if (unit := parse_unit(u)) and measure.convert(1, unit) not in (None, 1)
        ]
        if other and _has_bare_numbers(table, column):
            yield Problem(
                table.sheet.place(table.header.row, column.index),
                f"the column '{column.label}' has no unit, which means "
                f"{measure.unit}, but {other[0][0]} "
                f"speaks of {other[0][1]}. Put its unit in the header, as in "
                f"'{column.label} [{other[0][1]}]'.",
            )


def _has_bare_numbers(table: Table, column: TableColumn) -> bool:
    cells = (table.cell(row, column.index) for row in table.rows)
    return any(isinstance(cell, float) or cell[-1:].isdigit() for cell in cells)


def _note_columns(table: Table, columns: Sequence[TableColumn], log: ReadingLog) -> None:
    for index, label in table.header.unknown.items():
        cells = [cell for row in table.rows if not is_blank(cell := table.cell(row, index))]
        if cells and (label or any(map(has_number, cells))):
            place = table.sheet.place(table.header.row, index)
            hint = suggestion(label, RANGES) if label else ""
            text = f"The column '{label}' ({place}) is not known, and is not read."
            hint = f" {hint}" if hint.startswith("Did") else ""
            log.notice(label or "unnamed column", text + hint, place)
            if any(map(has_number, cells)):
                message = f"the column '{label}' is not known, so it was not read.{hint}"
                log.unread.append(Problem(place, f"{message} Rename it if it is missed above."))
    for column in columns:
        if column.key.endswith("flow") and not column.unit and _has_bare_numbers(table, column):
            place = table.sheet.place(table.header.row, column.index)
            text = f"The column '{column.label}' ({place}) has no unit, and is read as kg/s."
            log.notice(column.label, text, place)
