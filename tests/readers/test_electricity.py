import pytest

import pinchwise
from support.plants import case_from, stream


def priced(price, **more):
    return case_from({"streams": [stream("H", 90, 40, 10)], "costs": {"electricity": price}} | more)


def test_electricity_is_brought_to_a_price_per_kw_and_year():
    assert priced("100 EUR/MWh", hours=6000).costs.electricity == 600
    assert priced("700 EUR/kW-year").costs.electricity == 700
    record = pinchwise.audit(priced("0.1 EUR/kWh"))
    assert record.currency == "EUR"
    assert "hours" in {assumption.name for assumption in record.assumptions}


@pytest.mark.parametrize("price", [0.1, "30 EUR/t", "-5 EUR/MWh"])
def test_a_price_that_could_be_misread_is_refused(price):
    with pytest.raises(pinchwise.InputError, match="electricity"):
        priced(price)
