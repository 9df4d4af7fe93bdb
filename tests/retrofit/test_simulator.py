"""A what-if by areas and coefficients, its limits under field practice, and other prices."""

import json
import math

import pytest
import yaml
from pytest import approx

import pinchwise
from pinchwise.cli.main import main
from support.plants import UTILITIES, audited, document_of
from support.retrofits import ANNUITY, audit, duty_at, one_exchanger, two_streams

STEAM = {"name": "fuel", "kind": "hot", "supply": 260, "target": 260, "price": 200, "h": 1}
AFTER_E = {"H": ["E", "N", "CL"], "C": ["N", "E", "HT"]}


@pytest.fixture
def tried(tmp_path):
    def run(data, *units, order=None, **options):
        own = {"exchangers": list(units)} | ({"order": order} if order else {})
        (tmp_path / "own.yaml").write_text(yaml.safe_dump(own), encoding="utf-8")
        options = {
            "practice": "field",
            "effort": "none",
            "what_if": tmp_path / "own.yaml",
        } | options
        (proposal,) = audit(data, **options).proposals
        return proposal

    return run


def plant(**unit):
    return one_exchanger(**unit) | {"utilities": [STEAM, UTILITIES[1]]}


def duties(proposal):
    return {unit.name: unit.duty for unit in proposal.exchangers}


def costs(proposal):
    return {(change.kind, change.subject): change.cost for change in proposal.changes}


def beside(share):
    branches = [{"fraction": share, "path": ["E"]}, {"fraction": 1 - share, "path": []}]
    return {"C": [{"split": branches}, "HT"]}


@pytest.mark.parametrize("practice", ["field", "textbook"])
def test_two_units_in_series_work_as_one_of_their_whole_area(tried, practice):
    new = {"name": "N", "hot": "H", "cold": "C", "area": 30}
    proposal = tried(plant(), new, order=AFTER_E, practice=practice)
    whole = duty_at(20)
    left = 1500 - whole
    assert duties(proposal) == approx({"E": whole / 4, "N": 3 * whole / 4, "HT": left, "CL": left})
    assert costs(proposal) == approx({("new", "N"): 8000 + 700 * 30**0.8})


def test_more_area_is_priced_as_asked_and_nothing_else_is_enlarged(tried):
    proposal = tried(plant(), {"name": "E", "area": "12 m2"})
    assert duties(proposal)["E"] == approx(duty_at(6))
    assert costs(proposal) == approx({("add_area", "E"): 2000 + 700 * 2**0.8})


@pytest.mark.parametrize(
    ("change", "ua", "cost"),
    [
        ({"u": 0.6, "enhancement": {"cost": 900}}, 6, 900),
        ({"u": 0.6}, 6, 0.15 * (8000 + 700 * 10**0.8)),
        ({"u": 0.4}, 4, 0),
        ({"cleaning": {"gain": "40 %", "cost": 500}}, 7, 500),
        ({"cleaning": True}, 10 / 1.5, 0.03 * ANNUITY * (8000 + 700 * 10**0.8)),
    ],
)
def test_a_new_u_or_a_cleaning_sets_the_duty(tried, change, ua, cost):
    proposal = tried(plant(u_clean=1), {"name": "E"} | change)
    assert (duties(proposal)["E"], proposal.capital) == approx((duty_at(ua), cost))


@pytest.mark.parametrize(
    ("tubes", "power"), [({}, 0.7), ({"tube_side": "C"}, 0.8), ({"tube_side": "hot"}, 0.6)]
)
def test_a_film_follows_the_flow_through_its_side(tried, tubes, power):
    proposal = tried(plant(**tubes), {"name": "E", "area": 10}, order=beside(0.5))
    ua = 10 / (1 + 2**power)
    decay = math.exp(-ua / 5 * (1 - 0.5))
    assert duties(proposal)["E"] == approx(150 * 5 * (1 - decay) / (1 - 0.5 * decay))
    unchanged = tried(
        plant(), {"name": "E", "area": 10}, order=beside(0.5), disable="films-follow-flow"
    )
    assert next(unit.u for unit in unchanged.exchangers if unit.name == "E") == approx(0.5)


def test_a_stream_without_a_trim_is_said_to_miss_its_target(tried):
    data = document_of("pitch-plant")
    proposal = tried(data, {"name": "T3", "u": 0.04})
    assert not proposal.within_limits
    assert "H4" in [c.subject for c in proposal.cautions if c.rule == "own-outlet-moves"]


def test_no_change_of_hardware_gives_todays_duties(tried):
    data = document_of("aromatics-plant")
    unit = next(u for u in audited("aromatics-plant", "none").existing.exchangers if u.name == "E1")
    proposal = tried(data, {"name": "E1", "area": unit.required_area})
    assert duties(proposal) == approx({u["name"]: u["duty"] for u in data["exchangers"]}, rel=1e-5)
    assert proposal.capital == approx(0, abs=1e-6)


@pytest.mark.parametrize(
    ("data", "units", "order", "rule"),
    [
        (plant(), [{"name": "E", "area": 10}], beside(0.3), "own-flow-out-of-range"),
        (plant(), [{"name": "E", "area": 31}], None, "own-unit-grows-too-much"),
        (one_exchanger(), [{"name": "E", "duty": 1300}], None, "own-firing-out-of-range"),
        (
            plant(design_temperature=205),
            [{"name": "E", "hot": "fuel", "duty": 100}],
            None,
            "own-runs-too-hot",
        ),
        (
            two_streams(utilities=[STEAM, UTILITIES[1]]),
            [
                {"name": "CL", "hot": "fuel", "cold": "C", "duty": 100},
                {"name": "N", "hot": "H", "cold": "brine", "duty": 1500},
            ],
            {"H": ["N"], "C": ["CL", "HT"]},
            "own-takes-control-unit",
        ),
    ],
)
def test_a_retrofit_against_field_practice_is_priced_but_not_recommended(
    tried, data, units, order, rule
):
    proposal = tried(data, *units, order=order)
    assert not proposal.within_limits
    assert rule in {caution.rule for caution in proposal.cautions}
    assert tried(data, *units, order=order, practice="textbook").within_limits


@pytest.mark.parametrize(
    ("unit", "order", "message"),
    [
        ({"name": "E", "area": 12, "duty": 600}, None, "the duty or the hardware, not both"),
        ({"name": "N", "hot": "H", "cold": "C", "u": 1}, AFTER_E, "has no 'duty' or 'area'"),
        ({"name": "E", "cleaning": True}, None, "is not known to be fouled"),
        ({"name": "E", "area": 12, "shells": 2}, None, "only a new shell-and-tube unit"),
        (
            {"name": "N", "hot": "H", "cold": "C", "area": 5},
            {"H": ["E", "CL", "N"], "C": ["E", "HT", "N"]},
            "would pass no heat where it stands",
        ),
    ],
)
def test_bad_hardware_is_refused_with_its_file(tried, unit, order, message):
    with pytest.raises(pinchwise.InputError, match=f"own.yaml.*{message}"):
        tried(plant(), unit, order=order)


@pytest.fixture
def what_if(tmp_path, capsys):
    def run(record, *arguments):
        (tmp_path / "audit.json").write_text(record.to_json(), encoding="utf-8")
        status, printed = main(["what-if", str(tmp_path), *arguments]), capsys.readouterr()
        return (
            json.loads(printed.out)
            if "--json" in arguments
            else printed.err
            if status
            else printed.out
        )

    return run


def test_the_command_itemises_the_cost_and_shows_before_and_after(what_if, tmp_path):
    record, path = audit(plant(), effort="none", practice="field"), tmp_path / "own.yaml"
    path.write_text("exchangers: [{name: E, duty: 750}]", encoding="utf-8")
    text = " ".join(what_if(record, "--network", str(path)).split())
    # 750 kW over 75 K takes 20 m², and 10 m² more is a further shell.
    assert "E: new exchanger beside it 10 12,400 Total 12,400" in text
    assert "E 500 → 750 200 150 → 125 50 100 → 125" in text
    answer = what_if(record, "--network", str(path), "--json")
    assert [c["cost"] for c in answer["proposals"][0]["changes"]] == approx([8000 + 700 * 10**0.8])
    heater = next(unit for unit in answer["units"] if unit["name"] == "HT")
    assert (heater["before"]["cold_in"], heater["after"]["cold_in"]) == approx((100, 125))


@pytest.mark.parametrize(
    ("utility", "price", "yearly"),
    [
        ({"price": 200}, "30 EUR/MWh", 30 * 8),
        ({"price": 200}, "€10/GJ", 36 * 8),
        ({"price": 200, "latent_heat": 1800}, "20 EUR/t", 40 * 8),
        ({"fuel_price": "20 EUR/MWh", "efficiency": 0.8}, "40 EUR/MWh", 50 * 8),
    ],
)
def test_a_price_takes_any_unit_that_a_case_does(what_if, utility, price, yearly):
    heating = {key: value for key, value in STEAM.items() if key != "price"} | utility
    record = audit(plant() | {"utilities": [heating, UTILITIES[1]]})
    answer = what_if(record, "--price", f"fuel={price}", "--json")
    assert answer["prices"]["fuel"] == approx(yearly)
    assert answer["proposals"][0]["saving"] == approx(
        (1000 - record.proposals[0].hot_utility) * (yearly + 20)
    )


@pytest.mark.parametrize(
    ("price", "message"),
    [
        ("fuel=30 USD/MWh", "in USD, but the case is in EUR"),
        ("fuel=30 EUR/m2", "does not measure the same thing"),
        ("electricity=100", "without a unit"),
        ("electricity=+10%", "no price of electricity"),
        ("fuel=20%", "is no price"),
    ],
)
def test_a_bad_price_is_refused(what_if, price, message):
    assert message in what_if(audit(plant(), effort="none"), "--price", price)


def test_the_price_of_electricity_moves_a_heat_pump(what_if):
    record = audited("titanium-dioxide-heat-pump", "none")
    today = pinchwise.load("titanium-dioxide-heat-pump").costs.electricity
    answer = what_if(record, "--price", "electricity=+50%", "--json")
    pump = record.heat_pumps[0]
    before = next(each.saving for each in record.measures if each.subject == pump.name)
    after = next(each["saving"] for each in answer["measures"] if each["subject"] == pump.name)
    assert before - after == approx(0.5 * today * pump.power)
