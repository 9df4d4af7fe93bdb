import pytest
from pytest import approx

import pinchwise
from plants import case_from, document_of, random_plant


def existing(data, approach):
    return pinchwise.audit(
        case_from(data | {"retrofit": {"min_approach": approach}}), effort="none"
    ).existing


def test_pitch_plant_as_published():
    found = existing(document_of("pitch-plant"), 0)
    assert (found.recovery, found.structure_limit) == approx((3250, 3500))
    assert found.pinching == ("T1",)


@pytest.mark.parametrize(
    ("name", "approach"),
    [("pitch-plant", 10), ("pitch-plant", 15), ("aromatics-plant", 0), ("aromatics-plant", 10)],
)
def test_limit_and_bottleneck_at_other_approaches(name, approach):
    data = document_of(name)
    expected = data["expected"]["recomputed"]["network_pinch"][f"approach_{approach}"]
    found = existing(data, approach)
    assert found.structure_limit == approx(expected["recovery"])
    assert list(found.pinching) == expected["pinching"]


@pytest.mark.parametrize("seed", range(15))
def test_limit_lies_between_today_and_the_target(seed):
    record = pinchwise.audit(case_from(random_plant(seed)), effort="none")
    slack = 1e-4 * record.targets.recovery
    assert record.existing.recovery - slack <= record.existing.structure_limit
    assert record.existing.structure_limit <= record.targets.recovery + slack
