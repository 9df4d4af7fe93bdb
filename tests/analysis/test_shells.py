import random

import pytest
from ht import F_LMTD_Fakheri
from pytest import approx

from pinchwise.analysis.shells import (
    ShellLimits,
    correction_factor,
    shell_count,
    shell_performance,
    shells_needed,
)

# Smith et al. 2000, section 4.3: hot 410 → 110 °C, cold 0 → 360 °C.
P, R = 360 / 410, 300 / 360


def test_the_books_duty_takes_four_shells():
    assert shells_needed(P, R, 0.9) == approx(3.9, abs=0.05)
    assert shell_count(P, R, ShellLimits(0.9, 0.75)) == 4
    factors = [correction_factor(P, R, shells) for shells in range(1, 6)]
    assert factors == approx([0, 0, 0, 0.7594, 0.8599], abs=1e-4)


@pytest.mark.parametrize("seed", range(20))
def test_f_t_agrees_with_the_ht_library(seed):
    rng = random.Random(seed)
    r = 1.0 if seed < 3 else rng.uniform(0.1, 6)
    p = rng.uniform(0.05, 0.95) / max(r, 1)
    shells = shell_count(p, r, ShellLimits())
    expected = F_LMTD_Fakheri(Thi=1, Tho=1 - p * r, Tci=0, Tco=p, shells=shells) if r != 1 else None
    expected = expected or F_LMTD_Fakheri(Thi=1, Tho=1 - p * 1.000001, Tci=0, Tco=p, shells=shells)
    assert correction_factor(p, r, shells) == approx(expected, rel=1e-5)
    assert expected >= 0.75
    assert shell_performance(p * r, p, 1 - p * r, shells_needed(p, r, 0.9))[1] == approx(0.9)


def test_a_phase_change_needs_no_correction():
    assert correction_factor(0.97, 0, 1) == 1
    assert shell_count(0.97, 0, ShellLimits()) == 1
