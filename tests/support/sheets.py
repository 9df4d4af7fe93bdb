"""Writes rows of cells in each form that the readers take, without the product's writer."""

import csv
import zipfile
from xml.sax.saxutils import escape

import xlsxwriter
import xlwt

from support.binary_workbook import write_xlsb

_ODS = "application/vnd.oasis.opendocument.spreadsheet"
_SPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text")
)


def write_sheets(path, sheets):
    """The suffix chooses the form; none means a folder of CSV tables."""
    writers = {".xlsx": _xlsx, ".xlsb": write_xlsb, ".xls": _xls, ".ods": _ods, "": _folder}
    writers[path.suffix](path, sheets)
    return path


def _xlsx(path, sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)


def _xls(path, sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for index, row in enumerate(rows):
            for column, cell in enumerate(row):
                sheet.write(index, column, cell)
    book.save(path)


def _ods_cell(cell):
    if isinstance(cell, str):
        text = f"<text:p>{escape(cell)}</text:p>"
        return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'
    return f'<table:table-cell office:value-type="float" office:value="{cell}"/>'


def _ods(path, sheets):
    tables = ""
    for name, rows in sheets.items():
        body = "".join(
            f"<table:table-row>{''.join(map(_ods_cell, r))}</table:table-row>" for r in rows
        )
        tables += f'<table:table table:name="{name}">{body}</table:table>'
    write_ods(path, tables)


def write_ods(path, tables):
    content = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", _ODS)
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml", f"<office:document-content {_SPACES}>{content}</office:document-content>"
        )


def _folder(path, sheets):
    path.mkdir()
    for name, rows in sheets.items():
        with (path / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
