import pytest
from pytest import approx

import pinchwise
from pinchwise.model.network import Network
from support.plants import case_from, random_plant


def network_of(name):
    return Network.existing(pinchwise.load(name))


def test_two_matches_between_the_same_streams_form_a_loop():
    assert [set(loop) for loop in network_of("babak-four-stream").loops()] == [{"T2", "T4"}]


def test_a_utility_path_leads_from_heater_to_cooler():
    assert network_of("pitch-plant").utility_paths() == [("HT1", "T1", "CL1")]


def test_subnetworks_do_not_join_through_utilities():
    parts = network_of("pitch-plant").subnetworks()
    assert sorted(parts) == [("C1", "H1", "H2", "H4"), ("H3",)]


@pytest.mark.parametrize("seed", range(10))
def test_every_stream_reaches_its_target_and_loops_follow_euler(seed):
    case = case_from(random_plant(seed))
    network = Network.existing(case)
    for stream in case.streams:
        assert network.exchanged(stream.name) == approx(stream.duty)
    # Every stream has a utility, so any match joins the hot and the cold half.
    parts = 1 if len(case.exchangers) > len(case.streams) else 2
    assert len(network.loops()) == len(case.exchangers) - (len(case.streams) + 2) + parts
