from dataclasses import replace

import pytest
from pytest import approx

import pinchwise
from pinchwise.model.case import Segment, Stream
from pinchwise.pinch.side_loads import balanced_pair
from pinchwise.pinch.target_steps import largest_step


def line(name, kind, supply, target, duty):
    return Stream(name, kind, (Segment(supply, target, duty),))


def test_the_titanium_dioxide_plant_has_its_step_at_the_books_40_k():
    streams = pinchwise.load("titanium-dioxide-heat-pump").streams
    assert largest_step(streams, 38, 5, 1).dt_min == 40
    assert largest_step(streams, 21, 5, 1) is None


def test_a_streams_own_contribution_moves_the_step():
    vapour, liquid = line("V", "hot", 112, 112, 900), line("B", "cold", 100, 100, 1000)
    own = replace(vapour, dt_contribution=5)
    assert largest_step([own, liquid], 10, 5, 1) == ("V", "B", 14, approx(900))
    assert largest_step([own, replace(liquid, dt_contribution=5)], 10, 5, 1) is None


def test_two_phase_changes_far_from_the_pinch_make_no_step():
    streams = [line("V", "hot", 112, 112, 900), line("B", "cold", 100, 100, 1000)]
    assert largest_step([*streams, line("H", "hot", 300, 200, 5000)], 10, 5, 1) is None


@pytest.mark.parametrize(
    ("supply", "target", "found"),
    [(90, 140, True), (150, 200, False), (30, 60, False)],
    ids=["fits", "too hot for its partner", "takes heat that another needs"],
)
def test_a_balanced_pair_must_fit_and_cost_the_others_nothing(supply, target, found):
    others = [line("D", "cold", 90, 190, 3000), line("G", "hot", 90, 70, 500 * (supply == 30) + 1)]
    parts = [line("H", "hot", 200, 100, 1000), line("C", "cold", supply, target, 1010), *others]
    assert bool(balanced_pair(parts, 10, 0.02)) == found
