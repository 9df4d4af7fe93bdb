"""A plan's saving, worked out again as the fall in the plant's whole bill."""

import math

from pytest import approx


def _facts(record, kind):
    return [fact["values"] for fact in record["facts"] if fact["type"] == kind]


def _loads(record, network):
    names = [utility["name"] for utility in record["utilities"]]
    units = network["exchangers"]
    return {n: sum(u["duty"] for u in units if n in (u["hot"], u["cold"])) for n in names}


def _heat_from_inlet(unit, side, until):
    inlet, outlet = unit[f"{side}_in"], unit[f"{side}_out"]
    return unit["duty"] * min(max((until - inlet) / (outlet - inlet), 0), 1)


def _run_heat_pump(record, network, pump, loads):
    """Take its heat from the first cooler that has it, and return its power."""
    gap, power = record["search"]["min_approach"], pump["size"] / pump["cop"]
    assert pump["cop"] < (pump["condenser"] + 273.15) / (pump["condenser"] - pump["evaporator"])
    for side, other, stream, level, heat in (
        ("cold", "hot", pump["sinks"], pump["condenser"] - gap, pump["size"]),
        ("hot", "cold", pump["sources"], pump["evaporator"] + gap, pump["size"] - power),
    ):
        units = [u for u in network["exchangers"] if u[side] == stream and u[other] in loads]
        able = [u for u in units if u["duty"] and _heat_from_inlet(u, side, level) > 0.999 * heat]
        assert able or (side == "hot" and stream in network["vented"])
        if able:
            loads[able[0][other]] -= heat
    return power


def fall_in_bill(record):
    """For one period, a proposal, a heat pump and a preheater, on streams of constant CP."""
    plan = {item["id"]: item["subject"] for item in record["plan"]["items"]}
    network = next((p for p in record["proposals"] if p["id"] in plan), record["existing"])
    loads, bought_power = _loads(record, network), 0.0
    for pump in _facts(record, "sited-heat-pump"):
        if pump["in_plan"]:
            (price,) = _facts(record, "electricity-price")
            bought_power += price["value"] * _run_heat_pump(record, network, pump, loads)
    for furnace in record["furnaces"]:
        if f"Air preheat in {furnace['name']}" in plan.values():
            share = furnace["air_preheat"]["fuel_saved"] / furnace["today"]["fuel"]
            loads[furnace["utility"]] *= 1 - share
    before = _loads(record, record["existing"])
    assert min(loads.values()) > -1e-6
    prices = {utility["name"]: utility["price"] for utility in record["utilities"]}
    return sum((before[name] - loads[name]) * prices[name] for name in prices) - bought_power


def check_plan(data, record):
    """Check what holds of any plan, and the whole bill where `fall_in_bill` knows the items."""
    plan, limits = record["plan"], data.get("retrofit", {})
    chosen = {m["id"] for m in record["measures"] if m["recommended"]} | {record["recommended"]}
    assert chosen - {None} == {item["id"] for item in (plan["items"] if plan else ())}
    if not plan:
        return
    items = plan["items"]
    for key in ("capital", "saving", "npv"):
        assert plan[key] == approx(sum(item[key] for item in items))
    assert plan["capital"] <= limits.get("max_investment", math.inf) * (1 + 1e-9)
    assert all(0 <= item["payback"] <= limits.get("max_payback", math.inf) for item in items)
    assert all(item["npv"] > 0 for item in items)
    assert plan["npv_range"][0] < plan["npv_range"][1]
    if not record["existing"] or record["periods"]:
        return
    before = _loads(record, record["existing"])
    for name, load in before.items():
        assert sum(item["utility_falls"].get(name, 0) for item in items) <= load + 1e-3
    pumps = [p for p in _facts(record, "sited-heat-pump") if p["in_plan"]]
    is_plain = all(len(stream["segments"]) == 1 for stream in record["streams"])
    known = {p["name"] for p in pumps if is_plain and " and " not in p["sources"] + p["sinks"]}
    known |= {record["recommended"], *(f"Air preheat in {f['name']}" for f in record["furnaces"])}
    if all(item["subject"] in known for item in items):
        assert plan["saving"] == approx(fall_in_bill(record), rel=1e-4)
