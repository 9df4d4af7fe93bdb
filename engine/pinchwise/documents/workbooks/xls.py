"""The appearance of the sheets of an .xls workbook, through xlrd."""

import io

import xlrd

from pinchwise.documents.sheet import TableSize
from pinchwise.documents.workbooks.appearance import ERROR_CODES, Appearance, CellStyle, shown_unit

_EMPTY = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)


def xls_appearances(data: bytes, size: TableSize) -> dict[str, Appearance]:
    book = xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
    )
    formats = {key: shown_unit(each.format_str or "") for key, each in book.format_map.items()}
    styles = [
        CellStyle(formats.get(each.format_key), bool(book.font_list[each.font_index].struck_out))
        for each in book.xf_list
    ]
    appearances = {}
    for index, name in enumerate(book.sheet_names()):
        sheet, shown = book.sheet_by_index(index), Appearance(size)
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype not in _EMPTY:
                    length = len(cell.value) if isinstance(cell.value, str) else 0
                    shown.fill((row, column), styles[cell.xf_index], length)
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    shown.faults[row, column] = ERROR_CODES.get(cell.value, "#ERROR")
        shown.hidden_rows, shown.hidden_columns = (
            [range(at, at + 1) for at, line in lines.items() if line.hidden]
            for lines in (sheet.rowinfo_map, sheet.colinfo_map)
        )
        shown.merged = [((r0, c0), (r1 - 1, c1 - 1)) for r0, r1, c0, c1 in sheet.merged_cells]
        appearances[name] = shown
        book.unload_sheet(index)
    return appearances
