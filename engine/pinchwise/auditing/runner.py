"""One audit: case to facts, facts through rules, and the outcome to a record."""

from collections.abc import Callable
from functools import partial
from importlib.metadata import version

from pinchwise.auditing.batch_cycle import assess_cycle, without_steady_parts
from pinchwise.auditing.data_quality import assess_data
from pinchwise.auditing.designing import Commission
from pinchwise.auditing.evaporator import assess_evaporator
from pinchwise.auditing.measures import collect_measures
from pinchwise.auditing.reasoning import Reasoning
from pinchwise.auditing.retrofit_terms import state_limits
from pinchwise.auditing.steady_topics import start_steady_topics
from pinchwise.auditing.steam_heaters import SteamHeaters
from pinchwise.auditing.targeting import nominal_targets
from pinchwise.auditing.vessel_pairs import VesselPairs
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.knowledge import Knowledge
from pinchwise.inference.session import Session
from pinchwise.model.case import Case
from pinchwise.model.modification import Modification
from pinchwise.model.problems import InputError, Problem
from pinchwise.model.record.audit import Record
from pinchwise.model.record.plant import StreamData, UtilityData


def run_audit(
    case: Case,
    knowledge: Knowledge,
    *,
    dt_min: float | None,
    effort: str,
    progress: bool,
    modification: Modification | None,
    commission: Commission | None = None,
) -> Record:
    if (modification or commission) and not case.is_steady:
        message = "a network is designed and priced for streams that all run all the time."
        raise InputError(Problem(case.place, f"{message} Run a plain audit of this case instead."))
    work = Workspace(without_steady_parts(case), Session.start(knowledge))
    if case.is_steady:
        begun = start_steady_topics(
            work,
            dt_min=dt_min,
            effort=effort,
            progress=progress,
            modification=modification,
            commission=commission,
        )
    else:
        begun = _start_unsteady(work, dt_min)
    if not work.stated.exchangers:
        state_limits(work)
    batch = assess_cycle(work, dt_min)
    pairs = VesselPairs(work, case.batch, dt_min) if case.batch and case.batch.vessels else None
    effects, heaters = assess_evaporator(work), SteamHeaters(work)

    work.session.run()

    reasoning = Reasoning(work.session, work.currency)
    return begun(reasoning)(
        version=version("pinchwise"),
        name=case.name,
        source=case.source,
        report=case.report,
        currency=work.currency,
        streams=_streams(work.case),
        utilities=_utilities(work.case),
        findings=reasoning.findings(),
        measures=collect_measures(work.session, reasoning),
        batch=batch,
        vessel_pairs=pairs.designs() if pairs else (),
        steam_heaters=heaters.candidates(),
        effects=effects,
        assumptions=work.defaults.assumptions(work.currency),
        not_assessed=reasoning.not_assessed(),
        rules=reasoning.rules(),
        calculations=reasoning.calculations(),
        fact_types=reasoning.fact_types(),
        facts=reasoning.facts(),
        trace=reasoning.trace(),
        case=dict(case.document),
    )


def _start_unsteady(
    work: Workspace, dt_min: float | None
) -> Callable[[Reasoning], partial[Record]]:
    targets, curves = nominal_targets(work, dt_min)
    assess_data(work)
    return lambda _: partial(
        Record,
        targets=targets,
        curves=curves,
        existing=None,
        proposals=(),
        recommended=None,
        search=None,
    )


def _streams(case: Case) -> tuple[StreamData, ...]:
    return tuple(
        StreamData(
            name=stream.name,
            kind=stream.kind,
            supply=stream.supply,
            target=stream.target,
            duty=stream.duty,
            segments=stream.segments,
            zone=stream.zone,
        )
        for stream in case.streams
    )


def _utilities(case: Case) -> tuple[UtilityData, ...]:
    return tuple(
        UtilityData(name=u.name, kind=u.kind, supply=u.supply, target=u.target, price=u.price)
        for u in case.utilities
    )
