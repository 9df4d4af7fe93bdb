"""Input that could be misread gives its right value, a notice, or a message with the cause."""

import pytest
import yaml
from pytest import approx

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.cli.main import main
from pinchwise.readers.sources import stored_case
from support.sheets import write_sheets

STREAMS = [["name", "supply", "target", "cp"], ["product", 150, 50, 10], ["feed", 90, 160, 20]]
TWO = """
streams:
  - {name: product, supply: 150, target: 50, cp: 10}
  - {name: feed, supply: 90, target: 160, cp: 20}
"""
REBOILER = {"name": "reboiler", "kind": "cold", "supply": 165, "target": 165, "duty": 1000}
AMMONIA = {"name": "NH3", "supply": 88, "target": 32, "flow": 1, "specific_heat": 2.5}


@pytest.fixture
def load(tmp_path):
    def load_text(content, name="a.yaml"):
        text = content if isinstance(content, str) else yaml.safe_dump(content)
        (tmp_path / name).write_text(text, encoding="utf-8")
        return pinchwise.load(tmp_path / name)

    return load_text


def refusal(load, *arguments):
    with pytest.raises(pinchwise.InputError) as caught:
        load(*arguments)
    return str(caught.value)


def told(case):
    return " ".join(notice.text for notice in case.notices)


def outline(stream):
    return [value for part in stream.segments for value in (part.supply, part.target, part.duty)]


@pytest.mark.parametrize(
    "stated",
    [
        {"supply": 184, "target": 184},
        {"supply": 184, "target": 183},
        {"supply": 250, "target": 200, "kind": "hot"},
        {"supply": 184, "target": 184, "price": "20 EUR/t"},
        {"name": "LPS", "kind": "hot", "supply": 184, "target": 184},
    ],
)
def test_steam_heats_no_hotter_than_it_condenses(load, stated):
    # The steam tables give 143.7 °C at 4.013 bar.
    steam = {"name": "LP steam", "pressure": "3 barg", "price": 200} | stated
    case = load({"streams": [REBOILER], "utilities": [steam]})
    assert (case.utilities[0].supply, case.utilities[0].target) == approx((143.7,) * 2, abs=0.05)
    assert pinchwise.targets(case, dt_min=10).unserved_heating == 1000
    assert "boils at 143.7 °C" in told(case)


def test_a_heater_that_such_steam_cannot_drive_is_refused_with_the_cause(load):
    steam = {"name": "steam", "pressure": "3 barg", "supply": 184, "target": 184}
    heater = {"name": "H1", "hot": "steam", "cold": "reboiler", "duty": 1000}
    case = {"streams": [REBOILER], "utilities": [steam], "exchangers": [heater]}
    assert "boils at 143.7 °C" in refusal(load, case)


def test_the_pressure_of_another_fluid_says_nothing_of_steam(load):
    oil = {"name": "hot oil", "pressure": 3, "supply": 280, "target": 279}
    case = load({"streams": [REBOILER], "utilities": [oil]})
    assert (case.utilities[0].supply, case.notices) == (280, ())


def test_a_stream_of_steam_is_held_to_its_pressure_too(load):
    flash = REBOILER | {"name": "flash steam", "kind": "hot", "pressure": "3 barg"}
    assert outline(load({"streams": [flash]}).streams[0]) == approx([143.7, 143.7, 1000], abs=0.05)


def test_latent_heat_without_a_temperature_goes_where_it_promises_least(load):
    case = load({"streams": [AMMONIA | {"latent_heat": 1100}]})
    assert outline(case.streams[0]) == approx([88, 32, 140, 32, 32, 1100])
    assert "taken to do so at 32 °C" in told(case)
    boiled = AMMONIA | {"supply": 32, "target": 88, "latent_heat": 1100}
    assert outline(load({"streams": [boiled]}).streams[0]) == approx([32, 88, 140, 88, 88, 1100])


def test_latent_heat_goes_where_the_pressure_says(load):
    stated = {"fluid": "steam", "pressure": 1.01325, "supply": 120, "target": 60}
    stream = load({"streams": [AMMONIA | stated | {"latent_heat": 2257}]}).streams[0]
    assert outline(stream) == approx([120, 100, 50, 100, 100, 2257, 100, 60, 100], abs=0.1)


def test_latent_heat_that_was_read_at_a_unit(load):
    readings = {"hot_in": 88, "hot_out": 32, "hot_flow": 1, "hot_specific_heat": 2.5}
    unit = {"name": "C1", "hot": "NH3", "cold": "cooling water", "hot_latent_heat": 1100}
    water = {"name": "cooling water", "supply": 15, "target": 20}
    case = load({"utilities": [water], "exchangers": [unit | readings]})
    assert outline(case.streams[0]) == approx([88, 32, 140, 32, 32, 1100], abs=0.01)


@pytest.mark.parametrize("amount", ["300.000 EUR", "300.000", "€47.315", "300,000 EUR"])
def test_a_sum_that_may_be_thousands_is_refused_in_yaml_and_in_a_cell(load, tmp_path, amount):
    assert "may mean" in refusal(load, f"{TWO}retrofit:\n  max_investment: {amount}")
    sheets = {"streams": STREAMS, "settings": [["key", "value"], ["max_investment", amount]]}
    assert "may mean" in refusal(pinchwise.load, write_sheets(tmp_path / "a.xlsx", sheets))


@pytest.mark.parametrize(
    ("duty", "value", "is_doubted"),
    [
        ("1.200 kW", 1.2, True),
        ("1.234 kW", 1.234, False),
        ("1,5 MW", 1500, False),
        ("1 200 kW", 1200, False),
        ("1.200,5 kW", 1200.5, False),
        ("1,200.5 kW", 1200.5, False),
    ],
)
def test_one_rule_holds_in_yaml_and_in_a_cell(load, tmp_path, duty, value, is_doubted):
    rows = [["name", "supply", "target", "duty"], ["H", 150, 50, duty]]
    for case in (
        load({"streams": [dict(zip(*rows, strict=True))]}),
        pinchwise.load(write_sheets(tmp_path / "a.xlsx", {"streams": rows})),
    ):
        assert (case.streams[0].duty, "If it means 1200" in told(case)) == (value, is_doubted)


def test_the_rule_holds_for_a_flag(tmp_path, capsys):
    (path := tmp_path / "a.yaml").write_text(TWO)
    assert main(["targets", str(path), "--json", "--dt-min", "12,5"]) == 0
    assert '"dt_min": 12.5' in capsys.readouterr().out
    with pytest.raises(SystemExit):
        main(["targets", str(path), "--dt-min", "1,250"])
    assert "may mean 1250 or 1.25" in capsys.readouterr().err


def test_a_comma_inside_brackets_is_named_as_the_cause(load):
    assert "a comma ends a value" in refusal(load, TWO.replace("cp: 10", "cp: 10,5"))


def test_a_stored_record_keeps_the_sum_that_it_was_audited_with():
    document = yaml.safe_load(TWO) | {"retrofit": {"max_investment": "300.000 EUR"}}
    assert stored_case(document, case_format()).retrofit.max_investment == 300


@pytest.mark.parametrize(
    "row",
    ["Tmin,10,", "DTmin,=,10", "Min. approach [K],10,", "EMAT: 10 K,,", "Minimum approach is 10 K"],
)
def test_the_approach_under_any_usual_name(load, row):
    case = load(f"{row}\nCP,TSUPPLY,TTARGET\n10,150,50\n20,90,160", "a.csv")
    assert pinchwise.targets(case).hot_utility == 900


@pytest.mark.parametrize("row", ["Margin,10,", "10,,", "Safety factor = 1.1"])
def test_no_row_with_a_figure_is_dropped_in_silence(load, row):
    assert "line 1" in told(load(f"{row}\nCP,TSUPPLY,TTARGET\n10,150,50", "a.csv"))


@pytest.mark.parametrize(
    "text",
    [
        "id,input_temperature,output_temperature,Q_dot\nA,150,50,1000\nB,90,160,1400",
        "name supply target cp\nA 150 50 10\nB 90 160 20",
        "name  Tin [°C]  Tout [°C]  cp\nhot A   150   50   10\ncold B   90  160   20",
        'name Tin [°C] Tout [°C] cp\n"hot A" 150 50 10,0\nB 90 160 20',
        "Stream,Supply,Target,CP\n,T_in,T_out,mcp\n,°C,°C,kW/K\nA,150,50,10\nB,90,160,20",
        "Stream,tstart,tend,Tin,Tout,cp\nA,0,4000,150,50,10\nB,0,4000,90,160,20",
        "Stream,Tin,Tout,Heat Capacity mCp [kW/K]\nA,150,50,10\nB,90,160,20",
    ],
)
def test_ordinary_tables(load, text):
    assert [outline(s) for s in load(text, "a.txt").streams] == [[150, 50, 1000], [90, 160, 1400]]


def test_between_spaces_a_missing_cell_is_refused(load):
    text = "name supply target cp h\nA 150 50 10 1\nB 90 20 1"
    assert "line 3: this row has 4 fields" in refusal(load, text, "a.txt")


def test_a_refusal_names_the_column_that_was_not_known(load):
    text = "Stream,Tin,Tout,Wärmestrom,Cost\nA,150,50,10,0"
    assert "the column 'Wärmestrom' is not known" in refusal(load, text, "a.csv")


def test_a_word_that_spells_a_unit_makes_no_column_a_name(load):
    header = (
        "Name,Hot Stream Description,Hot in,Hot out,Hot Stream Dtmin,Cold Stream,Cold in,Cold out,Q"
    )
    case = load(f"{header}\nE1,oil,150,100,5,feed,40,90,500", "a.csv")
    assert sorted(case.stream) == ["feed", "oil"]


def test_another_tools_options_are_left_out_but_a_slip_is_refused(tmp_path):
    options = [["DECIMALS", 2], ["PLOT", "yes"], ["SOLVER", "fast"], ["DTmin", 10]]
    path = write_sheets(tmp_path / "a.xlsx", {"streams": STREAMS, "Options": options})
    assert pinchwise.load(path).dt_min == 10 and "sheet Options" in told(pinchwise.load(path))
    write_sheets(path, {"streams": STREAMS, "settings": [["intrest", 0.1]]})
    assert "intrest" in refusal(pinchwise.load, path)


def test_no_fault_is_reported_that_follows_from_another(tmp_path):
    sheets = {
        "streams": [["name", "supply", "target", "duty"], ["feed", 40, 160, "2,400"]],
        "utilities": [["name", "kind", "supply", "target"], ["steam", "hot", 200, 200]],
        "exchangers": [["name", "hot", "cold", "duty"], ["H1", "steam", "feed", 2400]],
        "order": [["stream", "order", "note", "by"], ["", "", "checked", "AB"]],
    }
    assert "\n" not in refusal(pinchwise.load, write_sheets(tmp_path / "a.xlsx", sheets))


def test_the_pinch_is_told_by_the_contributions_that_the_streams_use(load):
    text = "name,supply,target,cp,dt_contribution\nproduct,150,50,10,{}\nfeed,90,160,20,2.5"
    (pinch,) = pinchwise.targets(load(text.format(2.5), "a.csv")).pinches
    assert pinch.to_dict() == {"hot": 95, "cold": 90}
    (pinch,) = pinchwise.targets(load(text.format(10), "a.csv")).pinches
    assert (pinch.hot, pinch.cold, pinch.shifted) == (102.5, 90, 92.5)


def test_prices_of_very_different_sizes(load):
    hot = {"name": "hot", "supply": 137, "target": 126.5, "cp": 70_800}
    cold = {"name": "cold", "supply": 273, "target": 300.5, "cp": 3850}
    levels = [("cold", 104, 104, -0.00385), ("hot", 109, 108, 1.31e7), ("cold", 171, 371, 564e3)]
    levels += [("hot", 98, 98, 38.8), ("cold", 339, 340, 0)]
    keys = ("name", "kind", "supply", "target", "price")
    utilities = [dict(zip(keys, (f"U{n}", *each), strict=True)) for n, each in enumerate(levels)]
    targets = pinchwise.targets(load({"streams": [hot, cold], "utilities": utilities}), dt_min=10)
    assert (targets.utility_loads["U0"], targets.unserved_heating) == approx((743_400, 105_875))


def test_an_interest_of_one_is_doubted():
    case = pinchwise.load("aromatics-plant").document
    costs = {"new_exchanger": case["costs"]["new_exchanger"], "interest": 1, "years": 10}
    case = stored_case(case | {"costs": costs}, case_format())
    findings = pinchwise.audit(case, effort="quick").findings
    assert "implausible-interest" in {finding.rule for finding in findings}


def test_a_name_like_a_character_code_comes_back_from_a_workbook(load, tmp_path):
    unit = {"name": "CL_x0041_", "hot": "product", "cold": "water", "duty": 1000}
    water = {"name": "water", "supply": 10, "target": 20}
    document = {"streams": yaml.safe_load(TWO)["streams"][:1], "utilities": [water]}
    load(document | {"exchangers": [unit], "order": {"product": ["CL_x0041_"]}})
    assert main(["convert", str(tmp_path / "a.yaml"), str(tmp_path / "b.xlsx")]) == 0
    assert pinchwise.load(tmp_path / "b.xlsx").order == {"product": ("CL_x0041_",)}


def test_control_characters_reach_the_terminal_as_escapes(tmp_path, capsys):
    (path := tmp_path / "a.yaml").write_text('streams: [{name: "a\\e[31m\\x9b\\r"}]')
    assert main(["check", str(path)]) == 2
    assert "a\\x1b[31m\\x9b" in capsys.readouterr().err
