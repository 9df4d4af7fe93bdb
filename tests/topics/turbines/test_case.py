import pytest

from support.plants import check_refused


@pytest.mark.parametrize(
    ("name", "path", "change", "message"),
    [
        ("cogeneration", ("turbines", 0), {"exhaust_pressure": 50}, "below its inlet pressure"),
        ("cogeneration", ("turbines", 0), {"inlet_temperature": 200}, "liquid water"),
        ("cogeneration", ("turbines", 0), {"air_flow": 9}, "does not apply to a back-pressure"),
        ("cogeneration", ("turbines", 0), {"name": "Gas turbine"}, "is listed twice"),
        ("cogeneration", ("turbines", 1), {"efficiency": 30}, "at most 0.7"),
        ("cogeneration", ("turbines", 1), {"fuel_price": 4.5}, "without a unit"),
        ("cogeneration", ("power",), {"demand": None}, "nothing is known to be exported"),
    ],
)
def test_bad_data_are_refused_with_their_place(name, path, change, message):
    check_refused(name, path, change, message)
