"""The columns of a table that field practice reads."""

import pytest
from pytest import approx

import pinchwise

STREAMS = "name,supply,target,duty\nH,200,150,500\nC,50,100,500\n"


def loaded(folder, headers, cells):
    (folder / "streams.csv").write_text(STREAMS, encoding="utf-8")
    table = f"name,hot,cold,duty,{headers}\nE,H,C,500,{cells}\n"
    (folder / "exchangers.csv").write_text(table, encoding="utf-8")
    return pinchwise.load(folder)


def test_a_surveys_usual_headers_are_read_with_their_units(tmp_path):
    headers = "Rf [m2K/W],dP tube [kPa],Shell side dP [psi],Tube side,Bypass,Design temp [°F]"
    case = loaded(tmp_path, headers, "0.0004,80,14.5,C,Yes,482")
    (unit,) = case.exchangers
    assert (unit.fouling, unit.design_temperature) == approx((0.4, 250))
    assert unit.pressure_drops == approx({"tube": 0.8, "shell": 1}, rel=1e-3)
    assert (unit.tube_side, unit.has_bypass, case.notices) == ("cold", True, ())


@pytest.mark.parametrize(
    ("header", "cell", "fault"),
    [
        ("Fouling", "heavy", "it holds 'heavy'"),
        ("Bypass", "10 %", "it holds '10 %'"),
        ("Capacity [t/h]", "40", "its unit is not one like kW"),
        ("Tube side", "crude", "it holds 'crude'"),
        ("dP hot", "-1", "it holds '-1'"),
    ],
)
def test_a_column_that_means_something_else_is_left_unread_as_before(tmp_path, header, cell, fault):
    (notice,) = loaded(tmp_path, header, cell).notices
    assert header in notice.text
    assert fault in notice.text
