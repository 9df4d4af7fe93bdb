"""The rows of a table as entries of a case document."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from pinchwise.documents.tree import Node, parse_number
from pinchwise.documents.units import parse_unit
from pinchwise.model.problems import Place, Problem, suggestion
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.tables.cells import CellReader, QuotedText, is_blank
from pinchwise.readers.tables.headers import TableColumn, has_number, settled
from pinchwise.readers.tables.layout import Table
from pinchwise.readers.tables.lenient_columns import readable_columns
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
        if any(not is_blank(table.cell(r, c.index)) for r in table.rows)
    ]
    columns = settled(list(readable_columns(table, used, log)), sheet, table.header.row, problems)
    problems += _units_left_unsaid(table, columns, captions)
    _note_columns(table, columns, log)
    numeric = [column.index for column in columns if column.key in RANGES]
    cells = CellReader(
        sheet, lambda: (table.cell(r, at) for r in table.rows for at in numeric), problems
    )
    units = {column.key: _unit_to_add(column) for column in columns}
    width, records = len(sheet.rows[table.header.row]), []
    some_fit = any(len(sheet.rows[index]) == width for index in table.rows)
    for index, title in table.rows.items():
        row, nodes = sheet.rows[index], {}
        if sheet.separator and len(row) > width and (any(row[width:]) or some_fit):
            message = f"this row has {len(row)} fields, but the header only {width}."
            remedy = f"Put quotes round any value that holds a '{sheet.separator}'."
            problems.append(Problem(sheet.place(index), f"{message} {remedy}"))
            continue
        for column in columns:
            if column.index < len(row) and not is_blank(cell := row[column.index]):
                place, key = sheet.place(index, column.index), column.key
                nodes[key] = (
                    cells.text(cell, place)
                    if key in TEXT_KEYS
                    else cells.value(cell, place, units[key])
                )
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
            log.notice(
                label or "unnamed column",
                f"{text} {hint}" if hint.startswith("Did") else text,
                place,
            )
    for column in columns:
        if column.key.endswith("flow") and not column.unit and _has_bare_numbers(table, column):
            place = table.sheet.place(table.header.row, column.index)
            text = f"The column '{column.label}' ({place}) has no unit, and is read as kg/s."
            log.notice(column.label, text, place)
