"""Tells measurements from stated data, without loading what reconciles them."""

from collections.abc import Mapping

from pinchwise.documents.amounts import PLUS_MINUS
from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.readers import ranges
from pinchwise.readers.heat import HEAT_KEYS
from pinchwise.readers.sections.exchangers import MEASURED_KEYS

_UNCERTAINTIES = {
    "temperature": ranges.TEMPERATURE_UNCERTAINTY,
    "flow": ranges.RELATIVE_UNCERTAINTY,
    "duty": ranges.RELATIVE_UNCERTAINTY,
}


def read_uncertainties(case: Fields) -> dict[str, float | None]:
    entry = case.section("uncertainty", _UNCERTAINTIES)
    return {key: entry.number(key, measure) for key, measure in _UNCERTAINTIES.items()}


def has_measurements(case: Fields) -> bool:
    units, streams = (list(map(filled, case.items(key))) for key in ("exchangers", "streams"))
    return bool(units) and (
        "uncertainty" in case
        or any(unit and is_measured(unit, is_unit=True) for unit in units)
        or any(map(is_measured, streams))
    )


def is_measured(nodes: Mapping[str, Node], *, is_unit: bool = False) -> bool:
    if is_unit and ("duty" not in nodes or any(key in nodes for key in MEASURED_KEYS)):
        return True
    texts = (nodes[key].content for key in ("supply", "target", *HEAT_KEYS) if key in nodes)
    return any(isinstance(text, str) and PLUS_MINUS.search(text) for text in texts)


def is_complete_stream(nodes: Mapping[str, Node]) -> bool:
    """Whether an entry states a stream, rather than adding to one that its units describe."""
    if "segments" in nodes or ("pressure" in nodes and "fluid" in nodes):
        return True
    per_kg = any(key in nodes for key in ("specific_heat", "latent_heat", "fluid"))
    has_heat = "cp" in nodes or "duty" in nodes or ("flow" in nodes and per_kg)
    return has_heat and "supply" in nodes and "target" in nodes


def is_complete_utility(nodes: Mapping[str, Node]) -> bool:
    return "pressure" in nodes or ("supply" in nodes and "target" in nodes)
