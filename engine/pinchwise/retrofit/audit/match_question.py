"""Answers why a match was not proposed, with the model and the rules of the audit."""

from collections.abc import Iterator

from pinchwise.inference.facts import Fact, Step
from pinchwise.inference.rules import Rule
from pinchwise.inference.session import Session, Statement, statement
from pinchwise.model.case import KINDS, Case
from pinchwise.model.problems import InputError, Place, Problem, suggestion
from pinchwise.model.quantities import Phrase
from pinchwise.model.record.audit import CoreRecord
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.audit.constraints import SearchPermissions
from pinchwise.retrofit.audit.practice import rule_behind
from pinchwise.retrofit.audit.search import Retrofitting
from pinchwise.retrofit.proposals.one_match import MatchTrial, try_match
from pinchwise.retrofit.search.designs import RetrofitDesigner
from pinchwise.workspace.workspace import Workspace

_RECORD = "the audit record"


def answer_match(
    work: Workspace, record: CoreRecord, hot: str, cold: str
) -> list[tuple[str, Phrase]]:
    """Return the answers, each with the rule that gave it."""
    case, session, retrofit = work.whole, work.session, work.topic(Retrofitting)
    # The rules still say what is allowed, but the search is not run again.
    session.procedures["search-retrofits"] = lambda _: None
    session.procedures["try-match"] = lambda request: _try(retrofit, request)
    supply = {name: (case.stream.get(name) or case.utility[name]).supply for name in (hot, cold)}
    session.give(
        "match-question",
        "the option --match",
        hot=hot,
        cold=cold,
        hot_supply=supply[hot],
        cold_supply=supply[cold],
        approach=retrofit.min_approach,
    )
    _give_record(session, record, hot, cold)
    session.run()
    steps = (step for step in session.steps if any(step.concluded("match-answer")))
    return [(_rule_of(step), step.phrase()) for step in steps]


def _rule_of(step: Step) -> str:
    return step.by.id if isinstance(step.by, Rule) else step.by.name


def hot_and_cold(case: Case, names: tuple[str, str]) -> tuple[str, str]:
    place = Place("--match")
    kinds = {s.name: s.kind for s in case.streams} | {u.name: u.kind for u in case.utilities}
    problems = [
        Problem(place, f"'{name}' is no stream or utility. {suggestion(name, kinds)}")
        for name in names
        if name not in kinds
    ]
    if not case.exchangers:
        problems.append(Problem(place, "the case has no network to add a match to. Add its units."))
    if problems:
        raise InputError(*problems)
    if kinds[names[0]] == kinds[names[1]] or all(name in case.utility for name in names):
        message = f"{names[0]} and {names[1]} cannot match. Name a hot side and a cold side,"
        raise InputError(Problem(place, f"{message} at least one of them a process stream."))
    hot, cold = sorted(names, key=lambda name: KINDS.index(kinds[name]))
    return hot, cold


def _give_record(session: Session, record: CoreRecord, hot: str, cold: str) -> None:
    for proposal in record.proposals:
        placed = {change.subject for change in proposal.changes if change.kind in ("new", "repipe")}
        for unit in proposal.exchangers:
            if unit.name in placed and (unit.hot, unit.cold) == (hot, cold):
                session.give(
                    "match-proposed", _RECORD, proposal=proposal.id, unit=unit.name, duty=unit.duty
                )
        if proposal.structural_changes <= 2 and proposal.within_limits:
            values = {"npv": proposal.npv, "changes": proposal.structural_changes}
            session.give("small-proposal", _RECORD, id=proposal.id, **values)


def _try(retrofit: Retrofitting, request: Fact) -> None:
    """Price the match, and then price it again without each rule of field practice."""
    permissions, rules = SearchPermissions(retrofit.work), retrofit.rules
    match = request.text("hot"), request.text("cold")
    branching = rules.name == "field" and permissions.max_changes > 1

    def tried(lifted: str = "") -> MatchTrial:
        designer = RetrofitDesigner(retrofit.terms(permissions.freedom, lifted), LinearSolver())
        return try_match(designer, match, request, branching=branching)

    trial = tried()
    results = [statement("match-tried", saves=trial.with_match is not None), *_price(trial)]
    for rule in dict.fromkeys(filter(None, map(rule_behind, rules.conclusions()))):
        if option := tried(rule.id).with_match:
            npvs = {
                "npv": option.npv,
                "npv_with": trial.with_match.npv if trial.with_match else 0.0,
            }
            results.append(statement("match-without-rule", rule=rule.id, title=rule.title, **npvs))
    premises = [request, *retrofit.economics.facts, *rules.conclusions()]
    retrofit.work.session.calculate("try-match", premises, *results)


def _price(trial: MatchTrial) -> Iterator[Statement]:
    if option := trial.with_match:
        priced = option.priced
        new = next(item for item in priced.items if item.kind == "new")
        yield statement(
            "match-price",
            duty=priced.network.units[new.subject].duty,
            area=new.area or 0.0,
            capital=priced.capital,
            saving=priced.saving,
            payback=priced.capital / priced.saving,
            npv=option.npv,
            npv_without=max(trial.area_alone.npv, 0.0) if trial.area_alone else 0.0,
            changes=priced.changes,
        )
        for item in priced.items:
            if item.kind in ("split", "bypass", "pump"):
                yield statement("match-needs", kind=item.kind, subject=item.subject, cost=item.cost)
