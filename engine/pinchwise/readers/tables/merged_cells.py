"""A value that is merged over several rows or columns of a table."""

from collections.abc import Sequence

from pinchwise.documents.sheet import Cell
from pinchwise.readers.tables.headers import TableColumn
from pinchwise.readers.tables.layout import Table
from pinchwise.readers.tables.vocabulary import RANGES

# Over several rows, these may be the total of all or the value of each.
_SUMS = ("duty", "hot_duty", "cold_duty", "area", "capacity")
# These hold all along one stream, but several streams may share them.
_SUMS_OF_STREAMS = ("cp", "flow")


class MergedCells:
    def __init__(self, table: Table, columns: Sequence[TableColumn]) -> None:
        self._table, self._merged = table, table.sheet.merged
        self._by_index = {column.index: column for column in columns}
        self._name = next((column.index for column in columns if column.key == "name"), None)

    def cell(self, row: int, column: TableColumn) -> Cell:
        """A figure that is merged over several columns of figures stands in each."""
        top, left = self._merged.get((row, column.index), (row, column.index))
        first = self._by_index.get(left)
        if left != column.index and not (first and first.key in RANGES and column.key in RANGES):
            return ""
        return self._table.cell(top, left)

    def fault(self, row: int, column: TableColumn) -> str | None:
        """Return why a merged value cannot be known to hold in this cell."""
        if (row, column.index) not in self._merged:
            return None
        top, left = self._merged[row, column.index]
        source, first = self._table.sheet.place(top, left).position, self._by_index[left]
        if left != column.index and RANGES[first.key] != RANGES[column.key]:
            both = f"'{first.label}' and '{column.label}'"
            return f"{source} is merged over {both}. Unmerge it, and give each its own value."
        if top != row and (
            column.key in _SUMS or (column.key in _SUMS_OF_STREAMS and self._differ(top, row))
        ):
            meaning = "may be their total or the value of each"
            return (
                f"the '{column.label}' in {source} is merged over several rows, and {meaning}. "
                "Unmerge it, and give each row its own."
            )
        return None

    def _differ(self, top: int, row: int) -> bool:
        if self._name is None:
            return True
        return self._table.cell(row, self._name) not in ("", self._table.cell(top, self._name))
