"""What the tests of the report share."""

import io
import re
from functools import cache

import pypdf

import pinchwise
from pinchwise.report.display import Display
from pinchwise.report.pages import Pages
from pinchwise.report.style import load_style
from plants import COSTS, UTILITIES, audited, case_from, stream

# Markup, a template, a formula, and three scripts.
AWKWARD = {
    "plant": '</title></style><script>window.broken = 1</script> "{{ 7 * 7 }}"',
    "hot": "Сырьё & <b>H</b>",
    "cold": "原油",
    "heater": "=SUM(A1:A2)",
    "cooler": "</script><img src=x>",
}


def pages_of(record, units="si", style=None):
    return Pages(record, Display(record.currency, units), load_style(style))


def two_reactors():
    """It buys 1,200 kW at 120 and 360 kW at 10, against targets of 960 and 120 kW."""
    return audited("two-reactor-plant", "quick")


def unmatched_pair(plant="Dairy", hot="H1", cold="C1", heater="HT1", cooler="CL1"):
    """Return a case that buys 1,000 kW of heating and of cooling, and needs neither."""
    return {
        "name": plant,
        "dt_min": 10,
        "streams": [stream(hot, 200, 100, 1000, h=1), stream(cold, 50, 150, 1000, h=1)],
        "utilities": UTILITIES,
        "exchangers": [
            {"name": heater, "hot": "fuel", "cold": cold, "duty": 1000},
            {"name": cooler, "hot": hot, "cold": "brine", "duty": 1000},
        ],
        "order": {hot: [cooler], cold: [heater]},
        "costs": COSTS,
    }


@cache
def awkward_record():
    return pinchwise.audit(case_from(unmatched_pair(**AWKWARD)), effort="quick")


def page_texts(pdf):
    return [
        " ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(pdf)).pages
    ]


def words_of(html):
    return " ".join(re.sub(r"<(style|script)\b.*?</\1>|<[^>]+>", " ", html, flags=re.S).split())
