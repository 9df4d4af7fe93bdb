"""An independent check of a network under field practice. It shares no product code.

The limits are written out here as the manual states them. Which units are fired or air-cooled is
a judgement, and is taken from the record.
"""

import math

from pytest import approx
from scipy.optimize import brentq

from support import oracle

SLACK = 1e-3


def shares_of(route, share=1.0):
    found = {}
    for item in route:
        if isinstance(item, dict):
            for branch in item["split"]:
                found |= shares_of(branch["path"], share * branch["fraction"])
        else:
            found[item] = share
    return found


def _branches(route, depth=0):
    for item in (item for item in route if isinstance(item, dict)):
        for branch in item["split"]:
            yield branch, depth
            yield from _branches(branch["path"], depth + 1)


class FieldPlant:
    def __init__(self, data, record):
        self.data, self.limits = data, data.get("retrofit", {})
        self.streams = {item["name"]: item for item in data["streams"]}
        self.sides = self.streams | {item["name"]: item for item in data["utilities"]}
        self.old = {unit["name"]: unit for unit in data["exchangers"]}
        self.today = oracle.rate(data, data)
        self.shares = {name: shares_of(route) for name, route in data["order"].items()}
        facts = [fact for fact in record["facts"] if fact["type"] == "equipment"]
        self.equipment = {f["values"]["unit"]: f["values"]["construction"] for f in facts}

    def is_kept(self, unit):
        old = self.old.get(unit["name"], {})
        return (old.get("hot"), old.get("cold")) == (unit["hot"], unit["cold"])

    def is_process(self, unit):
        return unit["hot"] in self.streams and unit["cold"] in self.streams

    def is_fired(self, name):
        return self.equipment.get(name) == "fired"

    def flows(self, name):
        parts = self.streams[name].get("segments", [self.streams[name]])
        return all(part["supply"] != part["target"] for part in parts)

    def streams_of(self, unit):
        return [name for name in (unit["hot"], unit["cold"]) if name in self.streams]

    def films(self, unit):
        return {k: 1 / oracle.curve_of(self.sides[unit[k]])[2][0] for k in ("hot", "cold")}

    def resistance_today(self, name):
        unit, rating = self.old[name], self.today.get(name)
        if "u" in unit or rating is None:
            return 1 / unit["u"] if "u" in unit else sum(self.films(unit).values())
        return unit.get("area", rating[2]) / rating[1]

    def used_today(self, name):
        return self.today[name][1] * self.resistance_today(name) if name in self.today else 0.0

    def installed(self, name):
        if name not in self.old or self.is_fired(name):
            return 0.0
        return max(self.old[name].get("area", 0), self.used_today(name))

    def area_needed(self, unit, rating, order):
        name = unit["name"]
        if not self.is_kept(unit):
            return rating[2]
        usual, films = self.resistance_today(name), self.films(unit)
        resistance, tubes = usual, self.old[name].get("tube_side")
        for kind, film in films.items():
            if (stream := unit[kind]) in self.streams and self.flows(stream):
                ratio = shares_of(order[stream])[name] / self.shares[stream][name]
                power = 0.7 if tubes is None else 0.8 if tubes == kind else 0.6
                resistance += min(1, usual / sum(films.values())) * film * (ratio**-power - 1)
        return 0.0 if self.is_fired(name) else rating[1] * resistance

    def inlet(self, network, unit):
        curve = oracle.curve_of(self.sides[unit["hot"]])
        covered = oracle.spans(self.data, network)[0].get(unit["hot"])
        return oracle.temperature(curve, covered[unit["name"]][0] if covered else 0)

    def check_operation(self, network, unit, rating):
        name, kept, old = unit["name"], self.is_kept(unit), self.old.get(unit["name"], {})
        least = self.limits.get("min_approach", self.data["dt_min"])
        assert (
            rating[0]
            > min(least, self.today[name][0] if kept and name in self.today else least) - 0.02
        )
        low, high = self.limits.get("flow_range", (0.4, 1.25))
        for stream in filter(self.flows, self.streams_of(unit)):
            share = shares_of(network["order"][stream])[name]
            if (before := self.shares[stream].get(name)) is None:
                assert share >= 0.1 - SLACK
                continue
            assert (
                share / before
                >= (low if kept and not self.is_fired(name) else max(low, 0.8)) - SLACK
            )
            bypassed = any(
                not branch["path"] for branch, _ in _branches(self.data["order"][stream])
            )
            assert bypassed or share / before <= high + SLACK
        if self.is_fired(name):
            most = old.get("capacity", old["duty"])
            assert (
                min(most / 4, old["duty"] or most) * (1 - SLACK)
                <= unit["duty"]
                <= most * (1 + SLACK)
            )
        if old:
            today = self.inlet(self.data, old)
            hottest = old.get("design_temperature", math.inf if kept else today + 30)
            assert self.inlet(network, unit) <= max(hottest, today if kept else -300) + 0.02

    def area_cost(self, unit):
        """Check that the built area is one that can be bought, and return its price."""
        installed, costs = self.installed(unit["name"]), self.data["costs"]
        added = unit["built_area"] - installed
        assert unit["required_area"] <= unit["built_area"] * (1 + SLACK)
        if added <= 1e-5 * installed:
            return 0.0
        assert unit["name"] not in self.old or 0.1 - SLACK <= added / installed <= 2 + 3 * SLACK
        law = costs["added_area" if added <= 0.3 * (1 + SLACK) * installed else "new_exchanger"]
        return law["fixed"] + law["per_area"] * added ** law["exponent"]

    def has_bypass(self, network, name):
        bought = any((c["kind"], c["subject"]) == ("bypass", name) for c in network["changes"])
        return bought or self.old.get(name, {}).get("bypass", False)

    def spares_area_today(self, unit):
        name = unit["name"]
        return self.is_kept(unit) and self.used_today(name) < 0.85 * self.installed(name)

    def check_control(self, network):
        after = {unit["name"]: unit for unit in network["exchangers"]}
        moved = {c["subject"]: c["kind"] for c in network["changes"] if c["kind"].startswith("re")}
        for name, old in self.old.items():
            if not self.is_process(old) and not old.get("reusable"):
                assert self.streams_of(after[name]) == self.streams_of(old)
            barred = {"fired": ("repipe", "resequence"), "air-cooled": ("repipe",)}
            assert moved.get(name) not in barred.get(self.equipment.get(name), ())
        flames = {self.old[name]["hot"] for name in self.equipment if self.is_fired(name)}
        assert all(self.is_kept(unit) for unit in after.values() if unit["hot"] in flames)
        exchangers = [unit for unit in after.values() if self.is_process(unit)]
        for unit in exchangers:
            if unit["required_area"] < (0.85 - SLACK) * unit["built_area"]:
                assert self.has_bypass(network, unit["name"]) or self.spares_area_today(unit)
        for name, stream in self.streams.items():
            today, now = (
                sum(u["duty"] for u in units if self.streams_of(u) == [name])
                for units in (self.old.values(), after.values())
            )
            own = [unit["name"] for unit in exchangers if name in self.streams_of(unit)]
            if own and now < min(0.05 * oracle.curve_of(stream)[0][-2], today / 2) * (1 - SLACK):
                assert any(self.has_bypass(network, unit) for unit in own)

    def pressure_drop(self, network, stream, route):
        units, shares = (
            {u["name"]: u for u in network["exchangers"]},
            shares_of(network["order"][stream]),
        )
        total = 0.0
        for item in route:
            if isinstance(item, dict):
                total += max(self.pressure_drop(network, stream, b["path"]) for b in item["split"])
            elif self.is_kept(unit := units[item]):
                key = "hot_pressure_drop" if unit["hot"] == stream else "cold_pressure_drop"
                installed = self.installed(item)
                growth = unit.get("built_area", installed) / installed if installed else 1
                total += (
                    self.old[item].get(key, 0.5)
                    * growth
                    * (shares[item] / self.shares[stream][item]) ** 1.8
                )
            else:
                total += self.limits.get("new_pressure_drop", 0.5)
        return total

    def check_piping(self, network):
        pumps = {change["subject"] for change in network["changes"] if change["kind"] == "pump"}
        for name, stream in self.streams.items():
            before, after = (each["order"][name] for each in (self.data, network))
            depths = [max((depth for _, depth in _branches(r)), default=0) for r in (before, after)]
            assert depths[1] <= depths[0]
            today = self.pressure_drop(self.data, name, before)
            rise = self.pressure_drop(network, name, after) - today
            spare = stream.get("spare_pressure", math.inf)
            assert name in pumps or rise <= spare + SLACK * (today + spare)
            if "pressure_rises" in network:
                assert network["pressure_rises"].get(name, 0) == approx(
                    max(rise, 0), abs=1e-3 * today + 1e-5
                )

    def check_network(self, network):
        """Check a proposal or a stage, and return its cost of area."""
        ratings = oracle.rate(self.data, network)
        for unit in (unit for unit in network["exchangers"] if unit["duty"]):
            rating = ratings[unit["name"]]
            need = self.area_needed(unit, rating, network["order"])
            assert unit["required_area"] == approx(need, rel=2e-3)
            self.check_operation(network, unit, rating)
        self.check_control(network)
        self.check_piping(network)
        assert network["saving"] == approx(
            oracle.bill(self.data, self.data) - oracle.bill(self.data, network)
        )
        return sum(map(self.area_cost, network["exchangers"]))


def saving_as_built(data, record, proposal):
    """Return what a proposal saves when each exchanger does what its built area does.

    Only a bypass holds one to its duty, and the last heater or cooler takes up what is left.
    """
    plant, is_field = FieldPlant(data, record), record["practice"] == "field"
    units = [dict(unit) for unit in proposal["exchangers"]]
    network, planned = proposal | {"exchangers": units}, {u["name"]: u["duty"] for u in units}
    held = {bypass["unit"] for bypass in proposal["bypasses"]}
    if is_field:
        held = {
            u["name"]
            for u in units
            if plant.has_bypass(proposal, u["name"]) or plant.spares_area_today(u)
        }
    heats, by_name = oracle.spans(data, proposal)[1], {unit["name"]: unit for unit in units}
    on = {name: [by_name[u] for u in shares_of(route)] for name, route in proposal["order"].items()}

    def spare_area(duty, unit):
        rating = oracle.rate_at(data, network, unit, duty)
        # The U that the proposal states has been checked, and holds at any duty.
        by_films = not plant.is_kept(unit) or not (
            is_field or plant.old[unit["name"]].keys() & {"u", "area"}
        )
        return unit["built_area"] / (rating[2] if by_films else rating[1] / unit["u"]) - 1

    for _ in range(300):
        largest = 0.0
        for unit in filter(plant.is_process, units):
            most = planned[unit["name"]] if unit["name"] in held else math.inf
            for name in plant.streams_of(unit):
                earlier = filter(plant.is_process, on[name][: on[name].index(unit)])
                most = min(most, heats[name] - sum(other["duty"] for other in earlier))
            least = 1e-9 * most
            if most <= 0 or spare_area(least, unit) <= 0:
                duty = 0.0
            else:
                is_enough = spare_area(most, unit) >= 0
                duty = most if is_enough else brentq(spare_area, least, most, (unit,), least)
            largest = max(largest, abs(duty - unit["duty"]) / planned[unit["name"]])
            unit["duty"] += 0.7 * (duty - unit["duty"])
        for name, own in on.items():
            trims = [unit for unit in own if not plant.is_process(unit)]
            gap = heats[name] - sum(planned[u["name"]] if u in trims else u["duty"] for u in own)
            for unit in reversed(trims):
                unit["duty"] = max(planned[unit["name"]] + gap, 0.0)
                gap -= unit["duty"] - planned[unit["name"]]
        if largest < 1e-5:
            break
    return oracle.bill(data, data) - oracle.bill(data, network)
