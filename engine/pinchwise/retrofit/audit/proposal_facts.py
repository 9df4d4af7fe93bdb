"""One proposal, and its facts for the rules."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial

from pinchwise.economics import money
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.network import Network
from pinchwise.model.record.proposals import STREAM_CHANGES
from pinchwise.numerics.sums import summed
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.retrofit.audit.as_built import as_built
from pinchwise.retrofit.audit.constraints import RetrofitCosts, SearchPermissions
from pinchwise.retrofit.audit.period_use import use_in_periods
from pinchwise.retrofit.audit.practice import PracticeRules
from pinchwise.retrofit.proposals.load_shifts import load_shifts
from pinchwise.retrofit.proposals.options import Option
from pinchwise.retrofit.proposals.pricing import CostItem, PricedRetrofit
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.licensing import grounds_of
from pinchwise.retrofit.sizing.recovery import recovery_limit
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.exergy import network_loss
from pinchwise.thermo.surfaces import heat_recovered, utility_loads, utility_use
from pinchwise.workspace.workspace import Workspace


def practice_behind(work: Workspace, item: CostItem) -> Fact | None:
    """Return the conclusion of the rule that calls for a bypass or a pump."""
    governs = {"bypass": item.reason, "pump": "pressure"}.get(item.kind)
    return work.topic(PracticeRules).in_force()[governs] if governs else None


@dataclass
class ProposalFacts:
    """`licences` has one fact for each item of `priced`; `stages` end with `priced` itself."""

    work: Workspace
    economics: RetrofitCosts
    terms: RetrofitTerms
    id: str
    labels: tuple[str, ...]
    priced: PricedRetrofit
    stages: Sequence[PricedRetrofit]
    licences: Sequence[Fact]
    grounds: Sequence[Fact]
    facts: list[Fact] = field(default_factory=list)
    shifts: list[tuple[tuple[str, ...], Fact]] = field(default_factory=list)
    design: RetrofitDesign | None = None

    @classmethod
    def of_option(
        cls,
        work: Workspace,
        economics: RetrofitCosts,
        permissions: SearchPermissions,
        designer: RetrofitDesigner,
        name: str,
        option: Option,
        stages: Sequence[PricedRetrofit],
    ) -> "ProposalFacts":
        design, priced, adopt = option.design, option.priced, work.session.adopt
        licences = [adopt(job.licence) for job in design.jobs]
        for item in priced.items[len(licences) :]:
            move = "remove" if item.kind == "standby" else item.kind
            licences.append(practice_behind(work, item) or permissions.freedoms[move, item.subject])
        shifted = (
            permissions.freedoms.get(("shift", unit.name))
            for period, rated in zip(work.whole.year, priced.ratings, strict=True)
            for unit in rated
            if (today := period.case.exchanger.get(unit.name))
            and abs(unit.duty - today.duty) > 1e-4 * unit.duty
        )
        grounds = [*map(adopt, grounds_of(design)), *dict.fromkeys(filter(None, shifted))]
        labels = tuple(option.labels)
        return cls(
            work,
            economics,
            designer.terms,
            name,
            labels,
            priced,
            stages,
            licences,
            grounds,
            design=design,
        )

    def structure_limit(self) -> float:
        network = self.priced.network
        limit = recovery_limit(self.terms, Structure.of(network), explore=False).recovery
        return max(limit, heat_recovered(network))

    def npv(self, capital: float, saving: float) -> float:
        return self.economics.finance.valuation.npv(capital, saving)

    def state(self, diagnosis: Diagnosis, premises: Sequence[Fact]) -> None:
        priced, calculate = self.priced, self.work.session.calculate
        capital, saving = priced.capital, priced.saving
        summary = statement(
            "proposal",
            id=self.id,
            changes=priced.changes,
            heat_saved=self._fall(diagnosis, partial(utility_use, kind="hot")),
            capital=capital,
            saving=saving,
            payback=money.payback(capital, saving) or 0.0,
            npv=self.npv(capital, saving),
            enlarged=priced.enlarged,
            touched=priced.touched,
        )
        if saving <= 0:
            summary = statement("losing-proposal", id=self.id, capital=capital, loss=-saving)
        basis = [*premises, *self.licences, *self.grounds, diagnosis.use, *self.economics.facts]
        self.facts = calculate("price-proposal", basis, summary, *map(self._change, priced.items))
        self._state_gains(diagnosis)
        for shift in load_shifts(diagnosis.network, priced.network):
            values = {"route": shift.route, "units": shift.description}
            result = statement("load-shift", proposal=self.id, heat=shift.heat, **values)
            self.shifts.append((shift.units, calculate("trace-shifts", self.facts[:1], result)[0]))
        checks = as_built(self.work, self.terms, self.id, priced)
        self.facts += calculate("rate-as-built", self.facts[:1], *checks)
        if self.work.periods:
            uses = use_in_periods(self.terms, self.id, priced)
            calculate("compare-periods", [self.facts[0], *self.work.period_facts.values()], *uses)

    def mean(self, networks: Iterable[Network], figure: Callable[[Network], float]) -> float:
        pairs = zip(self.terms.periods, networks, strict=True)
        return math.fsum(period.weight * figure(network) for period, network in pairs)

    def loads(self, networks: Iterable[Network]) -> dict[str, float]:
        return summed(map(utility_loads, networks), (each.weight for each in self.terms.periods))

    def _fall(self, diagnosis: Diagnosis, figure: Callable[[Network], float]) -> float:
        today = (each.network for each in diagnosis.periods)
        return self.mean(today, figure) - self.mean(self.priced.networks, figure)

    def _state_gains(self, diagnosis: Diagnosis) -> None:
        (ambient, surroundings), tonnes = self.work.ambient, self.economics.tonnes_per_kw
        before = self.loads(each.network for each in diagnosis.periods)
        after = self.loads(self.priced.networks)
        gains = statement(
            "proposal-gains",
            proposal=self.id,
            co2=sum((before[name] - after[name]) * tonnes[name] for name in before),
            exergy=self._fall(diagnosis, partial(network_loss, ambient=ambient)),
        )
        premises = [self.facts[0], surroundings, self.work.hours.fact]
        self.work.session.calculate("count-gains", premises, gains)

    def _change(self, item: CostItem) -> Statement:
        role, surface = "stream", self.terms.surfaces.get(item.subject)
        if item.kind not in STREAM_CHANGES:
            unit = surface.unit if surface else self.priced.network.units[item.subject]
            role = self.work.whole.role(unit.hot, unit.cold)
        installed = surface.installed_area if surface else 0.0
        after = next((unit for unit in self.priced.rated if unit.name == item.subject), None)
        return statement(
            "proposal-change",
            proposal=self.id,
            kind=item.kind,
            subject=item.subject,
            role=role,
            hot=after.hot if after else "",
            cost=item.cost,
            growth=item.area / installed if item.area and installed else 0.0,
            shells=self._shells_bought(item),
            u=after.u if after else 0.0,
            hot_out=after.hot_out if after else 0.0,
        )

    def _shells_bought(self, item: CostItem) -> int:
        surface = self.terms.surfaces.get(item.subject)
        counts = (unit.shells or 0 for unit in self.priced.rated if unit.name == item.subject)
        return next(counts) - (surface.shells if surface else 0) if item.area else 0
