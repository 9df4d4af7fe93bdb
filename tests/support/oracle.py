"""An independent check of a record, by fine slices and plain data. It shares no product code."""

import numpy as np
from pytest import approx

SLICES = np.linspace(0, 1, 65)


def curve_of(item):
    heats, temperatures, films = [0.0], [], []
    for part in item.get("segments", [item]):
        span = abs(part["supply"] - part["target"])
        heats.append(heats[-1] + part.get("duty", part.get("cp", 0) * span or 1.0))
        temperatures = (temperatures or [part["supply"]]) + [part["target"]]
        films.append(part.get("h", item.get("h")))
    slope = (temperatures[-1] - temperatures[-2]) / (heats[-1] - heats[-2])
    far = 1e4 * heats[-1]
    return [*heats, heats[-1] + far], [*temperatures, temperatures[-1] + slope * far], films


def temperature(curve, heat):
    return float(np.interp(heat, curve[0], curve[1]))


def _walk(route, duties, heat, flow, covered):
    for item in route:
        if isinstance(item, dict):
            assert sum(branch["fraction"] for branch in item["split"]) == approx(1)
            heat = sum(
                b["fraction"] * _walk(b["path"], duties, heat, flow * b["fraction"], covered)
                for b in item["split"]
            )
        else:
            covered[item] = heat, heat + duties[item] / flow
            heat = covered[item][1]
    return heat


def _rate_unit(duty, hot, cold):
    """Each side is a curve and the heats at which the unit meets it, hot end first."""
    kinks = [(np.array(curve[0]) - a) / (b - a or 1) for curve, a, b in (hot, cold)]
    shares = np.unique(np.clip(np.concatenate((SLICES, *kinks)), 0, 1))
    gap, resistance = 0, 0
    for sign, ((heats, temperatures, films), a, b) in ((1, hot), (-1, cold)):
        at = a + shares * (b - a)
        gap += sign * np.interp(at, heats, temperatures)
        film = np.array(films, dtype=float)[np.searchsorted(heats[1:-2], (at[1:] + at[:-1]) / 2)]
        resistance += 1 / film
    if gap.min() <= 0:
        return float(gap.min()), np.inf, np.inf
    growth = np.diff(gap) / gap[:-1] + 1e-300
    ua = duty * np.diff(shares) / gap[:-1] * np.log1p(growth) / growth
    return float(gap.min()), float(ua.sum()), float(ua @ resistance)


def spans(data, network):
    """Return the heats between which each unit lies on each stream, and each stream's total."""
    duties = {unit["name"]: unit["duty"] for unit in network["exchangers"]}
    covered = {item["name"]: {} for item in data["streams"]}
    return covered, {
        name: _walk(network["order"][name], duties, 0.0, 1.0, covered[name]) for name in covered
    }


def rate(data, network, *, balance=1e-4):
    """Return (approach, UA, area by the films) for each working unit.

    Every stream must meet its duty to within the share `balance`, unless that is None.
    """
    curves = {item["name"]: curve_of(item) for item in data["streams"] + data["utilities"]}
    covered, totals = spans(data, network)
    for item in data["streams"] if balance else ():
        duty = curves[item["name"]][0][-2]
        if item.get("vented"):
            assert totals[item["name"]] <= duty * (1 + 1e-4)
            continue
        assert "soft_target" in item or totals[item["name"]] == approx(duty, rel=balance)

    def side(name, unit, step):
        return curves[name], *(covered[name][unit] if name in covered else (0, 1))[::step]

    return {
        u["name"]: _rate_unit(
            u["duty"], side(u["hot"], u["name"], 1), side(u["cold"], u["name"], -1)
        )
        for u in network["exchangers"]
        if u["duty"]
    }


def rate_at(data, network, unit, duty):
    """Rate an exchanger at another duty, from the inlets that it has in a network."""
    units = [other | {"duty": duty} if other is unit else other for other in network["exchangers"]]
    covered, _ = spans(data, network | {"exchangers": units})
    sides = []
    for kind, step in (("hot", 1), ("cold", -1)):
        curve = curve_of(next(item for item in data["streams"] if item["name"] == unit[kind]))
        ends = covered[unit[kind]][unit["name"]]
        if curve[1][-1] == curve[1][-2] and ends[1] > 1.001 * curve[0][-2]:
            return 0.0, np.inf, np.inf
        sides.append((curve, *ends[::step]))
    return _rate_unit(duty, *sides)


def bill(data, network):
    prices = {item["name"]: item["price"] for item in data["utilities"]}
    units = network["exchangers"]
    return sum(u["duty"] * (prices.get(u["hot"], 0) + prices.get(u["cold"], 0)) for u in units)


def check_network(data, network):
    """Check a textbook proposal's or stage's physics and saving, and return its cost of area."""
    today, after = rate(data, data), rate(data, network)
    old_units = {unit["name"]: unit for unit in data["exchangers"]}
    least, capital = data.get("retrofit", {}).get("min_approach", data["dt_min"]), 0.0
    for unit in (unit for unit in network["exchangers"] if unit["duty"]):
        name, old = unit["name"], old_units.get(unit["name"])
        approach, ua, area = after[name]
        installed, limit = 0.0, least
        if old:
            closest, old_ua, old_area = today.get(name, (least, 0.0, 0.0))
            own_u = old.get("u") or (old_ua / old["area"] if "area" in old else None)
            installed = max(old.get("area", 0), old_ua / own_u if own_u else old_area)
            if (old["hot"], old["cold"]) == (unit["hot"], unit["cold"]):
                area, limit = ua / own_u if own_u else area, min(least, closest)
        assert approach > limit - 0.02
        assert unit["required_area"] == approx(area, rel=2e-3)
        law = data["costs"]["added_area" if old else "new_exchanger"]
        if (added := unit["required_area"] - installed) > 1e-3 * installed:
            capital += law["fixed"] + law["per_area"] * added ** law["exponent"]
    assert network["saving"] == approx(bill(data, data) - bill(data, network))
    return capital


def check_record(data, record, area_cost):
    """Check every proposal and stage. `area_cost` checks one network, and prices its area."""
    costs = {"bypass": data["costs"].get("split")} | data["costs"]
    steps = {step["step"]: step for step in record["trace"]}
    years = range(1, costs.get("years", 0) + 1)
    annuity = sum((1 + costs["interest"]) ** -n for n in years) or 1 / costs["annual_factor"]
    for proposal in record["proposals"]:
        pipework = sum(costs.get(change["kind"], 0) for change in proposal["changes"])
        assert proposal["capital"] == approx(area_cost(proposal) + pipework, rel=2e-3)
        assert proposal["npv"] == approx(annuity * proposal["saving"] - proposal["capital"])
        assert all("rule" in steps[change["step"]] for change in proposal["changes"])
        assert proposal["delivers"]
        for stage in proposal["stages"]:
            assert area_cost(stage) <= 1.002 * stage["capital"]
            assert stage["added_capital"] >= 0
            assert stage["added_saving"] > 0
        for total in ("capital", "saving"):
            assert sum(s[f"added_{total}"] for s in proposal["stages"]) == approx(proposal[total])
    check_trace(record)


def check_trace(record):
    """Check that every step rests on what came before, and that every fact is accounted for."""
    steps = {step["step"]: step for step in record["trace"]}
    assert list(steps) == list(range(1, len(steps) + 1))
    established = {fact["id"] for fact in record["facts"] if fact["given"]}
    for step in record["trace"]:
        assert step["premises"]
        assert established >= set(step["premises"])
        established |= set(step["concludes"])
    assert established == {fact["id"] for fact in record["facts"]}
    assert all(steps[f["step"]]["rule"] == f["rule"] for f in record["findings"])
