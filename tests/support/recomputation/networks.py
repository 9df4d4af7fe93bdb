"""Networks rated by the tests' own oracle, and their limit by a general optimiser."""

from functools import cached_property
from itertools import product

import numpy as np
from scipy.optimize import minimize

from support import oracle
from support.figure_tree import Complete
from support.recomputation.streams import dt_min_at, loads_of, log_mean, vertical_intervals


class Network:
    def __init__(self, plant):
        self._plant, data = plant, plant.data
        self._units = {unit["name"]: unit for unit in data["exchangers"] if unit["duty"]}
        self._sides = {item["name"]: item for item in data["streams"] + data["utilities"]}
        self._covered = oracle.spans(data, data)[0]
        rated = oracle.rate(data, data, balance=None)
        self.approach = {name: approach for name, (approach, _, _) in rated.items()}
        self._ua = {name: ua for name, (_, ua, _) in rated.items()}
        self.areas = {
            name: ua / self._units[name]["u"] if "u" in self._units[name] else by_films
            for name, (_, ua, by_films) in rated.items()
        }
        self.utility_loads = {
            item["name"]: sum(u["duty"] for u in self._units.values() if item["name"] in sides(u))
            for item in data["utilities"]
        }
        self._process = [n for n, u in self._units.items() if self._covered.keys() >= set(sides(u))]
        self.hot_utility, self.cold_utility = (
            sum(u["duty"] for u in self._units.values() if u[kind] not in self._covered)
            for kind in ("hot", "cold")
        )
        self.recovery = sum(self._units[name]["duty"] for name in self._process)
        self.units, self.area = len(self._units), sum(self.areas.values())
        self.smallest_approach = min((self.approach[name] for name in self._process), default=None)

    def _temperatures(self, name, side):
        if side not in self._covered:
            return self._sides[side]["supply"], self._sides[side]["target"]
        heats, temperatures, _ = oracle.curve_of(self._sides[side])
        return tuple(np.interp(self._covered[side][name], heats, temperatures))

    def exchangers(self, name):
        hot, cold = (self._temperatures(name, side) for side in sides(self._units[name]))
        ends = dict(zip(("hot_in", "hot_out", "cold_in", "cold_out"), (*hot, *cold), strict=True))
        return ends | {"approach": self.approach[name], "area": self.areas[name]}

    def _above_pinch(self, name, kind):
        """Return the share of a unit's duty that one side exchanges above the pinch."""
        side = self._units[name][kind]
        if side not in self._covered:
            return float(kind == "hot")
        pinch = self._plant.pinch_hot if kind == "hot" else self._plant.pinch_cold
        heats, temperatures, _ = oracle.curve_of(self._sides[side])
        first, last = self._covered[side][name]
        middles = first + (last - first) * (np.arange(200_000) + 0.5) / 200_000
        return float((np.interp(middles, heats, temperatures) > pinch).mean())

    @property
    def cross_pinch(self):
        loads = {
            name: unit["duty"] * (self._above_pinch(name, "hot") - self._above_pinch(name, "cold"))
            for name, unit in self._units.items()
        }
        return Complete({n: q for n, q in loads.items() if abs(q) > 1e-4 * self._units[n]["duty"]})

    @property
    def equivalent_dt_min(self):
        return dt_min_at(self._plant.loads, self.hot_utility)

    @property
    def loops(self):
        """By Euler's rule, for a network that is all of one piece."""
        return self.units - len({side for u in self._units.values() for side in sides(u)}) + 1

    def installed(self, name):
        unit = self._units[name]
        return max(unit["area"], self.areas[name] if "u" in unit else 0.0)

    def implied_u(self, name):
        return self._ua[name] / self._units[name]["area"]

    @property
    def process_area(self):
        return sum(map(self.installed, self._process))

    @cached_property
    def target_area(self):
        return sum(part.area for part in vertical_intervals(self._plant.loads, self.cold_utility))

    @property
    def area_efficiency(self):
        return self.target_area / self.process_area

    def duty_at_dt_min(self, name):
        return self._units[name]["u"] * self.installed(name) * self._plant.dt_min

    def ua_by_ends(self, name):
        """With one log-mean difference, whatever segments lie inside the unit."""
        at = self.exchangers(name)
        ends = at["hot_in"] - at["cold_out"], at["hot_out"] - at["cold_in"]
        return self._units[name]["duty"] / log_mean(*ends)

    @property
    def bill(self):
        return sum(self._sides[name]["price"] * q for name, q in self.utility_loads.items())

    def against(self, before):
        added = {
            name: self.installed(name) - (before.installed(name) if name in before._units else 0)
            for name in self._units
        }
        bought = {name: area for name, area in added.items() if area > 1e-6}
        costs, investment, saving = self._plant.data["costs"], 0.0, before.bill - self.bill
        for name, area in bought.items():
            law = costs["added_area" if name in before._units else "new_exchanger"]
            investment += law["fixed"] + law["per_area"] * area ** law["exponent"]
        return {
            "saving": saving,
            "added_area": sum(bought.values()),
            "investment": investment,
            "payback_months": 12 * investment / saving,
            "cut_percent": lambda u: 100 * (1 - self.utility_loads[u] / before.utility_loads[u]),
            "area_ratio": lambda name: self.ua_by_ends(name) / before.ua_by_ends(name),
        }


def sides(unit):
    return unit["hot"], unit["cold"]


class StructureLimit:
    """The most recovery of an unsplit network whose heaters and coolers end their streams."""

    def __init__(self, data, approach):
        self._data, self._least = data, approach
        self._curves = {item["name"]: oracle.curve_of(item) for item in data["streams"]}
        self._totals = {s["name"]: sum(x.duty for x in loads_of(s)) for s in data["streams"]}
        self._units = [u for u in data["exchangers"] if self._curves.keys() >= set(sides(u))]
        self._today = np.array([unit["duty"] for unit in self._units], dtype=float)

    def _gaps(self, duties):
        """Return each unit's temperature difference at both ends and at every kink."""
        duty = {unit["name"]: q for unit, q in zip(self._units, duties, strict=True)}
        gaps = []
        for unit in self._units:
            name, q = unit["name"], duty[unit["name"]]
            routes = (self._data["order"][side] for side in sides(unit))
            on_hot, on_cold = (sum(duty.get(u, 0) for u in r[: r.index(name)]) for r in routes)
            hot, cold = (self._curves[side][:2] for side in sides(unit))
            kinks = (*np.subtract(hot[0][1:-2], on_hot), *np.subtract(on_cold + q, cold[0][1:-2]))
            along = np.clip([0, q, *kinks], 0, q)
            gaps.append(np.interp(on_hot + along, *hot) - np.interp(on_cold + q - along, *cold))
        return gaps

    def _best(self, least):
        scale, trimmed = max(self._totals.values()), set()
        for unit in self._data["exchangers"]:
            trimmed.update(() if unit in self._units else sides(unit))
        names = sorted({side for unit in self._units for side in sides(unit)})
        uses = np.array([[name in sides(unit) for unit in self._units] for name in names], float)
        totals = np.array([self._totals[name] for name in names]) / scale
        # A stream with no heater or cooler must be finished by the exchangers, to its rounding.
        floors = np.where([name in trimmed for name in names], 0, totals * (1 - 1e-5))

        def slack(x):
            gaps = [gap - each for gap, each in zip(self._gaps(x * scale), least, strict=True)]
            heat = uses @ x
            return np.concatenate(
                [*gaps, 100 * (totals * (1 + 1e-5) - heat), 100 * (heat - floors)]
            )

        found = minimize(
            lambda x: -x.sum(),
            self._today / scale,
            method="SLSQP",
            bounds=[(0, 1.1)] * len(self._units),
            constraints={"type": "ineq", "fun": slack},
            options={"ftol": 1e-11, "maxiter": 300},
        )
        return -found.fun * scale if slack(found.x).min() > -1e-4 else 0.0

    @cached_property
    def recovery(self):
        return self._best([self._least] * len(self._units))

    @property
    def hot_utility(self):
        loads = (load for stream in self._data["streams"] for load in loads_of(stream))
        return sum(load.duty for load in loads if load.sign < 0) - self.recovery

    @property
    def pinching(self):
        """The units at which a closer approach alone would recover more."""
        names = [unit["name"] for unit in self._units]
        closer = ([self._least - 0.5 * (name == one) for name in names] for one in names)
        gains = (self._best(least) - self.recovery for least in closer)
        return [name for name, gain in zip(names, gains, strict=True) if gain > 0.1]

    @property
    def approach(self):
        return min(
            gap.min() for gap, q in zip(self._gaps(self._today), self._today, strict=True) if q
        )

    def _with(self, order, *added):
        changes = {"order": self._data["order"] | order}
        changes["exchangers"] = [*self._data["exchangers"], *added]
        return StructureLimit(self._data | changes, self._least)

    def in_order(self, key):
        names = key.split("-")
        stream, route = next((s, r) for s, r in self._data["order"].items() if set(names) <= set(r))
        return self._with({stream: [*names, *(unit for unit in route if unit not in names)]})

    def with_new_match(self, key):
        hot, cold = key.split("-")
        routes = [self._data["order"][side] for side in (hot, cold)]
        places = ([[*r[:at], "new", *r[at:]] for at in range(len(r) + 1)] for r in routes)
        new = {"name": "new", "hot": hot, "cold": cold, "duty": 0}
        return max(self._with({hot: a, cold: b}, new).recovery for a, b in product(*places))
