import random

import pytest
from pytest import approx

import pinchwise
from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.energy_targets import curves, equivalent_dt_min, sweep
from support.plants import case_from, random_streams, stream


def targets_of(*streams, dt_min=10):
    return pinchwise.targets(case_from({"dt_min": dt_min, "streams": list(streams)}))


def utilities(targets):
    return targets.hot_utility, targets.cold_utility


def pinches(targets):
    return [(pinch.hot, pinch.cold) for pinch in targets.pinches]


def worst_deficit(streams, dt_min):
    """The hot target by its definition: the largest net demand above any temperature."""
    pieces = []
    for item in streams:
        sign = 1 if item["kind"] == "cold" else -1
        shift = sign * item.get("dt_contribution", dt_min / 2)
        for part in item["segments"]:
            ends = sorted((part["supply"] + shift, part["target"] + shift))
            pieces.append((*ends, sign * part["duty"]))
    cuts = [end + nudge for piece in pieces for end in piece[:2] for nudge in (-1e-7, 1e-7)]
    return max(
        sum(q * min(1, max(0, (high - cut) / max(high - low, 1e-12))) for low, high, q in pieces)
        for cut in cuts
    )


def test_a_boiling_stream_makes_the_pinch():
    targets = targets_of(stream("H", 150, 50, 100), stream("C", 100, 100, 80, kind="cold"))
    assert utilities(targets) == approx((40, 60))
    assert pinches(targets) == [(110, 100)]


def test_threshold_problem_has_no_pinch():
    targets = targets_of(stream("H", 200, 100, 200), stream("C", 50, 100, 50))
    assert utilities(targets) == approx((0, 150))
    assert targets.threshold
    assert targets.pinches == ()
    # The cold stream's hot end, at 100 °C, faces the hot supply at 200 °C.
    assert targets.threshold_dt_min == approx(100)


@pytest.mark.parametrize(
    ("streams", "expected"),
    [
        ([stream("H", 150, 50, 100)], (0, 100)),
        ([stream("C", 50, 150, 100)], (100, 0)),
        ([stream("H", 60, 30, 70), stream("C", 100, 150, 90)], (90, 70)),
    ],
)
def test_nothing_to_recover_is_no_error(streams, expected):
    targets = targets_of(*streams)
    assert utilities(targets) == approx(expected)
    assert targets.recovery == 0


def test_rows_with_one_name_are_both_kept_with_a_warning():
    twin = stream("H1", 150, 50, 100)
    case = case_from({"dt_min": 10, "streams": [twin, dict(twin), stream("C", 40, 140, 300)]})
    assert utilities(pinchwise.targets(case)) == approx((100, 0))
    warned = [f.subject for f in pinchwise.audit(case).findings if f.rule == "reading-notice"]
    assert warned == ["H1"]


def test_one_hot_stream_serves_two_cold_ones_in_any_row_order():
    rows = [stream("H", 150, 100, 200), stream("C1", 90, 140, 100), stream("C2", 90, 140, 100)]
    assert utilities(targets_of(*rows)) == utilities(targets_of(*reversed(rows))) == (0, 0)


def test_a_match_needs_the_sum_of_both_contributions():
    # With 25 K + 5 K, the gas reaches down to 130 °C and heats only 70 of its 100 K.
    gas = stream("gas", 200, 100, 100, dt_contribution=25)
    assert utilities(targets_of(gas, stream("C", 100, 200, 100))) == approx((30, 30))


def test_phase_changes_exactly_dt_min_apart_exchange_heat():
    boils = stream("C", 90.1, 90.1, 80, kind="cold")
    assert utilities(targets_of(stream("H", 100.1, 100.1, 100, kind="hot"), boils)) == (0, 20)


def test_a_nearly_isothermal_giant_does_not_drown_small_streams():
    giant = stream("V", 40.000001, 40, 1e7)
    targets = targets_of(giant, stream("H", 150, 50, 1), stream("C", 60, 160, 1.3))
    assert targets.hot_utility == approx(0.5, rel=1e-6)


@pytest.mark.parametrize("seed", range(40))
def test_random_targets_match_their_definition_in_any_order(seed):
    rng = random.Random(seed)
    streams, dt_min = random_streams(rng, rng.randint(2, 9)), rng.choice([0, 10, 17.3])
    if seed % 3 == 0:
        streams[0]["dt_contribution"] = 15
    targets = targets_of(*streams, dt_min=dt_min)
    assert targets.hot_utility == approx(worst_deficit(streams, dt_min), abs=1e-3)
    net = sum(
        p["duty"] * (1 if s["kind"] == "cold" else -1) for s in streams for p in s["segments"]
    )
    assert targets.hot_utility - targets.cold_utility == approx(net)
    rng.shuffle(streams)
    shuffled = targets_of(*streams, dt_min=dt_min)
    assert utilities(shuffled) == approx(utilities(targets))
    assert shuffled.pinches == targets.pinches


@pytest.mark.parametrize("seed", range(40))
def test_equivalent_dt_min_is_where_the_target_passes_the_use(seed):
    streams = random_streams(random.Random(seed), 6)
    if seed % 2:
        streams[1]["dt_contribution"] = 5
    use = worst_deficit(streams, 23) + 0.01
    found = equivalent_dt_min(SegmentTable.of(case_from({"streams": streams}).streams), use)
    if found is None:
        assert worst_deficit(streams, 5000) <= use
    else:
        assert worst_deficit(streams, found - 0.001) <= use < worst_deficit(streams, found + 0.001)


def test_composite_curves_of_babak_example():
    case = pinchwise.load("babak-four-stream")
    drawn = curves(SegmentTable.of(case.streams), pinchwise.targets(case), 50)
    # By hand: CP is 3, 9 and 6 kW/K on the hot side, and 4, 12 and 8 on the cold.
    assert drawn.hot_composite == ((0, 30), (90, 60), (900, 150), (1020, 170))
    assert drawn.cold_composite == ((120, 20), (360, 80), (1020, 135), (1060, 140))


def test_a_sweep_passes_the_threshold_of_xues_cracker():
    case = pinchwise.load("xue-fcc")
    points = sweep(SegmentTable.of(case.streams), (14, 15))
    assert [*map(utilities, points)] == [
        approx(p, abs=1) for p in ((245_600, 0), (409_364, 163_764))
    ]
    assert [pinchwise.targets(case, dt_min=k).threshold for k in (14, 15)] == [True, False]
