import random

import pytest
from pytest import approx

import pinchwise
from pinchwise.cli.main import main
from support.plants import case_from, random_streams, stream
from support.reporting import pages_of, unmatched_pair, words_of


def audit(document):
    return pinchwise.audit(case_from(document), effort="none")


def timed_pair(hot, cold):
    document = unmatched_pair() | {"batch": {"cycle": 8}}
    for entry, (start, stop) in zip(document["streams"], (hot, cold), strict=True):
        entry |= {"start": start, "stop": stop}
    return document


def test_storage_is_worth_the_gap_between_the_two_targets():
    record = audit(pinchwise.load("batch-plant").document | {"vessels": []})
    gain = next(fact.values for fact in record.facts if fact.type == "storage-gain")
    assert gain["saving"] == approx(427.5 * 1400 * 0.054)


def test_a_stream_wraps_round_the_end_of_the_cycle():
    batch = audit(timed_pair((7, 10), (1, 4))).batch
    assert (batch.time_slice.hot_utility, batch.time_average.hot_utility) == approx((2000, 0))


def test_streams_that_never_meet_get_no_retrofit():
    record = pinchwise.audit(case_from(timed_pair((0, 2), (4, 6))))
    assert (record.existing.avoidable_cost, record.proposals) == (0, ())


def test_streams_that_run_throughout_are_steady():
    record = audit(timed_pair((0, 8), (0, 8)))
    assert record.existing.hot_utility == 1000
    assert record.batch.time_slice == record.batch.time_average


@pytest.mark.parametrize("seed", range(4))
def test_slices_agree_with_steady_targets_hour_by_hour(seed):
    rng = random.Random(seed)
    steady = random_streams(rng, 6)
    times = [(start := rng.randrange(6), start + rng.randint(1, 5)) for _ in steady]
    timed = [s | {"start": a, "stop": b} for s, (a, b) in zip(steady, times, strict=True)]
    batch = audit({"dt_min": 10, "batch": {"cycle": 6}, "streams": timed}).batch
    hourly = (
        [s for s, (a, b) in zip(steady, times, strict=True) if a <= hour < b or hour + 6 < b]
        for hour in range(6)
    )
    cases = (case_from({"dt_min": 10, "streams": running}) for running in hourly if running)
    assert batch.time_slice.hot_utility == approx(
        sum(pinchwise.targets(case).hot_utility for case in cases)
    )
    assert batch.time_average.hot_utility <= batch.time_slice.hot_utility + 1e-6


def test_the_next_busiest_equipment_caps_the_gain():
    steps = [
        ("React", "A", "process", 0, 2),
        ("Cool", "A", "heat", 2, 6),
        ("Dry", "B", "heat", 0, 4),
    ]
    keys = ("name", "equipment", "kind", "start", "stop")
    listed = [dict(zip(keys, step, strict=True)) for step in steps]
    record = audit({"batch": {"cycle": 6}, "batch_steps": listed})
    assert "from 6 hours to 4 hours, for 50 % more" in words_of(pages_of(record).html("short"))


def test_a_table_tells_a_start_time_from_a_start_temperature(tmp_path, capsys):
    (tmp_path / "streams.csv").write_text("name,Tin,Tout,cp,start [min],stop\nC,20,70,2,30,2\n")
    (tmp_path / "settings.csv").write_text("key,value\nbatch.cycle,4\n")
    main(["targets", str(tmp_path)])
    assert "150 kWh of heating" in capsys.readouterr().out
    (tmp_path / "streams.csv").write_text("name,start,end,cp\nC,20,70,2\n")
    assert pinchwise.load(tmp_path).streams[0].supply == 20


@pytest.mark.parametrize(
    ("times", "batch", "complaint"),
    [
        ({"start": 1, "stop": 2}, None, "but no cycle"),
        ({"start": 1}, {"cycle": 4}, "has no 'stop'"),
        ({"start": 3, "stop": 1}, {"cycle": 4}, "not after its start"),
        ({"start": 0, "stop": 5}, {"cycle": 4}, "longer than the cycle"),
    ],
)
def test_bad_times_are_refused(times, batch, complaint):
    with pytest.raises(pinchwise.InputError, match=complaint):
        case_from({"streams": [stream("H", 90, 40, 100, **times)], "batch": batch})
