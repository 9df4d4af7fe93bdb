"""Rules that doubt data which balance."""

import pytest
from pytest import approx

import pinchwise
from support.plants import case_from, document_of, stream


def fired(data, rule):
    record = pinchwise.audit(case_from(data), effort="none")
    return {finding.subject: finding.text for finding in record.findings if finding.rule == rule}


def one_unit(**keys):
    """Both ends are 60 K apart, so UA is 10 kW/K."""
    streams = [stream("H", 150, 100, 600, h=1), stream("C", 40, 90, 600, h=1)]
    return {
        "streams": streams,
        "exchangers": [{"name": "E", "hot": "H", "cold": "C", "duty": 600, **keys}],
    }


def test_xues_printed_flows_imply_thousands_of_kj_per_kg_and_kelvin():
    data = document_of("xue-fcc")
    overhead = data["streams"][0]
    overhead |= {"cp": f"{overhead['cp']} kW/K", "flow": "1630.5 kg/h"}
    # 1466.67 * 3600 / 1630.5
    assert "3,240 kJ/(kg K)" in fired(data, "implausible-specific-heat")["overhead"]
    assert fired(data, "hidden-phase-change") == {}


@pytest.mark.parametrize(("duty", "doubted"), [(200, []), (700, ["H"])])
def test_latent_heat_in_a_straight_line(duty, doubted):
    assert (
        list(fired({"streams": [stream("H", 130, 50, duty, flow=1)]}, "hidden-phase-change"))
        == doubted
    )


def test_a_jump_between_measured_units_suggests_a_phase_change():
    rows = [
        {"name": "A", "hot": "H", "cold": "CW", "hot_in": 120, "hot_out": 110, "duty": 900},
        {"name": "B", "hot": "H", "cold": "CW", "hot_in": 110, "hot_out": 60, "duty": 250},
    ]
    assert "90 kW/K from 120 °C to 110 °C" in fired({"exchangers": rows}, "heat-capacity-step")["H"]


@pytest.mark.parametrize(
    ("keys", "rule", "words"),
    [
        ({"area": 40}, "fouled-unit", "U of 0.25 kW/(m² K), against a clean 0.5"),
        ({"area": 20, "u_clean": 0.9}, "fouled-unit", "U of 0.5 kW/(m² K), against a clean 0.9"),
        ({"area": 0.5}, "implausible-u", "U of 20 kW"),
    ],
)
def test_doubts_about_u(keys, rule, words):
    assert words in fired(one_unit(**keys), rule)["E"]
    assert fired(one_unit(area=21), rule) == {}


def test_a_measured_line_under_two_names():
    rows = [
        {"name": "A", "hot": "steam", "cold": "raw", "cold_in": 20, "cold_out": 70, "duty": 500},
        {
            "name": "B",
            "hot": "steam",
            "cold": "feed",
            "cold_in": 70.8,
            "cold_out": 120,
            "duty": 510,
        },
    ]
    assert list(fired({"exchangers": rows}, "merge-measured-streams")) == ["raw"]


@pytest.mark.parametrize(("spread", "doubted"), [(2, ["C"]), (0.01, [])])
def test_a_pinch_on_an_uncertain_temperature(spread, doubted):
    # Above the pinch C takes 30 kW/K and H gives 10, so each kelvin moves the target by 20 kW.
    cold = {"name": "C", "supply": f"100 ± {spread}", "target": 140, "cp": 30}
    data = {"dt_min": 10, "streams": [stream("H", 150, 50, 1000), cold]}
    facts = pinchwise.audit(case_from(data), effort="none").facts
    assert [f.values["heat"] for f in facts if f.type == "pinch-doubt"] == [approx(20 * spread)]
    assert list(fired(data, "uncertain-pinch")) == doubted
