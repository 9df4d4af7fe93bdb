"""The heat of one stretch of a stream, from whichever figures state it."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal

from pinchwise.documents.fields import Fields
from pinchwise.model.case import Kind, Segment
from pinchwise.model.reading import ReaderFact
from pinchwise.readers import ranges
from pinchwise.readers.log import ReadingLog, entered, worked_out
from pinchwise.thermo.fluids import water

HEAT_KEYS = ("cp", "duty", "flow", "specific_heat", "latent_heat")
# From the triple point to just under the critical point, in bar.
BOILING_PRESSURES = (0.00612, 220.0)

# Rounding in a printed table, beyond which two figures contradict each other.
_AGREEMENT = 0.005


@dataclass(frozen=True, slots=True)
class FlowProperties:
    """What flows in a stream, or on one side of a unit."""

    cp: float | None = None
    flow: float | None = None
    specific_heat: float | None = None
    latent_heat: float | None = None

    def heat_of_flow(self, span: float) -> float | None:
        per_kg = (self.latent_heat or 0.0) + (self.specific_heat or 0.0) * span
        return self.flow * per_kg if self.flow and per_kg else None


def read_carrier(entry: Fields, prefix: str = "") -> FlowProperties:
    """Read cp, flow, specific heat and latent heat. The unit of `cp` may make it either."""
    cp_key, heat_key, flow_key = f"{prefix}cp", f"{prefix}specific_heat", f"{prefix}flow"
    if cp_key in entry and heat_key not in entry:
        if ranges.SPECIFIC_HEAT.fits(entry.unit(cp_key)):
            cp_key, heat_key = "", cp_key
        elif flow_key in entry and entry.unit(cp_key) is None:
            message = f"beside a flow, the bare '{cp_key}' of {entry.what} is ambiguous."
            entry.report(f"{message} Add its unit: kJ/(kg K) or kW/K.", cp_key)
    return FlowProperties(
        entry.number(cp_key, ranges.HEAT_CAPACITY_FLOW),
        entry.number(flow_key, ranges.MASS_FLOW),
        entry.number(heat_key, ranges.SPECIFIC_HEAT),
        entry.number(f"{prefix}latent_heat", ranges.LATENT_HEAT),
    )


def read_segment(
    entry: Fields, name: str, whole: FlowProperties | None, log: ReadingLog
) -> tuple[Segment, FlowProperties] | None:
    """Read a stretch. `whole` is what its stream states for all of its segments."""
    before = len(entry.problems)
    entry.require("supply", "target")
    supply = entry.number("supply", ranges.STREAM_TEMPERATURE)
    target = entry.number("target", ranges.STREAM_TEMPERATURE)
    duty, carrier = entry.number("duty", ranges.DUTY), read_carrier(entry)
    if whole and not carrier.flow:
        carrier = replace(carrier, flow=whole.flow)
    if not any(key in entry for key in HEAT_KEYS):
        entry.report(f"{entry.what} has neither 'cp' nor 'duty'. Add one, or a flow and its heat.")
    if supply is None or target is None or len(entry.problems) > before:
        return None
    span = abs(supply - target)
    by_cp, by_flow = carrier.cp and carrier.cp * span, carrier.heat_of_flow(span)
    heat = duty or by_cp or by_flow
    if not heat:
        _report_no_heat(entry, carrier, supply, span)
        return None
    for other, figure, words in (
        (by_cp, carrier.cp, f"cp {carrier.cp or 0:g} kW/K over {span:g} K"),
        (by_flow, carrier.specific_heat, f"its flow of {carrier.flow or 0:g} kg/s"),
    ):
        if other and not math.isclose(other, heat, rel_tol=_AGREEMENT):
            message = f"{entry.what} has a duty of {heat:g} kW, but {words} gives {other:g} kW."
            if math.isclose(other, heat, rel_tol=_rounding(figure)):
                log.notice(name, f"As rounded, {message} The duty is used.", entry.place)
            else:
                entry.report(f"{message} Keep the one that you trust.", "duty" if duty else "cp")
    return Segment(supply, target, heat), carrier


def _rounding(figure: float | None) -> float:
    """Return the share by which rounding to its last decimal may have moved a figure."""
    if figure is None or figure.is_integer():
        return 0.0
    return 0.5 * 10.0 ** int(Decimal(repr(figure)).as_tuple().exponent) / figure


def _report_no_heat(entry: Fields, carrier: FlowProperties, supply: float, span: float) -> None:
    if span == 0 and (carrier.cp or carrier.specific_heat):
        message = f"{entry.what} stays at {supply:g} °C, so its cp gives no heat."
        remedy = "For a phase change give 'duty' or 'latent_heat'; else correct the target."
        entry.report(f"{message} {remedy}", "cp")
    elif carrier.flow:
        remedy = "Add 'specific_heat' or 'latent_heat', or name its 'fluid'."
        entry.report(f"{entry.what} has a flow, but no heat per kg. {remedy}", "flow")
    else:
        entry.report(f"{entry.what} has a heat per kg, but no 'flow'. Add it, or the 'duty'.")


def needs_steam_tables(entry: Fields) -> bool:
    if "segments" in entry or any(key in entry for key in ("cp", "specific_heat", "latent_heat")):
        return False
    return "pressure" in entry or ("flow" in entry and "duty" not in entry)


def can_boil(pressure: float) -> bool:
    return BOILING_PRESSURES[0] <= pressure <= BOILING_PRESSURES[1]


def boiling_pressure(entry: Fields) -> float | None:
    pressure = entry.number("pressure", ranges.PRESSURE)
    if pressure and not can_boil(pressure):
        message = f"water does not boil at {pressure:g} bar. Correct the pressure of {entry.what},"
        entry.report(f"{message} or leave it out and give the temperatures and heat.", "pressure")
        return None
    return pressure


def water_stretches(
    entry: Fields, kind: Kind | None, form: str, ends: tuple[float | None, float | None]
) -> list[Segment]:
    """Return a kg of water or steam from supply to target. A missing end is at the boil."""
    pressure = boiling_pressure(entry)
    boiling = water.boiling_point(pressure) if pressure else None
    supply, target = (boiling if end is None else end for end in ends)
    if supply is None or target is None:
        entry.require(*(() if "pressure" in entry else ("supply", "target")))
        return []
    low, high = sorted((supply, target))
    if low < water.FREEZING or high > (water.HOTTEST if pressure else water.CRITICAL_TEMPERATURE):
        message = f"{entry.what} runs from {supply:g} to {target:g} °C, outside the steam tables."
        entry.report(f"{message} Correct that, or state its heat in another way.")
    elif (
        pressure
        and boiling
        and form == "steam"
        and high < boiling
        and not water.is_boiling(high, pressure)
    ):
        message = (
            f"at {pressure:g} bar absolute, steam exists from {boiling:.1f} °C, not at {high:g}"
        )
        entry.report(f"{message} °C. Correct one of the two, or give only one.", "pressure")
    elif pressure and boiling and low == high and not water.is_boiling(high, pressure):
        message = (
            f"at {pressure:.4g} bar absolute, water boils at {boiling:.1f} °C, not at {high:g}"
        )
        entry.report(f"{message} °C. Correct one of the two, or give only one.", "pressure")
    elif pressure:
        side: Kind = "hot" if supply > target or (supply == target and kind != "cold") else "cold"
        return water.heat_per_kg(side, supply, target, pressure, is_steam=form == "steam")
    elif form == "steam" and high - low > 1:
        entry.report(f"{entry.what} is steam from {supply:g} to {target:g} °C. Add its 'pressure'.")
    elif form == "steam" or low == high:
        return [Segment(supply, target, water.latent_heat(high))]
    else:
        return water.liquid_heat_per_kg(supply, target)
    return []


def read_water_segments(
    entry: Fields, name: str, kind: Kind | None, form: str, log: ReadingLog
) -> list[Segment]:
    supply = entry.number("supply", ranges.STREAM_TEMPERATURE)
    target = entry.number("target", ranges.STREAM_TEMPERATURE)
    flow, duty = entry.number("flow", ranges.MASS_FLOW), entry.number("duty", ranges.DUTY)
    if "flow" not in entry and "duty" not in entry:
        entry.report(f"{entry.what} has neither 'flow' nor 'duty'. Add one.")
    stretches = water_stretches(entry, kind, form, (supply, target)) if entry.is_valid else []
    per_kg = sum(stretch.duty for stretch in stretches)
    if not per_kg:
        if entry.is_valid:
            entry.report(f"{entry.what} neither changes its temperature nor boils. Correct it.")
        return []
    if flow and duty and not math.isclose(flow * per_kg, duty, rel_tol=4 * _AGREEMENT):
        message = f"{entry.what} has a duty of {duty:g} kW, but by the steam tables its flow gives"
        entry.report(f"{message} {flow * per_kg:g} kW. Keep the one that you trust.", "duty")
    heat = duty or (flow or 0.0) * per_kg
    basis = f"the steam tables ({per_kg:,.0f} kJ/kg of {form}{pressure_words(entry)})"
    result = worked_out(name, "heat", heat, "kW", basis)
    log.derive("steam-tables", name, entries(entry, name, "flow", "duty", "pressure"), [result])
    return [replace(stretch, duty=stretch.duty * heat / per_kg) for stretch in stretches]


def pressure_words(entry: Fields) -> str:
    pressure = entry.number("pressure", ranges.PRESSURE)
    if not pressure:
        return ""
    return f" at {pressure:.4g} bar absolute, which boils at {water.boiling_point(pressure):.1f} °C"


def entries(entry: Fields, name: str, *keys: str) -> list[ReaderFact]:
    return [
        entered(name, key.replace("_", " "), entry.nodes[key].content, entry.place_of(key))
        for key in keys
        if key in entry
    ]
