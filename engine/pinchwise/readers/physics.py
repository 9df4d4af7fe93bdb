"""Refuses a network that breaks the first or the second law."""

from collections.abc import Iterator

from pinchwise.model.case import KINDS, Case, Exchanger, Stream
from pinchwise.model.network import Network
from pinchwise.model.problems import Problem
from pinchwise.thermo.profile import BALANCE_TOLERANCE, passes_firm_end
from pinchwise.thermo.rating import Rating, rate_unit

# A gap in a balance that rounding may explain, as a share of the stream's duty.
_LIKELY_ROUNDING = 0.01


def physical_problems(case: Case) -> Iterator[Problem]:
    network = Network.existing(case)
    unbalanced = set()
    for stream in case.streams:
        exchanged = network.exchanged(stream.name)
        excess = exchanged - stream.duty
        if (excess if stream.vented else abs(excess)) > BALANCE_TOLERANCE * stream.duty:
            unbalanced.add(stream.name)
            missing = "cooler" if stream.kind == "hot" else "heater"
            remedy = f", or add the missing {missing}" if exchanged < stream.duty else ""
            yield Problem(
                stream.place,
                f"stream {stream.name} needs {stream.duty:,.6g} kW to go from {stream.supply:g} "
                f"to {stream.target:g} °C, but its units exchange {exchanged:,.6g} kW. "
                f"Correct a duty or the stream's data{remedy}.{_rounding_hint(network, stream)} "
                "If these are measurements, state their 'uncertainty' to have them reconciled.",
            )
    for unit in case.exchangers:
        # Temperatures along an unbalanced stream mean nothing yet.
        if unit.duty > 0 and unbalanced.isdisjoint((unit.hot, unit.cold)):
            yield from _latent_problems(network, unit)
            rating = rate_unit(network, unit)
            if rating.approach <= 0:
                yield Problem(unit.place, _cross_message(unit, rating))
            elif unit.shells and rating.correction_factor(unit.shells) == 0:
                message = (
                    f"unit {unit.name} is impossible: its outlets cross too far for {unit.shells} "
                    "1-2 shell(s). Check its duty and its number of shells, or leave that out."
                )
                yield Problem(unit.place.at("shells"), message)


def _rounding_hint(network: Network, stream: Stream) -> str:
    """Name the duty that closes a small gap: in a utility unit, which upsets no other stream."""
    gap, case = stream.duty - network.exchanged(stream.name), network.case
    units = [unit for unit in case.exchangers if unit.side(stream.kind) == stream.name]
    own = [u for u in units if case.role(u.hot, u.cold) != "exchanger" and u.duty + gap > 0]
    if not own or abs(gap) > _LIKELY_ROUNDING * stream.duty:
        return ""
    return f" If that is rounding, give {own[-1].name} a duty of {own[-1].duty + gap:.6g} kW."


def _latent_problems(network: Network, unit: Exchanger) -> Iterator[Problem]:
    for name in map(unit.side, KINDS):
        if stream := network.case.stream.get(name):
            passage = network.passage(unit.name, name)
            if passes_firm_end(stream, passage.outlet):
                yield Problem(
                    unit.place,
                    f"unit {unit.name} takes {unit.duty:,.6g} kW from a branch with "
                    f"{passage.fraction:.3g} of {name}, more than that share holds before its end. "
                    "Raise the branch's fraction, or lower the duty.",
                )


def _cross_message(unit: Exchanger, rating: Rating) -> str:
    closest = rating.closest
    where = f"inside it, {closest.heat:,.6g} kW from its hot end"
    if closest in (rating.points[0], rating.points[-1]):
        where = f"at its {'hot' if closest == rating.points[0] else 'cold'} end"
    return (
        f"unit {unit.name} is impossible: {where}, hot {unit.hot} is at {closest.hot:.5g} °C and "
        f"cold {unit.cold} at {closest.cold:.5g} °C, so heat cannot flow. Check its duty, the "
        "streams' temperatures and the order of their units."
    )
