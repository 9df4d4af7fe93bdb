"""Exchanger lists and reconciliation, against closed forms and simulated plants."""

import math
import random

import pytest
from pytest import approx

import pinchwise
from pinchwise.model.routes import Split
from support import surveys
from support.plants import case_of_document
from support.surveys import CRUDE_UNIT, random_plant, with_noise, without


def unit(name, hot, cold, temperatures, **more):
    keys = ("hot_in", "hot_out", "cold_in", "cold_out")
    return {
        "name": name,
        "hot": hot,
        "cold": cold,
        **dict(zip(keys, temperatures, strict=True)),
        **more,
    }


def read(*rows, **sections):
    return case_of_document({"dt_min": 10, "exchangers": list(rows), **sections})


def refusal(*rows, **sections):
    with pytest.raises(pinchwise.InputError) as caught:
        read(*rows, **sections)
    return str(caught.value)


def remarks(case, fact):
    return [r.values for step in case.reading.derivations for r in step.results if r.fact == fact]


def findings(case, rule):
    return [f for f in pinchwise.audit(case, effort="none").findings if f.rule == rule]


def shape(route):
    """Return a route of a case as a simulated plant has it."""
    return [
        sorted(
            ((approx(b.fraction, abs=1e-6), shape(b.path)) for b in item.branches),
            key=lambda b: b[1],
        )
        if isinstance(item, Split)
        else item
        for item in route
    ]


def true_shape(route):
    return [sorted(item, key=lambda b: b[1]) if isinstance(item, list) else item for item in route]


DISAGREEING = unit("E1", "H", "C", (150, 100, 40, 88.7), hot_cp=10, cold_cp=10)


def test_sides_that_disagree_are_named_with_the_figure_used():
    (finding,) = findings(read(DISAGREEING), "sides-disagree")
    # Each side's variance is that of its CP (3 %) and of two thermometers (1 K at 10 kW/K).
    hot, cold = 15**2 + 200, 14.61**2 + 200
    expected = (500 / hot + 487 / cold) / (1 / hot + 1 / cold)
    assert read(DISAGREEING).exchangers[0].duty == approx(expected, abs=0.1)
    assert all(words in finding.text for words in ("E1", "500 kW", "487 kW", "duty of 493."))


def test_every_adjustment_is_a_finding_with_before_after_and_place(tmp_path):
    path = tmp_path / "units.csv"
    path.write_text(f"{','.join(DISAGREEING)}\n{','.join(map(str, DISAGREEING.values()))}\n")
    record = pinchwise.audit(pinchwise.load(path), effort="none")
    texts = [f.text for f in record.findings if f.rule == "reading-adjusted"]
    assert len(texts) == 6
    # 13 kW are shared by variance: 100 of 838 fall on each thermometer, at 10 kW/K.
    assert any("from 88.7 °C to 88.86 °C" in t and "line 2, column 7" in t for t in texts)
    assert {"temperature-uncertainty", "flow-uncertainty"} <= {a.name for a in record.assumptions}


def test_listed_streams_and_a_unit_without_a_duty():
    streams = [
        {"name": "H", "supply": 150, "target": 100, "cp": 10},
        {"name": "C", "supply": 40, "target": 88.7, "cp": 10},
    ]
    case = read({"name": "E1", "hot": "H", "cold": "C"}, streams=streams)
    assert case.exchangers[0].duty == approx(read(DISAGREEING).exchangers[0].duty, abs=0.01)
    stated = {"name": "E1", "hot": "H", "cold": "C", "duty": 500}
    assert "needs 487 kW" in refusal(stated, streams=streams)


def test_a_stated_uncertainty_moves_the_weight():
    sure = {"hot_in": "150 ± 0.01", "hot_out": "212 ± 0.02 °F", "hot_cp": "10 ± 0.01 %"}
    assert read(DISAGREEING | sure).exchangers[0].duty == approx(500, abs=0.01)


def test_a_stream_that_does_not_close_is_shared_out_by_variance():
    streams = [{"name": "H", "supply": 150, "target": 50, "duty": "1000 ± 30"}]
    water = [{"name": "cw", "supply": 20, "target": 30}]
    coolers = [
        {"name": name, "hot": "H", "cold": "cw", "duty": duty}
        for name, duty in (("A", "600 ± 20"), ("B", "366 ± 20"))
    ]
    case = read(*coolers, streams=streams, utilities=water, order={"H": ["A", "B"]})
    assert [item.duty for item in case.exchangers] == approx([608, 374])
    assert case.streams[0].duty == approx(982)


@pytest.mark.parametrize("more", [{}, {"duty": 400}])
def test_an_impossible_unit_is_refused_at_its_end(more):
    message = refusal(unit("E1", "H", "C", (100, 40, 50, 90), **more))
    assert "unit E1 is impossible: at its cold end" in message


@pytest.mark.parametrize(
    ("cold_cp", "duty"),
    [(10, 400), (20, 800 * (1 - math.exp(-0.5)) / (1 - 0.5 * math.exp(-0.5)))],
)
def test_outlets_follow_from_ua(cold_cp, duty):
    case = read(
        unit("E1", "H", "C", (90, None, 10, None), hot_cp=10, cold_cp=cold_cp, area=20, u=0.5)
    )
    assert case.exchangers[0].duty == approx(duty)
    assert case.stream["H"].target == approx(90 - duty / 10)
    assert case.stream["C"].target == approx(10 + duty / cold_cp)


def test_a_missing_temperature_is_filled_in_and_told():
    case = read(DISAGREEING | {"cold_out": None})
    assert case.stream["C"].target == approx(90)
    assert any(
        "cold outlet temperature of E1 is 90 °C" in f.text for f in findings(case, "value-derived")
    )


def test_a_coolers_duty_follows_from_constant_cp_and_that_is_told():
    first = unit("E1", "H", "C", (150, 100, 40, 90), duty=500)
    case = read(first, unit("CL", "H", "CW", (100, 60, None, None)))
    assert case.exchanger["CL"].duty == approx(400)
    assert list(case.utility) == ["CW"]
    assert len(findings(case, "gap-filled")) == 1


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([unit("E1", "H", "C", (150, 100, 40, 90))], "duty of E1 is not given"),
        ([unit("E1", "H", "C", (150, 100, 40, None), duty=9)], "cold outlet temperature of E1"),
        ([unit("E1", "H", "C", (100, 150, 40, 90), duty=9)], "must cool"),
        ([DISAGREEING | {"cold_cp": 6}], "hot side gives 500 kW and the cold side gives 292.2 kW"),
        ([DISAGREEING, DISAGREEING], "also named 'E1'"),
        ([DISAGREEING | {"cold": "H"}], "Give each its own name"),
        ([DISAGREEING | {"cold": None}], "has no 'cold'"),
        (
            [
                unit("A", "H", "C", (150, 120, 20, 30), duty=9),
                unit("B", "H", "D", (100, 80, 20, 30), duty=6),
            ],
            "If a unit or a split is missing",
        ),
    ],
)
def test_data_that_cannot_support_an_audit_are_refused(rows, words):
    assert words in refusal(*rows)


def test_problems_beside_the_measurements_are_listed_too():
    message = refusal(DISAGREEING | {"hot_in": "hot", "u_clean": -1}, hours=-5)
    assert len(message.splitlines()) == 3


def test_changing_cp_gives_segments_and_a_condenser_a_phase_change():
    case = read(
        unit("A", "vapour", "C", (120, 120, 20, 60), duty=400),
        unit("B", "vapour", "D", (120, 80, 30, 50), duty=100),
        unit("F", "HP steam", "C", (200, 200, 60, 110), duty=600),
    )
    ends = {s.name: [(x.supply, x.target, x.duty) for x in s.segments] for s in case.streams}
    assert ends["vapour"] == [(120, 120, 400), (120, 80, 100)]
    assert ends["C"] == [(20, 60, 400), (60, 110, 600)]
    assert (case.utility["HP steam"].supply, case.utility["HP steam"].target) == (200, 200)


def test_a_bypass_is_found():
    plant = surveys.Plant(
        {"C": ("cold", 20, 5, 2, [[(0.6, ["A"]), (0.4, [])], "B"])},
        {"A": ("steam", "C", 300), "B": ("steam", "C", 200)},
    )
    for rows in (plant.true_rows(), without(plant.true_rows(), "flow", "heat")):
        case = read(*rows)
        assert shape(case.order["C"]) == true_shape(plant.streams["C"][-1])
        assert [item["share"] for item in remarks(case, "derived-bypass")] == [approx(0.4)]


def test_branches_of_several_units_and_an_idle_unit():
    route = [[(0.3, ["A", "B"]), (0.7, ["D", "E"])], [(0.5, ["F"]), (0.5, ["G"])], "K"]
    duties = {"A": 90, "B": 120, "D": 400, "E": 150, "F": 150, "G": 200, "K": 300}
    plant = surveys.Plant(
        {"C": ("cold", 20, 5, 2, route)}, {k: ("fuel", "C", q) for k, q in duties.items()}
    )
    idle = {"name": "Z", "hot": "fuel", "cold": "c", "duty": 0}
    case = read(*without(plant.true_rows(), "flow", "heat"), idle)
    assert shape(case.order["C"]) == [*true_shape(route), "Z"]


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize(
    "left_out", [(), ("duty",), ("flow", "heat"), ("duty", "hot_flow", "hot_specific_heat")]
)
def test_consistent_lists_give_the_true_plant_unchanged(seed, left_out):
    plant = random_plant(seed)
    case = read(*without(plant.true_rows(), *left_out))
    assert remarks(case, "adjustment") == []
    for true in plant.plain_streams():
        stream = case.stream[true["name"]]
        (segment,) = stream.segments
        assert (stream.supply, stream.target) == approx((true["supply"], true["target"]))
        assert segment.duty / segment.span == approx(true["cp"])
        assert shape(case.order[stream.name]) == true_shape(plant.streams[stream.name][-1])


# On some processors, NumPy's singular value decomposition fails on plant 76.
@pytest.mark.parametrize("seed", [*range(8), 76])
@pytest.mark.parametrize("listed", [False, True])
def test_noisy_lists_close_and_row_order_changes_nothing(seed, listed):
    plant = random_plant(seed)
    rows = with_noise(without(plant.true_rows(), "duty"), seed)
    sections = {"streams": plant.plain_streams()} if listed else {}
    case = read(*rows, **sections)
    for stream in case.streams:
        exchanged = sum(u.duty for u in case.exchangers if stream.name in (u.hot, u.cold))
        assert exchanged == approx(stream.duty, rel=1e-4)
        assert stream.duty == approx(plant.duty_of(stream.name), rel=0.04)
    random.Random(seed).shuffle(rows)
    again = read(*rows, **sections)
    assert (again.stream, again.exchanger, again.order) == (case.stream, case.exchanger, case.order)
    assert case_of_document(case.document) == case


def test_reconciled_duties_are_nearer_the_truth_than_either_side():
    raw = reconciled = 0.0
    for seed in range(10):
        plant = random_plant(seed)
        rows = with_noise(without(plant.true_rows(), "duty"), seed)
        case = read(*rows)
        for row in rows:
            true = plant.units[row["name"]][2]
            hot = row["hot_flow"] * row["hot_specific_heat"] * (row["hot_in"] - row["hot_out"])
            raw += (hot / true - 1) ** 2
            reconciled += (case.exchanger[row["name"]].duty / true - 1) ** 2
    assert reconciled < raw / 2


def test_a_faulty_flow_meter_is_named_and_set_aside():
    rows = without(CRUDE_UNIT.true_rows(), "duty")
    for row in rows:
        if row["name"] == "E-102":
            row["cold_flow"] *= 1.4
    case = read(*rows)
    (finding,) = findings(case, "faulty-instrument")
    assert "cold flow of E-102" in finding.text and "27.5 kg/s" in finding.text
    assert case.exchanger["E-102"].duty == approx(4300)
    assert len(remarks(case, "adjustment")) == 1


def test_the_shipped_survey_finds_its_planted_fault(tmp_path):
    case = pinchwise.load("crude-survey")
    surveys.write_survey(tmp_path / "again.xlsx")
    assert pinchwise.load(tmp_path / "again.xlsx").document == case.document
    (fault,) = [item for item in remarks(case, "adjustment") if item["set_aside"]]
    assert (fault["subject"], fault["what"]) == ("E-104", "hot outlet temperature")
    assert fault["before"] - fault["after"] == approx(surveys.FAULT, abs=2)
    for name, (_, _, duty) in CRUDE_UNIT.units.items():
        assert case.exchanger[name].duty == approx(duty, rel=0.05)
    assert "made up" in case.name


def test_spellings_of_one_name_are_one_stream():
    names = ("Crude", "crude", "ｃｒｕｄｅ.", "crude")
    rows = [
        unit(f"E{n}", "steam", name, (None, None, 20 * n, 20 * n + 20), duty=100)
        for n, name in enumerate(names)
    ]
    assert [(s.name, s.target) for s in read(*rows).streams] == [("crude", 80)]


def test_a_specific_heat_that_rises_through_a_split_changes_no_reading():
    def temperature(heat):
        """CP is 10 + 0.02 T kW/K, and the heat is counted from 0 °C."""
        return (math.sqrt(100 + 0.04 * heat) - 10) / 0.02

    states = {"A": (0, 1500, 600), "B": (0, 1000, 600), "D": (1200, 2000, 800)}
    rows = [
        unit(name, "fuel", "C", (None, None, temperature(start), temperature(end)), duty=duty)
        for name, (start, end, duty) in states.items()
    ]
    case = read(*rows)
    assert remarks(case, "adjustment") == []
    rated = pinchwise.audit(case, effort="none").existing.exchangers
    assert [u.cold_out for u in rated] == approx([row["cold_out"] for row in rows], abs=0.011)


def test_a_large_survey_is_solved_sparsely_to_the_same_result(monkeypatch):
    plant = random_plant(1, 40)
    rows = with_noise(without(plant.true_rows(), "duty"), 1)

    def duties():
        return [unit.duty for unit in case_of_document({"exchangers": rows}).exchangers]

    sparse = duties()
    monkeypatch.setattr("pinchwise.numerics.linear_steps._MOST_DENSE_ROWS", 10**6)
    assert sparse == pytest.approx(duties(), rel=1e-6)
    assert sparse == pytest.approx([duty for *_, duty in plant.units.values()], rel=0.08)
