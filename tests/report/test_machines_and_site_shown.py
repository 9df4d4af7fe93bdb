import pytest

import pinchwise
from support.plants import audited, case_from, document_of, stream
from support.reporting import AWKWARD, pages_of, words_of

TITLES = ("Turbines, heat pumps and refrigeration", "Changes to the process", "The whole site")


@pytest.mark.parametrize(
    ("name", "units", "text"),
    [
        ("cogeneration", "us", "psia"),
        ("waste-heat-turbine", "si", "unfit"),
        ("cold-distillation", "si", "Condensing refrigerant in the process -45 5 5,400"),
        ("titanium-dioxide-heat-pump", "si", "across 79 → 121"),
        ("two-columns", "si", "Side reboiler at 95 °C (B) 300 300 75,000"),
        ("three-zone-site", "si", "All zones, sharing steam – 5,700 4,900"),
    ],
)
def test_each_topic_shows_its_figures(name, units, text):
    assert text in words_of(pages_of(audited(name, "none"), units).html("print"))


def test_topics_without_data_leave_no_trace_but_a_line():
    record = pinchwise.audit(case_from({"dt_min": 10, "streams": [stream("H", 90, 40, 10)]}))
    words = words_of(pages_of(record).html("print"))
    assert not any(title in words for title in TITLES)
    assert {assumption.name for assumption in record.assumptions} <= {"currency"}
    needs = " ".join(item.needs for item in record.not_assessed)
    assert all(word in needs for word in ("turbines", "refrigeration", "columns", "steam mains"))


def test_names_stay_text():
    document = document_of("two-columns")
    document["columns"][1]["name"] = AWKWARD["cooler"]
    assert AWKWARD["cooler"] not in pages_of(
        pinchwise.audit(case_from(document), effort="none")
    ).html("screen")
