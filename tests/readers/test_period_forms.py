"""Periods as YAML, as a sheet, and as a column of a stream table."""

import re

import pytest
from pytest import approx

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.readers.conversion import write_case
from support.benchmark_plants import benchmark_plant
from support.plants import case_from
from support.retrofits import one_exchanger

USUAL = {"name": "usual", "hours": 4000}


def later(**keys):
    return one_exchanger() | {"periods": [USUAL, {"name": "winter", "hours": 4000} | keys]}


def tables(folder, **texts):
    for name, text in texts.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    return pinchwise.load(folder)


def duties(case):
    return [
        (p.name, p.hours, {s.name: round(s.duty, 6) for s in p.running.streams})
        for p in case.periods
    ]


@pytest.mark.parametrize(
    ("change", "duty", "load"),
    [
        ({"rate": "80 %"}, 1200, 0.8),
        ({"supply": 20}, 1800, 1),
        ({"cp": 5}, 750, 0.5),
        ({"duty": "3 MW"}, 3000, 2),
    ],
)
def test_a_changed_temperature_keeps_the_cp_and_a_changed_cp_is_a_flow(change, duty, load):
    winter = case_from(later(streams={"C": change})).periods[1]
    assert (winter.case.stream["C"].duty, winter.loads.get("C", 1)) == approx((duty, load))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"streams": {"CC": {"rate": 1}}}, "'CC' is no stream of the case. Did you mean 'C'?"),
        ({"hours": 5000}, "add up to 9,000, but a year has at most 8,784"),
        (
            {"exchangers": {"E": {"duty": 400}}},
            "duties are stated for some units, but not for HT, CL",
        ),
        ({"exchangers": {"E": {"area": 4}}}, "the 'area' of a unit is the same in every period"),
        ({"streams": {"C": {"supply": 250}}}, "would run from 250 to 200 °C, but it must warm"),
        ({"streams": {"C": {"rate": 0}, "H": {"rate": 0}}}, "no stream runs"),
        ({"order": {"H": ["CL", "E"]}}, "only the fractions of its splits can differ"),
        (
            {"exchangers": {name: {"duty": 400} for name in ("E", "HT", "CL")}},
            "in the period 'winter'",
        ),
        ({"name": "usual"}, "usual"),
    ],
)
def test_a_faulty_period_is_refused_with_its_line(keys, message):
    with pytest.raises(pinchwise.InputError, match=rf"line \d+.*{re.escape(message)}"):
        case_from(later(**keys))


def test_the_first_period_may_only_switch_streams_off_and_the_count_is_limited():
    with pytest.raises(pinchwise.InputError, match="may only switch streams off"):
        case_from(one_exchanger() | {"periods": [USUAL | {"streams": {"C": {"rate": 0.5}}}]})
    with pytest.raises(pinchwise.InputError, match="49 periods, and the limit is 48"):
        case_from(one_exchanger() | {"periods": [{"name": f"p{n}", "hours": 9} for n in range(49)]})


def test_a_periods_own_readings_are_reconciled():
    readings = {
        "hot_in": 200,
        "hot_out": 150,
        "cold_in": 50,
        "cold_out": 100,
        "hot_cp": 10,
        "cold_cp": 10,
    }
    winter = {"hot_in": 200, "hot_out": 160, "cold_in": 20, "cold_out": 60.5}
    data = {
        "exchangers": [{"name": "E", "hot": "H", "cold": "C"} | readings],
        "periods": [USUAL, {"name": "winter", "hours": 100, "exchangers": {"E": winter}}],
    }
    period = case_from(data).periods[1]
    duty = period.case.exchanger["E"].duty
    assert 400 < duty < 405
    assert [stream.duty for stream in period.case.streams] == approx([duty, duty])


def test_a_sheet_has_a_row_for_each_thing_that_differs(tmp_path):
    case = tables(
        tmp_path,
        streams="name,supply,target,cp\nH,200,100,10\nC,20,120,10\nW,10,60,2\n",
        utilities="name,kind,supply,target,price\nsteam,hot,250,250,200\n",
        periods="Season,Hours [h/a],Stream,Utility,Rate,Tin [°F],Price\n"
        "summer,5000,,,,,\nwinter,3000,C,,,32,\n,,W,,0,,\n,,,steam,,,240\n",
    )
    assert duties(case) == [
        ("summer", 5000, {"H": 1000, "C": 1000, "W": 100}),
        ("winter", 3000, {"H": 1000, "C": 1200}),
    ]
    assert case.periods[1].case.utility["steam"].price == 240


def test_periods_survive_a_workbook(tmp_path):
    case = case_from(benchmark_plant("aromatics-turndown", "field"))
    write_case(case.document, tmp_path / "plant.xlsx", case_format())
    assert pinchwise.load(tmp_path / "plant.xlsx").periods == case.periods


def test_a_season_column_gives_periods(tmp_path):
    rows = "H,200,100,10,all,\nC,20,120,10,Summer,5000\n"
    rows += "C,0,120,8,winter,3000\nrooms,40,60,5,Winter,3000\n"
    case = tables(tmp_path, streams=f"name,supply,target,cp,season,hours\n{rows}")
    assert duties(case) == [
        ("Summer", 5000, {"H": 1000, "C": 1000}),
        ("winter", 3000, {"H": 1000, "C": 960, "rooms": 100}),
    ]


def test_a_lone_season_without_hours_shares_the_year_and_says_so(tmp_path):
    case = tables(
        tmp_path, streams="name,supply,target,cp,period\nH,200,100,10,\nrooms,40,60,5,winter\n"
    )
    assert [(p.name, p.hours) for p in case.periods] == [
        ("winter", 4000),
        ("rest of the year", 4000),
    ]
    assert "each is taken to last 4,000" in case.notices[0].text


def test_hours_a_day_are_not_read_as_hours_a_year(tmp_path):
    case = tables(tmp_path, streams="name,supply,target,cp,hours\nH,200,100,10,24\nC,40,60,5,8\n")
    assert not case.periods
    assert "hours a day" in case.notices[0].text
