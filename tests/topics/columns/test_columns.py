"""Distillation columns against the pinch."""

import pytest
from pytest import approx

import pinchwise
from support.plants import audited, case_from, document_of


def test_columns_across_the_pinch_and_what_can_be_done():
    record = audited("two-columns")
    first, second = record.columns
    assert [(c.position, c.added_heating) for c in record.columns] == [("across", approx(1000))] * 2
    (pressure,) = first.options
    assert (pressure.shift, pressure.heating_saved) == approx((40, 1000))
    options = {option.kind: option for option in second.options}
    saved = {kind: option.heating_saved for kind, option in options.items()}
    assert saved == approx(
        {"reflux": 100, "feed-preheat": 350 - 100, "side-reboiler": 300, "side-condenser": 0}
    )
    assert options["side-reboiler"].temperature == approx(95)
    assert options["side-condenser"].name not in {measure.subject for measure in record.measures}
    assert all(len(m.competes_with) == len(record.measures) - 1 for m in record.measures)


def test_a_column_is_not_moved_beyond_the_reach_of_its_steam():
    document = document_of("two-columns")
    document["streams"] = [
        {"name": "feed", "supply": 100, "target": 130, "cp": 50},
        *document["streams"][1:4],
    ]
    document["utilities"][0] |= {"supply": 140, "target": 140}
    del document["columns"][1]
    (option,) = pinchwise.audit(case_from(document)).columns[0].options
    assert (option.shift, option.heating_saved) == (approx(-36.67, abs=0.7), approx(1000))


@pytest.mark.parametrize(
    ("condenser", "added", "rule"), [(135, 0, "column-fits"), (120, 500, "column-too-large")]
)
def test_a_column_above_the_pinch_borrows_what_the_curve_holds(condenser, added, rule):
    document = document_of("two-columns")
    del document["streams"][4:], document["columns"][1]
    for end, temperature in zip(document["streams"][2:], (160, condenser), strict=True):
        end |= {"supply": temperature, "target": temperature}
    record = pinchwise.audit(case_from(document))
    assert (record.columns[0].position, record.columns[0].added_heating) == ("above", approx(added))
    assert rule in {finding.rule for finding in record.findings}
