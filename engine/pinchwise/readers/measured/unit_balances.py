"""The variables and equations of each unit, and of its side on a utility."""

from statistics import median

from pinchwise.analysis.vessels import slope_conductance
from pinchwise.model.case import KINDS
from pinchwise.readers.measured.figures import Side
from pinchwise.readers.measured.ledger import Label, Ledger, Passage
from pinchwise.readers.measured.preparation import listed_ends
from pinchwise.readers.measured.stream_balances import require_heat
from pinchwise.readers.measured.survey import Line, Survey, Unit


def add_duties(survey: Survey, ledger: Ledger) -> None:
    typical = median([unit.heat for unit in survey.units if unit.heat] or [100.0])
    for unit in survey.units:
        lines = (survey.streams.get(side.stream) for side in unit.sides.values())
        shares = [line.listed.duty / len(line.units) for line in lines if line and line.listed]
        duty = ledger.duties[unit.name] = ledger.amount(unit.heat or min(shares, default=typical))
        ledger.labels[duty] = Label(unit.name, "duty", "kW", unit.entry.place)
        for figure in (unit.duty, *(side.duty for side in unit.sides.values())):
            ledger.read(duty, figure)


def add_utility(line: Line, ledger: Ledger) -> None:
    ends = listed_ends(line)
    for side in line.sides:
        if not (ends or side.temperatures or side.latent_heat):
            continue
        nominal = ends or (side.temperatures or [0.0])[:1] * 2
        inlet = (
            ledger.constant(nominal[0])
            if ends and not side.inlet
            else ledger.temperature(nominal[0])
        )
        outlet = _utility_outlet(side, inlet, ends, ledger)
        ledger.read(inlet, side.inlet)
        ledger.read(outlet, side.outlet)
        passage = Passage(ledger.duties[side.subject], ledger.one, inlet, outlet)
        ledger.passages[side.subject, side.kind] = passage
        if side.cp:
            require_heat(ledger, side, passage, ledger.measured(side.cp), 1.0, 0.0)
        if side.flow and (side.specific_heat or side.latent_heat):
            heats = side.specific_heat or 0.0, side.latent_heat or 0.0
            require_heat(ledger, side, passage, ledger.measured(side.flow), *heats)


def _utility_outlet(
    side: Side, inlet: int, ends: tuple[float, float] | None, ledger: Ledger
) -> int:
    if side.inlet and side.is_isothermal:
        return inlet
    if ends and not side.outlet and not side.capacity:
        return ledger.constant(ends[1])
    outlet = ledger.temperature(ends[1] if ends else ledger.guess(inlet) + 5 * side.sign)
    if ends and not side.outlet:
        text = f"{side.stream} leaves {side.subject} at its listed target temperature"
        ledger.assume(side.subject, text, lambda value: value - ends[1], outlet)
    return outlet


def offer_rating(unit: Unit, ledger: Ledger) -> None:
    hot, cold = (ledger.passages.get((unit.name, kind)) for kind in KINDS)
    if (ua := unit.ua) and hot and cold:
        ledger.assume(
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
