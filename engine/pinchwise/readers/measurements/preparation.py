"""What is settled before any balance: heat per kg, the order of units, and plain impossibility."""

import math

from pinchwise.model.problems import Problem
from pinchwise.model.routes import Order
from pinchwise.readers import ranges
from pinchwise.readers.fluids.properties import fluid_of, known_fluid
from pinchwise.readers.log import ReadingLog, entered, worked_out
from pinchwise.readers.measurements.detection import is_complete_utility
from pinchwise.readers.measurements.readings import SUBJECT, InstrumentReading, SideReadings
from pinchwise.readers.measurements.sequencing import Tolerances, UnitPass, derive_route
from pinchwise.readers.measurements.survey import Survey, SurveyedStream, SurveyedUnit
from pinchwise.readers.sections.network import route_faults
from pinchwise.readers.sections.utilities import carried_per_kg, read_ends
from pinchwise.readers.utility_names import water_form
from pinchwise.thermo.fluids import water
from pinchwise.thermo.fluids.curves import FluidError


def same_point_tolerance(survey: Survey, line: SurveyedStream) -> float:
    """Return how far two thermometers may differ and still be at one point of a line."""
    spreads = [end.spread for side in line.sides for end in (side.inlet, side.outlet) if end]
    if not spreads:
        return 1.0
    usual = sorted(spreads)[len(spreads) // 2]
    return survey.log.default("same-point-deviations", SUBJECT) * math.sqrt(2) * usual


def listed_ends(line: SurveyedStream) -> tuple[float, float] | None:
    """Return a utility's temperatures, if its own entry states them."""
    if line.entry and is_complete_utility(line.entry.nodes):
        return read_ends(line.entry, line.name, ReadingLog())
    return None


def check_directions(unit: SurveyedUnit) -> None:
    for kind, side in unit.sides.items():
        if side.inlet and side.outlet and (span := side.span or 0.0) < 0:
            # Thermometers on a boiling or condensing side differ by their own error.
            if -span > side.inlet.spread + side.outlet.spread or side.capacity:
                must = "cool" if kind == "hot" else "warm"
                unit.entry.report(
                    f"the {kind} side of {unit.entry.what} must {must}, but goes from "
                    f"{side.inlet.value:g} to {side.outlet.value:g} °C. "
                    "Swap the two, or the sides.",
                    f"{kind}_out",
                )
        elif side.span == 0 and side.capacity:
            unit.entry.report(
                f"the {kind} side of {unit.entry.what} stays at "
                f"{side.temperatures[0]:g} °C, so its "
                f"cp gives no heat. For a phase change give {kind}_latent_heat; else correct it.",
                f"{kind}_out",
            )


def crosses(unit: SurveyedUnit) -> list[Problem]:
    """Return the ends of a unit at which the readings themselves forbid heat to flow."""
    hot, cold = unit.sides["hot"], unit.sides["cold"]
    return [
        Problem(
            unit.entry.place,
            f"unit {unit.name} is impossible: at its {end} end, hot {hot.stream} is at "
            f"{upper.value:g} °C and cold {cold.stream} at {lower.value:g} °C, so heat cannot "
            "flow. Check these two readings.",
        )
        for end, upper, lower in (("hot", hot.inlet, cold.outlet), ("cold", hot.outlet, cold.inlet))
        if upper and lower and upper.value <= lower.value
    ]


def complete_heats(survey: Survey, line: SurveyedStream) -> None:
    """Give a heat per kg to the sides that lack one, from their stream or the steam tables."""
    sides, whole = line.sides, line.whole
    stated = {side.specific_heat for side in sides if side.specific_heat}
    fluid = line.entry.text("fluid") if line.entry else None
    for side in sides:
        if side.specific_heat or side.latent_heat or side.cp:
            continue
        if side.is_isothermal and whole.latent_heat:
            side.latent_heat = whole.latent_heat
            side.flow = side.flow or (whole.flow if len(sides) == 1 and not line.listed else None)
        elif not side.is_isothermal and whole.specific_heat:
            side.specific_heat = None if line.listed and not side.flow else whole.specific_heat
        elif side.flow and not side.is_isothermal and len(stated) == 1:
            (side.specific_heat,) = stated
        elif (flow := side.flow or (None if line.listed else whole.flow)) and not _from_its_fluid(
            survey, line, side, flow
        ):
            _from_steam_tables(survey, line, side, flow, water_form(fluid, line.name))


def _from_its_fluid(
    survey: Survey, line: SurveyedStream, side: SideReadings, flow: InstrumentReading
) -> bool:
    """Give a side the mean specific heat of any named fluid but water."""
    entry, ends = line.entry, side.temperatures
    if not (entry and "fluid" in entry and ends) or side.is_isothermal or line.listed:
        return False
    if not (known := known_fluid(entry, line.name)) or known.model in ("", "water"):
        return False
    ends = ends if ends[1:] else [ends[0], ends[0] + side.sign]
    try:
        fluid = fluid_of(entry, known, line.name, (ends[0], ends[1]), survey.log)
        heat = sum(each.duty for each in fluid.segments(ends[0], ends[1], line.kind))
    except FluidError as error:
        entry.report(f"the heat of {line.name} in {side.subject} cannot be looked up: {error}")
        return True
    side.specific_heat, basis = heat / abs(ends[1] - ends[0]), f"{fluid.source} for {fluid.words}"
    what = f"{line.kind} side's specific heat"
    given = entered(flow.subject, flow.what, f"{flow.value:g} kg/s", flow.place)
    result = worked_out(side.subject, what, side.specific_heat, "kJ/(kg K)", basis)
    survey.log.derive("fluid-properties", line.name, [given], [result])
    return True


def _from_steam_tables(
    survey: Survey,
    line: SurveyedStream,
    side: SideReadings,
    flow: InstrumentReading,
    form: str | None,
) -> None:
    is_utility = line.name in survey.utilities
    ends = listed_ends(line) if is_utility else None
    temperatures = side.temperatures or list(ends or ())
    condenses = is_utility and line.kind == "hot" and form != "water"
    if line.entry and ends and (condenses or "latent_heat" in line.entry):
        side.latent_heat = carried_per_kg(line.entry, line.name, line.kind, ends)
    elif line.entry and is_utility and "latent_heat" in line.entry:
        side.latent_heat = line.entry.number("latent_heat", ranges.LATENT_HEAT)
    elif not (form and temperatures and water.can_be_liquid(*temperatures)):
        return
    elif form == "water" and not side.is_isothermal:
        side.specific_heat = water.liquid_specific_heat(min(temperatures), max(temperatures))
    elif side.is_isothermal or condenses or (side.span or 0.0) <= 1:
        side.latent_heat = water.latent_heat(max(temperatures))
        if condenses and side.span:
            side.specific_heat = water.liquid_specific_heat(*temperatures)
    figures = [(side.latent_heat, "kJ/kg"), (side.specific_heat, "kJ/(kg K)")]
    if words := " and ".join(f"{value:.4g} {unit}" for value, unit in figures if value):
        basis = f"its flow of {line.name}, at {words}"
        given = entered(flow.subject, flow.what, f"{flow.value:g} kg/s", flow.place)
        results = (
            [worked_out(side.subject, f"{line.kind} side's heat", side.heat, "kW", basis)]
            if side.heat
            else []
        )
        survey.log.derive("steam-tables", line.name, [given], results)


def settle_route(survey: Survey, line: SurveyedStream, order: Order) -> None:
    """Take the stated order of a stream's units, or derive it from their temperatures."""
    if line.name in order:
        line.route, line.route_is_stated = order[line.name], True
        idle = [
            e.text("name") or "" for e in survey.idle if survey.side_name(e, line.kind) == line.name
        ]
        place = survey.root.entries("order")[line.name].place.at("order")
        faults = route_faults(line.name, line.route, [*(unit.name for unit in line.units), *idle])
        survey.root.problems.extend(Problem(place, fault) for fault in faults)
        return
    legs = [_leg(unit.sides[line.kind], unit.heat) for unit in line.units]
    blind = [u for u, leg in zip(line.units, legs, strict=True) if leg.inlet is leg.outlet is None]
    other = "cold" if line.kind == "hot" else "hot"
    # One heater or cooler without readings can only be meant to finish the stream.
    finishes = len(blind) == 1 < len(legs) and any(
        side.stream in survey.utilities for kind, side in blind[0].sides.items() if kind == other
    )
    if blind and len(legs) > 1 and not (finishes and len(blind) < len(legs)):
        names = ", ".join(unit.name for unit in blind)
        blind[0].entry.report(
            f"no temperature shows where stream {line.name} meets {names}. Add {line.kind}_in or "
            f"{line.kind}_out, or list its units under 'order', from its supply to its target."
        )
    whole = _leg(line.whole, None)
    if line.listed:
        whole = UnitPass(line.name, None, line.whole.sign * line.listed.target, whole.capacity)
    same_flow = survey.log.default("same-flow-share", SUBJECT)
    line.route = derive_route(
        legs, whole, Tolerances(same_point_tolerance(survey, line), same_flow)
    )


def _leg(side: SideReadings, duty: float | None) -> UnitPass:
    inlet, outlet = (side.sign * end.value if end else None for end in (side.inlet, side.outlet))
    if side.is_isothermal and side.temperatures:
        level = side.sign * side.temperatures[0]
        return UnitPass(side.subject, level, level)
    capacity = side.capacity or (duty / side.span if duty and side.span else None)
    if duty and capacity and inlet is not None and outlet is None:
        outlet = inlet + duty / capacity
    elif duty and capacity and outlet is not None and inlet is None:
        inlet = outlet - duty / capacity
    return UnitPass(side.subject, inlet, outlet, capacity, metered=side.capacity is not None)
