"""A proposal as the first item of a plan."""

import math

from pinchwise.model.case import Stream
from pinchwise.model.record.proposals import PIPEWORK
from pinchwise.plan.heat_left import PeriodLeft, PlantLeft
from pinchwise.plan.items import ELECTRICITY, OTHER, PricedItem
from pinchwise.retrofit.audit.as_built import saving_at_films
from pinchwise.retrofit.audit.proposal_facts import ProposalFacts
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.workspace import Workspace

_KILOPASCALS_A_BAR = 100
_GASES = ("gas", "flue gas", "process air")
_TRIAL_FILM_SHARE = 0.75


def proposal_item(
    proposal: ProposalFacts, today: PlantLeft, inputs: CalculationInputs
) -> PricedItem:
    work, priced = proposal.work, proposal.priced
    periods = tuple(map(PeriodLeft.of, work.whole.year, priced.networks))
    after = PlantLeft(periods, priced.changes)
    falls, savings = today.falls_to(after)
    if abs(rest := priced.saving - math.fsum(savings.values())) > 1e-6 * abs(priced.saving):
        savings[OTHER] = rest
    costs, co2 = work.whole.costs, 0.0
    if costs.pump_efficiency and costs.electricity:
        inputs.stated("Efficiency of pumps and fans", costs.pump_efficiency, "share")
        rises = priced.pressure_rises.items()
        power = sum(_pumping(work, work.whole.stream[name], bar, inputs) for name, bar in rises)
        savings[ELECTRICITY] = -power / costs.pump_efficiency * costs.electricity
        co2 = (
            -power / costs.pump_efficiency * (work.whole.power.co2 or 0.0) * work.hours.value / 1000
        )
    return PricedItem(
        subject=proposal.id,
        capital=priced.capital,
        savings=savings,
        falls=falls,
        co2=co2,
        after=after,
    )


def _pumping(work: Workspace, stream: Stream, bar: float, inputs: CalculationInputs) -> float:
    """Return the mean kW that the fluid takes up for a rise in its pressure drop."""
    span = sum(segment.span for segment in stream.segments)
    sensible = sum(segment.duty for segment in stream.segments if segment.span)
    flow = stream.flow or (sensible / span / inputs.number("pumped-specific-heat") if span else 0.0)
    density = inputs.number("pumped-gas-density" if stream.medium in _GASES else "pumped-density")
    running = sum(p.weight * p.loads.get(stream.name, 1.0) for p in work.whole.year)
    return running * flow / density * max(bar, 0.0) * _KILOPASCALS_A_BAR


def has_default_price(proposal: ProposalFacts) -> bool:
    costs = proposal.work.stated.costs
    stated = {"new": costs.new_exchanger, "add_area": costs.added_area or costs.new_exchanger}
    unstated = {kind for kind, law in stated.items() if law is None}
    unstated |= {kind for kind in PIPEWORK if getattr(costs, kind) is None}
    unstated |= {"bypass"} if costs.bypass is None and costs.split is None else set()
    assumed = sum(item.cost for item in proposal.priced.items if item.kind in unstated)
    return (
        assumed
        > proposal.work.knowledge.threshold("notable-assumed-cost") * proposal.priced.capital
    )


def film_slope(proposal: ProposalFacts) -> float:
    priced = proposal.priced
    saving = saving_at_films(proposal.work, proposal.terms, priced, _TRIAL_FILM_SHARE)
    return min((1 - saving / priced.saving) / (1 - _TRIAL_FILM_SHARE), 1.0)


def reading_spread(proposal: ProposalFacts, inputs: CalculationInputs) -> float:
    """New heat goes with a flow, and with the gap between two inlets that were both measured."""
    spreads, priced = proposal.work.stated.reading.spreads, proposal.priced
    if not spreads:
        return 0.0
    worked_on = {item.subject for item in priced.items}
    units = [u for u in priced.rated if u.duty and u.role == "exchanger" and u.name in worked_on]
    error = math.sqrt(2 * sum(each**2 for each in spreads.values()) / len(spreads))
    duty = sum(unit.duty for unit in units) or 1.0
    of_gaps = sum(unit.duty * error / (unit.hot_in - unit.cold_in) for unit in units) / duty
    return math.hypot(inputs.number("flow-uncertainty"), of_gaps)
