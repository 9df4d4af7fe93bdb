"""Gives the ways to clean or enhance a unit, with an estimate of whatever the case leaves out."""

from pinchwise.inference.session import statement
from pinchwise.model.case import CostLaw, Exchanger, Upgrade, UpgradeKind
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.workspace import Workspace


def cleaning_gain(u: float, fouling: float, share_removed: float) -> float:
    """Return the rise in U when a share of the fouling resistance is kept away.

    >>> round(cleaning_gain(0.25, 2.0, 1.0), 3), round(cleaning_gain(0.25, 2.0, 0.5), 3)
    (1.0, 0.333)
    """
    return 1 / (1 - u * fouling * share_removed) - 1


class UpgradeEstimator:
    """Prices are shares of a new exchanger's by `law`, so they suit the case's money and date."""

    def __init__(self, work: Workspace, law: CostLaw, annuity: float) -> None:
        self._work, self._law, self._annuity = work, law, annuity
        self._ratings = work.topic(Diagnosis).ratings

    def state_offers(self, *, unasked: bool) -> None:
        """Give the case's offers. If `unasked`, estimate them too wherever fouling is known."""
        for unit in self._work.whole.exchangers:
            offers = {upgrade.kind: upgrade for upgrade in unit.upgrades}
            is_known = unasked and (unit.u_clean or unit.fouling)
            kinds: tuple[UpgradeKind, ...] = ("clean", "enhance")
            for kind in kinds:
                offer = offers.get(kind)
                if offer and offer.gain is not None and offer.cost is not None:
                    terms = {"move": kind, "gain": offer.gain, "cost": offer.cost}
                    self._work.session.give(
                        "upgrade-offer", str(unit.place), unit=unit.name, **terms
                    )
                elif offer or is_known:
                    self.estimate(unit, offer or Upgrade(kind), is_asked=bool(offer))

    def estimate(self, unit: Exchanger, offer: Upgrade, *, is_asked: bool) -> Upgrade | None:
        """Return an offer in full; None if the unit is idle, or is not known to be fouled."""
        if offer.gain is not None and offer.cost is not None:
            return offer
        if (rating := self._ratings.get(unit.name)) is None:
            return None
        inputs = CalculationInputs(self._work, unit.name, unit.place)
        if offer.kind == "enhance":
            gain: float | None = inputs.number("enhancement-gain", offer.gain)
        else:
            gain = offer.gain or self._cleaning_gain(unit, rating.number("u"), inputs)
        if gain is None:
            return None
        cost = self._cost(unit, offer.kind, inputs) if offer.cost is None else offer.cost
        terms = {"move": offer.kind, "gain": gain, "cost": cost, "asked": is_asked}
        result = statement("upgrade-estimate", unit=unit.name, **terms)
        self._work.session.calculate("estimate-upgrade", [rating, *inputs.facts], result)
        return Upgrade(offer.kind, gain, cost)

    def _cleaning_gain(self, unit: Exchanger, u: float, inputs: CalculationInputs) -> float | None:
        if unit.u_clean:
            inputs.stated("U when clean", unit.u_clean, "kW/(m² K)")
            fouling = 1 / u - 1 / unit.u_clean
        else:
            inputs.stated("Fouling resistance", unit.fouling, "m² K/kW")
            fouling = unit.fouling or 0.0
        if not 0 < fouling < 1 / u:
            return None
        return cleaning_gain(u, fouling, inputs.number("fouling-kept-away"))

    def _cost(self, unit: Exchanger, kind: UpgradeKind, inputs: CalculationInputs) -> float:
        area = self._work.topic(Diagnosis).surfaces[unit.name].installed_area
        if kind == "enhance":
            return inputs.number("enhancement-cost-share") * self._law.cost(area)
        each = inputs.number("cleaning-cost-share") * self._law.cost(area)
        return each * inputs.number("cleanings-a-year") * self._annuity
