"""The public functions. Each imports its machinery when called, so that commands start fast."""

from collections.abc import Iterable
from os import PathLike
from typing import Literal, TypeAlias, get_args

from pinchwise.auditing.record import Record
from pinchwise.auditing.registry import case_format
from pinchwise.model.case import Case, Practice
from pinchwise.model.problems import InputError, Place, Problem, suggestion
from pinchwise.model.record.energy import Targets

Source: TypeAlias = str | PathLike[str]
Effort: TypeAlias = Literal["none", "quick", "normal", "deep"]
EFFORTS: tuple[str, ...] = get_args(Effort)
PRACTICES: tuple[str, ...] = get_args(Practice)


def load(path: Source) -> Case:
    """Read and check a case, given its path or its name in the case base.

    Raises:
        InputError: The case cannot be used; every problem is listed with its place.
    """
    from pinchwise.readers.sources import load_case

    return load_case(path, case_format())


def targets(case: Case, *, dt_min: float | None = None) -> Targets:
    """Return the least utilities and the pinches, at the case's ΔTmin or at another.

    Streams with start and stop times are taken as if all ran at once; see the audit's `batch`.
    Of several periods, the first is taken; see the audit's `periods`.
    """
    from pinchwise.pinch.cascade import SegmentTable
    from pinchwise.pinch.energy_targets import energy_targets
    from pinchwise.pinch.steady_targets import SteadyTargets

    if not case.streams:
        message = "the case has no streams to set targets for. Audit it, or list some."
        raise InputError(Problem(case.place, message))
    dt_min = case.dt_min if dt_min is None else checked_dt_min(dt_min)
    if dt_min is None:
        from pinchwise.readers.log import shipped_default

        dt_min = float(shipped_default("dt-min"))
    case = case.running
    if not case.is_steady:
        return energy_targets(SegmentTable.of(case.streams), dt_min)
    return SteadyTargets(case, dt_min).targets


def audit(
    case: Case,
    *,
    dt_min: float | None = None,
    kb: Source | Iterable[Source] = (),
    disable: str | Iterable[str] = (),
    effort: Effort = "normal",
    what_if: Source | None = None,
    casebase: Source | None = None,
    progress: bool = False,
    practice: Practice | None = None,
) -> Record:
    """Audit a plant and return the record. No file is written.

    Args:
        dt_min: Replaces the case's ΔTmin.
        kb: Folders of further rules, thresholds and defaults.
        disable: Ids of rules that must not fire.
        effort: How long to search for retrofits; `none` skips the search.
        what_if: A file with a retrofit of your own, which becomes the proposal W1.
        casebase: A folder of your own cases, searched for precedents beside the shipped ones.
        progress: Show a progress bar on standard error.
        practice: Replaces the case's. `field`, the default, proposes only what can be built and
            run; `textbook` holds U constant and lets any unit be anything.

    Raises:
        InputError: An option, a rule file or a file of the case base cannot be used.
    """
    from pinchwise.auditing.runner import run_audit
    from pinchwise.inference.knowledge import load_knowledge
    from pinchwise.readers.case_base import read_entries
    from pinchwise.readers.modification import read_modification
    from pinchwise.workspace.options import AuditOptions

    _check_choice("effort", effort, EFFORTS)
    _check_choice("practice", "field" if practice is None else practice, PRACTICES)
    knowledge = load_knowledge(
        [kb] if isinstance(kb, str | PathLike) else kb,
        [disable] if isinstance(disable, str) else disable,
    )
    dt_min = None if dt_min is None else checked_dt_min(dt_min)
    own = None if what_if is None else read_modification(what_if, case)
    options = AuditOptions(
        dt_min=dt_min,
        effort=effort,
        practice=practice,
        progress=progress,
        modification=own,
        case_base=read_entries(case_format(), casebase),
    )
    return run_audit(case, knowledge, options)


def _check_choice(name: str, value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        message = f"'{value}' is no {name}. {suggestion(str(value), choices)}"
        raise InputError(Problem(Place(name), message))


def checked_dt_min(dt_min: float) -> float:
    from pinchwise.readers.ranges import TEMPERATURE_DIFFERENCE

    if not TEMPERATURE_DIFFERENCE.accepts(dt_min):
        message = (
            f"ΔTmin is {dt_min:g} K, but must be {TEMPERATURE_DIFFERENCE.expectation(dt_min)}."
        )
        raise InputError(Problem(Place("--dt-min"), f"{message} Correct it."))
    return float(dt_min)
