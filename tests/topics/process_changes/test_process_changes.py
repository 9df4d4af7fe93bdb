import copy
import random

import pytest
from pytest import approx

import pinchwise
from pinchwise.topics.process_changes.method import best_trials
from support.plants import audited, case_from, random_streams


def heating(streams):
    return pinchwise.targets(case_from({"dt_min": 10, "streams": streams})).hot_utility


def changed(streams, index, shift, share):
    streams = copy.deepcopy(streams)
    sign = 1 if streams[index]["kind"] == "hot" else -1
    for segment in streams[index]["segments"]:
        segment["supply"] += sign * shift
        segment["target"] += sign * shift
        segment["duty"] *= 1 + sign * share
    return streams


@pytest.mark.parametrize("seed", range(8))
def test_the_ranking_is_that_of_trying_every_stream(seed):
    streams = random_streams(random.Random(seed), 6)
    trials = best_trials(case_from({"streams": streams}).streams, 10, 10, 0.1, 2)
    before, expected = heating(streams), []
    for step in ((10, 0), (0, 0.1)):
        falls = sorted(before - heating(changed(streams, index, *step)) for index in range(6))
        expected += [fall for fall in falls[-2:] if fall > 1e-6]
    assert [trial.heating_saved for trial in trials] == approx(sorted(expected, reverse=True))


def test_a_stated_change_is_priced_and_trials_are_kept_by_rule():
    record = audited("two-columns")
    stated, best, *_ = record.process_changes
    assert (stated.heating_saved, stated.cooling_saved) == approx((250, 250))
    measure = next(measure for measure in record.measures if measure.subject == stated.name)
    assert measure.payback == approx(90_000 / (250 * (240 + 10)))
    # The feed can take only 10 K × 50 kW/K of the product's 600 kW.
    assert (best.streams, best.shift, best.heating_saved) == (("product",), 10, approx(500))
    without = pinchwise.audit(pinchwise.load("two-columns"), disable="plus-minus")
    assert without.process_changes == (stated,)
