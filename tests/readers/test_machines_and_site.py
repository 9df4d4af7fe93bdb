import re
from pathlib import Path

import pytest

import pinchwise
from pinchwise.readers import machines, process, site
from plants import case_from, document_of, stream

DOCS = Path(__file__).parents[2] / "docs"
PAGES = "".join(
    (DOCS / f"{page}.md").read_text("utf-8") for page in ("machines", "process-changes", "site")
)
PUMP = "titanium-dioxide-heat-pump"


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
        (PUMP, ("heat_pumps", 0), {"evaporator": 90, "condenser": 80}, "below its condenser"),
        (PUMP, ("heat_pumps", 0), {"evaporator": 60, "condenser": 120, "cop": 7}, "ideal cycle"),
        (PUMP, ("heat_pumps", 0), {"cop": 4}, "only at given temperatures"),
        ("cold-distillation", ("refrigeration",), {"levels": []}, "has no levels"),
        ("cold-distillation", ("refrigeration",), {"process_level": -30}, "not among the levels"),
        ("two-columns", ("columns", 0), {"reboiler": "K1 reboler"}, "Did you mean 'K1 reboiler'"),
        ("two-columns", ("columns", 0), {"reboiler": "product"}, "is a hot stream"),
        ("two-columns", ("columns", 1, "profile", 5), {"heat": 1500}, "Let it end at that stream"),
        ("two-columns", ("process_changes", 0), {"shift": None}, "changes nothing"),
        ("three-zone-site", ("streams", 2), {"zone": None}, "reboiler has no 'zone'"),
        ("three-zone-site", ("site",), {"dt_min": {"Reactor": 5}}, "Did you mean 'Reactors'"),
        ("three-zone-site", ("site",), {"boiler_pressure": 20}, "cannot feed the main HP"),
        ("three-zone-site", ("site", "mains", 0), {"pressure": 30}, "either a 'pressure' or"),
    ],
)
def test_bad_data_are_refused_with_their_place(name, path, change, message):
    entry = document = document_of(name)
    for key in path:
        entry = entry[key]
    entry.update(change)
    with pytest.raises(pinchwise.InputError, match=rf"line \d+.*{re.escape(message)}"):
        case_from(document)


def test_a_change_cannot_remove_the_whole_plant():
    change = {"name": "Shut down", "streams": "H", "duty_change": "-100 %"}
    with pytest.raises(pinchwise.InputError, match="removes every stream"):
        case_from({"streams": [stream("H", 90, 40, 10)], "process_changes": [change]})


def test_every_key_is_described():
    keys = {*machines.POWER_KEYS, *machines.HEAT_PUMP_KEYS, *machines.REFRIGERATION_KEYS}
    keys = keys.union(*machines.TURBINE_KEYS.values(), process.CHANGE_KEYS, process.COLUMN_KEYS)
    assert {
        key for key in (*keys, *site.SITE_KEYS, *site.MAIN_KEYS) if f"`{key}`" not in PAGES
    } == set()
