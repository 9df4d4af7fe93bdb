"""Audits over several periods, against closed forms and an independent check."""

from functools import cache

import pytest
from pytest import approx

import pinchwise
from pinchwise.auditing.what_if import try_changes
from support.benchmark_plants import WITH_PERIODS, benchmark_plant
from support.invariants import audited_whole, check_invariants
from support.period_oracle import check_periods
from support.plants import COSTS, UTILITIES, case_from, stream
from support.random_periods import with_periods
from support.random_plants import varied_plant
from support.reporting import pages_of, words_of
from support.retrofits import (
    ANNUITY,
    audit,
    best_of,
    duty_at,
    field_audit,
    one_exchanger,
    two_streams,
)


def year(*later, first=4000):
    return [{"name": "usual", "hours": first}, *later]


def both_at(rate, hours=4000):
    return {"name": "low", "hours": hours, "streams": {"H": {"rate": rate}, "C": {"rate": rate}}}


def said(record, rule):
    return [finding.text for finding in record.findings if finding.rule == rule]


@cache
def half_the_year():
    return audit(
        two_streams(periods=year({"name": "stop", "hours": 4000, "streams": {"C": {"rate": 0}}}))
    )


@pytest.mark.parametrize("name", WITH_PERIODS)
def test_the_search_reaches_the_best_known_npv(name):
    data = benchmark_plant(name, "field")
    record = pinchwise.audit(case_from(data))
    check_periods(data, record.to_dict())
    assert max(p.npv for p in record.proposals) >= 0.995 * WITH_PERIODS[name]["best"]


@pytest.mark.parametrize("seed", [2, 5, 12, 32])
def test_random_plants_keep_the_invariants_in_every_period(seed):
    data = with_periods(varied_plant(seed), seed)
    check_invariants(data, audited_whole(data, outputs="html"))


def test_a_match_that_runs_half_the_year_is_sized_for_half_the_saving():
    # A = 2 Q / (150 - Q/10). At the optimum, 3000 dA/dQ = 900,000 / gap² equals 110 × annuity.
    best, gap = best_of(half_the_year()), (900_000 / (110 * ANNUITY)) ** 0.5
    duty = 1500 - 10 * gap
    assert best.saving == approx(110 * duty, rel=2e-3)
    assert [{u.name: u.duty for u in p.exchangers}["N1"] for p in best.periods] == approx(
        [duty, 0], rel=2e-3
    )
    assert best.hot_utility == approx((1500 - duty) / 2, rel=5e-3)
    assert "4,000 hours" in said(half_the_year(), "unit-idles")[0]
    assert "'usual'" in said(half_the_year(), "period-sizes-unit")[0]


def test_the_bill_and_the_losses_are_weighted_by_hours():
    record = half_the_year()
    assert [period.existing.bill for period in record.periods] == approx([165_000, 15_000])
    assert record.existing.bill == approx(180_000)
    # The usual period could recover 1,400 kW, and the other nothing.
    assert record.existing.avoidable_cost == approx(1400 * 220 / 2)
    assert sum(f.cost for f in record.findings if f.cost) == approx(1400 * 220 / 2)
    assert (record.means.hot_utility, record.means.hot_target) == approx((750, 50))


def test_a_period_without_hours_earns_nothing_but_must_work():
    upset = {"name": "upset", "hours": 0, "streams": {"C": {"rate": 0.5}}}
    alone, data = best_of(field_audit(two_streams())), two_streams(periods=year(upset))
    record = field_audit(data)
    check_periods(data, record.to_dict())
    best = best_of(record)
    assert best.saving == approx(alone.saving, rel=0.01)
    assert [period.saving for period in best.periods] == approx([best.saving, 0])
    assert ("bypass", "N1") in {(change.kind, change.subject) for change in best.changes}
    assert "'upset'" in said(record, "period-needs-bypass")[0]


@pytest.mark.parametrize(("practice", "ua"), [("textbook", 5), ("field", 10 / (2 * 0.5**-0.7))])
def test_a_period_without_duties_is_rated_from_the_areas(practice, ua):
    record = audit(
        one_exchanger() | {"periods": year(both_at(0.5))}, effort="none", practice=practice
    )
    low = record.periods[1]
    duties = {unit.name: unit.duty for unit in low.existing.exchangers}
    # Half the flows with a UA are as the whole flows with twice that UA, at half the duty.
    duty = duty_at(2 * ua) / 2
    assert low.rated
    assert duties == approx({"E": duty, "HT": 750 - duty, "CL": 750 - duty}, rel=1e-3)


def test_a_target_that_no_operation_meets_is_a_finding():
    data = two_streams(
        periods=year({"name": "peak", "hours": 100, "streams": {"C": {"rate": 1.2}}})
    )
    data["exchangers"][0] = {
        "name": "HT",
        "hot": "fuel",
        "cold": "C",
        "duty": 1500,
        "capacity": 1560,
    }
    (text,) = said(field_audit(data, effort="none"), "target-out-of-reach")
    assert "only to 180 °C" in text
    assert "240 kW short" in text


def test_a_heater_stands_idle_when_its_stream_arrives_hotter_than_its_utility_leaves():
    water = {"name": "water", "kind": "hot", "supply": 90, "target": 60, "price": 10, "h": 1}
    warm = {"name": "warm", "hours": 1000, "streams": {"C": {"supply": 65}}}
    data = two_streams(utilities=[*UTILITIES, water], periods=year(warm))
    data["exchangers"][0]["duty"] = 1200
    data["exchangers"].append({"name": "HW", "hot": "water", "cold": "C", "duty": 300})
    data["order"]["C"] = ["HW", "HT"]
    units = audited_whole(data)["periods"][1]["existing"]["exchangers"]
    working = {unit["name"]: unit["duty"] for unit in units if unit["duty"]}
    assert working == approx({"HT": 10 * (200 - 65), "CL": 1500})


def test_each_period_has_its_own_pinch():
    streams = [stream("H", 200, 40, 1600), stream("C", 100, 220, 2400)]
    warm = {"name": "warm", "hours": 1000, "streams": {"C": {"supply": 130}}}
    record = audit({"dt_min": 10, "streams": streams, "periods": year(warm)}, effort="none")
    assert [period.targets.pinches[0].hot for period in record.periods] == approx([110, 140])
    assert [period.targets.hot_utility for period in record.periods] == approx([1500, 1200])
    assert "from 110 °C in 'usual' to 140 °C in 'warm'" in said(record, "pinch-moves")[0]


def test_own_hours_are_nested_and_the_least_overlap_is_given_too():
    data = two_streams(hours=8000)
    data["streams"] = [data["streams"][0] | {"hours": 6000}, data["streams"][1] | {"hours": 4000}]
    data["streams"].append(stream("W", 30, 20, 10, h=1))
    data["exchangers"].append({"name": "CW", "hot": "W", "cold": "brine", "duty": 10})
    record = audit(data)
    best = best_of(record)
    assert [period.hours for period in record.periods] == [4000, 2000, 2000]
    assert best.saving == approx(best_of(half_the_year()).saving, rel=2e-3)
    # In 8,000 hours, 6,000 and 4,000 must share 2,000.
    assert best.least_overlap_saving == approx(best.saving / 2)
    assert said(record, "saving-needs-overlap")


def test_a_tank_carries_what_is_spare_while_a_line_stands():
    streams = [stream("oil", 90, 70, 100), stream("wash", 10, 50, 400, hours=2000)]
    record = audit({"dt_min": 5, "hours": 8000, "streams": streams}, effort="none")
    # The oil could give all of the mean 100 kW, but gives only 25 kW directly.
    assert "a further 75 kW" in said(record, "tank-bridges-lines")[0]


def test_a_measure_saves_only_while_its_streams_run():
    data = two_streams(costs=COSTS)
    steam = UTILITIES[0] | {"supply": 250, "target": 250}
    data["utilities"] = [steam, UTILITIES[1], steam | {"name": "cheap", "price": 100}]
    stop = {"name": "stop", "hours": 6000, "streams": {"C": {"rate": 0}}}
    (measure,) = audit(data | {"periods": year(stop, first=2000)}, effort="none").measures
    assert (measure.first_period_saving, measure.saving) == approx((150_000, 37_500))
    assert measure.npv == approx(ANNUITY * 37_500 - measure.capital)


def test_an_engineers_unit_runs_in_every_period_and_prices_move_together(tmp_path):
    dear = both_at(0.5) | {"utilities": {"fuel": {"price": 400}}}
    record = audit(two_streams(periods=year(dear)), effort="none")
    change = "exchangers: [{name: N, hot: H, cold: C, area: 10}]\norder: {H: [N, CL], C: [N, HT]}"
    (tmp_path / "own.yaml").write_text(change)
    outcome = try_changes(record, (), tmp_path / "own.yaml", ["fuel=+50%"])
    usual, low = duty_at(5), duty_at(10) / 2
    assert outcome.own.saving == approx((220 * usual + 420 * low) / 2, rel=1e-3)
    assert outcome.rows[0]["saving"] == approx((320 * usual + 620 * low) / 2, rel=1e-3)


def test_the_report_shows_each_period_and_one_period_shows_none():
    html = pages_of(half_the_year()).html("screen")
    assert html.count('aria-controls="period-') == 2
    assert "Off: C" in words_of(html)
    alone = audit(two_streams(periods=year()), effort="none")
    assert not alone.periods
    assert "Operating periods" not in pages_of(alone).html("screen")
