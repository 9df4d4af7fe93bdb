import math

import pytest
from pytest import approx

import pinchwise
from support.plants import audited, case_from, document_of

SUGAR = "sugar-factory-heaters"
# Latent heats at 136, 107 and 97 °C, from the steam tables.
LIVE, THIRD, FOURTH = 2156.2, 2237.7, 2264.4
RATE, ANNUITY = 81.94 * 3.85, 6.144567


def audit(document):
    return pinchwise.audit(case_from(document))


def candidate(record, model, series):
    return next(c for c in record.steam_heaters if (c.model, c.series) == (model, series))


def test_reference_effectiveness():
    document = document_of(SUGAR)
    document["heater_models"][0] |= {"u": 1.5, "scale": 0}
    record = audit(document)
    found = [candidate(record, "PDS-10-300", series).effectiveness for series in (1, 2, 3)]
    assert found == approx([0.7598, 0.9423, 0.9861], abs=5e-5)


@pytest.mark.parametrize(
    ("model", "velocity", "d", "scale", "passes", "film", "friction", "area"),
    [
        ("PDS-10-300", 1.38, 0.03, 0.25, 10, (0.021, 0.8, 0.43), 0.3164, 600),
        ("Plate pack", 0.3, 0.008, 0.1, 1, (0.2, 0.67, 0.4), 1.224, 200),
    ],
)
def test_two_in_series_from_first_principles(
    model, velocity, d, scale, passes, film, friction, area
):
    found = candidate(audited(SUGAR, "none"), model, 2)
    reynolds, prandtl = velocity * d / 0.42e-6, 3850 * 1020 * 0.42e-6 / 0.62
    alpha = film[0] * reynolds ** film[1] * prandtl ** film[2] * 0.62 / d
    u = 1 / (1 / 10_000 + 0.0015 / 17 + scale / 1200 + 1 / alpha) / 1000
    perimeter = 4 * (81.94 / 1020 / velocity) / d
    heads = friction * reynolds**-0.25 * area / perimeter / d + 2 * passes * 2.5
    drop = heads * 1020 * velocity**2 / 2000
    assert found.effectiveness == approx(1 - math.exp(-u * area / RATE))
    assert (found.pressure_drop, found.pump_power) == approx((drop, drop * 81.94 / 1020 / 0.65))


def test_the_choice_is_the_least_life_cycle_cost_and_saves_what_the_paper_says():
    record = audited(SUGAR, "none")
    best, today = record.steam_heaters[0], candidate(record, "PDS-10-300", 1)
    assert best.chosen
    assert best.life_cycle_cost == min(c.life_cycle_cost for c in record.steam_heaters)
    vapour = (best.effectiveness - today.effectiveness) * RATE * 20 / THIRD
    steam = vapour / 4 * LIVE * 91.2
    loss = 0.01 * (best.duty - today.duty) * 91.2
    saving = steam - loss + 264 * (today.pump_power - best.pump_power) + 2500 - 1200 * best.series
    measure = next(m for m in record.measures if m.rule == "change-heater")
    assert (measure.saving, measure.capital) == approx((saving, 20_000 * best.series), rel=1e-3)
    assert measure.npv == approx(today.life_cycle_cost - best.life_cycle_cost)
    assert measure.npv == approx(ANNUITY * measure.saving - measure.capital, rel=1e-5)


def test_the_conclusions_of_paper_and_book_are_drawn():
    fired = {name for name, rule in audited(SUGAR, "none").rules.items() if rule.outcome == "fired"}
    assert fired >= {
        *("more-area-gains-less", "velocity-costs-pressure", "sectional-no-better"),
        *("plates-need-less-area", "heater-velocity-mismatch", "operations-before-retrofit"),
        *("idle-evaporator-body", "cascade-condensate"),
    }


def evaporator(**aim):
    document = {key: document_of(SUGAR)[key] for key in ("hours", "utilities", "costs")}
    return document | {
        "evaporator": {"utility": "exhaust steam", "vapours": [127, 117, 107, 97, 86], **aim},
        "bleeds": [{"name": "Juice", "effect": 2, "duty": FOURTH, "target": 90}],
    }


@pytest.mark.parametrize(
    ("aim", "steam"), [({"pan_effect": 3}, 2 / 4), ({"replaced_effect": 3}, 2 / 3), ({}, 2 / 5)]
)
def test_a_bleed_moves_to_the_coolest_vapour_that_will_do(aim, steam):
    (measure,) = audit(evaporator(**aim)).measures
    assert measure.subject == "Heat Juice from effect 4"
    assert (measure.saving, measure.capital) == (approx(steam * LIVE * 91.2, rel=1e-3), None)


def test_the_balance_closes_and_the_condenser_caps_the_saving():
    record = audit(evaporator(evaporation=2.5))
    assert sum(effect.evaporated for effect in record.effects) == approx(2.5)
    spare = record.effects[-1].evaporated
    assert record.measures[0].saving == approx(spare * LIVE * 91.2, rel=1e-3)


@pytest.mark.parametrize(
    ("target", "rule"), [(125, "choose-heater"), (135.99, "no-heater-reaches")]
)
def test_a_heater_with_no_top_up_must_reach_its_target(target, rule):
    heater = {"name": "Oil", "flow": 10, "specific_heat": 4, "supply": 36, "target": target}
    model = {"name": "A", "type": "sectional", "area": 50, "diameter": 25, "tubes": 12, "u": 1}
    record = audit(
        {
            "utilities": document_of(SUGAR)["utilities"],
            "steam_heaters": [heater | {"utility": "exhaust steam"}],
            "heater_models": [model],
        }
    )
    assert rule in {finding.rule for finding in record.findings}
    # 125 °C needs a UA of 40 ln(100 / 11) = 88 kW/K, so two units.
    assert [c.series for c in record.steam_heaters if c.chosen] == ([2] if target == 125 else [])
    assert not record.measures
