"""Sheets of keys and values, the order of units, and any other section of a case."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from difflib import get_close_matches

from pinchwise.documents.sheet import Cell, ErrorCell, Sheet
from pinchwise.documents.tree import MAX_DEPTH, Node
from pinchwise.documents.units import parse_unit
from pinchwise.model.problems import Problem
from pinchwise.readers.case_format import CaseFormat
from pinchwise.readers.tables.cells import CellReader, cell_text, is_blank
from pinchwise.readers.tables.headers import has_number, split_label
from pinchwise.readers.tables.vocabulary import SETTINGS, TEXT_KEYS, squeezed

_KEY_LABELS = ("key", "setting", "parameter", "item", "name", "option")
# Sections whose keys are the user's own words.
_FREE = re.compile(r"(notes|expected|costs\.materials|retrofit\.max_added_area)\.")
_LONGEST_KEY, _MISSPELT = 100, 0.85
_ORDER_IN_ONE_CELL = re.compile(r"(.{1,200}?): *(\[.*\])")


def put(root: dict[str, Node], path: Sequence[str], node: Node, problems: list[Problem]) -> None:
    """Set a value under nested keys, reporting one that is set already."""
    if len(path) > MAX_DEPTH:
        message = f"this key is nested deeper than {MAX_DEPTH} levels. Use fewer dots in it."
        problems.append(Problem(node.place, message))
        return
    for key in path[:-1]:
        content = root.setdefault(key, Node({}, node.place)).content
        if not isinstance(content, dict):
            break
        root = content
    else:
        key = path[-1]
        if root.setdefault(key, node).content == node.content:
            return
    message = f"'{'.'.join(path)}' is also given in {root[key].place}. Keep one."
    problems.append(Problem(node.place, message))


def key_value_header(sheet: Sheet) -> tuple[int, int, int, int | None] | None:
    """Return the row of a header such as `key, value, unit`, and these three columns."""
    for index, row in enumerate(sheet.rows[:20]):
        labels = [squeezed(str(cell)) for cell in row]
        key = next((labels.index(label) for label in _KEY_LABELS if label in labels), None)
        if key is not None and "value" in labels:
            unit = next((at for at, label in enumerate(labels) if label in ("unit", "units")), None)
            return index, key, labels.index("value"), unit
    return None


def _pairs(sheet: Sheet, names: Mapping[str, str]) -> Iterator[tuple[str, int, int, str]]:
    """Yield each label with the row and column of its value, and the unit beside it."""
    header = key_value_header(sheet)
    filled = [
        (i, at)
        for i, row in enumerate(sheet.rows)
        if (at := [c for c, x in enumerate(row) if x != ""])
    ]
    if header is None and len(filled) == 2 and len(filled[0][1]) > 1:
        (top, columns), (below, _) = filled
        if all(split_label(str(sheet.rows[top][at]), names) for at in columns):
            yield from ((str(sheet.rows[top][at]), below, at, "") for at in columns)
            return
    for index, columns in filled:
        if header and index <= header[0]:
            continue
        key, value, unit = header[1:] if header else (columns[0], columns[0] + 1, columns[0] + 2)
        written = str(_cell(sheet, index, unit)).strip("[]") if unit is not None else ""
        is_unit = not is_blank(written) and (header or parse_unit(written))
        yield cell_text(_cell(sheet, index, key)), index, value, written if is_unit else ""


def _cell(sheet: Sheet, row: int, column: int) -> Cell:
    return sheet.rows[row][column] if column < len(sheet.rows[row]) else ""


def read_settings(
    sheet: Sheet,
    section: str,
    case_format: CaseFormat,
    root: dict[str, Node],
    problems: list[Problem],
) -> list[int]:
    """Read keys such as `costs.interest`, and return the rows whose values were not read.

    On a section's own sheet its name may be left out.
    """
    names = SETTINGS | {squeezed(key): key for key in case_format.keys}
    text_keys = TEXT_KEYS | case_format.text_keys
    pairs = [pair for pair in _pairs(sheet, names) if not is_blank(_cell(sheet, pair[1], pair[2]))]
    stated = {row for _, row, _, _ in pairs}
    known = [pair for pair in pairs if _is_known(pair[0], section, names, case_format)]
    # Other tools have a sheet of options too. On one that is mostly ours, a strange key is a slip.
    pairs = pairs if 2 * len(known) >= len(pairs) or section not in ("", "costs") else known
    cells = CellReader(sheet, lambda: (_cell(sheet, row, at) for _, row, at, _ in pairs), problems)
    for label, row, column, unit in pairs:
        path, own_unit = _path(label, section, names)
        cell, place = _cell(sheet, row, column), sheet.place(row, column)
        node = (
            cells.text(cell, place)
            if path in text_keys
            else cells.value(cell, place, own_unit or unit)
        )
        put(root, path.split("."), node, problems)
    read = {row for _, row, _, _ in pairs}
    return sorted({*(stated - read), *_figures_outside(sheet, read)})


def _figures_outside(sheet: Sheet, read: Collection[int]) -> list[int]:
    rest = (at for at in range(len(sheet.rows)) if at not in read)
    return [at for at in rest if any(map(has_number, sheet.rows[at]))]


def _is_known(label: str, section: str, names: Mapping[str, str], case_format: CaseFormat) -> bool:
    """A key that is merely misspelt counts as known, so that it is refused."""
    path = _path(label, section, names)[0]
    if path in names.values() or label.partition(".")[0] in case_format.keys:
        return True
    return any(path.startswith(f"{key}.") for key in names.values() if key != section) or bool(
        get_close_matches(squeezed(label[:_LONGEST_KEY]), names, n=1, cutoff=_MISSPELT)
    )


def _path(label: str, section: str, names: Mapping[str, str]) -> tuple[str, str]:
    full = label if not section or label.startswith(f"{section}.") else f"{section}.{label}"
    if _FREE.match(full):
        return full, ""
    candidates = (full, label) if section == "costs" else (full,)
    named = next(filter(None, (split_label(each, names) for each in candidates)), None)
    return named or (full, "")


def _filled(row: Sequence[Cell]) -> list[tuple[int, Cell]]:
    """Return a row's cells by column. `feed: [E1, E2]`, as messages suggest it, counts as two."""
    filled = [(at, cell) for at, cell in enumerate(row) if cell != ""]
    if len(filled) == 1 and (found := _ORDER_IN_ONE_CELL.fullmatch(str(filled[0][1]))):
        return [(filled[0][0], part) for part in found.groups()]
    return filled


def read_order(sheet: Sheet, root: dict[str, Node], problems: list[Problem]) -> list[int]:
    """Read rows of a stream and its units, in one cell with commas or in a cell each.

    Return the rows with figures that were not read.
    """
    cells = CellReader(sheet, tuple, problems)
    rows = [(index, _filled(row)) for index, row in enumerate(sheet.rows)]
    rows = [(index, filled) for index, filled in rows if len(filled) > 1]
    column = None
    for count, (_, filled) in enumerate(rows[:20]):
        labels = {squeezed(str(cell)): at for at, cell in filled}
        if "stream" in labels and labels.keys() & {"order", "units", "exchangers", "unit1"}:
            rows, column = rows[count + 1 :], labels["stream"]
            ignored = {
                at for label, at in labels.items() if not re.match("order|unit|exch|stream", label)
            }
            rows = [
                (index, [item for item in row if item[0] not in ignored]) for index, row in rows
            ]
            break
    rows = [(index, filled) for index, filled in rows if len(filled) > 1]
    for index, filled in rows:
        named = next((item for item in filled if item[0] == column), filled[0])
        route: list[Node] = []
        for at, cell in (item for item in filled if item is not named):
            place, text = sheet.place(index, at), cell_text(cell)
            if isinstance(cell, ErrorCell):
                route.append(cells.text(cell, place))
            elif isinstance(
                content := cells.value(text, place).content if text[0] == "[" else None, list
            ):
                route += content
            else:
                route += [
                    Node(name, place, quoted=True)
                    for name in re.split(r"\s*(?:[,;→]|-?>)\s*", text)
                    if name
                ]
        name = str(cells.text(named[1], sheet.place(index)).content)
        put(root, ["order", name], Node(route, sheet.place(index)), problems)
    return _figures_outside(sheet, {index for index, _ in rows})


def read_section(
    sheet: Sheet, case_format: CaseFormat, problems: list[Problem]
) -> tuple[Node, list[int]] | None:
    """Return a table's named entries, whose keys are its headers, and the rows left unread."""
    labels = [[str(cell).casefold() for cell in row] for row in sheet.rows[:20]]
    top = next((index for index, row in enumerate(labels) if "name" in row), None)
    if top is None:
        return None
    columns = []
    for at, label in enumerate(map(str, sheet.rows[top])):
        key, _, unit = label.removesuffix("]").partition("[")
        columns += [(at, "_".join(key.casefold().split()), unit)] if label else []
    body, text_keys = range(top + 1, len(sheet.rows)), TEXT_KEYS | case_format.text_keys
    numeric = [at for at, key, _ in columns if key not in text_keys]
    cells = CellReader(
        sheet, lambda: (_cell(sheet, row, at) for row in body for at in numeric), problems
    )
    entries = []
    for row in body:
        nodes = {
            key: cells.text(cell, place) if key in text_keys else cells.value(cell, place, unit)
            for at, key, unit in columns
            if not is_blank(cell := _cell(sheet, row, at)) and (place := sheet.place(row, at))
        }
        entries += [Node(nodes, sheet.place(row))] if nodes else []
    return Node(entries, sheet.place()), _figures_outside(sheet, body)
