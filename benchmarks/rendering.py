"""CPU time to turn a finished record into each file of the report.

Run: python benchmarks/rendering.py [CASE ...]
"""

import resource
import sys
import time
from collections.abc import Callable
from io import BytesIO
from typing import TypeVar

from pypdf import PdfReader

import pinchwise
from pinchwise.auditing.registry import topic_sheets
from pinchwise.report.display import Display
from pinchwise.report.pages import Pages
from pinchwise.report.printing.pdf import PdfPrinter
from pinchwise.report.style import load_style
from pinchwise.report.workbook import workbook

CASES = ("babak-four-stream", "two-reactor-plant", "aromatics-plant", "fcc-unit")
Result = TypeVar("Result")


def timed(work: Callable[[], Result]) -> tuple[Result, float]:
    start = time.process_time()
    result = work()
    return result, time.process_time() - start


def measure(name: str, printer: PdfPrinter) -> str:
    record = pinchwise.audit(pinchwise.load(name))
    pages = Pages(record, Display(record.currency), load_style())
    pdf, full = timed(lambda: printer.pdf(pages.html("print"), {"a": record.to_json().encode()}))
    times = [
        full,
        timed(lambda: printer.pdf(pages.html("short"), {}))[1],
        timed(lambda: pages.html("screen"))[1],
        timed(lambda: workbook(record, pages.display, pages.style, topic_sheets()))[1],
    ]
    units = len(record.existing.exchangers) if record.existing else 0
    counts = [units, len(record.proposals), len(PdfReader(BytesIO(pdf)).pages)]
    return " | ".join(
        ["", name, *map(str, counts), *(f"{t:.1f}" for t in [*times, sum(times)]), ""]
    )


def main() -> None:
    printer, start_up = timed(PdfPrinter)
    print("| Case | Units | Options | Pages | audit.pdf | summary.pdf | HTML | Workbook | All, s |")
    print("|---" * 9 + "|")
    for name in sys.argv[1:] or CASES:
        print(measure(name, printer).strip(), flush=True)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"\nLoading WeasyPrint: {start_up:.1f} s. Peak memory, with the search: {peak:.0f} MB.")


if __name__ == "__main__":
    main()
