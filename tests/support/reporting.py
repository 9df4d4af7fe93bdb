"""What the tests of the report share."""

import re
import subprocess
from functools import cache

import pinchwise
from pinchwise.report.display import Display
from pinchwise.report.pages import Pages
from pinchwise.report.style import load_style
from support.plants import COSTS, UTILITIES, audited, case_from, random_plant, stream

_LONG = "_of_the_second_feed_preheat_train"
# Markup, a template, a formula, three scripts, and words too long to wrap.
AWKWARD = {
    "plant": '</title></style><script>window.broken = 1</script> "{{ 7 * 7 }}"' + _LONG,
    "hot": "Сырьё & <b>H</b>" + _LONG,
    "cold": "原油" + _LONG,
    "heater": "=SUM(A1:A2)" + _LONG,
    "cooler": "</script><img src=x>" + _LONG,
}


def pages_of(record, units="si", style=None, designing=False):
    return Pages(record, Display(record.currency, units), load_style(style), designing=designing)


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
        "retrofit": {"max_changes": 1},
    }


@cache
def random_record(seed, streams):
    return pinchwise.audit(case_from(random_plant(seed, streams)), effort="none")


@cache
def awkward_record():
    return pinchwise.audit(case_from(unmatched_pair(**AWKWARD)), effort="quick")


@cache
def pdf_text(pdf, layout="-raw"):
    command = ["pdftotext", layout, "-", "-"]
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()


def page_texts(pdf):
    return [" ".join(page.split()) for page in pdf_text(pdf).split("\f")[:-1]]


def words_of(html):
    return " ".join(re.sub(r"<(style|script)\b.*?</\1>|<[^>]+>", " ", html, flags=re.S).split())
