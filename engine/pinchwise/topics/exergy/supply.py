"""The exergy that is lost in making the utilities, and in what leaves the plant unused."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from pinchwise.model.case import Case, Utility
from pinchwise.model.firing import FuelKind
from pinchwise.model.network import Network
from pinchwise.model.part_names import vent_of
from pinchwise.thermo.exergy import balance_of
from pinchwise.thermo.profile import Profile, stretch_of
from pinchwise.topics.exergy.method import utility_balance
from pinchwise.topics.exergy.record import LossKind


class SupplyLoss(NamedTuple):
    """`drawn` is the kW of fuel or power that it takes, or of heat where it takes neither."""

    subject: str
    kind: LossKind
    utility: str
    loss: float
    drawn: float


@dataclass
class Supply:
    """The exergy that is bought in each form, and what is lost outside the network."""

    fuel: float = 0.0
    power: float = 0.0
    utilities: float = 0.0
    exported: float = 0.0
    losses: list[SupplyLoss] = field(default_factory=list)


def grade(utility: Utility, ambient: float) -> float:
    """Return the exergy that a utility gives up for each kW; negative if it gains some."""
    return utility_balance(utility, 1.0, ambient).loss


def fuel_of(case: Case, utility: Utility) -> FuelKind:
    return next((fuel.kind for fuel in case.fuels if utility.name in fuel.utilities), "gas")


def first_raised(case: Case, utility: Utility) -> Utility:
    """Return the steam from which this one is let down, through any number of valves."""
    source = utility.let_down_from
    return first_raised(case, case.utility[source]) if source else utility


def supply_of(
    case: Case,
    loads: Mapping[str, float],
    ambient: float,
    fuel_ratios: Mapping[str, float],
    cops: Mapping[str, float],
) -> Supply:
    """`fuel_ratios` is exergy over heating value, by fired utility; `cops` are by chiller."""
    supply, made = Supply(), dict.fromkeys(loads, 0.0)
    for name, load in loads.items():
        utility = case.utility[name]
        source = first_raised(case, utility)
        made[source.name] += load
        if load and source is not utility:
            loss = load * (grade(source, ambient) - grade(utility, ambient))
            supply.losses.append(SupplyLoss(f"let-down to {name}", "let-down", name, loss, load))
    for name, load in ((name, load) for name, load in made.items() if load):
        utility = case.utility[name]
        given = load * grade(utility, ambient)
        if name in fuel_ratios:
            fuel = load / (utility.efficiency or 1.0)
            supply.fuel += fuel * fuel_ratios[name]
            supply.losses += _fired(case, utility, fuel * fuel_ratios[name] - given, fuel)
        elif name in cops:
            supply.power += (power := max(load / cops[name], given))
            supply.losses.append(
                SupplyLoss(f"chiller of {name}", "chiller", name, power - given, power)
            )
        elif given >= 0:
            supply.utilities += given
        elif (utility.price or 0.0) < 0:
            supply.exported -= given
        else:
            supply.losses.append(SupplyLoss(f"heat left in {name}", "cooling", name, -given, load))
    return supply


def _fired(case: Case, utility: Utility, loss: float, fuel: float) -> Iterator[SupplyLoss]:
    own = [furnace for furnace in case.furnaces if furnace.utility == utility.name]
    for furnace in own:
        share = (furnace.duty or 1.0) / sum(each.duty or 1.0 for each in own)
        yield SupplyLoss(furnace.name, furnace.kind, utility.name, share * loss, share * fuel)
    if not own:
        kind: LossKind = "boiler" if utility.medium in ("steam", "water") else "furnace"
        yield SupplyLoss(f"{kind} of {utility.name}", kind, utility.name, loss, fuel)


def vent_losses(network: Network, ambient: float) -> Iterator[SupplyLoss]:
    """Only the heat down to a stream's target counts, since no more could be taken."""
    for stream in (stream for stream in network.case.streams if stream.vented):
        taken = min(network.exchanged(stream.name), stream.duty)
        left = stretch_of(Profile.of_stream(stream), taken, stream.duty, 1.0)
        if (heat := stream.duty - taken) > 1e-6 * stream.duty:
            loss = balance_of("hot", left, ambient).loss
            yield SupplyLoss(vent_of(stream.name, network.case), "vent", "", loss, heat)
