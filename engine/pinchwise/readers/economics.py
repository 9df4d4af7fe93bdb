"""Costs and retrofit limits of a case document."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.documents.units import SQUARE_FEET_IN_SQUARE_METRE, currency_named
from pinchwise.model.case import Case, CostLaw, Costs, Material, Piping, RetrofitLimits
from pinchwise.model.problems import Place, Problem, suggestion
from pinchwise.readers import measures
from pinchwise.readers.energy_price import read_energy_price
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.network import read_construction

LAW_KEYS = ("fixed", "per_area", "exponent")
COST_KEYS = (
    *("currency", "new_exchanger", "added_area", "resequence", "repipe", "split"),
    *("interest", "years", "annual_factor", "materials", "piping", "plate", "electricity"),
    "carbon_price",
)
RETROFIT_KEYS = (
    *("min_approach", "max_payback", "max_investment", "max_changes"),
    *("forbidden", "keep_units", "keep_streams", "max_added_area", "construction"),
)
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
    return Costs(
        currency=entry.text("currency"),
        new_exchanger=_law(entry, "new_exchanger"),
        added_area=_law(entry, "added_area"),
        resequence=entry.number("resequence", measures.MONEY),
        repipe=entry.number("repipe", measures.MONEY),
        split=entry.number("split", measures.MONEY),
        interest=entry.number("interest", measures.INTEREST),
        years=entry.number("years", measures.YEARS),
        annual_factor=entry.number("annual_factor", measures.ANNUAL_FACTOR),
        carbon_price=entry.number("carbon_price", measures.CARBON_PRICE),
        materials=dict(_materials(entry)),
        piping=tuple(_piping(entry)),
        plate=_material(entry, entry.nodes["plate"], "plate") if "plate" in entry else None,
        electricity=read_energy_price(case, entry, "electricity", "electricity", log),
        place=entry.place,
    )


def read_limits(case: Fields) -> RetrofitLimits:
    entry = case.section("retrofit", RETROFIT_KEYS)
    caps = {
        unit: entry.number_in(node, f"max_added_area of {unit}", measures.ADDED_AREA)
        for unit, node in entry.entries("max_added_area").items()
    }
    pairs = (_pair(entry, node, "forbidden") for node in entry.items("forbidden"))
    return RetrofitLimits(
        min_approach=entry.number("min_approach", measures.TEMPERATURE_DIFFERENCE),
        max_payback=entry.number("max_payback", measures.YEARS),
        max_investment=entry.number("max_investment", measures.MONEY),
        max_changes=entry.count("max_changes"),
        forbidden=tuple(pair for pair in pairs if pair),
        keep_units=_names(entry, entry.items("keep_units"), "keep_units"),
        keep_streams=_names(entry, entry.items("keep_streams"), "keep_streams"),
        max_added_area={unit: cap for unit, cap in caps.items() if cap is not None},
        construction=read_construction(entry),
        place=entry.place,
    )


def _law(parent: Fields, key: str) -> CostLaw | None:
    if key not in parent:
        return None
    entry = parent.section(key, LAW_KEYS)
    entry.require("per_area")
    # A term that is left out is not part of the law.
    exponent = entry.number("exponent", measures.EXPONENT) or 1.0
    per_area = entry.number("per_area", measures.AREA_PRICE) or 0.0
    if per_area and "ft" in str(entry.nodes["per_area"].content).casefold():
        # The law raises the area in ft² to its exponent, not the area in m².
        per_area *= SQUARE_FEET_IN_SQUARE_METRE ** (exponent - 1)
    return CostLaw(entry.number("fixed", measures.MONEY) or 0.0, per_area, exponent)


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


def _piping(costs: Fields) -> Iterator[Piping]:
    for node in costs.items("piping"):
        entry = costs.open(node, "a piping cost", ("between", "cost"))
        entry.require("between", "cost")
        cost = entry.number("cost", measures.MONEY)
        pair = _pair(entry, entry.nodes["between"], "between") if "between" in entry else None
        if pair and cost is not None:
            yield Piping(pair, cost)


def _names(entry: Fields, nodes: list[Node], key: str) -> tuple[str, ...]:
    return tuple(name for node in nodes if (name := entry.text_in(node, key)))


def _pair(entry: Fields, node: Node, key: str) -> tuple[str, str] | None:
    names = _names(entry, node.content if isinstance(node.content, list) else [], key)
    if len(names) == 2:
        return names[0], names[1]
    message = f"a pair of names is needed here, such as [H1, C2], not {node.describe()}."
    entry.problems.append(Problem(node.place.at(key), message))
    return None


def reference_problems(case: Case) -> Iterator[Problem]:
    """Yield each name in the costs and limits that names nothing in the plant."""
    limits = case.retrofit
    kinds = {s.name: s.kind for s in case.streams} | {u.name: u.kind for u in case.utilities}
    zones = {stream.zone for stream in case.streams if stream.zone}
    for pair in limits.forbidden:
        place = limits.place.at("forbidden")
        yield from _unknown(pair, kinds, "stream or utility", place)
        if pair[0] in kinds and kinds[pair[0]] == kinds.get(pair[1]):
            message = f"{pair[0]} and {pair[1]} are both {kinds[pair[0]]}, so they never match."
            yield Problem(place, f"{message} Name one hot and one cold.")
    yield from _unknown(limits.keep_units, case.exchanger, "unit", limits.place.at("keep_units"))
    place = limits.place.at("keep_streams")
    yield from _unknown(limits.keep_streams, case.stream, "stream", place)
    place = limits.place.at("max_added_area")
    yield from _unknown(limits.max_added_area, case.exchanger, "unit", place)
    for piping in case.costs.piping:
        place = case.costs.place.at("piping")
        yield from _unknown(piping.between, {*kinds, *zones}, "stream, utility or zone", place)
    for stream in case.streams:
        if stream.material:
            what, place = "material under costs.materials", stream.place.at("material")
            yield from _unknown([stream.material], case.costs.materials, what, place)


def _unknown(
    names: Collection[str], known: Collection[str], what: str, place: Place
) -> Iterator[Problem]:
    for name in names:
        if name not in known:
            yield Problem(place, f"'{name}' is no {what}. {suggestion(name, known)}")
