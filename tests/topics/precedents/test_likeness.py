"""The arithmetic of likeness, against figures worked by hand."""

from dataclasses import replace

import pytest
from pytest import approx

from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.plant_profile import profile_of
from pinchwise.topics.precedents.method import LikenessScales, PlantTraits, are_one_plant, likeness
from support.plants import case_from, stream

SCALES = LikenessScales(
    weights={"sector": 1, "size": 2, "shape": 3, "findings": 4},
    size_ratio=100,
    curve_gap=100,
    related_sector=0.5,
    families={"dairy": "food", "sugar": "food"},
)


def profile(*streams):
    return profile_of(SegmentTable.of(case_from({"streams": list(streams)}).streams))


def pair(scale=1, shift=0):
    hot, cold = (200 + shift, 100 + shift), (50 + shift, 150 + shift)
    return profile(stream("H", *hot, 1000 * scale), stream("C", *cold, 1000 * scale))


def test_a_profile_is_the_mean_temperature_of_each_tenth_of_the_heat():
    found = profile(stream("H", 200, 100, 500), stream("V", 60, 60, 500, kind="hot"))
    assert found.hot_curve == approx((60, 60, 60, 60, 60, 110, 130, 150, 170, 190))
    assert (found.hot_duty, found.cold_duty, found.cold_curve) == (1000, 0, ())


def test_each_aspect_and_their_weighted_mean_either_way_round():
    one, other = (
        PlantTraits(pair(), "Dairy", {"a", "b"}),
        PlantTraits(pair(10, 20), "food", {"b", "c", "d"}),
    )
    expected = {"sector": 0.5, "size": 0.5, "shape": 0.8, "findings": 0.25, "overall": 0.49}
    assert likeness(one, other, SCALES).to_dict() == approx(expected)
    assert likeness(other, one, SCALES).to_dict() == approx(expected)


def test_what_is_unknown_is_left_out_and_not_counted_as_unlike():
    found = likeness(PlantTraits(pair(), None, None), PlantTraits(pair(10), "food", {"a"}), SCALES)
    assert (found.sector, found.findings, found.overall) == (None, None, approx(0.8))


def test_hot_streams_alone_are_nothing_like_cold_streams_alone():
    one, other = (profile(stream("S", *ends, 100)) for ends in ((90, 40), (40, 90)))
    assert likeness(PlantTraits(one, None, None), PlantTraits(other, None, None), SCALES).shape == 0


def test_scales_that_make_no_sense_give_no_likeness_and_no_crash():
    scales = replace(SCALES, weights=dict.fromkeys(SCALES.weights, 0), size_ratio=0, curve_gap=0)
    found = likeness(PlantTraits(pair(), None, None), PlantTraits(pair(2, 5), None, None), scales)
    assert (found.overall, found.size, found.shape) == (0, 0, 0)


@pytest.mark.parametrize(
    ("scale", "shift", "same"), [(1.005, 0.5, True), (1.02, 0, False), (1, 2, False)]
)
def test_one_plant_is_known_by_its_streams(scale, shift, same):
    assert are_one_plant(pair(), pair(scale, shift), 0.01, 1) == same
