"""The manual's cases load, and it names every key."""

import re
from pathlib import Path

import pytest

from pinchwise.readers import economics, limits, network, report_details, streams, utilities
from pinchwise.readers.case_document import CASE_KEYS
from plants import case_from

DOCS = Path(__file__).parents[2] / "docs"
MANUAL = "".join((DOCS / f"{page}.md").read_text("utf-8") for page in ("cases", "measurements"))


@pytest.mark.parametrize("text", re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL), ids=len)
def test_each_example_is_a_sound_case(text):
    assert len(case_from(text).streams) == 2


def test_every_key_is_described():
    keys = {*CASE_KEYS, *streams.STREAM_KEYS, *utilities.UTILITY_KEYS, *network.EXCHANGER_KEYS}
    keys |= {*economics.COST_KEYS, *limits.RETROFIT_KEYS, *report_details.REPORT_KEYS}
    assert {key for key in keys if f"`{key}`" not in MANUAL} == set()
