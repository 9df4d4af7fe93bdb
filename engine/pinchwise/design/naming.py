"""Names the units of a new network by their roles."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from pinchwise.model.network import Network
from pinchwise.model.routes import renamed_units

_PREFIXES = {"exchanger": "E", "heater": "HT", "cooler": "CL"}


def numbered(network: Network) -> dict[str, str]:
    """Return names by role for the units: exchangers first, each role in the order placed."""
    counts: Counter[str] = Counter()
    names = {}
    for role, prefix in _PREFIXES.items():
        for unit in network.units.values():
            if network.case.role(unit.hot, unit.cold) == role:
                counts[role] += 1
                names[unit.name] = f"{prefix}{counts[role]}"
    return names


def renamed(network: Network, names: Mapping[str, str]) -> Network:
    units = (replace(network.units[old], name=new) for old, new in names.items())
    order = {stream: renamed_units(route, names) for stream, route in network.order.items()}
    return Network(network.case, units, order)
