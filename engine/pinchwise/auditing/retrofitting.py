"""Topic: the search for retrofits that a rule sets off."""

import math
from collections.abc import Sequence

from pinchwise.auditing.diagnosis import Diagnosis
from pinchwise.auditing.progress import progress_bar
from pinchwise.auditing.proposal_record import ProposalRecorder
from pinchwise.auditing.proposals import Dossier
from pinchwise.auditing.reasoning import Reasoning
from pinchwise.auditing.retrofit_terms import (
    Allowance,
    Economics,
    state_constraints,
    state_economics,
)
from pinchwise.auditing.topic import Entries
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import known
from pinchwise.model.network import Network
from pinchwise.model.record.proposals import Search
from pinchwise.retrofit import search
from pinchwise.retrofit.designs import Designer
from pinchwise.retrofit.practice import Practice
from pinchwise.retrofit.selection import Selection
from pinchwise.retrofit.solver import Solver
from pinchwise.retrofit.survey import Surveyor
from pinchwise.retrofit.terms import Freedom, Terms


class Retrofitting:
    def __init__(self, work: Workspace, diagnosis: Diagnosis) -> None:
        self.work, self.diagnosis = work, diagnosis
        self.min_approach, self.approach_fact = work.min_approach
        self._dossiers: list[Dossier] = []
        self.search: Search | None = None
        self._economics: Economics | None = None
        if (effort := work.brief.effort) != "none":
            work.session.give("effort", "the option --effort", level=effort)
            work.session.procedures["search-retrofits"] = self._search
            self.state_costs()

    def state_costs(self) -> None:
        """Give the costs and constraints. Their defaults count as used only once this is called."""
        if self._economics is None:
            self._economics = state_economics(self.work)
            state_constraints(self.work)

    @property
    def economics(self) -> Economics:
        return known(self._economics)

    def terms(self, freedom: Freedom) -> Terms:
        surfaces, prices = self.diagnosis.surfaces, self.economics.prices
        return Terms(
            self.work.case,
            surfaces,
            self.min_approach,
            prices,
            freedom,
            shell_limits=self.diagnosis.shell_limits,
            practice=Practice.of(self.work.session.knowledge.threshold),
        )

    def add(self, dossier: Dossier, premises: Sequence[Fact]) -> None:
        dossier.state(self.diagnosis, premises)
        self._dossiers.append(dossier)

    def network_of(self, proposal: str) -> Network:
        return next(each for each in self._dossiers if each.id == proposal).priced.network

    def _search(self, request: Fact) -> None:
        if self.search:
            return
        work, session, economics = self.work, self.work.session, self.economics
        allowance, level = Allowance(work), request.text("level")
        terms = self.terms(allowance.freedom)
        designer, limits = Designer(terms, Solver()), allowance.limits
        surveyor = Surveyor(session, request)
        effort = search.EFFORTS.get(level, search.EFFORTS["normal"])
        beam = search.Search(designer, surveyor, limits, allowance.max_changes, effort)
        firings_before, cut_short = session.firings.total(), False
        try:
            with progress_bar(work.brief.progress) as report:
                beam.run(report)
        except KeyboardInterrupt:
            cut_short = True
            beam.wind_up()
        self.search = Search(
            effort=level,
            min_approach=self.min_approach,
            max_changes=allowance.max_changes,
            max_payback=limits.payback if math.isfinite(limits.payback) else None,
            max_investment=limits.investment if math.isfinite(limits.investment) else None,
            annuity=terms.annuity,
            interest=economics.finance.interest,
            years=economics.finance.years,
            networks_surveyed=surveyor.networks,
            rule_firings=session.firings.total() - firings_before,
            structures_tried=designer.structures_tried,
            linear_programmes=designer.solver.programmes,
            cut_short=cut_short,
        )
        share = session.knowledge.threshold("quick-win-share")
        options = Selection(designer, beam.pool, limits, allowance.max_changes).choose(share)
        done = statement(
            "search-done",
            networks=surveyor.networks,
            structures=designer.structures_tried,
            proposals=len(options),
            cut_short=cut_short,
        )
        terms_facts = [self.approach_fact, *session.of_type("search-limit")]
        premises = session.calculate("search-retrofits", [request, *terms_facts], done)
        for number, option in enumerate(options, 1):
            dossier = Dossier.of_option(work, economics, allowance, designer, f"P{number}", option)
            self.add(dossier, premises)

    def entries(self, reasoning: Reasoning) -> Entries:
        ours_first = sorted(self._dossiers, key=lambda dossier: "what-if" in dossier.labels)
        recorders = map(ProposalRecorder, ours_first)
        chosen = self.work.session.of_type("recommended")
        return {
            "proposals": tuple(each.record(self.diagnosis, reasoning) for each in recorders),
            "recommended": chosen[0].text("proposal") if chosen else None,
            "search": self.search,
        }
