"""Designs, evolves and optimises a new network, and states each result as it comes."""

from dataclasses import replace

from msgspec.structs import asdict

from pinchwise.design.case_file import case_document
from pinchwise.design.optimisation.annealing import EXTRA_APPROACHES, Annealer, widened
from pinchwise.design.optimisation.duties import MOST_UNITS
from pinchwise.design.optimisation.evolution import evolve
from pinchwise.design.pinch_method.balanced_problem import stand_ins
from pinchwise.design.pinch_method.whole_network import PinchDesign, design_network
from pinchwise.design.terms import DesignTerms
from pinchwise.economics.cost_facts import state_cost_laws, state_finance
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import Case, RetrofitLimits, known
from pinchwise.model.network import Network
from pinchwise.model.record.design import Design, DesignedNetwork, DesignedUnit, EvolutionStep
from pinchwise.model.record.plant import UtilityData
from pinchwise.model.routes import extra_branches
from pinchwise.pinch.audit.targets import Targeting
from pinchwise.retrofit.audit.constraints import state_forbidden
from pinchwise.retrofit.sizing.terms import Prices
from pinchwise.retrofit.sizing.thresholds import SizingThresholds
from pinchwise.thermo.surfaces import (
    rate_mixers,
    rate_network,
    utility_bill,
    utility_loads,
    utility_use,
)
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.workspace import Workspace

_MARGIN = "design-utility-margin"


class DesignStudy:
    def __init__(
        self, work: Workspace, targeting: Targeting, request: Fact, thoroughness: float
    ) -> None:
        self._work, self._targeting, self._thoroughness = work, targeting, thoroughness
        self._dt_min = targeting.targets.dt_min
        self._premises = [request, targeting.targets_fact, *work.data_of(*work.stated.utility)]
        self._design = self._design_network(targeting.cost_model.case, thoroughness)
        self._placings = self._state_units()
        self._terms = self._state_terms()
        network = self._priced(self._design.network)
        self._networks = {"designed": (network, self._state_design(network))}
        self._evolve(network)
        if request["optimise"]:
            self._optimise()
        state_forbidden(work)

    def _design_network(self, case: Case, thoroughness: float) -> PinchDesign:
        session = self._work.session
        spare = stand_ins(case, self._dt_min, float(session.knowledge.defaults[_MARGIN].value))
        return design_network(case, self._dt_min, spare, session, self._premises, thoroughness)

    def _priced(self, network: Network) -> Network:
        return Network(self._terms.case, network.units.values(), network.order)

    def _state_units(self) -> dict[str, Fact]:
        """Bring into the trace the reasoning behind the units that were kept."""
        session, placings = self._work.session, {}
        for name, unit in self._design.network.units.items():
            licences = self._design.licences[name]
            premises = [session.adopt(licence) for licence in licences if licence]
            placed = statement(
                "design-unit", name=name, hot=unit.hot, cold=unit.cold, duty=unit.duty
            )
            if None in licences:
                facts = session.calculate("match-vertically", self._premises[:2] + premises, placed)
            else:
                facts = session.calculate("place-unit", premises, placed)
            placings[name] = facts[0]
        return placings

    def _state_terms(self) -> DesignTerms:
        work, network = self._work, self._design.network
        loads = utility_loads(network)
        for utility in network.case.utilities[len(work.stated.utilities) :]:
            work.defaults.use(_MARGIN, utility.name)
            stand_in = statement(
                "stand-in-utility",
                name=utility.name,
                kind=utility.kind,
                temperature=utility.supply,
                load=loads[utility.name],
                listed=sum(other.kind == utility.kind for other in work.stated.utilities),
            )
            premises = [*self._premises, work.defaults.fact(_MARGIN, utility.name)]
            work.session.calculate("assume-utility", premises, stand_in)
        # What a retrofit may do, and with which type of unit, does not bind a new plant.
        case = work.defaults.complete(replace(network.case, retrofit=RetrofitLimits()))
        self._finance = state_finance(work)
        material, laws = state_cost_laws(work)
        basis = work.basis_of(*case.stream, *work.stated.utility)
        basis += work.defaults.facts(
            *(name for name in case.utility if name not in work.case.utility)
        )
        self._cost_basis = [*laws, self._finance.fact, *basis]
        prices = Prices(self._finance.annuity, material, {"split": case.costs.split or 0.0})
        thresholds = SizingThresholds.of(work.session.knowledge.threshold)
        return DesignTerms(case, {}, self._dt_min, prices, thresholds=thresholds)

    def _outcome(self, stage: str, network: Network) -> Statement:
        return statement(
            "design-outcome",
            stage=stage,
            units=len(network.units),
            hot_utility=utility_use(network, "hot"),
            cold_utility=utility_use(network, "cold"),
            capital=self._terms.capital(network),
            annual_cost=self._terms.annual_cost(network),
        )

    def _fallback(self) -> tuple[str, ...]:
        return tuple(name for name, made in self._design.licences.items() if None in made)

    def _state_design(self, network: Network) -> Fact:
        session, design = self._work.session, self._design
        count = statement(
            "design-count",
            units=len(network.units),
            least_units=design.least_units,
            regions=design.regions,
            vertical=len(self._fallback()),
        )
        joined = session.calculate("design-network", self._placings.values(), count)
        outcome = self._outcome("designed", network)
        return session.calculate("price-design", [*joined, *self._cost_basis], outcome)[0]

    def _evolve(self, network: Network) -> None:
        session, start = self._work.session, self._networks["designed"][1]
        steps, complete = evolve(network, self._terms, session, start, self._thoroughness)
        self._evolution = [replace(step, licence=session.adopt(step.licence)) for step in steps]
        basis = [self._evolution[-1].licence if steps else start]
        if steps:
            outcome = self._outcome("evolved", steps[-1].network)
            fact = session.calculate("price-design", [*basis, *self._cost_basis], outcome)[0]
            self._networks["evolved"] = steps[-1].network, fact
        done = statement("design-evolution", steps=len(steps), complete=complete)
        session.calculate("shift-design-load", basis, done)

    def _optimise(self) -> None:
        case, starts = self._terms.case, [network for network, _ in self._networks.values()]
        for extra in EXTRA_APPROACHES:
            start = self._design_network(
                widened(case, self._dt_min, extra), self._thoroughness / 4
            ).network
            if len(start.case.utilities) == len(case.utilities):
                starts.append(self._priced(start))
        if not (starts := [start for start in starts if len(start.units) <= MOST_UNITS]):
            unsearched = statement("design-search", starts=0, structures=0)
            self._work.session.calculate("anneal-design", self._premises[:1], unsearched)
            return
        optimiser = Annealer(self._terms, self._thoroughness)
        network, session = optimiser.run(starts), self._work.session
        search = statement(
            "design-search", starts=len(starts), structures=optimiser.structures_tried
        )
        searched = session.calculate("anneal-design", [self._networks["designed"][1]], search)
        outcome = self._outcome("optimised", network)
        fact = session.calculate("price-design", [*searched, *self._cost_basis], outcome)[0]
        self._networks["optimised"] = network, fact

    def _network_record(self, stage: str, reasoning: Reasoning) -> DesignedNetwork | None:
        if stage not in self._networks:
            return None
        network, outcome = self._networks[stage]
        placings = self._placings if stage == "designed" else {}
        units = tuple(
            DesignedUnit(
                **asdict(unit),
                cost=self._terms.unit_cost(unit),
                step=reasoning.step_of(placings.get(unit.name, outcome)),
            )
            for unit in rate_network(network, {})
        )
        return DesignedNetwork(
            exchangers=units,
            order={name: network.order[name] for name in network.case.stream},
            mixers=rate_mixers(network),
            hot_utility=outcome.number("hot_utility"),
            cold_utility=outcome.number("cold_utility"),
            utility_loads=utility_loads(network),
            units=len(units),
            splits=sum(map(extra_branches, network.order.values())),
            area=sum(unit.required_area for unit in units),
            capital=outcome.number("capital"),
            utility_cost=utility_bill(network),
            annual_cost=outcome.number("annual_cost"),
            step=reasoning.step_of(outcome),
        )

    def record(self, reasoning: Reasoning) -> Design:
        terms, finance = self._terms, self._finance
        if finance.interest is None or finance.years is None:
            horizon = {"annual_factor": 1 / finance.annuity}
        else:
            horizon = {"interest": finance.interest, "years": finance.years}
        return Design(
            **asdict(known(self._network_record("designed", reasoning))),
            dt_min=self._dt_min,
            pinch=self._targeting.pinch,
            least_units=self._design.least_units,
            fallback=self._fallback(),
            utilities=tuple(map(UtilityData.of, terms.case.utilities)),
            evolution=tuple(
                EvolutionStep(
                    removed=step.removed,
                    units=len(step.network.units),
                    hot_utility=utility_use(step.network, "hot"),
                    annual_cost=terms.annual_cost(step.network),
                    step=reasoning.step_of(step.licence),
                )
                for step in self._evolution
            ),
            evolved=self._network_record("evolved", reasoning),
            optimised=self._network_record("optimised", reasoning),
            case=case_document(terms, self._work.currency, horizon),
        )
