"""Gives the case's price of electricity as a fact."""

from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact


def electricity_price(work: Workspace) -> Fact | None:
    """Return the fact whose `value` is the price per kW and year. There is no default price."""
    costs = work.stated.costs
    if costs.electricity is None:
        return None
    source = str(costs.place.at("electricity"))
    return work.session.give("electricity-price", source, value=costs.electricity)
