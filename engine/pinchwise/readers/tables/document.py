"""The sheets of a workbook, or a folder's CSV tables, as one case document."""

from collections.abc import Sequence
from itertools import groupby

from pinchwise.documents.sheet import Sheet, column_letters
from pinchwise.documents.tree import Node
from pinchwise.documents.units import parse_unit
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.readers.case_format import CaseFormat
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.tables import settings
from pinchwise.readers.tables.cells import CellReader
from pinchwise.readers.tables.headers import has_number
from pinchwise.readers.tables.layout import SheetLayout, Table, find_layout
from pinchwise.readers.tables.period_column import PeriodColumn
from pinchwise.readers.tables.period_sheet import read_period_sheet
from pinchwise.readers.tables.row_entries import read_row_entries
from pinchwise.readers.tables.stream_rows import doubt_utility_names, sort_rows
from pinchwise.readers.tables.vocabulary import SHEET_NAMES, squeezed

_LISTS = ("streams", "utilities", "exchangers")
_MOST_LINES = 10
_HEAT_COLUMNS = {"cp", "mcp", "duty", "flow"}


def read_sheets(
    sheets: Sequence[Sheet], file: str, case_format: CaseFormat, log: ReadingLog
) -> tuple[Node, list[Problem]]:
    """Return the document, and the problems that need not keep its values from being checked."""
    assembly = _Assembly(sheets, case_format, log)
    if (
        not any(assembly.entries.values())
        and not assembly.root.keys() & case_format.standalone_keys
    ):
        raise InputError(*assembly.problems or assembly.incomplete or [_no_table(sheets, file)])
    PeriodColumn(assembly.entries, assembly.root, log, assembly.problems).read()
    assembly.note_unread()
    lists = {key: Node(nodes, Place(file)) for key, nodes in assembly.entries.items() if nodes}
    for key, node in lists.items():
        settings.put(assembly.root, [key], node, assembly.problems)
    known = {key: assembly.root[key] for key in case_format.keys if key in assembly.root}
    return Node(known | assembly.root, Place(file)), assembly.problems


def _no_table(sheets: Sequence[Sheet], file: str) -> Problem:
    first = next((row for sheet in sheets for row in sheet.rows if sum(map(bool, row)) > 1), [])
    seen = ", ".join(str(cell)[:30] for cell in first[:8] if cell != "")
    start = f" Its first row of several cells is: {seen}." if seen else ""
    return Problem(
        Place(file),
        f"holds no rows of streams or exchangers.{start} Put them under headers such as name, "
        "supply, target and duty; `pinchwise template FILE.xlsx` writes an example.",
    )


def role_of(sheet: Sheet, case_format: CaseFormat) -> str:
    """Return the section that a sheet's name announces, if any."""
    name = squeezed(sheet.name)
    keys = (key for key in case_format.keys if squeezed(key) == name)
    return SHEET_NAMES.get(name) or next(keys, "")


class _Assembly:
    def __init__(self, sheets: Sequence[Sheet], case_format: CaseFormat, log: ReadingLog) -> None:
        self._format, self.log = case_format, log
        self.problems: list[Problem] = []
        self.root: dict[str, Node] = {}
        self.entries: dict[str, list[Node]] = {key: [] for key in _LISTS}
        # Tables that lack a column: an error if there is no other, and else only left out.
        self.incomplete: list[Problem] = []
        self._unread: list[tuple[Place, str]] = []
        self._sheet_of: dict[tuple[str, str], Sheet] = {}
        self._announced = {role_of(sheet, self._format) for sheet in sheets if not sheet.hidden}
        layouts = []
        for sheet in sheets:
            if sheet.hidden:
                self._leave(sheet, "it is hidden")
            elif self._read_section(sheet):
                self._note_out_of_sight(sheet)
            else:
                layouts.append((sheet, find_layout(sheet)))
        tables = [table for _, layout in layouts for table in layout.tables]
        self._has_units = any(table.header.subject == "exchangers" for table in tables)
        for sheet, layout in layouts:
            self._read_layout(sheet, layout)

    def _leave(self, sheet: Sheet, why: str) -> None:
        if any(has_number(cell) for row in sheet.rows for cell in row):
            self._unread.append((sheet.place(), why))

    def _leave_rows(
        self, sheet: Sheet, skipped: Sequence[int], owner: str = "no key that is known"
    ) -> None:
        for _, run in groupby(enumerate(skipped), lambda item: item[1] - item[0]):
            rows = [row for _, row in run]
            extent = "this row belongs" if len(rows) == 1 else f"these {len(rows)} rows belong"
            self._unread.append((sheet.place(rows[0]), f"{extent} to {owner}"))

    def _note_out_of_sight(self, sheet: Sheet) -> None:
        """A filter hides rows that still count, so they are read, but never in silence."""
        columns = sheet.hidden_columns
        for lines, state in (
            ([at for at in sheet.hidden_rows if any(map(bool, sheet.rows[at]))], "hidden row"),
            ([at for at in sheet.struck_rows if any(map(bool, sheet.rows[at]))], "struck-out row"),
            ([at for at in columns if any(row[at] != "" for row in sheet.rows)], "hidden column"),
        ):
            if lines:
                is_row = state.endswith("row")
                names = [str(at + 1) if is_row else column_letters(at) for at in sorted(lines)]
                listed = ", ".join(names[:_MOST_LINES]) + (", …" if names[_MOST_LINES:] else "")
                text = f"The {state}{'s' * (len(names) > 1)} {listed} ({sheet.place()})"
                verb = "are" if len(names) > 1 else "is"
                remedy = "Delete what should not count."
                self.log.notice(
                    state, f"{text} {verb} read like any other. {remedy}", sheet.place()
                )

    def note_unread(self) -> None:
        for place, why in [*self._unread, *((p.place, p.message) for p in self.incomplete)]:
            why = why.rstrip(".")
            self.log.notice(place.position or place.file, f"Not read: {place}, since {why}.", place)
            remedy = "If it holds data that are missed above, lay it out as in the template."
            self.log.unread.append(Problem(place, f"this was not read, since {why}. {remedy}"))

    def _read_section(self, sheet: Sheet) -> bool:
        role = role_of(sheet, self._format)
        if role in _LISTS:
            return False
        if role == "order":
            self._leave_rows(sheet, settings.read_order(sheet, self.root, self.problems))
        elif role == "periods":
            periods = (
                read_period_sheet(sheet, self.log, self.problems)
                if self._announced != {role}
                else None
            )
            if periods:
                settings.put(self.root, [role], Node(periods, sheet.place()), self.problems)
            return periods is not None
        elif role in ("settings", "costs", "retrofit", "uncertainty") or (
            role and settings.key_value_header(sheet)
        ):
            if len(self._announced) == 1:
                return False
            section = "" if role == "settings" else role
            rows = settings.read_settings(sheet, section, self._format, self.root, self.problems)
            self._leave_rows(sheet, rows)
        elif (
            role
            and len(self._announced) > 1
            and (found := settings.read_section(sheet, self._format, self.problems))
        ):
            settings.put(self.root, [role], found[0], self.problems)
            self._leave_rows(sheet, found[1])
        else:
            return False
        return True

    def _read_layout(self, sheet: Sheet, layout: SheetLayout) -> None:
        role = role_of(sheet, self._format)
        cells = CellReader(
            sheet, lambda: (cell for row in sheet.rows for cell in row), self.problems
        )
        for row, (key, unit), (value, *rest) in layout.settings:
            beside = str(rest[0]) if rest and parse_unit(str(rest[0])) else ""
            settings.put(
                self.root,
                [key],
                cells.value(value, sheet.place(row), unit or beside),
                self.problems,
            )
        if layout.tables or layout.settings:
            self._note_out_of_sight(sheet)
        if not layout.tables:
            if role in _LISTS and layout.skipped:
                self.problems.append(_no_table([sheet], str(sheet.place())))
            elif not layout.settings:
                self._leave(sheet, "no table of streams, utilities or exchangers was found there")
            else:
                self._leave_rows(sheet, layout.skipped)
            return
        self._leave_rows(sheet, layout.skipped, "no table of streams, utilities or exchangers")
        for table in layout.tables:
            self._read_table(table, layout, role)

    def _read_table(self, table: Table, layout: SheetLayout, role: str) -> None:
        header, sheet = table.header, table.sheet
        of_utilities = role == "utilities" or (
            "utility" in header.keys and "name" not in header.keys
        )
        section = "utilities" if of_utilities and header.subject == "streams" else header.subject
        if section != "utilities" and section in self._announced and role not in _LISTS:
            self._unread.append((sheet.place(header.row), f"another table is named '{section}'"))
            return
        if header.subject == "streams" and (missing := self._missing(table, of_utilities, role)):
            unknown = ", ".join(f"'{label}'" for label in header.unknown.values() if label)
            others = f" These headers are not known: {unknown}." if unknown else ""
            problem = Problem(
                sheet.place(header.row),
                f"this table has no column for {missing}.{others} Add or rename one.",
            )
            is_main = role in _LISTS and table is layout.tables[0]
            (self.problems if is_main else self.incomplete).append(problem)
            return
        records = read_row_entries(table, layout.captions, self.log, self.problems)
        if header.subject == "exchangers":
            self._add("exchangers", [record.node() for record in records], sheet)
        else:
            streams, utilities = sort_rows(
                records, self.log, self.problems, of_utilities=of_utilities
            )
            if role != "streams":
                doubt_utility_names(streams, self.log)
            self._add("streams", streams, sheet)
            self._add("utilities", utilities, sheet)

    def _missing(self, table: Table, of_utilities: bool, role: str) -> str:
        keys = table.header.keys
        priced = bool(keys & {"price", "fuel_price"})
        if self._has_units and (role in _LISTS or priced):
            return ""
        missing = [
            f"'{key}'" for key in ("supply", "target") if key not in keys and "pressure" not in keys
        ]
        titled = any("utilit" in title.casefold() for title in table.rows.values())
        if not (keys & _HEAT_COLUMNS or of_utilities or priced or titled):
            missing.append("'cp', 'duty' or 'flow'")
        return " or for ".join(missing)

    def _add(self, section: str, nodes: list[Node], sheet: Sheet) -> None:
        self.entries[section] += nodes
        for node in nodes:
            name = node.content.get("name") if isinstance(node.content, dict) else None
            first = (
                self._sheet_of.setdefault((section, str(name.content)), sheet) if name else sheet
            )
            if name and first is not sheet:
                message = (
                    f"'{name.content}' is also listed in {first.place()}. If the two tables are"
                )
                remedy = f"alternatives, name the one to read '{section}'; else rename one entry."
                self.problems.append(Problem(node.place, f"{message} {remedy}"))
                return
