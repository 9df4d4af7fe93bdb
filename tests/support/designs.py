"""Random design problems, and an independent check of a designed network."""

from itertools import pairwise
from random import Random

from pytest import approx

from support import oracle


def random_problem(seed, count, awkward=False):
    """Awkward streams have segments, phase changes and their own contributions, on a coarse grid
    of temperatures, so that ends coincide and pinches multiply."""
    rng, streams = Random(seed), []
    for index in range(count):
        hot, cuts = index % 2 == 0, rng.choice((2, 2, 3, 4)) if awkward else 2
        ends = sorted(rng.sample(range(30, 400, 10 if awkward else 1), cuts), reverse=hot)
        if awkward and rng.random() < 0.3:
            at = rng.randrange(cuts)
            ends = [ends[at]] * 2 if rng.random() < 0.4 else [*ends[: at + 1], *ends[at:]]
        segments = [
            {"supply": a, "target": b, "duty": (abs(a - b) or 40) * rng.randint(2, 60) / 2}
            for a, b in pairwise(ends)
        ]
        stream = {"name": f"S{index}", "kind": "hot" if hot else "cold", "segments": segments}
        if awkward and rng.random() < 0.3:
            stream["dt_contribution"] = rng.choice((2.5, 10, 15))
        streams.append(stream)
    return {"dt_min": 10, "streams": streams}


def least_heating(data):
    """The largest deficit above any shifted temperature, summed stream by stream."""
    spans = []
    for stream in data["streams"]:
        sign = 1 if stream["kind"] == "cold" else -1
        shift = sign * stream.get("dt_contribution", data["dt_min"] / 2)
        for part in stream.get("segments", [stream]):
            low, high = sorted((part["supply"] + shift, part["target"] + shift))
            spans.append((low, high, sign * (part.get("duty") or part["cp"] * (high - low))))
    levels = {end + nudge for span in spans for end in span[:2] for nudge in (-1e-9, 1e-9)}
    return max(
        0,
        *(
            sum(q * min(max((high - t) / (high - low or 1e-12), 0), 1) for low, high, q in spans)
            for t in levels
        ),
    )


def check_network(data, network):
    """Check balances, approaches and areas, and return the heating that the network buys."""
    items = {item["name"]: item for item in data["streams"] + data["utilities"]}
    ratings = oracle.rate(data, network)
    for unit in network["exchangers"]:
        approach, _, area = ratings[unit["name"]]
        sides = (items[unit["hot"]], items[unit["cold"]])
        assert [side["kind"] for side in sides] == ["hot", "cold"]
        assert unit["duty"] > 0
        assert approach > sum(s.get("dt_contribution", data["dt_min"] / 2) for s in sides) - 1e-3
        assert unit["required_area"] == approx(area, rel=5e-3)
    utilities = {utility["name"] for utility in data["utilities"]}
    return sum(unit["duty"] for unit in network["exchangers"] if unit["hot"] in utilities)


def check_design(design):
    """Check that a design is at the target, and that all its networks work."""
    data = design["case"]
    assert check_network(data, design) == approx(least_heating(data), rel=1e-6, abs=1e-3)
    for network in filter(None, (design["evolved"], design["optimised"])):
        assert check_network(data, network) == approx(network["hot_utility"])
        assert network["annual_cost"] <= design["annual_cost"] * (1 + 1e-9)
