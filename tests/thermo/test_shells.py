import random

import pytest
from ht import F_LMTD_Fakheri
from pytest import approx

from pinchwise.thermo.shells import ShellLimits, shell_performance, shells_needed
from support.shell_formulas import correction_factor, shell_count


@pytest.mark.parametrize("seed", range(20))
def test_f_t_agrees_with_the_ht_library(seed):
    rng = random.Random(seed)
    r = 1.0 if seed < 3 else rng.uniform(0.1, 6)
    p = rng.uniform(0.05, 0.95) / max(r, 1)
    shells = shell_count(p, r, ShellLimits(0.9, 0.75, 0.98))
    expected = F_LMTD_Fakheri(Thi=1, Tho=1 - p * r, Tci=0, Tco=p, shells=shells) if r != 1 else None
    expected = expected or F_LMTD_Fakheri(Thi=1, Tho=1 - p * 1.000001, Tci=0, Tco=p, shells=shells)
    assert correction_factor(p, r, shells) == approx(expected, rel=1e-5)
    assert expected >= 0.75
    assert shell_performance(p * r, p, 1 - p * r, shells_needed(p, r, 0.9))[1] == approx(0.9)


def test_a_phase_change_needs_no_correction():
    assert correction_factor(0.97, 0, 1) == 1
    assert shell_count(0.97, 0, ShellLimits(0.9, 0.75, 0.98)) == 1
