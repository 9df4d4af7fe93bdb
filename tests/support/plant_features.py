"""What a plant has, read from its data, to show that the random plants cover what they claim to."""

from support import oracle
from support.designs import least_heating

SECTIONS = ("site", "turbines", "heat_pumps", "refrigeration", "process_changes", "columns")
SECTIONS += ("furnaces", "steam_raising", "batch")
LIMITS = ("min_approach", "max_payback", "max_investment", "max_changes", "forbidden")
LIMITS += (
    "keep_units",
    "keep_streams",
    "max_added_area",
    "flow_range",
    "max_enlarged",
    "keep_hardware",
)
UNIT_TERMS = ("reusable", "bypass", "tube_side", "design_temperature", "capacity", "fouling")
# Keys that change how a retrofit is rated or priced.
SPECIAL_TERMS = {
    "material",
    "piping",
    "cleaning",
    "enhancement",
    "carbon_price",
    "u_clean",
    "fouling",
}


def features(data):
    """Return every feature, with whether the plant has it."""
    units, utilities = data.get("exchangers", []), data.get("utilities", [])
    items = [*data["streams"], *utilities]
    hardware = {("area" in unit, "u" in unit) for unit in units}
    return {
        **_stream_features(data),
        **_network_features(data),
        "no network": not units,
        "area alone": (True, False) in hardware,
        "u alone": (False, True) in hardware,
        "area and u": (True, True) in hardware,
        "neither area nor u": (False, False) in hardware,
        "idle unit": any(unit["duty"] == 0 for unit in units),
        "dt_contribution": any("dt_contribution" in item for item in items),
        "several utility levels": len(utilities) > 2,
        "gliding utility": any(u["supply"] != u["target"] for u in utilities),
        "free utility": any(u.get("price") == 0 for u in utilities),
        "missing price": any("price" not in u for u in utilities),
        "missing film": any("h" not in item for item in items),
        "missing costs": "new_exchanger" not in data["costs"],
        "zones": any("zone" in item for item in items),
        "soft target": any("soft_target" in item for item in items),
        "special terms": has_special_terms(data),
        "awkward names": not all(item["name"][0] in "HCt" for item in data["streams"]),
        **{key: key in data.get("retrofit", {}) for key in LIMITS},
        **{f"unit with {key}": any(key in unit for unit in units) for key in UNIT_TERMS},
        "spare pressure": any("spare_pressure" in item for item in items),
        **{key: key in data for key in SECTIONS},
    }


def has_special_terms(data):
    parts = [*data["streams"], *data.get("exchangers", []), data["costs"], data.get("retrofit", {})]
    built = {part.get("construction") for part in parts} & {"shell-and-tube", "plate"}
    return bool(built) or any(SPECIAL_TERMS & part.keys() for part in parts)


def heat_of(stream):
    parts = stream.get("segments", [stream])
    return sum(p.get("duty") or p["cp"] * abs(p["supply"] - p["target"]) for p in parts)


def _stream_features(data):
    streams = data["streams"]
    parts = [stream.get("segments", [stream]) for stream in streams]
    latent = {len(own) for own in parts for part in own if part["supply"] == part["target"]}
    ends = [t for own in parts for t in {p[end] for p in own for end in ("supply", "target")}]
    duties, kinds = [*map(heat_of, streams)], {stream["kind"] for stream in streams}
    heating = least_heating({"dt_min": 20} | data)
    cooling = heating + sum(heat_of(s) * (1 if s["kind"] == "hot" else -1) for s in streams)
    return {
        "one stream": len(streams) == 1,
        "ten streams or more": len(streams) >= 10,
        "segments": any(len(own) > 1 for own in parts),
        "phase change alone": 1 in latent,
        "phase change inside": bool(latent - {1}),
        "hot only": kinds == {"hot"},
        "cold only": kinds == {"cold"},
        "threshold without heating": len(kinds) == 2 and heating < 1e-9 * sum(duties),
        "threshold without cooling": len(kinds) == 2 and cooling < 1e-9 * sum(duties),
        "watts": min(duties) < 0.1,
        "gigawatts": max(duties) > 1e6,
        "duties 10,000-fold apart": max(duties) > 1e4 * min(duties),
        "below -100 °C": min(ends) < -100,
        "above 700 °C": max(ends) > 700,
        "coinciding temperatures": len(set(ends)) < len(ends),
    }


def _splits(route, depth=0):
    for item in route:
        if isinstance(item, dict):
            yield item["split"], depth
            for branch in item["split"]:
                yield from _splits(branch["path"], depth + 1)


def _network_features(data):
    splits, gaps, uneven = [], [], False
    if "exchangers" in data:
        gaps = [rating[0] - data.get("dt_min", 20) for rating in oracle.rate(data, data).values()]
        covered, _ = oracle.spans(data, data)
        for name, route in data["order"].items():
            for branches, depth in _splits(route):
                splits.append((sum(bool(b["path"]) for b in branches), len(branches), depth))
                last = [b["path"][-1] for b in branches if b["path"]]
                uneven |= len({covered[name][u][1] for u in last if isinstance(u, str)}) > 1
    return {
        "split": any(used > 1 for used, _, _ in splits),
        "bypass": any(used < count for used, count, _ in splits),
        "nested split": any(depth for _, _, depth in splits),
        "uneven mixing": uneven,
        "unit at ΔTmin": any(abs(gap) < 1e-6 for gap in gaps),
        "unit closer than ΔTmin": any(gap < -1e-3 for gap in gaps),
    }
