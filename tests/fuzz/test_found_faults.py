"""One small plant for each kind of fault that the random plants have shown."""

import math

import pytest
from pytest import approx

import pinchwise
from support.invariants import audited_whole, check_invariants, check_row_order
from support.plants import COSTS, UTILITIES, case_from, stream
from support.random_periods import with_vents
from support.random_plants import varied_plant
from support.retrofits import two_streams


def checked(data, effort="quick", outputs=""):
    record = audited_whole(data, effort, outputs)
    check_invariants(data, record)
    return record


def test_a_plant_with_an_idle_unit_is_reported():
    data = two_streams()
    data["exchangers"].append({"name": "spare", "hot": "H", "cold": "C", "duty": 0, "area": 100})
    data["order"] = {"H": ["spare", "CL"], "C": ["spare", "HT"]}
    record = checked(data, outputs="html")
    assert record["existing"]["order"] == {"H": ["CL"], "C": ["HT"]}
    assert "spare" in record["proposals"][0]["order"]["H"]


def test_the_structure_limit_does_not_stall_at_a_kink():
    # B has no cooler, so EB must leave C at 171 °C, across the kink in C's curve at 102 °C.
    ends = [(30, 102, 1812), (102, 212, 700), (212, 240, 180)]
    segments = [{"supply": a, "target": b, "duty": duty} for a, b, duty in ends]
    data = two_streams(
        streams=[
            stream("A", 300, 120, 3000, h=1),
            stream("B", 176, 140, 578, h=1),
            {"name": "C", "kind": "cold", "h": 1, "segments": segments},
        ],
        exchangers=[
            {"name": "EA", "hot": "A", "cold": "C", "duty": 1200},
            {"name": "EB", "hot": "B", "cold": "C", "duty": 578},
            {"name": "CL", "hot": "A", "cold": "brine", "duty": 1800},
            {"name": "HT", "hot": "fuel", "cold": "C", "duty": 914},
        ],
        order={"A": ["EA", "CL"], "B": ["EB"], "C": ["EA", "EB", "HT"]},
        retrofit={"min_approach": 5},
    )
    limit = checked(data, "none")["existing"]["structure_limit"]
    assert limit == approx(1812 + 700 * (171 - 102) / 110, rel=1e-5)


def test_the_structure_limit_is_found_beyond_a_local_optimum():
    # Today, A and B share the superheat of H. It is better for A to take it all, up to 259 °C,
    # and for B to take latent heat, up to 153 °C. Every way from one to the other loses at first.
    ends = [(279, 173, 780), (173, 173, 1920), (173, 46, 670)]
    segments = [{"supply": a, "target": b, "duty": duty} for a, b, duty in ends]
    data = two_streams(
        streams=[
            {"name": "H", "kind": "hot", "h": 1, "segments": segments},
            stream("A", 82, 281, 6.6 * 199, h=1),
            stream("B", 107, 229, 10.4 * 122, h=1),
        ],
        exchangers=[
            {"name": "EA", "hot": "H", "cold": "A", "duty": 420},
            {"name": "EB", "hot": "H", "cold": "B", "duty": 812},
            {"name": "CL", "hot": "H", "cold": "brine", "duty": 3370 - 420 - 812},
            {"name": "HA", "hot": "fuel", "cold": "A", "duty": 6.6 * 199 - 420},
            {"name": "HB", "hot": "fuel", "cold": "B", "duty": 10.4 * 122 - 812},
        ],
        order={"H": ["EA", "EB", "CL"], "A": ["EA", "HA"], "B": ["EB", "HB"]},
        retrofit={"min_approach": 20},
    )
    limit = checked(data, "none")["existing"]["structure_limit"]
    assert limit == approx(6.6 * (259 - 82) + 10.4 * (153 - 107), rel=1e-5)


def test_the_structure_limit_closes_a_branch_that_only_takes_flow():
    # With all of C, E reaches the target of 1,400 kW. Any flow through LP would lower that.
    steam = {"name": "steam", "kind": "hot", "supply": 210, "target": 210, "price": 90, "h": 1}
    branches = [{"fraction": 0.5, "path": [name]} for name in ("E", "LP")]
    data = two_streams(
        utilities=[*UTILITIES, steam],
        exchangers=[
            {"name": "E", "hot": "H", "cold": "C", "duty": 400},
            {"name": "LP", "hot": "steam", "cold": "C", "duty": 400},
            {"name": "HT", "hot": "fuel", "cold": "C", "duty": 700},
            {"name": "CL", "hot": "H", "cold": "brine", "duty": 1100},
        ],
        order={"H": ["E", "CL"], "C": [{"split": branches}, "HT"]},
    )
    assert checked(data, "none")["existing"]["structure_limit"] == approx(1400)


def test_the_structure_limit_is_found_from_inside_a_phase_change():
    # A heater takes C4 to its boiling point, where no small shift of load helps. With its load in
    # the last heater instead, all 400 kW of H3 can be recovered.
    data = varied_plant(3668)
    assert [unit["duty"] for unit in data["exchangers"] if unit["name"] == "E3"] == [1470]
    assert checked(data, "none")["existing"]["structure_limit"] == approx(400)


def test_a_lesser_option_that_only_shifts_load_is_drawn_in_a_large_plant():
    data = two_streams(costs=COSTS)
    data["exchangers"] = [unit | {"duty": 1000} for unit in data["exchangers"]]
    data["exchangers"].append({"name": "E", "hot": "H", "cold": "C", "duty": 500, "area": 12})
    data["exchangers"][-1]["u"] = 0.5
    data["order"] = {"H": ["E", "CL"], "C": ["E", "HT"]}
    data["retrofit"] |= {"max_added_area": {"E": 0}, "keep_streams": []}
    for name in map("X{}".format, range(9)):
        data["streams"].append(stream(name, 40, 30, 10, h=1))
        data["exchangers"].append({"name": f"C{name}", "hot": name, "cold": "brine", "duty": 10})
        data["order"][name] = [f"C{name}"]
        data["retrofit"]["keep_streams"].append(name)
    record = checked(data, outputs="html")
    assert record["proposals"][0]["changes"] == []
    assert record["recommended"] != record["proposals"][0]["id"]


def test_the_rows_of_two_utilities_at_one_temperature_change_no_target():
    # Neither coolant reaches the end of H, and the cheaper is given that rest too.
    coolants = [
        {"name": name, "kind": "cold", "supply": 45, "target": 45, "price": price, "h": 1}
        for name, price in (("dear", 9), ("cheap", 3))
    ]
    for utilities in (coolants, coolants[::-1]):
        data = {"dt_min": 10, "streams": [stream("H", 200, 50, 1500, h=1)], "utilities": utilities}
        assert pinchwise.targets(case_from(data)).units == 1


def test_a_nearly_flat_stream_does_not_hide_the_structure_limit():
    # HF cannot be spared and runs at its least approach, so only C can take more from H.
    warm = {"name": "warm water", "kind": "hot", "supply": 110, "target": 100, "price": 50, "h": 1}
    data = two_streams(
        streams=[
            stream("H", 300, 200, 1200, h=1),
            stream("F", 80, 80.01, 2000, h=1),
            stream("C", 50, 150, 500, h=1),
        ],
        utilities=[*UTILITIES, warm],
        exchangers=[
            {"name": "EF", "hot": "H", "cold": "F", "duty": 300},
            {"name": "EC", "hot": "H", "cold": "C", "duty": 100},
            {"name": "CL", "hot": "H", "cold": "brine", "duty": 800},
            {"name": "HF", "hot": "warm water", "cold": "F", "duty": 1700},
            {"name": "HC", "hot": "fuel", "cold": "C", "duty": 400},
        ],
        order={"H": ["EC", "EF", "CL"], "F": ["EF", "HF"], "C": ["EC", "HC"]},
        retrofit={"min_approach": 25},
    )
    limit = pinchwise.audit(case_from(data), effort="none").existing.structure_limit
    assert limit == approx(300 + 500, rel=1e-3)


def test_watts_of_recovery_beside_gigawatts_of_heating_have_an_area():
    data = two_streams(
        streams=[stream("H", 300, 100, 0.01, h=1), stream("C", 50, 250, 4e6, h=1)],
        exchangers=[
            {"name": "CL", "hot": "H", "cold": "brine", "duty": 0.01},
            {"name": "HT", "hot": "fuel", "cold": "C", "duty": 4e6},
        ],
    )
    (point, *_) = checked(data, "none")["retrofit_targets"]["constant"][::-1]
    # The cold stream stays at 50 °C, so the gaps are 250 and 50 K, at a U of 0.5.
    assert point["target_area"] == approx(0.01 / (0.5 * 200 / math.log(5)), rel=1e-3)


def test_a_design_finishes_a_stream_that_is_a_billionth_of_the_plant():
    assert checked(varied_plant(7382))["design"]


def test_the_last_digit_of_a_sum_in_row_order_does_not_turn_the_search():
    data = varied_plant(7153)
    check_row_order(data, checked(data), "quick")


def test_a_long_first_step_does_not_strand_the_structure_limit():
    record = checked(varied_plant(8078))
    assert any(not proposal["structural_changes"] for proposal in record["proposals"])


def vent_and_line(**times):
    """The plant's one unit is on a line that runs less than the vent does."""
    streams = [stream("H", 200, 100, 5000, h=1, vented=True), stream("C", 50, 90, 400, h=1)]
    streams[1] |= times
    heater = {"name": "HT", "hot": "fuel", "cold": "C", "duty": 400}
    return two_streams(streams=streams, exchangers=[heater], order={"H": [], "C": ["HT"]})


def test_a_first_period_in_which_no_unit_runs_is_refused():
    summer = {"name": "summer", "hours": 3000, "streams": {"C": {"rate": 0}}}
    data = vent_and_line() | {"periods": [summer, {"name": "winter", "hours": 5000}]}
    with pytest.raises(pinchwise.InputError, match=r"off in 'summer'.*Put first a period"):
        case_from(data)


def test_a_batch_line_keeps_its_network_when_the_busiest_time_has_no_unit():
    data = vent_and_line(start=0, stop=1) | {"batch": {"cycle": 4}}
    record = pinchwise.audit(case_from(data), effort="quick")
    assert record.existing.hot_utility == approx(400)
    assert max(proposal.saving for proposal in record.proposals) > 0


@pytest.mark.parametrize(("oil_return", "chosen"), [(200, "fuel"), (240, "oil")])
def test_the_heater_assumed_for_a_batch_stream_keeps_the_approach_inside(oil_return, chosen):
    # C starts to boil at 230 °C, halfway through its heater. The oil is then at 225 or 245 °C.
    ends = [(30, 230, 1000), (230, 230, 1000)]
    segments = [{"supply": a, "target": b, "duty": duty} for a, b, duty in ends]
    boiler = {"name": "C", "kind": "cold", "h": 1, "segments": segments, "start": 0, "stop": 1}
    oil = {"name": "oil", "kind": "hot", "supply": 250, "target": oil_return, "price": 1, "h": 1}
    data = {
        "dt_min": 15,
        "streams": [stream("H", 150, 60, 500, h=1), boiler],
        "utilities": [*UTILITIES, oil],
        "costs": COSTS,
        "batch": {"cycle": 4},
    }
    units = pinchwise.audit(case_from(data), effort="none").existing.exchangers
    assert [unit.hot for unit in units if unit.cold == "C"] == [chosen]


def test_a_vent_and_a_unit_of_one_name_keep_their_own_losses():
    streams = [stream("H", 200, 100, 100, h=1, vented=True), stream("C", 50, 150, 400, h=1)]
    streams.append(stream("D", 180, 120, 60, h=1))
    units = [
        {"name": "HT", "hot": "fuel", "cold": "C", "duty": 400},
        {"name": "H vent", "hot": "D", "cold": UTILITIES[1]["name"], "duty": 60},
    ]
    order = {"H": [], "C": ["HT"], "D": ["H vent"]}
    record = audited_whole(
        two_streams(streams=streams, exchangers=units, order=order), "quick", "html"
    )
    # C could take all the heat of H and of D.
    assert record["existing"]["cross_pinch"] == approx({"H vent": 60, "H vent (2)": 100})


def test_the_order_of_equally_hot_vents_does_not_change_the_targets():
    data = with_vents(varied_plant(40397), 40397)
    check_row_order(data, audited_whole(data, "none"), "none")


@pytest.mark.parametrize("seed", [80793, 82897])
def test_the_structure_limit_goes_on_once_units_are_out_of_service(seed):
    # With area almost free and no change allowed, the search finds a network that bounds the limit.
    data, law = varied_plant(seed), {"fixed": 0, "per_area": 1e-3, "exponent": 1}
    data["costs"] = data.get("costs", {}) | {"new_exchanger": law, "added_area": law}
    data["retrofit"] = {"max_changes": 0}
    record = audited_whole(data, "normal", practice="textbook")
    check_invariants(data, record)
    assert [c["kind"] for c in record["proposals"][0]["changes"]].count("remove") > 2
