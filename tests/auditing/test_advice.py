"""Each rule of advice fires in a real audit of a small plant, with figures worked out by hand."""

import pytest
import yaml

import pinchwise
from support.plants import COSTS, case_from, document_of, stream

STEAM = {"name": "steam", "kind": "hot", "supply": 250, "target": 250, "price": 200, "h": 5}
FLAME = STEAM | {"name": "fuel", "supply": 1000, "target": 1000}
WATER = {"name": "water", "kind": "cold", "supply": 10, "target": 20, "price": 10, "h": 1}
GAS = {"fuels": [{"name": "gas", "kind": "gas", "utilities": ["steam"]}]}
BOILER = {"name": "B1", "kind": "boiler", "utility": "steam", "flame_temperature": 1800}


def plant(*streams, **more):
    return {"dt_min": 10, "streams": list(streams), "utilities": [STEAM, WATER]} | more


def units(*rows):
    """Each row is a name, two sides and a duty. Every stream meets its units as they are listed."""
    listed = [dict(zip(("name", "hot", "cold", "duty", "area"), row, strict=False)) for row in rows]
    sides = {side for row in rows for side in row[1:3]} - {"steam", "fuel", "water"}
    order = {side: [row[0] for row in rows if side in row[1:3]] for side in sorted(sides)}
    return {"exchangers": listed, "order": order}


def boils(name, temperature, duty):
    return stream(name, temperature, temperature, duty, kind="cold")


def condenses(name, temperature, duty):
    return stream(name, temperature, temperature, duty, kind="hot")


def columns(**second):
    """A's condenser at 90 °C can drive no more of B than its stages up to 80 °C."""
    ends = (boils("RA", 120, 1000), condenses("CA", 90, 1000))
    ends += (boils("RB", 130, 1000), condenses("CB", 50, 1000))
    first = {"name": "A", "reboiler": "RA", "condenser": "CA", "max_shift": 0}
    return plant(
        *ends, columns=[first, {"name": "B", "reboiler": "RB", "condenser": "CB"} | second]
    )


def site(**boiler):
    document = document_of("three-zone-site")
    del document["site"]["boiler_efficiency"]
    return document | GAS | {"utilities": [STEAM], "furnaces": [BOILER | boiler]}


HOT, COLD = stream("H", 200, 60, 1400, h=1), stream("C", 50, 210, 1600, h=1)
UNMATCHED = units(("HT", "steam", "C", 1600), ("CL", "H", "water", 1400))
FIRED = plant(
    stream("C", 367, 500, 3000), utilities=[FLAME], **units(("F1", "fuel", "C", 3000, 20))
)
PROFILE = [
    {"temperature": temperature, "heat": heat}
    for temperature, heat in ((50, 1000), (60, 0), (80, 400), (81, 400), (130, 1000))
]

FINDINGS = {
    "furnace-inlet": (FIRED, "enters F1 at 367 °C"),
    "furnace-flux": (FIRED, "3,000 kW through only 20 m²"),
    # LP steam reaches the first 4 K of a stream of 10 kW/K.
    "level-count": (
        plant(
            COLD, utilities=[STEAM, STEAM | {"name": "LP", "supply": 64, "target": 64, "price": 50}]
        ),
        "LP carries only 40 kW",
    ),
    "euler-units": (
        plant(COLD, **units(("HT1", "steam", "C", 600), ("HT2", "steam", "C", 1000))),
        "has 2 units, where 1 could",
    ),
    "mixed-type-warning": (
        plant(HOT, COLD, costs=COSTS | {"plate": {"new_exchanger": COSTS["added_area"]}}),
        "does not use it",
    ),
    # The pinch is at 100 and 90 °C, where the second cold stream starts.
    "subset-balance": (
        plant(stream("H", 200, 40, 1600), stream("C", 90, 140, 1010), stream("D", 90, 220, 2600)),
        "H gives 1,000 kW above the pinch, and C takes 1,010 kW",
    ),
    "ignore-minor-pinch-load": (
        plant(stream("H", 200, 20, 1800), stream("C", 90, 190, 2000), stream("D", 89, 150, 122)),
        "Only 2 kW of the 122 kW of D lie below",
    ),
    "latent-step-in-targets": (
        plant(condenses("V", 112, 900), boils("B", 100, 1000)),
        "Once ΔTmin passes 12 K, it jumps by 900 kW",
    ),
    "latent-step-within-reach": (
        plant(condenses("V", 108, 900), boils("B", 100, 1000)),
        "V could boil B. There the heating target steps down by 900 kW",
    ),
    "exclude-unavailable-streams": (
        plant(HOT, COLD, retrofit={"keep_streams": ["H"]}, **UNMATCHED),
        "at least 1,600 kW of heating, not the 200 kW",
    ),
    "intermediate-utility-not-stream": (document_of("boiler-house"), "c4 is heated to 80 °C"),
    "heat-carrier-loop": (
        plant(
            *(stream("oil back", 180, 230, 500), stream("oil out", 230, 180, 500)),
            stream("feed", 50, 150, 500),
            **units(("HT", "steam", "oil back", 500), ("E", "oil out", "feed", 500)),
        ),
        "oil out passes the same 500 kW",
    ),
    "mixing-as-match": (
        plant(stream("H", 90, 70, 1400), stream("C", 30, 70, 1600), **UNMATCHED),
        "both to 70 °C",
    ),
    # The air has 10 kW/K, and make-up water at 10 °C could cool it to 20 °C.
    "low-grade-exhaust": (
        plant(stream("air", 65, 42, 230, h=0.05), stream("make-up", 10, 70, 1800)),
        "Cooled on to 20 °C, it could replace up to 220 kW",
    ),
    "link-columns-by-profile": (columns(profile=PROFILE), "stage of B at 80 °C"),
    "profile-before-pressure": (columns(max_shift=90), "without making B"),
    # 160 kW more for 8,000 hours, at 0.25 kg/kWh.
    "abatement-energy-penalty": (
        plant(
            COLD,
            utilities=[STEAM | {"co2": 0.25}],
            process_changes=[{"name": "deeper stripping", "streams": ["C"], "duty_change": 0.1}],
        ),
        "adds 320 t a year of CO2",
    ),
    # 1,000 kW × (65 / 238.15 − 55 / 248.15) / 0.5
    "flatten-cold-ledge": (
        plant(
            condenses("V", -25, 1000),
            refrigeration={"levels": [-35], "condenser": 30, "efficiency": 0.5},
        ),
        "V 10 K hotter, the least shaft work of 545.9 kW would fall by 102.6 kW",
    ),
    # The feed water, at 105 °C, needs gas of 130 °C.
    "site-flue-gas": (site(dew_point=100), "from 1,800 °C to 130 °C"),
    # The effluent raises 40 kW more for each kelvin.
    "site-process-change": (
        document_of("three-zone-site"),
        "effluent 10 K hotter, today's mains could pass 3,200 kW in place of 2,800 kW",
    ),
}


def audit(document, **options):
    return pinchwise.audit(case_from(document), effort="none", **options)


@pytest.mark.parametrize("rule", FINDINGS)
def test_a_rule_fires_on_its_evidence(rule):
    document, words = FINDINGS[rule]
    texts = [finding.text for finding in audit(document).findings if finding.rule == rule]
    assert any(words in text for text in texts), texts


def test_an_ordinary_plant_gets_none_of_this_advice():
    assert not {f.rule for f in audit(document_of("babak-four-stream")).findings} & FINDINGS.keys()


@pytest.fixture(scope="module")
def retrofitted(tmp_path_factory):
    """A new unit takes 1,000 of the 1,600 kW off a boiler with a hot stack."""
    own = {"exchangers": [{"name": "N1", "hot": "H", "cold": "C", "duty": 1000}]}
    own["order"] = {"H": ["N1", "CL"], "C": ["N1", "HT"]}
    (path := tmp_path_factory.mktemp("own") / "own.yaml").write_text(yaml.safe_dump(own))
    boiler = BOILER | {"stack_temperature": 300, "preheater_price": 2100}
    fired = GAS | {"furnaces": [boiler], "costs": COSTS}
    return audit(plant(HOT | {"supply": 400}, COLD, **UNMATCHED, **fired), what_if=path)


def test_a_new_unit_in_hot_service_carries_a_caution(retrofitted):
    assert any("2.2 times as much" in c.text for c in retrofitted.proposals[0].cautions)


def test_air_preheat_is_worked_out_again_after_a_better_retrofit(retrofitted):
    (preheat,), (own,) = retrofitted.measures, retrofitted.proposals
    assert own.npv > preheat.npv
    assert (retrofitted.recommended, preheat.recommended) == (own.id, True)
    (after,) = (fact for fact in retrofitted.facts if fact.type == "follows-retrofit")
    assert after.values["saving"] == pytest.approx(preheat.saving * 600 / 1600)


def test_a_listed_boiler_gives_the_sites_fuel_unless_an_efficiency_is_stated():
    document = site(dew_point=160)
    steam = audit(document).site.steam
    heat = 5200 + 500 + steam.power
    assert steam.fuel == pytest.approx(heat * (1800 - 25) / (1800 - 160))
    document["site"]["boiler_efficiency"] = 0.8
    assert audit(document).site.steam.fuel == pytest.approx(heat / 0.8)


@pytest.mark.parametrize(
    ("utilities", "saving"),
    [
        ([WATER], 800 * 1000 * (65 / 238.15 - 55 / 248.15) / 0.5),
        # A listed refrigerant has the power in its price, and serves before as after.
        ([WATER | {"name": "propane", "supply": -35, "target": -35, "price": 400}], 0),
    ],
)
def test_a_change_below_ambient_is_priced_by_its_shaft_work(utilities, saving):
    document = plant(
        condenses("V", -25, 1000),
        utilities=utilities,
        refrigeration={"levels": [-25, -35], "condenser": 30, "efficiency": 0.5},
        process_changes=[{"name": "Higher pressure", "streams": ["V"], "shift": 10}],
        costs={"electricity": "100 EUR/MWh"},
    )
    assert audit(document).process_changes[0].saving == pytest.approx(saving)
