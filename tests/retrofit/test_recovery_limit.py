import pytest
from pytest import approx

import pinchwise
from pinchwise.inference.knowledge import load_knowledge
from pinchwise.model.network import Network
from pinchwise.pinch.cascade import SegmentTable
from pinchwise.pinch.energy_targets import energy_targets
from pinchwise.retrofit.sizing.recovery import recovery_limit
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.retrofit.sizing.thresholds import SizingThresholds
from pinchwise.thermo.period_surfaces import period_plants
from pinchwise.thermo.surfaces import heat_recovered
from support.plants import case_from, document_of, random_plant, stream
from support.retrofits import audit, two_streams


def existing(data, approach):
    return pinchwise.audit(
        case_from(data | {"retrofit": {"min_approach": approach}}), effort="none"
    ).existing


def test_pitch_plant_as_published():
    found = existing(document_of("pitch-plant"), 0)
    assert (found.recovery, found.structure_limit) == approx((3250, 3500))
    assert found.pinching == ("T1",)


@pytest.mark.parametrize("seed", range(15))
def test_limit_lies_between_today_and_the_target(seed):
    case = case_from(random_plant(seed))
    network = Network.existing(case)
    thresholds = SizingThresholds.of(load_knowledge([], []).threshold)
    terms = RetrofitTerms(
        case, period_plants(case, None, None)[0].surfaces, case.dt_min, thresholds=thresholds
    )
    limit = recovery_limit(terms, Structure.of(network)).recovery
    target = energy_targets(SegmentTable.of(case.streams), case.dt_min).recovery
    assert heat_recovered(network) - 1e-4 * target <= limit <= 1.0001 * target


def test_the_limit_allows_for_a_unit_out_of_service():
    # In service, EB keeps C under 90 °C, so the two stop at 600 kW. Without EB, it does all of C.
    data = two_streams(
        streams=[
            stream("A", 300, 100, 2000, h=1),
            stream("B", 100, 90, 100, h=1),
            stream("C", 30, 230, 2000, h=1),
        ],
        exchangers=[
            {"name": "EA", "hot": "A", "cold": "C", "duty": 300},
            {"name": "EB", "hot": "B", "cold": "C", "duty": 50},
            {"name": "HT", "hot": "fuel", "cold": "C", "duty": 1650},
            {"name": "CA", "hot": "A", "cold": "brine", "duty": 1700},
            {"name": "CB", "hot": "B", "cold": "brine", "duty": 50},
        ],
        order={"A": ["EA", "CA"], "B": ["EB", "CB"], "C": ["EA", "EB", "HT"]},
    )
    record = audit(data, effort="none")
    assert (record.existing.structure_limit, record.existing.pinching) == (approx(2000), ())
    assert [f.subject for f in record.findings if f.rule == "unit-blocks-recovery"] == ["EB"]
