"""Workbooks that show more than they store. Run this to have LibreOffice save them again."""

import subprocess
import tempfile
from pathlib import Path

import xlsxwriter

SAVED = Path(__file__).parents[1] / "documents" / "saved_by_libreoffice"
FORMS = ("xlsx", "xls", "ods")
HEADER = ["name", "supply", "target", "duty", "h"]


def write_sound(path):
    """Its streams are H1 (2,400 kW in two segments), H2 (1,234 kW), C1 and C2."""
    with xlsxwriter.Workbook(path) as book:
        page = book.add_worksheet("streams")
        page.write_row(0, 0, HEADER)
        page.merge_range("A2:A3", "H1")
        page.write_row("B2", [220, 150, 1400])
        page.write_row("B3", [150, 100])
        page.write_formula("D3", "=20*(B3-C3)", None, 1000)
        page.merge_range("E2:E5", 0.5)
        page.write_row("A4", ["H2", 120, 60])
        page.write("D4", 1.234, book.add_format({"num_format": '0.000" MW"'}))
        page.write_row("A5", ["C1", 20, 170, 1500])
        page.set_row(4, None, None, {"hidden": True})
        page.write_row("A6", ["C2", 30, 40, 10, 1], book.add_format({"font_strikeout": True}))
        page.set_column("E:E", None, None, {"hidden": True})
        page = book.add_worksheet("settings")
        page.write_row(0, 0, ["key", "value", "unit"])
        page.write_row(1, 0, ["costs.interest", "", "%"])
        page.write("B2", 0.08, book.add_format({"num_format": "0.0%"}))
        page.write_row(2, 0, ["retrofit.max_investment"])
        page.write("B3", 300_000, book.add_format({"num_format": '#,##0,"k"'}))


def write_faulty(path):
    with xlsxwriter.Workbook(path) as book:
        page = book.add_worksheet("streams")
        page.write_row(0, 0, HEADER)
        page.write_row("B2", [220, 100, 1200])
        page.write_formula("A2", "=NA()", None, "#N/A")
        page.write_row("A3", ["H2", 200, 100, 900])
        page.write_formula("E3", "=1/0", None, "#DIV/0!")
        page.write_row("A4", ["H3", 200, 150])
        page.write_row("B5", [150, 100])
        page.merge_range("D4:D5", 700)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        write_sound(sound := Path(folder, "sound.xlsx"))
        write_faulty(faulty := Path(folder, "faulty.xlsx"))
        for form in FORMS:
            command = ["soffice", "--headless", "--convert-to", form, "--outdir", SAVED]
            subprocess.run([*command, sound, faulty], check=True)
