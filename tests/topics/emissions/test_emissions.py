from pytest import approx

import pinchwise
from support.plants import case_from, document_of


def audit(data, **options):
    return pinchwise.audit(case_from(data), **{"effort": "none", **options})


def test_a_carbon_price_counts_in_bills_and_paybacks():
    data = document_of("two-reactor-plant")
    data["utilities"][0]["co2"] = 0.25
    data["costs"]["carbon_price"] = "50 USD/t"
    record = audit(data, effort="quick")
    steam = 120 + 0.25 * 8 * 50
    assert record.existing.heating_cost == approx(1200 * steam)
    assert record.proposals
    for proposal in record.proposals:
        assert proposal.saving == approx((1200 - proposal.hot_utility) * (steam + 10))


def test_carbon_is_added_to_an_assumed_price_too():
    data = document_of("babak-four-stream") | {"costs": {"carbon_price": 100}}
    record = audit(data)
    assert [utility.price for utility in record.utilities] == approx([320 + 0.22 * 800, 25])
    assert {"hot-utility-co2", "hot-utility-price"} <= {item.name for item in record.assumptions}


def oil_fired():
    data = document_of("two-reactor-plant")
    data["utilities"][0]["efficiency"] = 0.8
    analysis = {"heating_value": "40 MJ/kg", "carbon": "84 %", "sulphur": "2 %", "ash": 0.001}
    oil = {"name": "oil", "kind": "oil", "utilities": "steam", "nox": "150 g/GJ", **analysis}
    return data | {"fuels": [oil]}


def test_emissions_follow_from_the_fuel():
    emissions = audit(oil_fired()).emissions
    gigajoules = 1200 / 0.8 * 8000 * 3600 / 1e6
    tonnes = gigajoules / 40
    expected = {"co2": 3.08 * tonnes, "so2": 0.04 * tonnes, "dust": 0.001 * tonnes}
    assert emissions.today.overall.to_dict() == approx(expected | {"nox": 150e-6 * gigajoules})
    assert emissions.today.local == emissions.today.overall
    assert emissions.target.overall.so2 == approx(0.8 * expected["so2"])


def test_fuel_burnt_outside_is_not_local():
    data = oil_fired()
    data["fuels"][0]["burnt"] = "outside"
    today = audit(data).emissions.today
    assert (today.local.co2, today.overall.co2) == approx((0, 3326.4))


def test_without_a_fuel_only_co2_is_known():
    data = document_of("two-reactor-plant")
    assert audit(data).emissions is None
    data["utilities"][0]["co2"] = 0.25
    today = audit(data).emissions.today
    assert (today.overall.co2, today.overall.so2, today.local.co2) == (approx(2400), None, None)


def test_a_proposal_that_moves_load_to_a_dirtier_fuel_is_cautioned():
    data = oil_fired()
    data["utilities"].append(data["utilities"][0] | {"name": "cheap steam", "price": 20})
    data["fuels"][0]["utilities"] = ["cheap steam"]
    data["fuels"].append({"name": "gas", "kind": "gas", "utilities": ["steam"]})
    record = audit(data, effort="quick")
    best = next(p for p in record.proposals if p.id == record.recommended)
    after = record.emissions.proposals[best.id].overall
    assert record.emissions.today.overall.co2 - after.co2 == approx(best.co2_avoided)
    assert "SO2" in {c.subject for c in best.cautions if c.rule == "global-emissions"}
    assert record.rules["cheapest-is-not-cleanest"].outcome == "fired"


def test_a_carbon_price_can_change_the_cheapest_level():
    data = oil_fired()
    data["utilities"].append(data["utilities"][0] | {"name": "wood", "price": 150, "co2": 0})
    del data["utilities"][-1]["efficiency"]
    assert pinchwise.targets(case_from(data)).utility_loads["wood"] == 0
    data["costs"]["carbon_price"] = 20
    assert pinchwise.targets(case_from(data)).utility_loads["wood"] == approx(960)
