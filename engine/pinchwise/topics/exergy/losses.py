"""Each loss from the bought fuel and power on, with the part of it that could be avoided."""

from collections.abc import Iterator, Mapping

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import Utility, known
from pinchwise.model.constants import KELVIN
from pinchwise.model.record.plant import RatedUnit
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.pinch.least_utilities import least_loads
from pinchwise.retrofit.audit.search import Retrofitting
from pinchwise.thermo.exergy import ExergyBalance, heat_exergy, unit_balances
from pinchwise.thermo.surfaces import utility_loads
from pinchwise.topics.exergy.method import plant_balance
from pinchwise.topics.exergy.record import BoughtExergy, ExergyLoss, LossKind
from pinchwise.topics.exergy.supply import (
    SupplyLoss,
    first_raised,
    fuel_of,
    grade,
    supply_of,
    vent_losses,
)
from pinchwise.workspace.inputs import CalculationInputs
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.workspace import Workspace


class PlantLosses:
    """`parts` are the balances of today's units and mixers, which `present` has added up."""

    def __init__(
        self,
        work: Workspace,
        diagnosis: Diagnosis,
        parts: Mapping[str, ExergyBalance],
        present: Fact,
    ) -> None:
        self._work, self._diagnosis, self._parts = work, diagnosis, parts
        self._inputs = inputs = CalculationInputs(work)
        self._case, self._ambient = case, ambient = work.case, inputs.take(work.ambient)
        self._loads = loads = utility_loads(diagnosis.network)
        used = {first_raised(case, case.utility[name]) for name, load in loads.items() if load}
        used_in_order = [utility for utility in case.utilities if utility in used]
        self._ratios = {
            u.name: inputs.number(f"{fuel_of(case, u)}-exergy-ratio")
            for u in used_in_order
            if u.efficiency
        }
        self._cops = {u.name: self._cop(u) for u in used_in_order if self._is_chilled(u)}
        self._supply = supply_of(case, loads, ambient, self._ratios, self._cops)
        self._vents = list(vent_losses(diagnosis.network, ambient))
        self._kinds: dict[str, LossKind] = {}
        grades = {utility.name: grade(utility, ambient) for utility in case.utilities}
        self._least = least_loads(case, diagnosis.periods[0].closest, grades)
        # The streams' own exergy is fixed, so a retrofit can save only what the utilities give.
        fall = sum((load - self._least[name]) * grades[name] for name, load in loads.items())
        self.avoidable = max(round(fall, 6), 0.0) + 0.0
        self._facts = self._state(present)
        work.session.procedures["compare-exergy"] = self._compare

    def _is_chilled(self, utility: Utility) -> bool:
        warmest = min(self._work.knowledge.threshold("warmest-refrigerant"), self._ambient)
        is_cold = utility.kind == "cold" and utility.supply < warmest
        # What costs nothing, such as a drain, is not made by a machine.
        return bool(utility.cop) or (
            is_cold and known(utility.price) > 0 and grade(utility, self._ambient) > 0
        )

    def _cop(self, utility: Utility) -> float:
        if utility.cop:
            return utility.cop
        lift = self._ambient + self._inputs.number("chiller-approaches") - utility.supply
        return self._inputs.number("cycle-efficiency") * (utility.supply + KELVIN) / lift

    def _state(self, present: Fact) -> list[Fact]:
        supply, results = self._supply, [*self._loss_statements(), *self._warmer_levels()]
        self._streams = streams = plant_balance(self._case, {}, self._ambient)
        given = supply.fuel + supply.power + supply.utilities + streams.given
        useful = streams.gained + supply.exported
        total = statement(
            "bought-exergy",
            fuel=supply.fuel,
            power=supply.power,
            given=given,
            loss=given - useful,
            efficiency=useful / given if given else 1.0,
            avoidable=self.avoidable,
        )
        premises = [present, self._diagnosis.avoidable, *self._inputs.facts]
        return self._work.session.calculate("trace-exergy", premises, total, *results)

    def _loss_statements(self) -> Iterator[Statement]:
        """What no retrofit need lose is shared out by each part's loss beyond its own least."""
        rated = {unit.name: unit for unit in self._diagnosis.rated}
        losses = {name: part.loss for name, part in self._parts.items()}
        losses |= {vent.subject: vent.loss for vent in self._vents}
        excess = {name: self._excess(rated.get(name), loss) for name, loss in losses.items()}
        whole, worth = sum(excess.values()) or 1.0, self._diagnosis.avoidable.number("avoidable")
        for name, loss in losses.items():
            kind: LossKind = "unit" if name in rated else "mixer" if name in self._parts else "vent"
            self._kinds[name], share = kind, excess[name] / whole
            part = min(share * self.avoidable, excess[name])
            yield statement("exergy-loss", subject=name, kind=kind, loss=loss)
            yield statement("avoidable-exergy", subject=name, exergy=part, worth=share * worth)
        for each in self._supply.losses:
            self._kinds[each.subject] = each.kind
            yield statement("exergy-loss", subject=each.subject, kind=each.kind, loss=each.loss)
            yield self._making(each)

    def _excess(self, unit: RatedUnit | None, loss: float) -> float:
        """A heater or cooler has an excess only as far as its utility's load could fall."""
        if unit is None:
            return max(loss, 0.0)
        if unit.role == "exchanger":
            return max(loss - self._least_loss(unit), 0.0)
        name = unit.hot if unit.role == "heater" else unit.cold
        return max(loss, 0.0) * max(1 - self._least[name] / self._loads[name], 0.0)

    def _least_loss(self, unit: RatedUnit) -> float:
        """Return what an exchanger would lose if its two sides stayed the least approach apart."""
        gap = sum(self._diagnosis.periods[0].closest[name] for name in (unit.hot, unit.cold))
        low, high = unit.cold_in, unit.cold_out
        given = heat_exergy(unit.duty, low + gap, high + gap, self._ambient)
        return given - heat_exergy(unit.duty, low, high, self._ambient)

    def _making(self, loss: SupplyLoss) -> Statement:
        utility = self._case.utility[loss.utility]
        fuel_price = known(utility.price) * (utility.efficiency or 1.0)
        return statement(
            "utility-making",
            subject=loss.subject,
            utility=loss.utility,
            drawn=loss.drawn,
            ratio=self._ratios.get(loss.utility, 1.0),
            price=fuel_price,
        )

    def _warmer_levels(self) -> Iterator[Statement]:
        """Yield how much warmer each chilled utility could be for all the coolers on it."""
        closest = self._diagnosis.periods[0].closest
        for name, cop in self._cops.items():
            units = [unit for unit in self._diagnosis.rated if unit.cold == name]
            utility, power = self._case.utility[name], self._loads[name] / cop
            rise = min(unit.approach - closest[unit.hot] - closest[name] for unit in units)
            lift = self._ambient + self._inputs.number("chiller-approaches") - utility.supply
            if 0 < rise < lift:
                kelvin = utility.supply + KELVIN
                share = 1 - (lift - rise) / lift * kelvin / (kelvin + rise)
                saving = share * self._loads[name] * known(utility.price)
                values = {
                    "supply": utility.supply,
                    "warmer": utility.supply + rise,
                    "saving": saving,
                }
                yield statement("warmer-level", utility=name, power=share * power, **values)

    def _compare(self, request: Fact) -> None:
        proposal = request.text("proposal")
        network = self._work.topic(Retrofitting).networks_of(proposal)[0]
        after = {name: part.loss for name, part in unit_balances(network, self._ambient).items()}
        after |= {vent.subject: vent.loss for vent in vent_losses(network, self._ambient)}
        before = {name: self._parts[name].loss for name in self._diagnosis.ratings}
        before |= {vent.subject: vent.loss for vent in self._vents}
        results = (
            statement(
                "exergy-cut", proposal=proposal, subject=name, fall=loss - after.get(name, 0.0)
            )
            for name, loss in before.items()
        )
        self._work.session.calculate("compare-exergy", [request, self._facts[0]], *results)

    def record(self, reasoning: Reasoning) -> BoughtExergy:
        session, supply, total = self._work.session, self._supply, self._facts[0]
        by_size = sorted(session.of_type("avoidable-exergy"), key=lambda fact: fact.number("worth"))
        parts = {fact["subject"]: fact for fact in by_size}
        cures = {fact["subject"]: fact for fact in session.of_type("exergy-cure")}
        losses = []
        for fact in sorted(session.of_type("exergy-loss"), key=lambda fact: -fact.number("loss")):
            name = fact.text("subject")
            part, cure = parts.get(name), cures.get(name)
            losses.append(
                ExergyLoss(
                    subject=name,
                    kind=self._kinds[name],
                    loss=fact.number("loss"),
                    avoidable=part.number("exergy") if part else None,
                    worth=part.number("worth") if part else None,
                    cure=cure.text("by") if cure else None,
                    step=reasoning.step_of(cure) if cure else None,
                )
            )
        return BoughtExergy(
            fuel=supply.fuel,
            power=supply.power,
            utilities=supply.utilities,
            streams=self._streams.given,
            useful=total.number("given") - total.number("loss"),
            loss=total.number("loss"),
            efficiency=total.number("efficiency"),
            losses=tuple(losses),
        )
