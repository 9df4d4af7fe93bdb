"""Cases for tests: built from plain data, or at random with a network that is sure to work."""

import random
import re
from functools import cache

import pytest
import yaml

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.documents.yaml_file import parse_yaml
from pinchwise.readers.case_document import read_case
from pinchwise.readers.sources import case_from_document

_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
UTILITIES = [
    {"name": "fuel", "kind": "hot", "supply": 700, "target": 650, "price": 200, "h": 1},
    {"name": "brine", "kind": "cold", "supply": -150, "target": -145, "price": 20, "h": 1},
]
COSTS = {
    "currency": "EUR",
    "new_exchanger": {"fixed": 8000, "per_area": 700, "exponent": 0.8},
    "added_area": {"fixed": 2000, "per_area": 700, "exponent": 0.8},
    "resequence": 4000,
    "repipe": 6000,
    "split": 3000,
    "interest": 0.1,
    "years": 5,
}


def case_from(data):
    """Read a case from YAML text, or from the data that such text would hold."""
    text = data if isinstance(data, str) else yaml.dump(data, Dumper=_DUMPER, sort_keys=False)
    return read_case(parse_yaml(text, "plant.yaml"), "plant", case_format())


def case_of_document(document, defaults=None):
    """Read a case as a record holds it, with no text in between."""
    return case_from_document(document, case_format(), defaults)


def check_refused(name, path, change, message):
    """A shipped case with one entry changed is refused, with a line number and this message."""
    entry = document = document_of(name)
    for key in path:
        entry = entry[key]
    entry.update(change)
    with pytest.raises(pinchwise.InputError, match=rf"line \d+.*{re.escape(message)}"):
        case_from(document)


def stream(name, supply, target, duty, **more):
    return {"name": name, "supply": supply, "target": target, "duty": duty, **more}


def document_of(name):
    """Return an editable copy of a case of the case base."""
    return yaml.safe_load(yaml.safe_dump(dict(pinchwise.load(name).document), sort_keys=False))


@cache
def audited(name, effort="normal", practice=None):
    return pinchwise.audit(pinchwise.load(name), effort=effort, practice=practice)


def random_streams(rng, count):
    """Round temperatures make ends, kinks and phase changes coincide, as they do in real data."""
    streams = []
    for index in range(count):
        hot = index % 2 == 0
        temperature = rng.randrange(60, 320, 10) if hot else rng.randrange(-20, 200, 10)
        segments = []
        for _ in range(rng.choice([1, 1, 2, 3])):
            span = 0 if rng.random() < 0.2 else rng.randrange(10, 70, 10)
            end = temperature - span if hot else temperature + span
            segments.append({"supply": temperature, "target": end, "duty": rng.randint(100, 2000)})
            temperature = end
        name = f"{'H' if hot else 'C'}{index + 1}"
        kind = "hot" if hot else "cold"
        film = rng.choice([0.4, 0.8, 1.5])
        streams.append({"name": name, "kind": kind, "h": film, "segments": segments})
    return streams


def random_plant(seed, streams=6, dt_min=10):
    """Return a case's data: random matches, splits and bypasses that all keep `dt_min`."""
    rng = random.Random(seed)
    data = {"dt_min": dt_min, "streams": random_streams(rng, streams), "utilities": UTILITIES}
    matches, order = [], {item["name"]: [] for item in data["streams"]}
    for number in range(3 * streams):
        sides = [rng.choice(data["streams"][first::2]) for first in (0, 1)]
        names = [side["name"] for side in sides]
        duty = round(min(_spare(side, matches) for side in sides) * rng.uniform(0.2, 0.7), 1)
        unit = {"name": f"E{number}", "hot": names[0], "cold": names[1], "duty": duty}
        routes = {name: _with_unit(rng, order[name], unit["name"]) for name in names}
        trial = _closed(data, [*matches, unit], order | routes)
        if duty >= 20 and _keeps_approach(trial, dt_min):
            matches, order = [*matches, unit], order | routes
    return _closed(data, matches, order) | {"costs": COSTS}


def _spare(item, matches):
    matched = sum(unit["duty"] for unit in matches if item["name"] in (unit["hot"], unit["cold"]))
    return sum(segment["duty"] for segment in item["segments"]) - matched


def _with_unit(rng, route, unit):
    at = rng.randint(0, len(route))
    if rng.random() < 0.75:
        return [*route[:at], unit, *route[at:]]
    share = rng.choice([0.4, 0.5, 0.7])
    branches = [
        {"fraction": share, "path": [unit]},
        {"fraction": 1 - share, "path": route[at:][:1]},
    ]
    return [*route[:at], {"split": branches}, *route[at + 1 :]]


def _closed(data, matches, order):
    units, order = list(matches), dict(order)
    for item in data["streams"]:
        name = item["name"]
        hot, cold = (name, "brine") if item["kind"] == "hot" else ("fuel", name)
        units.append({"name": f"U{name}", "hot": hot, "cold": cold, "duty": _spare(item, matches)})
        order[name] = [*order[name], f"U{name}"]
    return data | {"exchangers": units, "order": order}


def _keeps_approach(data, dt_min):
    from pinchwise.model.network import Network
    from pinchwise.thermo.rating import rate_unit

    try:
        network = Network.existing(case_from(data))
    except pinchwise.InputError:
        return False
    return all(rate_unit(network, unit).approach >= dt_min for unit in network.units.values())
