"""Each rule of field practice, on a plant whose best retrofit has a closed form."""

from itertools import takewhile

import pytest
from pytest import approx

import pinchwise
from pinchwise.auditing.match_question import explain_match
from pinchwise.model.routes import units_on
from support.plants import COSTS, UTILITIES, case_from, stream
from support.retrofits import (
    ANNUITY,
    audit,
    best_of,
    check_proposals,
    duty_at,
    field_audit,
    kinds,
    one_exchanger,
    two_streams,
)

# Neither is a flame. A kW that is recovered saves 220 a year, as with `UTILITIES`.
OIL = {"name": "fuel", "kind": "hot", "supply": 330, "target": 300, "price": 200, "h": 1}
PLAIN = [OIL, UTILITIES[1]]
CHEAP_AREA = COSTS | {"new_exchanger": {"fixed": 8000, "per_area": 300, "exponent": 1}}


def work(proposal):
    return {(change.kind, change.subject) for change in proposal.changes}


def unit_of(proposal, name):
    return next(unit for unit in proposal.exchangers if unit.name == name)


def enlargeable(shell=8000, per_area=100, limits=None, **unit):
    """E has 10 m² at a U of 0.5, and nothing but E can be changed."""
    data = one_exchanger(**unit) | {"utilities": PLAIN}
    laws = {"new_exchanger": shell, "added_area": 0}
    data["costs"] = COSTS | {
        law: {"fixed": fixed, "per_area": per_area, "exponent": 1} for law, fixed in laws.items()
    }
    return data | {"retrofit": data["retrofit"] | (limits or {})}


def checked(data, **options):
    record = field_audit(data, **options)
    check_proposals(data, record.to_dict())
    return record


def test_field_practice_is_the_default_and_the_flag_beats_the_case():
    data = enlargeable()
    record = pinchwise.audit(case_from(data), effort="quick")
    assert (record.practice, record.search.practice) == ("field", "field")
    assert "practice" in {assumption.name for assumption in record.assumptions}
    data["retrofit"]["practice"] = "textbook"
    assert pinchwise.audit(case_from(data), effort="none").practice == "textbook"
    assert field_audit(data, effort="none").practice == "field"
    with pytest.raises(pinchwise.InputError, match="Did you mean 'field'"):
        audit(data, practice="feild")


def test_no_unit_grows_past_three_times_its_area():
    best = best_of(checked(enlargeable()))
    assert [(c.kind, c.reason) for c in best.changes] == [("add_area", "further-shell")]
    assert unit_of(best, "E").built_area == approx(30, rel=1e-3)
    assert (best.capital, best.saving) == approx((10_000, 220 * (duty_at(15) - 500)), rel=1e-3)
    assert best_of(field_audit(enlargeable(), disable="area-comes-in-pieces")).changes[0].area > 50


def test_area_stops_at_what_the_shell_holds_where_another_is_dear():
    best = best_of(checked(enlargeable(shell=1e6)))
    assert (best.capital, best.saving) == approx((300, 220 * (duty_at(6.5) - 500)), rel=2e-3)


def test_a_sliver_of_area_is_bought_as_a_whole_piece():
    # The slope of Q against area is 33.3 kW a m² today, so only the first 0.5 m² or so would pay.
    price = 0.96 * 220 * ANNUITY * 100 / 3
    assert best_of(audit(enlargeable(per_area=price))).changes[0].area < 0.7
    best = best_of(checked(enlargeable(per_area=price)))
    assert (best.changes[0].area, best.saving) == approx((1, 220 * (duty_at(5.5) - 500)), rel=2e-3)


def test_no_unit_is_enlarged_past_the_limit_on_their_number():
    data = enlargeable(limits={"max_enlarged": 1})
    data["streams"] += [stream("H2", 200, 50, 3000, h=1), stream("C2", 50, 200, 3000, h=1)]
    for unit in list(data["exchangers"]):
        sides = {k: unit[k] + "2" for k in ("hot", "cold") if unit[k] in ("H", "C")}
        doubled = {key: 2 * unit[key] for key in ("duty", "area")}
        data["exchangers"].append(unit | sides | doubled | {"name": unit["name"] + "2"})
    data["order"] |= {"H2": ["E2", "CL2"], "C2": ["E2", "HT2"]}
    best = best_of(checked(data))
    assert work(best) == {("add_area", "E2")}
    assert best.saving == approx(2 * 220 * (duty_at(15) - 500), rel=2e-3)


@pytest.mark.parametrize(
    ("pump", "area", "cost"), [(None, 16, 8600), (1e6, 16, 8600), (5000, 30, 15_000)]
)
def test_a_pump_is_bought_only_where_the_further_area_pays_for_it(pump, area, cost):
    data = enlargeable()
    # E loses 0.5 bar with 10 m², so 0.3 bar allows 6 m² more.
    data["streams"][1]["spare_pressure"] = 0.3
    data["costs"] |= {"pump": pump} if pump else {}
    best = best_of(checked(data))
    assert (unit_of(best, "E").built_area, best.capital) == approx((area, cost), rel=2e-3)
    assert (("pump", "C") in work(best)) == (area == 30)
    assert best.pressure_rises == approx(dict.fromkeys("HC", 0.05 * (area - 10)), rel=2e-3)
    assert [c.subject for c in best.cautions if c.rule == "pump-head-unknown"] == ["H"]


def test_a_fired_heater_is_not_turned_down_past_its_limit_and_has_no_area():
    record = checked(two_streams(costs=CHEAP_AREA))
    heater = unit_of(best_of(record), "HT")
    assert (heater.duty, heater.construction) == (approx(375), "fired")
    assert (heater.required_area, heater.installed_area, heater.built_area) == (0, 0, 0)
    assert unit_of(record.existing, "HT").installed_area == 0
    free = field_audit(two_streams(costs=CHEAP_AREA), disable="firing-stays-in-range")
    assert unit_of(best_of(free), "HT").duty < 200


def covered(**costs):
    """H can do all of C's heating, at a gap of 50 K."""
    streams = [stream("H", 250, 50, 2000, h=1), stream("C", 50, 200, 1500, h=1)]
    data = two_streams(streams=streams, costs=CHEAP_AREA | costs)
    data["exchangers"][1]["duty"] = 2000
    return data


def test_a_fired_heater_may_go_out_and_its_stream_then_gets_a_bypass():
    best = best_of(checked(covered()))
    assert work(best) == {("new", "N1"), ("bypass", "N1"), ("standby", "HT")}
    assert best.capital == approx(8000 + 300 * 60 + COSTS["split"])
    assert (best.order["C"], unit_of(best, "HT").duty) == (("N1", "HT"), 0)


def test_a_heater_keeps_enough_load_to_trim_where_a_bypass_is_dear():
    best = best_of(checked(covered(bypass=500_000) | {"utilities": PLAIN}))
    assert work(best) == {("new", "N1")}
    assert unit_of(best, "HT").duty == approx(0.05 * 1500, rel=1e-3)


@pytest.mark.parametrize(
    ("cooler", "is_reused"),
    [
        ({}, False),
        ({"reusable": True}, True),
        ({"reusable": True, "construction": "air-cooled"}, False),
    ],
)
def test_only_a_reusable_cooler_with_a_shell_is_put_to_other_work(cooler, is_reused):
    streams = [stream("H", 250, 100, 1500, h=1), stream("C", 50, 200, 1500, h=1)]
    data = two_streams(streams=streams, utilities=PLAIN)
    data["exchangers"][1] |= cooler
    assert (("repipe", "CL") in work(best_of(checked(data)))) == is_reused


def test_a_cooler_on_air_is_taken_to_be_an_air_cooler():
    air = UTILITIES[1] | {"name": "cooling air", "supply": 25, "target": 40}
    data = two_streams(utilities=[OIL, air])
    data["exchangers"][1] |= {"cold": "cooling air", "reusable": True}
    record = field_audit(data)
    assert unit_of(record.existing, "CL").construction == "air-cooled"
    assert "repipe" not in kinds(record)
    assert "(rule air-cooler-is-never-repiped)" in explain_match(record, "H", "C")


def in_series(**first):
    """The hotter stream meets the feed first, so the cooler one can give it almost nothing."""
    streams = [stream("A", 250, 150, 1000, h=1), stream("B", 150, 50, 1000, h=1)]
    return two_streams(
        streams=[*streams, stream("C", 30, 240, 2100, h=1)],
        utilities=PLAIN,
        exchangers=[
            {"name": "EA", "hot": "A", "cold": "C", "duty": 1000} | first,
            {"name": "EB", "hot": "B", "cold": "C", "duty": 100},
            {"name": "HT", "hot": "fuel", "cold": "C", "duty": 1000},
            {"name": "CL", "hot": "B", "cold": "brine", "duty": 900},
        ],
        order={"A": ["EA"], "B": ["EB", "CL"], "C": ["EA", "EB", "HT"]},
        costs=CHEAP_AREA,
        retrofit={"max_changes": 2},
    )


def test_every_proposal_of_a_plant_with_splits_and_moves_holds_up():
    record = checked(in_series(tube_side="cold"))
    assert {"new", "bypass"} <= kinds(record)
    assert all(p.rated_saving == approx(p.saving, rel=0.02) for p in record.proposals)


def test_nothing_new_is_put_on_a_flame_and_the_rule_is_named():
    record = field_audit(two_streams(), effort="none")
    assert "forbidden by the rule nothing-new-on-a-flame" in explain_match(record, "fuel", "C")


def test_a_match_is_told_which_rule_counts_against_it():
    data = two_streams(utilities=PLAIN)
    data["streams"][1]["spare_pressure"] = 0.1
    answer = explain_match(field_audit(data, effort="none"), "H", "C")
    assert "The rule pressure-is-finite (Pumps have only so much head) counts against it" in answer
    assert "films-follow-flow" not in answer
    assert "(rule control-stays)" in answer


@pytest.mark.parametrize("fouled", [{"u_clean": 1}, {"fouling": "0.001 m2K/W"}])
def test_cleaning_competes_with_area_at_a_default_price(fouled):
    # Half of the fouling resistance of 1 is kept away, so U goes from 1/2 to 1/1.5.
    data = enlargeable(limits={"max_added_area": {"E": 0}}, **fouled)
    record = field_audit(data)
    best = best_of(record)
    assert work(best) == {("clean", "E")}
    assert best.saving == approx(220 * (duty_at(10 / 1.5) - 500), rel=1e-3)
    assert best.capital == approx(0.03 * (8000 + 100 * 10) * ANNUITY)
    assert {"cleaning-cost-share", "fouling-kept-away"} <= {a.name for a in record.assumptions}
    assert "clean" not in kinds(audit(data))
    uncleaned = best_of(field_audit(data, disable="clean-fouled-unit"))
    assert work(uncleaned) == {("enhance", "E")}
    assert uncleaned.saving == approx(220 * (duty_at(5 * 1.15) - 500), rel=1e-3)


def test_a_stated_price_of_cleaning_takes_its_gain_from_the_clean_u():
    data = enlargeable(limits={"max_added_area": {"E": 0}}, u_clean=1, cleaning={"cost": 700})
    best = best_of(field_audit(data))
    assert (best.capital, best.saving) == approx((700, 220 * (duty_at(10 / 1.5) - 500)), rel=1e-3)


def test_a_fouling_resistance_in_the_wrong_unit_is_queried():
    record = field_audit(enlargeable(fouling=0.001), effort="none")
    assert [f.subject for f in record.findings if f.rule == "fouling-out-of-range"] == ["E"]


@pytest.mark.parametrize("practice", ["field", "textbook"])
def test_kept_hardware_leaves_the_duty_free(practice):
    frozen = audit(covered() | {"retrofit": {"keep_units": ["CL", "HT"]}}, practice=practice)
    assert frozen.recommended is None
    data = covered() | {"retrofit": {"keep_hardware": ["CL", "HT"], "max_changes": 1}}
    best = best_of(audit(data, practice=practice))
    assert {u.name: u.duty for u in best.exchangers} == approx({"N1": 1500, "CL": 500, "HT": 0})
    assert {kind for kind, subject in work(best) if subject != "N1"} == {"standby"}


def test_of_near_ties_the_one_with_the_least_work_is_recommended():
    # A second pair of streams is a hundredth the size, and its exchanger also pays to enlarge.
    data = enlargeable(shell=0)
    data["streams"] += [stream("h", 200, 50, 15, h=1), stream("c", 50, 200, 15, h=1)]
    for unit in list(data["exchangers"]):
        sides = {k: unit[k].lower() for k in ("hot", "cold") if unit[k] in ("H", "C")}
        small = {key: unit[key] / 100 for key in ("duty", "area")}
        data["exchangers"].append(unit | sides | small | {"name": unit["name"].lower()})
    data["order"] |= {"h": ["e", "cl"], "c": ["e", "ht"]}
    record = checked(data)
    assert work(best_of(record)) == {("add_area", "E")}
    assert max(p.npv for p in record.proposals) == approx(1.01 * best_of(record).npv, rel=1e-3)
    assert "recommend-least-work" in {finding.rule for finding in record.findings}
    assert best_of(field_audit(data, disable="least-work-among-equals")).touched == 2


def surveyed(second_inlet):
    """C is read at 100 °C after E1. A cooled stream could heat it on a branch round both units."""
    units = [
        {"name": "E1", "hot": "A", "hot_in": 150, "hot_out": 70, "cold_in": 20, "cold_out": 100},
        {"name": "E2", "hot": "B", "hot_in": 220, "hot_out": 170, "cold_in": second_inlet},
        {"name": "HT", "hot": "fuel", "cold_in": second_inlet + 50, "cold_out": 280},
    ]
    units[1]["cold_out"] = second_inlet + 50
    for unit in units:
        unit |= {"cold": "C", "cold_flow": 5, "cold_specific_heat": 2}
    units.append(
        {"name": "CL", "hot": "X", "cold": "brine", "duty": 900, "hot_in": 240, "hot_out": 60}
    )
    return {"dt_min": 10, "utilities": PLAIN, "exchangers": units, "costs": CHEAP_AREA} | {
        "retrofit": {"max_changes": 2}
    }


def test_no_branch_leads_round_a_step_in_the_readings(tmp_path):
    branches = "[{fraction: 0.9, path: [E1, E2]}, {fraction: 0.1, path: [N]}]"
    (own := tmp_path / "own.yaml").write_text(
        "exchangers: [{name: N, hot: X, cold: C, duty: 150}]\n"
        f"order: {{X: [N, CL], C: [{{split: {branches}}}, HT]}}"
    )
    record = field_audit(surveyed(95.7), what_if=own)
    assert [f.subject for f in record.findings if f.rule == "nothing-passes-a-vessel"] == ["E1"]
    *ours, theirs = record.proposals
    assert "own-passes-a-vessel" in {caution.rule for caution in theirs.cautions}
    assert ours
    for proposal in ours:
        upstream = takewhile(lambda item: "E2" not in units_on((item,)), proposal.order["C"])
        assert "E1" in units_on(tuple(upstream))
    (allowed,) = field_audit(surveyed(100), what_if=own, effort="none").proposals
    assert allowed.within_limits


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"construction": "fired"}, "is fired, but has a process stream on its hot side"),
        ({"construction": "fired", "capacity": 100}, "more than its capacity of 100 kW"),
        ({"bypass": "maybe"}, "has 'maybe' here"),
        ({"tube_side": "X"}, "has 'X' here"),
        ({"hot_pressure_drop": -1}, "must be at least 0 bar"),
    ],
)
def test_a_bad_key_of_a_unit_is_refused_with_its_place(change, message):
    with pytest.raises(pinchwise.InputError, match=rf"line \d+.*{message}"):
        case_from(enlargeable(**change))


@pytest.mark.parametrize("ends", [[0.4], [1.1, 1.25], [40, 125], 0.4])
def test_a_bad_range_of_flow_is_refused(ends):
    with pytest.raises(pinchwise.InputError, match=r"line \d+, flow_range"):
        case_from(enlargeable(limits={"flow_range": ends}))


def test_pressure_drops_by_tube_and_shell_go_to_the_right_streams():
    drops = {"tube_pressure_drop": "80 kPa", "shell_pressure_drop": 0.2}
    assumed = field_audit(enlargeable(**drops))
    assert best_of(assumed).pressure_rises == approx({"C": 1.6, "H": 0.4}, rel=1e-3)
    assert "tube-side" in {assumption.name for assumption in assumed.assumptions}
    stated = best_of(field_audit(enlargeable(tube_side="H", **drops)))
    assert stated.pressure_rises == approx({"C": 0.4, "H": 1.6}, rel=1e-3)
