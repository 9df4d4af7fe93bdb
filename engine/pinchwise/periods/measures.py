"""Prices each measure in every period."""

import math
from dataclasses import replace
from functools import cached_property

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.plan.audit import Planning
from pinchwise.workspace.topic import Topic


class MeasuresOverPeriods(Topic):
    """Topics work out their measures for one period, so each later one is audited by itself."""

    def state_facts(self) -> None:
        self.work.session.procedures["price-in-each-period"] = self._price

    @cached_property
    def _savings(self) -> list[dict[str, float]]:
        """What each measure would save in a whole year of each later period."""
        savings = []
        for period in self.work.stated.periods[1:]:
            case = replace(period.running, periods=())
            found = (
                self.work.audit_part(case, None).session.of_type("measure") if period.hours else []
            )
            savings.append({fact.text("subject"): fact.number("saving") for fact in found})
        return savings

    def _price(self, request: Fact) -> None:
        """It is sized for the first period, so it saves no more in another, and stops at a loss."""
        subject, first = request.text("subject"), request.number("saving")
        if (saving := self.work.topic(Planning).saving_in_year(subject)) is None:
            later = (min(max(s.get(subject, 0.0), 0.0), max(first, 0.0)) for s in self._savings)
            pairs = zip(self.work.periods, (first, *later), strict=True)
            saving = math.fsum(period.weight * own for period, own in pairs)
        result = statement("saving-over-periods", subject=subject, first=first, saving=saving)
        premises = [request, *self.work.period_facts.values()]
        self.work.session.calculate("price-in-each-period", premises, result)
