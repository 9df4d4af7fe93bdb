import numpy as np
import pytest
from pytest import approx

import pinchwise
from pinchwise.model.network import Network
from pinchwise.thermo.rating import log_mean_difference, rate_unit, side_of
from support.plants import case_from, random_plant, stream


def test_a_stream_split_in_halves_serves_two():
    halves = [{"fraction": 0.5, "path": [name]} for name in "AB"]
    case = case_from(
        {
            "streams": [stream("H", 150, 100, 200), *(stream(n, 90, 140, 100) for n in "XY")],
            "exchangers": [
                {"name": "A", "hot": "H", "cold": "X", "duty": 100},
                {"name": "B", "hot": "H", "cold": "Y", "duty": 100},
            ],
            "order": {"H": [{"split": halves}]},
        }
    )
    existing = pinchwise.audit(case, effort="none").existing
    assert [unit.approach for unit in existing.exchangers] == approx([10, 10])
    assert existing.hot_utility == existing.cold_utility == 0


@pytest.mark.parametrize("seed", range(8))
def test_zone_wise_ua_agrees_with_numerical_integration(seed):
    network = Network.existing(case_from(random_plant(seed)))
    shares = (np.arange(2000) + 0.5) / 2000
    for unit in network.units.values():
        hot, cold = side_of(network, unit, "hot"), side_of(network, unit, "cold")
        gaps = [
            hot.profile.temperature(hot.heat(s)) - cold.profile.temperature(cold.heat(1 - s))
            for s in shares
        ]
        assert rate_unit(network, unit).ua == approx(unit.duty * np.mean(1 / np.array(gaps)), 1e-4)


@pytest.mark.parametrize("ends", [(0, 10), (-5, 10), (float("nan"), 1), (1, float("inf"))])
def test_log_mean_refuses_a_cross(ends):
    with pytest.raises(ValueError, match="positive and finite"):
        log_mean_difference(*ends)
