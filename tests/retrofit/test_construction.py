import math

import numpy as np
import pytest
from ht import F_LMTD_Fakheri
from pytest import approx

import pinchwise
from support.plants import COSTS, case_from, random_plant, stream
from support.retrofits import ANNUITY, audit, best_of, two_streams


def shells_and_f_t(duty):
    """For `two_streams`, where R = 1: the book's count, raised until ht's F_T is 0.75."""
    p = duty / 1500
    shells = math.ceil(p / (1 - p) * (1 + math.sqrt(2) / 2 - 0.9) / 0.9)
    while (f_t := F_LMTD_Fakheri(200, 200 - duty / 10, 50, 50 + duty / 10.0000001, shells)) < 0.75:
        shells += 1
    return shells, f_t


def books_unit(**stated):
    unit = {"name": "E", "hot": "H", "cold": "C", "duty": 360, "construction": "shell-and-tube"}
    streams = [stream("H", 410, 110, 360, h=2), stream("C", 0, 360, 360, h=2)]
    return {"dt_min": 50, "streams": streams, "exchangers": [unit | stated]}


def test_an_existing_unit_is_rated_with_its_f_t():
    record = audit(books_unit(), effort="none")
    (unit,) = record.existing.exchangers
    assert (unit.shells, unit.correction_factor) == approx((4, 0.7594), abs=1e-4)
    assert unit.required_area == approx(360 / (60 / math.log(110 / 50)) / 0.7594, rel=1e-4)
    assert "shells-inferred" in {finding.rule for finding in record.findings}
    (unit,) = audit(books_unit(shells=5, area=10), effort="none").existing.exchangers
    assert unit.u == approx(360 / (60 / math.log(110 / 50)) / 0.8599 / 10, rel=1e-4)


@pytest.mark.parametrize(
    ("stated", "message"),
    [
        ({"shells": 3}, "cross too far for 3"),
        ({"shells": 0}, "Give 1 to"),
        ({"shells": 4, "construction": "plate"}, "has shells, but is plate"),
    ],
)
def test_impossible_shells_are_refused(stated, message):
    with pytest.raises(pinchwise.InputError, match=message):
        case_from(books_unit(**stated))


@pytest.mark.parametrize("fixed", [2000, 8000, 60_000])
def test_a_new_unit_has_the_best_duty_and_number_of_shells(fixed):
    data = two_streams(retrofit={"max_changes": 1, "construction": "shell-and-tube"})
    data["costs"] = COSTS | {"new_exchanger": {"fixed": fixed, "per_area": 3000, "exponent": 0.9}}
    grid = []
    for duty in np.linspace(10, 1390, 2761):
        shells, f_t = shells_and_f_t(duty)
        area = 2 * duty / (150 - duty / 10) / f_t
        grid.append(
            (220 * ANNUITY * duty - shells * (fixed + 3000 * (area / shells) ** 0.9), shells)
        )
    best = best_of(audit(data, disable=["idle-surface"]))
    assert best.npv == approx(max(grid)[0], rel=2e-3)
    assert next(unit.shells for unit in best.exchangers if unit.name == "N1") == max(grid)[1]


def test_an_existing_unit_gains_shells_like_its_own():
    data = two_streams(costs=COSTS, retrofit={"max_changes": 0})
    data["exchangers"] = [item | {"duty": 1000} for item in data["exchangers"]]
    unit = {"name": "E", "hot": "H", "cold": "C", "duty": 500, "area": 400, "u": 0.5}
    data["exchangers"].append(unit | {"construction": "shell-and-tube", "shells": 1})
    data["order"] = {"H": ["E", "CL"], "C": ["E", "HT"]}
    best = best_of(audit(data))
    rated = next(unit for unit in best.exchangers if unit.name == "E")
    assert rated.shells == shells_and_f_t(rated.duty)[0] > 1
    assert best.capital == approx((rated.shells - 1) * (8000 + 700 * 400**0.8))
    data["retrofit"]["max_added_area"] = {"E": 100}
    rated = next(unit for unit in best_of(audit(data)).exchangers if unit.name == "E")
    assert (shells_and_f_t(rated.duty)[0], shells_and_f_t(rated.duty + 1)[0]) == (1, 2)


def test_plate_units_have_their_own_cost_law():
    data = two_streams(retrofit={"max_changes": 1, "construction": "plate"})
    data["costs"] = data["costs"] | {"plate": {"new_exchanger": {"fixed": 1000, "per_area": 400}}}
    (change,) = best_of(audit(data, disable=["idle-surface"])).changes
    assert change.cost == approx(1000 + 400 * change.area)


@pytest.mark.parametrize("seed", range(3))
def test_every_shell_unit_of_a_random_retrofit_keeps_its_f_t(seed):
    data = random_plant(seed, streams=4)
    data["exchangers"] = [unit | {"construction": "shell-and-tube"} for unit in data["exchangers"]]
    record = audit(data | {"retrofit": {"max_changes": 1, "construction": "shell-and-tube"}})
    assert record.recommended
    for proposal in record.proposals:
        assert proposal.delivers
        for u in proposal.exchangers:
            if min(u.hot_in - u.hot_out, u.cold_out - u.cold_in) > 1e-6:
                f_t = F_LMTD_Fakheri(u.hot_in, u.hot_out, u.cold_in, u.cold_out + 1e-7, u.shells)
                assert u.correction_factor == approx(f_t, rel=1e-4)
                assert f_t > 0.7499
