from pytest import approx

import pinchwise
from plants import case_from, document_of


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
    assert [utility.price for utility in record.utilities] == approx([120 + 0.22 * 800, 10])
    assert {"hot-utility-co2", "hot-utility-price"} <= {item.name for item in record.assumptions}
