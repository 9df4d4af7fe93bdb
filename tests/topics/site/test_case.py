import pytest

from support.plants import check_refused


@pytest.mark.parametrize(
    ("name", "path", "change", "message"),
    [
        ("three-zone-site", ("streams", 2), {"zone": None}, "reboiler has no 'zone'"),
        ("three-zone-site", ("site",), {"dt_min": {"Reactor": 5}}, "Did you mean 'Reactors'"),
        ("three-zone-site", ("site",), {"boiler_pressure": 20}, "cannot feed the main HP"),
        ("three-zone-site", ("site", "mains", 0), {"pressure": 30}, "either a 'pressure' or"),
    ],
)
def test_bad_data_are_refused_with_their_place(name, path, change, message):
    check_refused(name, path, change, message)
