"""Why a proposal works, as facts: the paths of its heat, and what they do to today's units."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import Exchanger
from pinchwise.model.part_names import vent_of
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.retrofit.audit.proposal_facts import ProposalFacts


def state_argument(proposal: ProposalFacts, diagnosis: Diagnosis, request: Fact) -> None:
    calculate, priced = proposal.work.session.calculate, proposal.facts[0]
    if paths := list(_paths(proposal)):
        calculate("follow-heat", [request, *(fact for _, fact in proposal.shifts)], *paths)
    if effects := [*_area_causes(proposal, diagnosis), *_crossings_left(proposal, diagnosis)]:
        calculate("compare-units", [request, priced, diagnosis.use], *effects)


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def _outlet(cooler: Exchanger, units: Sequence[str]) -> str:
    """A cooler that is repiped onto the path cannot also be named as where the heat went."""
    return cooler.cold if cooler.name in units[1::2] else cooler.name


def _paths(proposal: ProposalFacts) -> Iterator[Statement]:
    """Chains of three units between the same cooler and heater count as one path."""
    work, after = proposal.work, proposal.priced.network.units
    before = work.case.exchanger
    vents = {vent_of(s.name, work.case): s.name for s in work.case.streams if s.vented}
    groups = defaultdict[tuple[str, ...], list[tuple[tuple[str, ...], float]]](list)
    for units, fact in proposal.shifts:
        # A chain that starts or ends with a rise only moves heat among the utilities.
        if fact["route"] != "loop" and len(units) >= 3:
            key = units if units[3:] else (units[0], units[-1])
            groups[key].append((units, fact.number("heat")))
    heats = {key: math.fsum(heat for _, heat in chains) for key, chains in groups.items()}
    for number, key in enumerate(sorted(heats, key=lambda key: -heats[key]), 1):
        chains = [units for units, _ in groups[key]]
        cooler, first, *_, heater = units = chains[0]
        yield statement(
            "heat-path",
            proposal=proposal.id,
            number=number,
            cooler=cooler,
            outlet="its vent" if cooler in vents else _outlet(before[cooler], units),
            source=after[first].hot,
            takers=_listed([chain[1] for chain in chains]),
            carriers=_listed([name for chain in chains for name in chain[1::2]]),
            receiver=after[first].cold,
            heater=heater,
            sink=before[heater].cold,
            heat=heats[key],
            share=heats[key] / math.fsum(heats.values()),
            when=f" in the period '{work.whole.year[0].name}'" if work.periods else "",
        )
        for eased, following in zip(units[2:-1:2], units[3::2], strict=True):
            yield statement(
                "heat-relay",
                proposal=proposal.id,
                number=number,
                eased=eased,
                relieved=before[eased].cold,
                carrier=before[eased].hot,
                following=following,
                receiver=after[following].cold,
            )


def _area_causes(proposal: ProposalFacts, diagnosis: Diagnosis) -> Iterator[Statement]:
    today = {unit.name: unit for unit in diagnosis.rated}
    after = {unit.name: unit for unit in proposal.priced.rated}
    for item in proposal.priced.items:
        old, new = today.get(item.subject), after.get(item.subject)
        if item.kind == "add_area" and old and new and old.duty and new.duty:
            yield statement(
                "enlarged-unit",
                proposal=proposal.id,
                unit=item.subject,
                hot=new.hot,
                cold=new.cold,
                duty_before=old.duty,
                duty_after=new.duty,
                hot_fall=old.hot_in - new.hot_in,
                cold_rise=new.cold_in - old.cold_in,
            )


def _crossings_left(proposal: ProposalFacts, diagnosis: Diagnosis) -> Iterator[Statement]:
    runs = list(zip(diagnosis.periods, proposal.priced.networks, strict=True))
    left = [(own.period.weight, own.crossing_in(network)) for own, network in runs]
    for fact in proposal.work.session.of_type("loss"):
        subject = fact.text("subject")
        if subject in diagnosis.crossing_costs:
            heat = math.fsum(weight * each.get(subject, 0.0) for weight, each in left)
            yield statement("crossing-left", proposal=proposal.id, subject=subject, heat=heat)
