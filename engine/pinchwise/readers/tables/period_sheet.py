"""The sheet of periods: a row for each stream, utility or unit that differs in one."""

from pinchwise.documents.sheet import Sheet
from pinchwise.documents.tree import Node
from pinchwise.model.problems import Problem
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.tables.cells import is_blank
from pinchwise.readers.tables.headers import Header, TableColumn, split_label
from pinchwise.readers.tables.layout import Table
from pinchwise.readers.tables.row_entries import RowEntry, read_row_entries
from pinchwise.readers.tables.settings import put
from pinchwise.readers.tables.vocabulary import PERIOD_COLUMNS

# The section of a period that each column of names leads to, and that column's heading.
SUBJECTS = {"streams": "stream", "utilities": "utility", "exchangers": "unit"}


def read_period_sheet(sheet: Sheet, log: ReadingLog, problems: list[Problem]) -> list[Node] | None:
    """Return the periods; None without columns for them and their hours."""
    if (table := _table(sheet)) is None:
        return None
    periods: dict[str, Node] = {}
    name = ""
    for row in read_row_entries(table, {}, log, problems):
        # A row without a period belongs to the one above it.
        if not (name := row.name or name):
            problems.append(Problem(row.place, "this row names no period. Add its name."))
        elif isinstance(content := periods.setdefault(name, Node({}, row.place)).content, dict):
            _add_row(row, content, problems)
    return list(periods.values())


def _table(sheet: Sheet) -> Table | None:
    for index, row in enumerate(sheet.rows[:20]):
        labels = [" ".join(str(cell).split()) for cell in row]
        found = {at: split_label(label, PERIOD_COLUMNS) for at, label in enumerate(labels) if label}
        columns = tuple(TableColumn(at, *each, labels[at]) for at, each in found.items() if each)
        unknown = {at: labels[at] for at, each in found.items() if not each}
        header = Header("streams", index, index + 1, columns, unknown)
        if header.keys >= {"name", "period_hours"}:
            below = range(index + 1, len(sheet.rows))
            return Table(
                sheet, header, {at: "" for at in below if not all(map(is_blank, sheet.rows[at]))}
            )
    return None


def _add_row(row: RowEntry, period: dict[str, Node], problems: list[Problem]) -> None:
    nodes = dict(row.nodes)
    for key, own in (("name", "name"), ("period_hours", "hours")):
        if key in nodes:
            put(period, [own], nodes.pop(key), problems)
    named = [(key, str(nodes.pop(f"of_{key}").content)) for key in SUBJECTS if f"of_{key}" in nodes]
    if not named and nodes.keys() <= {"notes"}:
        period |= nodes
    elif len(named) != 1:
        message = "this row must name the one stream, utility or unit that its values are for."
        problems.append(Problem(row.place, f"{message} Give each a row of its own."))
    else:
        ((section, name),) = named
        if route := nodes.pop("order", None):
            put(period, ["order", name], route, problems)
        for key, node in nodes.items():
            put(period, [section, name, key], node, problems)
