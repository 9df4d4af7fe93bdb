"""A profile against plain interpolation."""

import random
from itertools import accumulate

import numpy as np
import pytest
from pytest import approx

from pinchwise.thermo.profile import Profile
from support.plants import case_from, random_streams


@pytest.mark.parametrize("seed", range(5))
def test_a_profile_gives_the_temperature_between_the_stated_points(seed):
    rng = random.Random(seed)
    data = random_streams(rng, 6)
    profiles = [Profile.of_stream(stream) for stream in case_from({"streams": data}).streams]
    heats = np.array(
        [[rng.uniform(0, profile.heats[-1]) for _ in range(8)] for profile in profiles]
    )
    for item, profile, at in zip(data, profiles, heats, strict=True):
        points = [0, *accumulate(part["duty"] for part in item["segments"])]
        degrees = [item["segments"][0]["supply"], *(part["target"] for part in item["segments"])]
        expected = np.interp(at, points, degrees)
        assert [profile.temperature(heat) for heat in at] == approx(expected)


@pytest.mark.parametrize(
    ("temperature", "before", "after"), [(10, 0, 0), (60, 50, 50), (100, 100, 400), (150, 450, 450)]
)
def test_a_rising_profile_tells_the_two_ends_of_a_phase_change(temperature, before, after):
    profile = Profile.rising_through((0, 100, 400, 450), (20, 100, 100, 120))
    found = [profile.heat_within(temperature, after_phase_change=side) for side in (False, True)]
    assert found == [before, after]
