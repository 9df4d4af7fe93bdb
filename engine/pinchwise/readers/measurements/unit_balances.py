"""The variables and equations of each unit, and of its side on a utility."""

from statistics import median

from pinchwise.model.case import KINDS
from pinchwise.readers.measurements.preparation import listed_ends
from pinchwise.readers.measurements.readings import SideReadings
from pinchwise.readers.measurements.stream_balances import require_heat
from pinchwise.readers.measurements.survey import Survey, SurveyedStream, SurveyedUnit
from pinchwise.readers.measurements.variables import RequiredValue, SideVariables, SurveyVariables
from pinchwise.thermo.conductance import slope_conductance


def add_duties(survey: Survey, system: SurveyVariables) -> None:
    typical = median([unit.heat for unit in survey.units if unit.heat] or [100.0])
    for unit in survey.units:
        lines = (survey.streams.get(side.stream) for side in unit.sides.values())
        shares = [line.listed.duty / len(line.units) for line in lines if line and line.listed]
        duty = system.duties[unit.name] = system.amount(unit.heat or min(shares, default=typical))
        system.labels[duty] = RequiredValue(unit.name, "duty", "kW", unit.entry.place)
        for figure in (unit.duty, *(side.duty for side in unit.sides.values())):
            system.read(duty, figure)


def add_utility(line: SurveyedStream, system: SurveyVariables) -> None:
    ends = listed_ends(line)
    for side in line.sides:
        if not (ends or side.temperatures or side.latent_heat):
            continue
        nominal = ends or (side.temperatures or [0.0])[:1] * 2
        inlet = (
            system.constant(nominal[0])
            if ends and not side.inlet
            else system.temperature(nominal[0])
        )
        outlet = _utility_outlet(side, inlet, ends, system)
        system.read(inlet, side.inlet)
        system.read(outlet, side.outlet)
        passage = SideVariables(system.duties[side.subject], system.one, inlet, outlet)
        system.passages[side.subject, side.kind] = passage
        if side.cp:
            require_heat(system, side, passage, system.measured(side.cp), 1.0, 0.0)
        if side.flow and (side.specific_heat or side.latent_heat):
            heats = side.specific_heat or 0.0, side.latent_heat or 0.0
            require_heat(system, side, passage, system.measured(side.flow), *heats)


def _utility_outlet(
    side: SideReadings, inlet: int, ends: tuple[float, float] | None, system: SurveyVariables
) -> int:
    if side.inlet and side.is_isothermal:
        return inlet
    if ends and not side.outlet and not side.capacity:
        return system.constant(ends[1])
    outlet = system.temperature(ends[1] if ends else system.guess(inlet) + 5 * side.sign)
    if ends and not side.outlet:
        text = f"{side.stream} leaves {side.subject} at its listed target temperature"
        system.assume(side.subject, text, lambda value: value - ends[1], outlet)
    return outlet


def offer_rating(unit: SurveyedUnit, system: SurveyVariables) -> None:
    hot, cold = (system.passages.get((unit.name, kind)) for kind in KINDS)
    if (ua := unit.ua) and hot and cold:
        system.assume(
            unit.name,
            f"{unit.name} works counter-current at its stated area and U",
            lambda duty, hot_in, hot_out, cold_in, cold_out: (
                duty
                - (hot_in - cold_in)
                * float(
                    slope_conductance(ua, (hot_in - hot_out) / duty, (cold_out - cold_in) / duty)
                )
            ),
            *(hot.duty, hot.inlet, hot.outlet, cold.inlet, cold.outlet),
        )
