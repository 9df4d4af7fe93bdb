import io
import json
import re
from functools import cache

import openpyxl
import pytest
from pytest import approx

import pinchwise
from pinchwise.auditing.registry import topic_sheets
from pinchwise.report.workbook import workbook
from support.invariants import audited_whole
from support.plan_oracle import check_plan, fall_in_bill
from support.plants import case_from, document_of, stream
from support.reporting import pages_of


def two_streams(**more):
    """One match of 1,000 kW is missing, which saves 110,000 a year and costs 50,000."""
    return {
        "dt_min": 10,
        "streams": [stream("H", 200, 100, 1000, h=1), stream("C", 20, 70, 1000, h=1)],
        "utilities": [
            {"name": "steam", "kind": "hot", "supply": 250, "target": 250, "price": 100},
            {"name": "water", "kind": "cold", "supply": 10, "target": 15, "price": 10},
        ],
        "exchangers": [
            {"name": "HT", "hot": "steam", "cold": "C", "duty": 1000},
            {"name": "CL", "hot": "H", "cold": "water", "duty": 1000},
        ],
        "costs": {"new_exchanger": {"fixed": 50_000, "per_area": 0, "exponent": 1}}
        | {"interest": 0, "years": 5, "currency": "EUR"},
    } | more


def with_machines(budget):
    data = document_of("pitch-plant")
    data["costs"]["electricity"] = f"50 {data['costs']['currency']}/MWh"
    steam = next(each["name"] for each in data["utilities"] if each["kind"] == "hot")
    boiler = {"name": "=B1", "kind": "boiler", "utility": steam, "stack_temperature": 320}
    return data | {
        "hours": 8000,
        "retrofit": {"min_approach": 5, "max_changes": 2, "max_investment": budget},
        "fuels": [{"name": "gas", "kind": "gas", "utilities": [steam]}],
        "furnaces": [boiler | {"oxygen": "4 %", "preheater_price": 4000}],
        "heat_pumps": [{"name": "HP", "capital_per_kw": 150}],
    }


@cache
def planned(budget):
    return pinchwise.audit(case_from(with_machines(budget)), effort="quick")


@pytest.mark.parametrize("budget", [30_000, 90_000])
def test_a_plan_keeps_its_budget_and_saves_the_fall_in_the_bill(budget):
    record = json.loads(planned(budget).to_json())
    check_plan(with_machines(budget), record)
    assert len(record["plan"]["items"]) > 1
    assert record["plan"]["saving"] == approx(fall_in_bill(record), rel=1e-6)


def test_a_preheater_saves_less_once_the_firing_is_cut():
    record = planned(90_000)
    last = record.plan.items[-1]
    alone = next(measure for measure in record.measures if measure.id == last.id)
    cut = sum(item.utility_falls.get("steam", 0) for item in record.plan.items[:-1])
    assert last.saving == approx(alone.saving * (1 - cut / record.existing.hot_utility))


def test_the_only_change_is_worth_the_whole_npv():
    record = audited_whole(two_streams(), practice="textbook")
    (proposal,) = (p for p in record["proposals"] if p["id"] == record["recommended"])
    worths = [change["worth"] for change in proposal["changes"] if change["kind"] == "new"]
    assert worths == approx([5 * 110_000 - 50_000], rel=1e-3)


@pytest.mark.parametrize(
    ("limits", "rule", "words"),
    [
        ({"max_investment": 40_000}, "stopped-by-budget", "10,000 EUR more"),
        ({"max_payback": 0.25}, "stopped-by-payback", "limit on payback"),
    ],
)
def test_the_limit_that_stopped_a_plan_is_named(limits, rule, words):
    record = audited_whole(two_streams(retrofit=limits), practice="textbook")
    assert record["plan"] is None
    assert [words in f["text"] for f in record["findings"] if f["rule"] == rule] == [True]


def test_options_enter_the_npv_and_leave_the_payback():
    data = two_streams()
    data["costs"] |= {"grant": "40 %", "maintenance": "2 %"}
    plan = audited_whole(data, practice="textbook")["plan"]
    assert plan["npv"] == approx(5 * (110_000 - 1000) - 30_000, rel=1e-3)
    assert plan["payback"] == approx(50 / 110, rel=1e-3)


def test_default_prices_follow_the_index_and_the_currency():
    data = two_streams(costs={"currency": "EUR", "index": 819.2 * 1.5, "dollar": 0.8})
    record = audited_whole(data, practice="textbook")
    assumed = {each["name"]: each["value"] for each in record["assumptions"]}
    assert assumed["exchanger-fixed-cost"] == approx(125_000 * 1.5 * 0.8)
    assert record["plan"]["items"][0]["has_default_price"]


def test_a_rule_may_conclude_a_measure_from_the_recommendation(tmp_path):
    path = tmp_path / "late.yaml"
    path.write_text(
        """
- id: my-lagging
  title: Lag the new unit
  why: It is hot.
  source: Site standard
  when: {chosen: {fact: recommended}}
  then: {fact: measure, subject: Lagging, saving: 500}
  says: Lag it.
  examples: [{given: {chosen: {}}, expect: {saving: 500}}, {given: {}, expect: nothing}]
"""
    )
    record = pinchwise.audit(case_from(two_streams()), effort="quick", kb=path)
    assert [measure.subject for measure in record.measures] == ["Lagging"]


def _calculated(sheet, reference):
    """Work out a formula of the plan's sheet, which needs only IF, PV and SUM."""
    value = sheet[reference].value
    if not str(value).startswith("="):
        return value
    text = re.sub(r"([A-Z])(\d+):[A-Z](\d+)", _listed, value[1:].replace("$", ""))
    text = re.sub(r"[A-Z]\d+", lambda found: f"({_calculated(sheet, found[0])!r})", text)
    return eval(text, _FUNCTIONS)


def _listed(found):
    return ",".join(f"{found[1]}{row}" for row in range(int(found[2]), int(found[3]) + 1))


_FUNCTIONS = {
    "IF": lambda condition, one, other: one if condition else other,
    "SUM": lambda *values: sum(values),
    "PV": lambda rate, years, paid: -paid * sum((1 + rate) ** -(n + 1) for n in range(int(years))),
}


def test_the_workbook_follows_a_change_of_price():
    record = planned(90_000)
    pages, plan = pages_of(record), record.plan
    book = workbook(record, pages.display, pages.style, topic_sheets())
    sheet = openpyxl.load_workbook(io.BytesIO(book))["Plan"]
    rows = {row[0].value: row[0].row for row in sheet.iter_rows()}
    total = rows["The whole plan"]
    figures = [_calculated(sheet, f"{column}{total}") for column in "BCDE"]
    assert figures == approx([plan.capital, plan.saving, plan.payback, plan.npv])
    sheet[f"B{rows['steam']}"].value *= 2
    on_steam = sum(item.savings["steam"] for item in plan.items)
    assert _calculated(sheet, f"C{total}") == approx(plan.saving + on_steam)
    assert all(row[0].data_type != "f" for row in sheet.iter_rows())
