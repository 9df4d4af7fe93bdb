"""Topic: the search for retrofits that a rule sets off."""

import math
from collections.abc import Sequence
from itertools import accumulate

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import known
from pinchwise.model.network import Network
from pinchwise.model.record.proposals import STRUCTURAL, SearchSummary
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.numerics.shared_work import shared_map
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.retrofit.audit.argument import state_argument
from pinchwise.retrofit.audit.constraints import (
    RetrofitCosts,
    SearchPermissions,
    state_constraints,
    state_retrofit_costs,
)
from pinchwise.retrofit.audit.practice import PracticeRules
from pinchwise.retrofit.audit.proposal_facts import ProposalFacts
from pinchwise.retrofit.audit.proposal_record import ProposalRecorder
from pinchwise.retrofit.audit.upgrades import UpgradeEstimator
from pinchwise.retrofit.proposals.selection import Selection
from pinchwise.retrofit.proposals.stages import plan_stages
from pinchwise.retrofit.proposals.worth import scores_without
from pinchwise.retrofit.search.designs import RetrofitDesigner
from pinchwise.retrofit.search.effort import EFFORTS, RetrofitSearch
from pinchwise.retrofit.search.licensing import MoveLicenser
from pinchwise.retrofit.search.progress import progress_bar
from pinchwise.retrofit.sizing.terms import AllowedChanges, RetrofitTerms
from pinchwise.retrofit.sizing.thresholds import SizingThresholds
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic

_MOST_RESERVES = 2


class Retrofitting(Topic):
    def state_facts(self) -> None:
        work = self.work
        self.diagnosis, self.rules = work.topic(Diagnosis), work.topic(PracticeRules)
        self.min_approach, self.approach_fact = work.min_approach
        self._proposals: list[ProposalFacts] = []
        self.search: SearchSummary | None = None
        self._economics: RetrofitCosts | None = None
        work.session.procedures["value-changes"] = self._value_changes
        work.session.procedures["follow-heat"] = lambda request: state_argument(
            self.proposal(request.text("proposal")), self.diagnosis, request
        )
        if (effort := work.options.effort) != "none":
            work.session.give("effort", "the option --effort", level=effort)
            work.session.procedures["search-retrofits"] = self._search
            self.state_costs()

    def state_costs(self) -> None:
        """Give the costs and constraints. Their defaults count as used only once this is called."""
        if self._economics is None:
            self._economics = state_retrofit_costs(self.work, self.rules.name)
            state_constraints(self.work)
            self.upgrade_estimator.state_offers(unasked=self.rules.name == "field")

    @property
    def economics(self) -> RetrofitCosts:
        return known(self._economics)

    @property
    def upgrade_estimator(self) -> UpgradeEstimator:
        prices = self.economics.prices
        return UpgradeEstimator(self.work, prices.material.new_exchanger, prices.annuity)

    def terms(self, freedom: AllowedChanges, lifted: str = "") -> RetrofitTerms:
        """Return the terms that the rules have concluded, but for the rule that is `lifted`."""
        plants = self.rules.plants(lifted)
        return RetrofitTerms(
            plants[0].period.case,
            plants[0].surfaces,
            self.min_approach,
            self.economics.prices,
            freedom,
            shell_limits=self.diagnosis.shell_limits,
            thresholds=SizingThresholds.of(self.work.session.knowledge.threshold),
            practice=self.rules.practice(lifted),
            plants=plants if self.work.periods else (),
        )

    def add(self, proposal: ProposalFacts, premises: Sequence[Fact]) -> None:
        proposal.state(self.diagnosis, premises)
        self._proposals.append(proposal)

    def proposal(self, name: str) -> ProposalFacts:
        return next(each for each in self._proposals if each.id == name)

    def networks_of(self, proposal: str) -> tuple[Network, ...]:
        """Return a proposal as it runs in each period."""
        return self.proposal(proposal).priced.networks

    def _reserves(self) -> list[float]:
        """Return what the measures that make most of their money would take of a budget."""
        wishes = self.work.session.of_type("budget-wish")
        ranked = sorted(wishes, key=lambda wish: wish.number("capital") / wish.number("npv"))
        return list(accumulate(wish.number("capital") for wish in ranked[:_MOST_RESERVES]))

    def _value_changes(self, request: Fact) -> None:
        proposal = self.proposal(request.text("proposal"))
        if (design := proposal.design) is None:
            return
        priced, factor = proposal.priced, self.economics.finance.valuation.capital_factor()
        npv, scores = (
            proposal.npv(priced.capital, priced.saving),
            scores_without(self._designer, design, self._limits),
        )
        results = (
            statement(
                "change-worth",
                proposal=proposal.id,
                number=number,
                kind=item.kind,
                subject=item.subject,
                worth=npv - factor * score,
            )
            for number, (item, score) in enumerate(zip(priced.items, scores, strict=False), 1)
            if item.kind in STRUCTURAL
        )
        self.work.session.calculate("value-changes", [request, proposal.facts[0]], *results)

    def _search(self, request: Fact) -> None:
        if self.search:
            return
        work, session, economics = self.work, self.work.session, self.economics
        permissions, level = SearchPermissions(work), request.text("level")
        terms = self.terms(permissions.freedom)
        designer, limits = RetrofitDesigner(terms, LinearSolver()), permissions.limits
        licenser = MoveLicenser(session, request)
        effort = EFFORTS.get(level, EFFORTS["normal"])
        beam = RetrofitSearch(designer, licenser, limits, permissions.max_changes, effort)
        firings_before, cut_short = session.firings.total(), False
        try:
            with progress_bar(work.options.progress) as draw:

                def report(share: float) -> None:
                    draw(share)
                    if watch := work.options.watch:
                        best = beam.pool.best_seen
                        watch(share, *((best.capital, best.saving) if best else (0.0, 0.0)))

                beam.run(report)
        except KeyboardInterrupt:
            cut_short = True
            beam.wind_up()
        self.search = SearchSummary(
            effort=level,
            min_approach=self.min_approach,
            max_changes=permissions.max_changes,
            max_payback=limits.payback if math.isfinite(limits.payback) else None,
            max_investment=limits.investment if math.isfinite(limits.investment) else None,
            annuity=terms.annuity,
            interest=economics.finance.interest,
            years=economics.finance.years,
            networks_surveyed=licenser.networks,
            rule_firings=session.firings.total() - firings_before,
            structures_tried=designer.structures_tried,
            linear_programmes=designer.solver.programmes,
            cut_short=cut_short,
            practice=self.rules.name,
        )
        threshold = session.knowledge.threshold
        near_tie = threshold("near-tie") if "ties" in self.rules.in_force() else 0.0
        selection = Selection(designer, beam.pool, limits, permissions.max_changes)
        options = selection.choose(threshold("quick-win-share"), near_tie, self._reserves())
        self._designer, self._limits = designer, limits
        done = statement(
            "search-done",
            networks=licenser.networks,
            structures=designer.structures_tried,
            proposals=len(options),
            cut_short=cut_short,
        )
        terms_facts = [self.approach_fact, *session.of_type("search-limit")]
        terms_facts += self.rules.conclusions()
        premises = session.calculate("search-retrofits", [request, *terms_facts], done)
        staged = plan_stages(designer, options)
        for number, (option, stages) in enumerate(zip(options, staged, strict=True), 1):
            proposal = ProposalFacts.of_option(
                work, economics, permissions, designer, f"P{number}", option, stages
            )
            self.add(proposal, premises)

    def entries(self, reasoning: Reasoning) -> Entries:
        ours_first = sorted(self._proposals, key=lambda proposal: "what-if" in proposal.labels)
        limits = shared_map(ProposalFacts.structure_limit, ours_first)
        recorders = map(ProposalRecorder, ours_first, limits)
        chosen = self.work.session.of_type("recommended")
        return {
            "proposals": tuple(each.record(self.diagnosis, reasoning) for each in recorders),
            "recommended": chosen[0].text("proposal") if chosen else None,
            "search": self.search,
        }
