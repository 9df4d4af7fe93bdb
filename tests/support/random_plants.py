"""Valid plants of every kind, as plain data, from a seed. No product code is used."""

from copy import deepcopy
from random import Random

from support.random_networks import Builder, duty_of, sign_of
from support.random_options import add_field_terms, add_options, leave_out, rename

# The coldest and the hottest stream temperature, in °C.
CLIMATES = [(20, 320)] * 4 + [(-190, 30), (-60, 160), (10, 90), (150, 900), (-190, 900)]
# A typical duty, in kW.
SCALES = [1e3] * 5 + [1e-2, 1, 1e5, 3e6]
SHAPES = ["pinched"] * 14 + ["surplus", "deficit"] * 2 + ["hot", "cold"]


def varied_plant(seed):
    rng = Random(seed)
    scale, dt_min = rng.choice(SCALES), rng.choice([10, 10, 10, 5, 20, 1, 2.5, 30, 13.7])
    data = {"format": 1, "name": f"Plant {seed}", "dt_min": dt_min}
    data["streams"] = _streams(rng, scale, dt_min)
    data["utilities"] = _utilities(rng, data["streams"], dt_min)
    data["costs"] = _costs(rng, scale if rng.random() < 0.85 else 1e3)
    if rng.random() < 0.85:
        Builder(rng, data).build()
        data["retrofit"] = _limits(rng, data, scale)
    add_options(rng, data, scale)
    if "exchangers" in data:
        add_field_terms(Random(f"field {seed}"), data, scale)
    leave_out(rng, data)
    return rename(rng, data) if rng.random() < 0.2 else data


def _streams(rng, scale, dt_min):
    count = rng.choice([1, 2, 2, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 6, 6, 7, 8, 10, 12])
    shape, (low, high) = rng.choice(SHAPES), rng.choice(CLIMATES)
    mixed, contributions = rng.random() < 0.12, rng.random() < 0.2
    # On a grid of ΔTmin, ends coincide on both the real and the shifted scale.
    step = rng.choice([min(dt_min, 10), 10, 1, 0.1, 0.01])
    levels = range(round(low / step), round(high / step) + 1)
    kinds = [shape] * 2 if shape in ("hot", "cold") else rng.sample(["hot", "cold"], 2)
    streams = []
    for index in range(count):
        kind = kinds[index] if index < 2 else rng.choice(kinds)
        size = scale * (8 if (shape, kind) in (("surplus", "hot"), ("deficit", "cold")) else 1)
        size = 10 ** rng.uniform(-2.5, 6.3) if mixed else size
        cuts = rng.sample(levels, rng.choice([2, 2, 2, 3, 3, 4, 6]))
        ends = sorted((round(cut * step, 2) for cut in cuts), reverse=kind == "hot")
        stream = {"name": f"{kind[0].upper()}{index + 1}", "kind": kind, "h": _film(rng)}
        stream["segments"] = _segments(rng, ends, size)
        if contributions and rng.random() < 0.5:
            stream["dt_contribution"] = rng.choice([0.5, 2.5, 5, 12, 25])
        streams.append(stream)
    if count > 2 and rng.random() < 0.1:
        streams[-1] = deepcopy(streams[0]) | {"name": "twin"}
    return streams


def _segments(rng, ends, size):
    luck, at = rng.random(), rng.randrange(len(ends))
    if luck < 0.1:
        ends = [ends[at]] * 2
    elif luck < 0.25:
        ends = [*ends[: at + 1], *ends[at:]]
    elif luck < 0.3:
        # A phase change as simulators write it, over a sliver of a kelvin.
        sliver = rng.choice([1, 0.1, 0.01]) * (1 if ends[-1] > ends[0] else -1)
        ends = [ends[at], round(ends[at] + sliver, 2)]
    segments = []
    for index in range(1, len(ends)):
        duty = float(f"{size * rng.uniform(0.15, 2):.{rng.choice([1, 2, 4])}g}")
        segment = {"supply": ends[index - 1], "target": ends[index], "duty": duty}
        segments.append(segment | ({"h": _film(rng)} if rng.random() < 0.15 else {}))
    return segments


def _film(rng):
    return rng.choice([0.05, 0.2, 0.5, 0.5, 1, 1, 2, 10])


def _utilities(rng, streams, dt_min):
    """The first heating and the first cooling reach every stream; further levels may not."""
    ends = [part[end] for s in streams for part in s["segments"] for end in ("supply", "target")]
    utilities = []
    for kind, name, edge in (("hot", "heating", max(ends)), ("cold", "cooling", min(ends))):
        sign, dearest = (
            -sign_of(kind),
            rng.choice([60, 200, 600] if kind == "hot" else [5, 20, 300]),
        )
        for level in range(rng.choice([1, 1, 1, 2, 2, 3])):
            margin = rng.choice([dt_min, dt_min / 2, dt_min + 10, 45, 45])
            supply = rng.choice(ends) + sign * dt_min if level else edge + sign * margin
            glide = rng.choice([0, 0, 0, 1, 10, 35])
            if not level and rng.random() < 0.7:
                supply += sign * glide
            elif not level:
                glide = min(glide, 0.9 * margin)
            price = 0 if rng.random() < 0.08 else round(dearest * rng.uniform(0.3, 1) ** level, 2)
            utility = {"name": f"{name} {level + 1}", "kind": kind, "price": price, "h": _film(rng)}
            utility |= {"supply": round(supply, 3), "target": round(supply - sign * glide, 3)}
            if rng.random() < 0.06:
                utility["dt_contribution"] = rng.choice([1, 5, 25])
            utilities.append(utility)
    return utilities


def _costs(rng, scale):
    size = scale / 1e3

    def law(fixed):
        exponent = rng.choice([0.6, 0.8, 0.87, 1, 1, 1.1])
        per_area = rng.choice([100, 700, 3000]) * size ** (1 - exponent)
        return {"fixed": rng.choice(fixed) * size, "per_area": per_area, "exponent": exponent}

    costs = {"currency": "EUR", "new_exchanger": law([0, 2000, 8000, 40_000])}
    costs["added_area"] = law([0, 0, 2000, 8000])
    costs |= {
        move: rng.choice([0, 3e3, 6e3, 3e4]) * size for move in ("resequence", "repipe", "split")
    }
    if rng.random() < 0.25:
        return costs | {"annual_factor": rng.choice([0.1, 0.3, 1])}
    return costs | {"interest": rng.choice([0, 0.05, 0.1, 0.3]), "years": rng.choice([1, 5, 5, 20])}


def _limits(rng, data, scale):
    units = [unit["name"] for unit in data["exchangers"]]
    sides = data["streams"] + data["utilities"]
    pairs = [
        rng.sample([stream["name"], other["name"]], 2)
        for stream in data["streams"]
        for other in sides
        if other["kind"] != stream["kind"]
    ]
    largest = max(scale, *map(duty_of, data["streams"]))
    offers = [
        (0.9, "max_changes", rng.choice([0, 1, 1, 1, 2, 2, 2, 3])),
        (0.4, "min_approach", rng.choice([0, 1, 5, 10, 25, 60])),
        (0.2, "max_payback", rng.choice([0.1, 0.3, 1, 3])),
        (0.2, "max_investment", rng.choice([1, 5, 20, 60]) * largest),
        (0.15, "forbidden", rng.sample(pairs, min(len(pairs), rng.randint(1, 3)))),
        (0.12, "keep_units", rng.sample(units, min(len(units), rng.randint(1, 2)))),
        (0.1, "keep_streams", [rng.choice(data["streams"])["name"]]),
        (0.12, "max_added_area", {u: rng.choice([0, 5, 50]) * scale / 1e3 for u in units[::2]}),
    ]
    return {key: value for chance, key, value in offers if rng.random() < chance}
