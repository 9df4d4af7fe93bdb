"""What a reconciliation means to the auditor: reasons to refuse, or the list of what it changed."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from pinchwise.model.problems import Problem
from pinchwise.model.reading import ReaderFact
from pinchwise.numerics.equations import Measurement
from pinchwise.numerics.reconciliation import MAX_EQUATIONS, Reconciliation
from pinchwise.readers.measurements.preparation import same_point_tolerance
from pinchwise.readers.measurements.readings import InstrumentReading, SideReadings
from pinchwise.readers.measurements.survey import Survey, SurveyedUnit
from pinchwise.readers.measurements.variables import SurveyVariables

# Under this share of its uncertainty, an adjustment is the rounding of the data, and is not made.
NEGLIGIBLE = 0.02
_MOST_NAMED = 8


def _named(system: SurveyVariables, readings: Iterable[Measurement]) -> str:
    names = [str(system.figures[reading][0]) for reading in readings]
    more = f"; and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return "; ".join(names[:_MOST_NAMED]) + more


def refusals(survey: Survey, system: SurveyVariables, outcome: Reconciliation) -> Iterator[Problem]:
    units = {unit.name: unit for unit in survey.units}
    for fault in outcome.deadlocks:
        suspects = sorted((fault.reading, *fault.rivals), key=lambda r: str(system.figures[r][0]))
        figures = [figure for reading in suspects for figure in system.figures[reading]]
        at = [units[name] for name in dict.fromkeys(f.subject for f in figures) if name in units]
        sides = "".join(_both_duties(survey, unit) for unit in at[:2])
        yield Problem(
            figures[0].place,
            f"these readings disagree by {fault.score:.1f} standard deviations, and nothing shows "
            f"which is at fault: {_named(system, suspects)}.{sides} Check them, then leave out the "
            "one that you distrust or widen its ±. If a unit or a split is missing here, add it or "
            "state the 'order'.",
        )
    for suspects in outcome.hopeless:
        yield Problem(
            system.figures[suspects[0]][0].place if suspects else survey.root.place,
            "the measurements contradict each other too much to support an audit. The likeliest "
            f"faults are: {_named(system, suspects)}. Check them and their "
            "units, or state the 'order'.",
        )
    for group in outcome.too_large:
        yield Problem(
            survey.root.place_of("exchangers"),
            f"one connected network has {len(group.equations) + len(group.fallbacks):,} balances, "
            f"over the limit of {MAX_EQUATIONS:,}. Audit it in parts, "
            "or give duties without flows.",
        )
    for label in filter(None, map(system.labels.get, outcome.undetermined)):
        remedy = "a duty, or a flow with its specific heat" if label.unit != "°C" else "a reading"
        yield Problem(
            label.place,
            f"the {label.what} of {label.subject} is not given, and the balances do not "
            f"determine it. Add {remedy}.",
        )


def _both_duties(survey: Survey, unit: SurveyedUnit) -> str:
    pair = _furthest_apart(survey, unit) or ()
    figures = " and ".join(f"the {name} gives {duty:,.6g} kW" for name, duty in pair)
    return f" In {unit.name}, {figures}." if figures else ""


def impossibilities(
    survey: Survey, system: SurveyVariables, values: list[float]
) -> Iterator[Problem]:
    """Yield what the balances can only meet with heat or flow running backwards."""
    remedy = "Check the readings and duties around it."
    for variable, label in system.labels.items():
        if label.unit != "°C" and values[variable] <= 1e-6 * system.balances.steps[variable]:
            message = (
                f"the balances leave {values[variable]:.4g} as the {label.what} of {label.subject},"
            )
            yield Problem(label.place, f"{message} which must be above zero. {remedy}")
    for unit in survey.units:
        for kind, side in unit.sides.items():
            line = survey.streams.get(side.stream)
            if line and not line.listed:
                at = system.passages[unit.name, kind]
                if side.sign * (values[at.outlet] - values[at.inlet]) < 0:
                    ends = f"from {values[at.inlet]:.5g} to {values[at.outlet]:.5g} °C"
                    message = f"the balances take {kind} {side.stream} {ends} in {unit.name}."
                    yield Problem(unit.entry.place, f"{message} {remedy}")


def keep_consistent_readings(system: SurveyVariables, values: list[float]) -> None:
    for variable, value in enumerate(values):
        values[variable] = float(f"{value:.10g}")
    for reading in reversed(system.figures):
        if _is_negligible(reading, values):
            values[reading.variable] = reading.value


def _is_negligible(reading: Measurement, values: list[float]) -> bool:
    return abs(values[reading.variable] - reading.value) < NEGLIGIBLE * reading.spread


def given(system: SurveyVariables) -> Iterator[ReaderFact]:
    for figures in system.figures.values():
        for figure in figures:
            values = {"value": figure.value, "spread": _size(figure, figure.spread).lstrip("+")}
            yield ReaderFact("measurement", _naming(figure) | values, figure.place)


def changes(
    survey: Survey, system: SurveyVariables, outcome: Reconciliation
) -> Iterator[ReaderFact]:
    values, faults = outcome.values, {fault.reading: fault for fault in outcome.faults}
    for unit in survey.units:
        if pair := _furthest_apart(survey, unit):
            (first, first_duty), (second, second_duty) = pair
            duties = {"first_duty": first_duty, "second_duty": second_duty}
            used = {"unit": unit.name, "used": values[system.duties[unit.name]]}
            yield ReaderFact("disagreement", {"first": first, "second": second} | duties | used)
    for reading, (figure, *repeats) in system.figures.items():
        if _is_negligible(reading, values):
            continue
        after, fault = values[reading.variable], faults.get(reading)
        also = (f"also the {other.what} of {other.subject}" for other in repeats)
        figures = {
            "before": figure.value,
            "after": after,
            "change": _size(figure, after - figure.value),
            "deviations": fault.score if fault else abs(after - figure.value) / figure.spread,
            "set_aside": fault is not None,
            "rivals": _named(system, fault.rivals) if fault else "",
            "place": "; ".join([str(figure.place), *also]),
        }
        yield ReaderFact("adjustment", _naming(figure) | figures)
    for variable, label in system.labels.items():
        if not system.is_read(variable) and label.unit != "share":
            naming = {"subject": label.subject, "what": label.what, "unit": label.unit}
            yield ReaderFact(
                "derived-value", naming | {"value": values[variable], "basis": "the heat balances"}
            )
    for subject, text in map(system.assumptions.__getitem__, outcome.assumed):
        yield ReaderFact("gap-assumption", {"subject": subject, "text": text})


def temperature_steps(
    survey: Survey, system: SurveyVariables, outcome: Reconciliation
) -> Iterator[ReaderFact]:
    """Yield where one unit's outlet and the next one's inlet read apart, with neither at fault."""
    faulty = [figure for fault in outcome.faults for figure in system.figures[fault.reading]]
    for line in survey.streams.values():
        sides = {unit.name: unit.sides[line.kind] for unit in line.units}
        stated = {step.position for step in line.vessels}
        for position, (first, second) in enumerate(pairwise(line.route), 1):
            if position in stated or not (isinstance(first, str) and isinstance(second, str)):
                continue
            outlet, inlet = sides[first].outlet, sides[second].inlet
            if not outlet or not inlet or outlet in faulty or inlet in faulty:
                continue
            if abs(outlet.value - inlet.value) > same_point_tolerance(survey, line):
                units = {"stream": line.name, "first": first, "second": second}
                readings = {"outlet": outlet.value, "inlet": inlet.value}
                yield ReaderFact("temperature-step", units | readings)


def _naming(figure: InstrumentReading) -> dict[str, bool | float | str]:
    return {"subject": figure.subject, "what": figure.what, "unit": figure.unit}


def _size(figure: InstrumentReading, change: float) -> str:
    return f"{change:+.2f} K" if figure.unit == "°C" else f"{100 * change / figure.value:+.2f} %"


def _furthest_apart(
    survey: Survey, unit: SurveyedUnit
) -> tuple[tuple[str, float], tuple[str, float]] | None:
    """Return the two figures for a unit's duty that differ most, if it has two."""
    heats = {f"{kind} side": _heat(survey, side) for kind, side in unit.sides.items()}
    heats["stated duty"] = unit.duty.value if unit.duty else None
    figures = [(name, heat) for name, heat in heats.items() if heat]
    if len(figures) < 2:
        return None
    ranked = sorted(figures, key=lambda figure: figure[1])
    first, second = sorted((ranked[0], ranked[-1]), key=figures.index)
    return first, second


def _heat(survey: Survey, side: SideReadings) -> float | None:
    line = survey.streams.get(side.stream)
    if side.heat or not line:
        return side.heat
    if line.listed and len(line.units) == 1:
        return line.listed.duty
    if line.whole.capacity and side.span and side.subject in line.route:
        return line.whole.capacity * side.span
    return None
