"""Operating periods and vents for any plant, from a seed. No period states duties."""

from copy import deepcopy
from random import Random


def with_periods(data, seed):
    if "batch" in data:
        return data  # a batch cycle cannot have periods
    rng = Random(f"periods {seed}")
    streams, periods = data["streams"], [{"name": "usual", "hours": rng.choice([2000, 4000])}]
    if len(streams) > 2 and rng.random() < 0.25:
        off, units = rng.choice(streams)["name"], data.get("exchangers", ())
        if not units or any(off not in (unit["hot"], unit["cold"]) for unit in units):
            periods[0]["streams"] = {off: {"rate": 0}}
    for number in range(rng.choice([1, 1, 2, 3])):
        period = {"name": f"period {number + 2}", "hours": rng.choice([0, 500, 1500, 1500])}
        changed = rng.sample(streams, rng.randint(1, len(streams)))
        period["streams"] = {
            s["name"]: _changes(rng, s, may_stop=s is not changed[0]) for s in changed
        }
        for name in periods[0].get("streams", ()) if number == 0 else ():
            period["streams"].pop(name, None)
        priced = [utility for utility in data.get("utilities", ()) if "price" in utility]
        if priced and rng.random() < 0.4:
            utility = rng.choice(priced)
            period["utilities"] = {utility["name"]: {"price": 1.3 * utility["price"]}}
        periods.append(period)
    return {key: value for key, value in data.items() if key != "hours"} | {"periods": periods}


def _changes(rng, stream, *, may_stop):
    changes = {"rate": rng.choice([0.5, 0.7, 0.9, 1, 1.1, *[0] * may_stop])}
    first = stream.get("segments", [stream])[0]
    if changes["rate"] and first["supply"] != first["target"] and rng.random() < 0.3:
        changes["supply"] = first["supply"] + 0.2 * (first["target"] - first["supply"])
    return changes


def with_vents(data, seed):
    """Return the plant with some hot streams vented, in place of the cooler that ends them."""
    rng, data = Random(f"vents {seed}"), deepcopy(data)
    cooling = {utility["name"] for utility in data.get("utilities", ())}
    named = repr(data.get("retrofit", {}))
    for stream in (s for s in data["streams"] if "soft_target" not in s and rng.random() < 0.5):
        name, parts = stream["name"], stream.get("segments", [stream])
        route = data.get("order", {}).get(name, [None])
        last = next((u for u in data.get("exchangers", ()) if u["name"] == route[-1]), None)
        if (
            last
            and last["cold"] in cooling
            and repr(last["name"]) not in named
            and data["exchangers"][1:]
            # A branch of a vented stream may not pass its target.
            and all(isinstance(item, str) for item in route)
        ):
            data["exchangers"].remove(last)
            stream["vented"], data["order"][name] = True, route[:-1]
        elif "exchangers" not in data and parts[0]["supply"] > parts[-1]["target"]:
            stream["vented"] = True
    return data
