"""Remakes the pictures in this folder from the audit of the aromatics plant.

Run: python docs/images/remake.py (it needs pdftoppm and Chromium)
"""

import re
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "tests"))

import pinchwise
from pinchwise.report.display import Display
from pinchwise.report.pages import Pages
from pinchwise.report.printing.pdf import PdfPrinter
from pinchwise.report.style import load_style
from support.browser import browser_page
from support.serving import served

SUMMARY_PAGE = 3
LAPTOP = {"width": 1366, "height": 768}


def save_picture(pdf: bytes, page: int, dpi: int, name: str) -> None:
    target = Path(__file__).parent / name
    command = ["pdftoppm", "-png", "-singlefile", "-f", str(page), "-r", str(dpi), "-", str(target)]
    subprocess.run(command, input=pdf, check=True)
    print(f"{target}.png")


def grid_page(html: str, proposal: str | None) -> str:
    """Return a page that holds just the grid diagram of one proposal."""
    found = re.search(rf'id="network-{proposal}".*?(<svg.*?</svg>)', html, re.DOTALL)
    size = found and re.search(r'width="([\d.]+)" height="([\d.]+)"', found[1])
    if not (found and size):
        raise SystemExit("The report has no grid diagram of a recommended proposal.")
    width, height = (float(side) + 32 for side in size.groups())
    css = f"@page {{size: {width}px {height}px; margin: 15px}} body {{margin: 0}}"
    return f"<style>{css} svg {{display: block}}</style>{found[1]}"


def photograph_workbench() -> None:
    with served("aromatics-plant") as address, browser_page(viewport=LAPTOP) as page:
        page.goto(f"{address}#view-plan")
        page.click("#audit")
        page.wait_for_selector("#summary", timeout=120_000)
        page.screenshot(path=Path(__file__).parent / "workbench.png")


def main() -> None:
    record = pinchwise.audit(pinchwise.load("aromatics-plant"))
    pages, printer = Pages(record, Display(record.currency), load_style()), PdfPrinter()
    save_picture(printer.pdf(pages.html("print"), {}), SUMMARY_PAGE, 90, "report-page")
    grid = grid_page(pages.html("screen"), record.recommended)
    save_picture(printer.pdf(grid, {}), 1, 110, "grid-diagram")
    photograph_workbench()


if __name__ == "__main__":
    main()
