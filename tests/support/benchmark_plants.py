"""The plants of benchmarks/best_known.yaml, as plain data."""

from pathlib import Path

import yaml

ROOT = Path(__file__).parents[2]
KNOWN = yaml.safe_load((ROOT / "benchmarks" / "best_known.yaml").read_bytes())
WITH_PERIODS = KNOWN.pop("periods")


def benchmark_plant(name, practice):
    """`name` is that of a benchmark plant or a shipped case, or else the path of a YAML case."""
    places = (ROOT / "benchmarks" / "plants" / f"{name}.yaml", ROOT / "casebase" / f"{name}.yaml")
    path = next((place for place in places if place.exists()), Path(name))
    data, terms = yaml.safe_load(path.read_bytes()), KNOWN[practice].get(name, {})
    for stream in data["streams"]:
        if stream["name"] in terms.get("spare_pressure", ()):
            stream["spare_pressure"] = terms["spare_pressure"][stream["name"]]
    if "pump" in terms:
        data["costs"]["pump"] = terms["pump"]
    return data | {"retrofit": data.get("retrofit", {}) | {"practice": practice}}
