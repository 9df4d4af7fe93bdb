"""Utilities of a case document, with their prices brought to money per kW and year."""

import re
from collections.abc import Mapping
from dataclasses import replace

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import KINDS, Kind, Utility, known
from pinchwise.readers import heat, ranges
from pinchwise.readers.fluid_names import medium_of, names_another_fluid
from pinchwise.readers.log import ReadingLog, worked_out
from pinchwise.readers.money.energy_price import YearlyPrice, read_energy_price
from pinchwise.readers.sections.streams import direction
from pinchwise.readers.utility_names import water_form
from pinchwise.thermo.fluids import water

PRICE_KEYS = ("price", "fuel_price", "efficiency", "heating_value")
UTILITY_KEYS = frozenset(
    ("name", "kind", "supply", "target", "pressure", "latent_heat", "h", "dt_contribution")
) | {*PRICE_KEYS, "co2", "cop", "let_down_from", "notes"}
# Steam that is raised for a credit also spares the boiler its CO2.
_CO2_CREDIT = replace(ranges.EMISSION_FACTOR, least=-ranges.EMISSION_FACTOR.most)
_KG_OF_WATER_IN_A_CUBIC_METRE = 1000
_PRICE_WITH_COP = re.compile(
    r"(.{1,40}?)(?: ?\(?el\w{0,9}\.?\)?)?[,; ]+\(?cop[ =:]*([\d.]+)\)?", re.I
)


def read_utilities(
    case: Fields, log: ReadingLog, fired: Mapping[str, float | None] | None = None
) -> list[Utility]:
    """`fired` has each utility that a fuel makes, with the efficiency that its stacks show."""
    entries = (case.open(node, "utility", UTILITY_KEYS) for node in case.items("utilities"))
    read = [(entry, _utility(case, entry, fired or {}, log)) for entry in entries]
    by_name = {utility.name: utility for _, utility in read if utility}
    for entry, utility in read if len(by_name) == len(read) else ():
        if utility and utility.let_down_from:
            _check_let_down(entry, utility, by_name.get(utility.let_down_from))
    return [utility for _, utility in read if utility]


def _check_let_down(entry: Fields, utility: Utility, source: Utility | None) -> None:
    if not (source and source.kind == utility.kind == "hot" and source.supply > utility.supply):
        message = (
            f"{entry.what} is let down from '{utility.let_down_from}', which is no hotter steam"
        )
        entry.report(f"{message} of the case. List that one, or correct the name.", "let_down_from")


def _utility(
    case: Fields, entry: Fields, fired: Mapping[str, float | None], log: ReadingLog
) -> Utility | None:
    entry.require("name")
    name, kind = entry.text("name") or "", entry.choice("kind", KINDS)
    _part_cop_from_price(entry)
    ends = read_ends(entry, name, log)
    film = entry.number("h", ranges.COEFFICIENT)
    contribution = entry.number("dt_contribution", ranges.TEMPERATURE_DIFFERENCE)
    price, _ = (entry.number(key, ranges.PRICE) for key in ("price", "fuel_price"))
    co2 = entry.number("co2", _CO2_CREDIT if price and price < 0 else ranges.EMISSION_FACTOR)
    if ends is None or not entry.is_valid:
        return None
    if kind is None and ends[0] == ends[1]:
        kind = _kind_of_flat(entry, name)
    if (kind := direction(entry, kind, *ends)) is None:
        return None
    _check_price_keys(entry, is_fired=name in fired)
    efficiency = entry.number("efficiency", ranges.EFFICIENCY) or fired.get(name)
    if name in fired or "fuel_price" in entry:
        efficiency = log.default("boiler-efficiency", name, efficiency)
    utility = Utility(name, kind, *ends, None, film, contribution, co2, entry.place)
    utility = replace(utility, efficiency=efficiency, medium=medium_of(None, name))
    utility = replace(utility, let_down_from=entry.text("let_down_from"))
    if cop := entry.number("cop", ranges.COP):
        return _run_on_power(case, entry, utility, cop, log)
    return replace(utility, price=_yearly_price(case, entry, utility, log))


def _kind_of_flat(entry: Fields, name: str) -> Kind | None:
    """Its stated ends may differ, though its pressure holds it to one temperature."""
    supply, target = (entry.number(key, ranges.TEMPERATURE) for key in ("supply", "target"))
    if "pressure" in entry and supply and target and abs(supply - target) >= water.SATURATION_BAND:
        return "hot" if supply > target else "cold"
    return "hot" if water_form(name) == "steam" else None


def _part_cop_from_price(entry: Fields) -> None:
    """Read a price such as `165 EUR/MWh el, COP 4.2`."""
    node = entry.nodes.get("price")
    if node and "cop" not in entry and (found := _PRICE_WITH_COP.fullmatch(str(node.content))):
        entry.nodes |= {"price": Node(found[1], node.place), "cop": Node(found[2], node.place)}


def _run_on_power(
    case: Fields, entry: Fields, utility: Utility, cop: float, log: ReadingLog
) -> Utility:
    """Beside a COP, a price is that of the power."""
    costs, power = (filled(case.nodes[key]) if key in case else {} for key in ("costs", "power"))
    source, key = entry, "price"
    if "price" not in entry:
        source, key = case.open(Node(costs, entry.place), "costs", costs), "electricity"
    if key not in source or "fuel_price" in entry:
        message = f"{entry.what} has a COP, and so is priced by its power alone."
        entry.report(
            f"{message} Give 'costs.electricity', or that price as its own 'price'.", "cop"
        )
    price = read_energy_price(
        case,
        source,
        key,
        "electricity" if source is not entry else f"the power of {utility.name}",
        log,
    )
    if price is None:
        return utility
    basis = f"the price of power over a COP of {cop:g}"
    result = worked_out(utility.name, "price", price / cop, "money/(kW year)", basis)
    log.derive("yearly-price", utility.name, heat.entries(entry, utility.name, "cop"), [result])
    grid = case.number_in(power["co2"], "co2", ranges.EMISSION_FACTOR) if "co2" in power else None
    co2 = grid / cop if utility.co2 is None and grid is not None else utility.co2
    return replace(utility, price=price / cop, co2=co2, cop=None if source is entry else cop)


def read_ends(entry: Fields, name: str, log: ReadingLog) -> tuple[float, float] | None:
    """Return supply and target. With a pressure, an end that is left out is at the boil."""
    supply, target = (entry.number(key, ranges.TEMPERATURE) for key in ("supply", "target"))
    if "pressure" not in entry or ("supply" in entry and "target" in entry):
        entry.require("supply", "target")
        entry.number("pressure", ranges.PRESSURE)
        if supply is not None and target is not None and "pressure" in entry:
            return _held_to_pressure(entry, name, supply, target, log)
    elif pressure := heat.boiling_pressure(entry):
        boiling = water.boiling_point(pressure)
        supply, target = (
            boiling if end is None or water.is_boiling(end, pressure) else end
            for end in (supply, target)
        )
        if target == boiling:
            # Superheat is a sliver of the heat: a line from it would promise too hot a source.
            supply = min(supply, boiling)
        basis = f"the steam tables, for water at {pressure:.4g} bar absolute"
        result = worked_out(name, "boiling point", boiling, "°C", basis)
        log.derive("steam-tables", name, heat.entries(entry, name, "pressure"), [result])
    return None if supply is None or target is None else (supply, target)


def _held_to_pressure(
    entry: Fields, name: str, supply: float, target: float, log: ReadingLog
) -> tuple[float, float]:
    """Steam gives up its heat no hotter than it condenses, and is raised no colder."""
    pressure, form = entry.number("pressure", ranges.PRESSURE), water_form(name)
    is_flat = abs(supply - target) <= water.SATURATION_BAND
    is_steam = form == "steam" or (not form and is_flat and not names_another_fluid(name))
    if not (is_steam or form) or not pressure or not heat.can_boil(pressure):
        return supply, target
    boiling, stated = water.boiling_point(pressure), (supply, target)
    is_raised = supply < target or (is_flat and entry.choice("kind", KINDS) == "cold")
    low, high = sorted(stated)
    is_above, is_below = (gap > water.SATURATION_BAND for gap in (high - boiling, boiling - low))
    if is_steam and is_above and not is_raised:
        supply, target = min(supply, boiling), min(target, boiling)
    elif is_steam and is_raised and high < boiling - water.SATURATION_BAND:
        supply = target = boiling
    elif not (is_flat and is_below if is_steam and not is_raised else is_above and not is_steam):
        return stated
    text = (
        f"{name} is stated at {_ends_text(*stated)}, but at {entry.nodes['pressure'].content} "
        f"({pressure:.4g} bar absolute) water boils at {boiling:.1f} °C. "
        f"It is taken at {_ends_text(supply, target)}. Correct the one that is wrong."
    )
    log.reread(name, text, entry.place_of("pressure"))
    return supply, target


def _ends_text(supply: float, target: float) -> str:
    return f"{supply:.4g} °C" if supply == target else f"{supply:.4g} to {target:.4g} °C"


def _yearly_price(case: Fields, entry: Fields, utility: Utility, log: ReadingLog) -> float | None:
    is_fuel = "fuel_price" in entry
    key = "fuel_price" if is_fuel else "price"
    if (stated := entry.number(key, ranges.PRICE)) is None or not entry.is_valid:
        return None
    price = YearlyPrice(entry, key, stated, " of fuel" if is_fuel else "")
    if price.is_by_amount:
        content = (
            _heating_value(entry, price.base) if is_fuel else _carried(entry, utility, price.base)
        )
        if content is None:
            return None
        price.per_heat(content)
    if is_fuel:
        price.per_heat_delivered(known(utility.efficiency))
    also = ("efficiency", "heating_value", "latent_heat")
    return price.finish(case, utility.name, log, "price", *also)


def _check_price_keys(entry: Fields, *, is_fired: bool) -> None:
    entry.number("efficiency", ranges.EFFICIENCY)
    entry.number("heating_value", ranges.HEATING_VALUE)
    entry.number("latent_heat", ranges.LATENT_HEAT)
    if "fuel_price" not in entry:
        for key in ("heating_value",) if is_fired else ("efficiency", "heating_value"):
            if key in entry:
                message = f"'{key}' of {entry.what} applies to a 'fuel_price', and there is none."
                entry.report(f"{message} 'price' is per heat delivered; rename it if need be.", key)
    elif "price" in entry:
        entry.report(f"{entry.what} has both 'price' and 'fuel_price'. Keep one.", "fuel_price")
    elif entry.unit("fuel_price") is None:
        message = f"the fuel price of {entry.what} has no unit. Add one, as in 35 EUR/MWh."
        entry.report(message, "fuel_price")


def _heating_value(entry: Fields, base: str) -> float | None:
    wanted, unit = base.replace("money", "kJ"), entry.unit("heating_value")
    if unit is None or unit.convert(1, wanted) is None:
        example = "42 MJ/kg" if wanted == "kJ/kg" else "36 MJ/m3"
        message = f"to price {entry.what} by the amount of fuel, give its 'heating_value'"
        entry.report(f"{message} per the same kind of amount, such as {example}.", "fuel_price")
        return None
    return entry.number("heating_value", ranges.HEATING_VALUE)


def _carried(entry: Fields, utility: Utility, base: str) -> float | None:
    """Return the kJ that a kg or a m³ of the utility carries."""
    name, ends = utility.name, (utility.supply, utility.target)
    per_kg = carried_per_kg(entry, name, utility.kind, ends)
    if per_kg and base == "money/kg":
        return per_kg
    if per_kg and ends[0] != ends[1] and water_form(name) == "water":
        return per_kg * _KG_OF_WATER_IN_A_CUBIC_METRE
    if entry.is_valid:
        message = f"{entry.what} is priced by amount, but the heat in that amount is unknown."
        remedy = "Price it by the tonne with a 'pressure' or 'latent_heat', or use 'fuel_price'."
        entry.report(f"{message} {remedy}", "price")
    return None


def carried_per_kg(
    entry: Fields, name: str, kind: Kind | None, ends: tuple[float, float]
) -> float | None:
    if "latent_heat" in entry:
        return entry.number("latent_heat", ranges.LATENT_HEAT)
    form = water_form(name) or ("steam" if "pressure" in entry else None)
    if form is None:
        return None
    stated = entry.number("supply", ranges.TEMPERATURE)
    # Superheat adds to the heat in a kg, though not to the temperature at which it is given.
    stretches = heat.water_stretches(entry, kind, form, (stated or ends[0], ends[1]))
    return sum(stretch.duty for stretch in stretches) or None
