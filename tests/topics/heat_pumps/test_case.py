import pytest

from support.plants import check_refused


@pytest.mark.parametrize(
    ("name", "path", "change", "message"),
    [
        (
            "titanium-dioxide-heat-pump",
            ("heat_pumps", 0),
            {"evaporator": 90, "condenser": 80},
            "below its condenser",
        ),
        (
            "titanium-dioxide-heat-pump",
            ("heat_pumps", 0),
            {"evaporator": 60, "condenser": 120, "cop": 7},
            "ideal cycle",
        ),
        ("titanium-dioxide-heat-pump", ("heat_pumps", 0), {"cop": 4}, "only at given temperatures"),
    ],
)
def test_bad_data_are_refused_with_their_place(name, path, change, message):
    check_refused(name, path, change, message)
