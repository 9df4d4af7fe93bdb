import math

from pytest import approx

import pinchwise
from support.plants import audited, case_from, document_of, stream


def chiller(*levels):
    """One stream is cooled from 5 to −35 °C at 10 kW/K, so evaporators run from 0 to −40 °C."""
    system = {"levels": list(levels), "condenser": 30, "efficiency": 0.5}
    document = {"dt_min": 5, "streams": [stream("gas", 5, -35, 400)], "refrigeration": system}
    return pinchwise.audit(case_from(document))


def work(load, evaporator):
    return load * (30 - evaporator) / (0.5 * (evaporator + 273.15))


def test_the_books_levels_and_work():
    record = audited("cold-distillation")
    cold = record.refrigeration
    assert [level.load for level in cold.levels] == approx([10_400, 8000])
    assert [level.power for level in cold.levels] == approx([3844, 4386], rel=1e-3)
    (reject,) = (option for option in cold.options if option.kind == "reject")
    assert (reject.heat, reject.power, reject.power_saved) == approx((5400, 7507, 722.7), rel=1e-3)
    assert record.measures[0].saving == approx(reject.power_saved * 19.2 * 0.0036 * 8000)


def test_an_open_choice_of_process_condenser_does_no_worse_than_the_books():
    document = document_of("cold-distillation")
    del document["refrigeration"]["process_condenser"], document["refrigeration"]["process_level"]
    options = pinchwise.audit(case_from(document)).refrigeration.options
    assert next(option for option in options if option.kind == "reject").power_saved > 723


def test_the_shaft_work_target_is_the_exergy_of_the_load():
    exergy = 10 * (303.15 * math.log(273.15 / 233.15) - 40)
    assert chiller(-40).refrigeration.least_power == approx(exergy / 0.5)
    many = chiller(*range(-40, 0)).refrigeration
    assert many.least_power < many.power < 1.015 * many.least_power


def test_the_best_further_level_is_the_geometric_mean():
    record = chiller(-40)
    (added,) = record.refrigeration.options
    level = math.sqrt(273.15 * 233.15) - 273.15
    assert added.temperature == approx(level, abs=0.5)
    assert added.power == approx(work(-10 * level, level) + work(400 + 10 * level, -40), rel=1e-4)
    assert "add-refrigeration-level" in {finding.rule for finding in record.findings}


def test_a_needlessly_cold_level_is_moved_up_to_the_curve():
    moved = next(option for option in chiller(-60).refrigeration.options if option.kind == "move")
    assert (moved.level, moved.temperature, moved.power) == approx((-60, -40, work(400, -40)))


def test_cooling_that_no_level_reaches_is_reported():
    record = chiller(-30)
    assert (record.refrigeration.load, record.refrigeration.unserved) == approx((300, 100))
    assert "refrigeration-too-warm" in {finding.rule for finding in record.findings}
