"""The costs of a case document."""

from collections.abc import Iterator
from dataclasses import replace

from pinchwise.documents.amounts import ValueRange
from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.documents.units import SQUARE_FEET_IN_SQUARE_METRE, currency_named
from pinchwise.model.case import CostLaw, Costs, Material, Piping
from pinchwise.model.problems import Problem
from pinchwise.model.record.proposals import PIPEWORK
from pinchwise.readers import ranges
from pinchwise.readers.entries import read_pair
from pinchwise.readers.heat import entries
from pinchwise.readers.log import ReadingLog, worked_out
from pinchwise.readers.money.energy_price import read_energy_price

LAW_KEYS = ("fixed", "per_area", "exponent")
COST_KEYS = (
    *("currency", "new_exchanger", "added_area", *PIPEWORK, "bypass", "pump"),
    *("interest", "years", "annual_factor", "materials", "piping", "plate", "electricity"),
    *("carbon_price", "escalation", "maintenance", "tax", "grant", "pump_efficiency"),
    *("index", "dollar"),
)
_SHARE = ValueRange("(0.2 is 20 %)", 0, 0.95, bases=("", "1/year"))
_ESCALATION = replace(_SHARE, least=-0.5, most=0.5)
_INDEX = ValueRange("(819 in 2025)", 50, 10_000)
_DOLLAR = ValueRange("", 1e-6, 1e7)
_PIPE_PRICE = ValueRange("money for a metre", 0, bases=("money/m",))
# Signs that several currencies use. Alone, a sign stands for the first.
_SHARED_SIGNS = {
    "$": ("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "TWD", "MXN", "ARS", "CLP", "COP", "BRL"),
    "¥": ("¥", "JPY", "CNY", "RMB"),
}


def read_costs(case: Fields, log: ReadingLog) -> Costs:
    entry = case.section("costs", COST_KEYS)
    if "annual_factor" in entry and ("interest" in entry or "years" in entry):
        message = "'annual_factor' stands in place of 'interest' and 'years'. Keep it or them."
        entry.report(message, "annual_factor")
    if "pump_efficiency" in entry and "electricity" not in entry:
        entry.report("pumping is priced by its power. Add 'electricity'.", "pump_efficiency")
    return Costs(
        escalation=entry.number("escalation", _ESCALATION),
        maintenance=entry.number("maintenance", _SHARE),
        tax=entry.number("tax", _SHARE),
        grant=entry.number("grant", _SHARE),
        pump_efficiency=entry.number("pump_efficiency", ranges.MACHINE_EFFICIENCY),
        index=entry.number("index", _INDEX),
        dollar=entry.number("dollar", _DOLLAR),
        currency=entry.text("currency"),
        new_exchanger=_law(entry, "new_exchanger"),
        added_area=_law(entry, "added_area"),
        resequence=entry.number("resequence", ranges.MONEY),
        repipe=entry.number("repipe", ranges.MONEY),
        split=entry.number("split", ranges.MONEY),
        bypass=entry.number("bypass", ranges.MONEY),
        pump=entry.number("pump", ranges.MONEY),
        interest=entry.number("interest", ranges.INTEREST),
        years=entry.number("years", ranges.YEARS),
        annual_factor=entry.number("annual_factor", ranges.ANNUAL_FACTOR),
        carbon_price=entry.number("carbon_price", ranges.CARBON_PRICE),
        materials=dict(_materials(entry)),
        piping=tuple(_piping(entry, log)),
        plate=_material(entry, entry.nodes["plate"], "plate") if "plate" in entry else None,
        electricity=read_energy_price(case, entry, "electricity", "electricity", log),
        place=entry.place,
        places=entry.places,
    )


def _law(parent: Fields, key: str) -> CostLaw | None:
    if key not in parent:
        return None
    entry = parent.section(key, LAW_KEYS)
    entry.require("per_area")
    # A term that is left out is not part of the law.
    exponent = entry.number("exponent", ranges.EXPONENT) or 1.0
    per_area = entry.number("per_area", ranges.AREA_PRICE) or 0.0
    if per_area and "ft" in str(entry.nodes["per_area"].content).casefold():
        # The law raises the area in ft² to its exponent, not the area in m².
        per_area *= SQUARE_FEET_IN_SQUARE_METRE ** (exponent - 1)
    return CostLaw(entry.number("fixed", ranges.MONEY) or 0.0, per_area, exponent)


def settle_currency(case: Fields, costs: Costs) -> Costs:
    """Return the costs in the one currency that the case and its values name."""
    named = dict(case.currencies)
    stated = costs.currency and currency_named(costs.currency)
    currency = stated or next((code for code in named if code not in _SHARED_SIGNS), None)
    currency = currency or next((_SHARED_SIGNS[sign][0] for sign in named), None)
    for code, place in named.items():
        if (
            currency
            and code != currency
            and currency not in _SHARED_SIGNS.get(code, ())
            and code not in _SHARED_SIGNS.get(currency, ())
        ):
            message = f"this value is in {code}, but the case is in {currency}."
            case.problems.append(
                Problem(place, f"{message} Convert it; no exchange rate is known.")
            )
    return replace(costs, currency=currency)


def _material(costs: Fields, node: Node, what: str) -> Material | None:
    entry = costs.open(node, what, ("new_exchanger", "added_area"))
    entry.require("new_exchanger")
    new = _law(entry, "new_exchanger")
    return Material(new, _law(entry, "added_area") or new) if new else None


def _materials(costs: Fields) -> Iterator[tuple[str, Material]]:
    for name, node in costs.entries("materials").items():
        if material := _material(costs, node, f"material {name}"):
            yield name, material


def _piping(costs: Fields, log: ReadingLog) -> Iterator[Piping]:
    """Beside a distance, a cost is that of a metre."""
    for node in costs.items("piping"):
        entry = costs.open(node, "a piping cost", ("between", "cost", "distance"))
        entry.require("between", *(() if "distance" in entry else ("cost",)))
        cost = entry.number("cost", _PIPE_PRICE if "distance" in entry else ranges.MONEY)
        distance = entry.number("distance", ranges.DISTANCE)
        pair = read_pair(entry, entry.nodes["between"], "between") if "between" in entry else None
        if pair and distance is not None and entry.is_valid:
            subject = f"{pair[0]} to {pair[1]}"
            price = log.default("pipe-price", subject, cost)
            basis = f"{distance:,g} m at {price:,g} for each"
            result = worked_out(subject, "cost of piping", cost := distance * price, "money", basis)
            log.derive(
                "price-pipes", subject, entries(entry, subject, "distance", "cost"), [result]
            )
        if pair and cost is not None:
            yield Piping(pair, cost)
