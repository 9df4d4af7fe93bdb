"""A case file's figures, under the names that its `recomputed` section gives them."""

import math
from functools import cached_property
from itertools import pairwise
from pathlib import Path

import yaml

from support.figure_tree import Complete, patched
from support.recomputation.equipment import Equipment, shells_needed
from support.recomputation.networks import Network, StructureLimit
from support.recomputation.streams import (
    dt_min_at,
    grand_composite,
    loads_of,
    takes,
    vertical_intervals,
)

CASE_BASE = Path(__file__).parents[3] / "casebase"


def read(name):
    return yaml.safe_load((CASE_BASE / f"{name}.yaml").read_bytes())


class Plant(Equipment):
    """A case at one ΔTmin. Nothing is computed until a figure asks for it."""

    def __init__(self, data, dt_min=None):
        self.data = {"utilities": []} | data
        self.dt_min = data.get("dt_min") if dt_min is None else dt_min

    def at_dt_min(self, kelvin):
        return Plant(self.data, float(kelvin))

    def variant(self, name):
        return Plant(patched(self.data, self.data["expected"]["variants"][name]))

    # Energy targets

    @cached_property
    def loads(self):
        return [load for stream in self.data["streams"] for load in loads_of(stream)]

    @cached_property
    def curve(self):
        return grand_composite(self.loads, self.dt_min)

    @property
    def cascade(self):
        return Complete({f"{level:g}": flow for level, flow in self.curve})

    @property
    def hot_utility(self):
        return self.curve[0][1]

    @property
    def cold_utility(self):
        return self.curve[-1][1]

    @property
    def recovery(self):
        return sum(load.duty for load in self.loads if load.sign > 0) - self.cold_utility

    @property
    def shifted_pinches(self):
        return [level for level, flow in self.curve[1:-1] if flow == 0]

    @property
    def threshold(self):
        return not (self.hot_utility and self.cold_utility)

    @property
    def pinch_hot(self):
        return self.shifted_pinches[0] + self.dt_min / 2

    @property
    def pinch_cold(self):
        return self.shifted_pinches[0] - self.dt_min / 2

    @property
    def threshold_dt_min(self):
        return dt_min_at(self.loads, max(-sum(load.sign * load.duty for load in self.loads), 0))

    def dt_min_for_heating(self, kilowatts):
        return dt_min_at(self.loads, float(kilowatts))

    def heating_saved_from(self, kelvin):
        return self.at_dt_min(kelvin).hot_utility - self.hot_utility

    def _hot_levels(self):
        hot = (each for each in self.data["utilities"] if each["kind"] == "hot")
        return sorted(hot, key=lambda utility: utility["supply"])

    @property
    def utility_loads(self):
        """The coldest heating does all that it can."""
        loads = {}
        for utility in self._hot_levels():
            usable = takes(self.curve, utility["supply"] - self.dt_min / 2)
            loads[utility["name"]] = usable - sum(loads.values())
        return loads

    @property
    def utility_pinch_hot(self):
        return self._hot_levels()[0]["supply"]

    @property
    def utility_pinch_cold(self):
        return self.utility_pinch_hot - self.dt_min

    # Cost targets

    @property
    def units_overall(self):
        return len(self.data["streams"]) + bool(self.hot_utility) + bool(self.cold_utility) - 1

    @property
    def units(self):
        """One less than the streams and the utility, between each process pinch and the next."""
        edges = [math.inf, *dict.fromkeys(self.shifted_pinches), -math.inf]
        count = bool(self.hot_utility) + bool(self.cold_utility)
        for top, bottom in pairwise(edges):
            heats = (
                (x, x.above(bottom, self.dt_min) - x.above(top, self.dt_min)) for x in self.loads
            )
            count += max(len({load.name for load, heat in heats if heat > 1e-6}) - 1, 0)
        return count

    @property
    def balanced(self):
        """The streams, with the case's one hot and one cold utility at their targets."""
        duties = {"hot": self.hot_utility, "cold": self.cold_utility}
        utilities = (loads_of(each, duties[each["kind"]]) for each in self.data["utilities"])
        return [*self.loads, *(load for (load,) in utilities)]

    @cached_property
    def area_intervals(self):
        return vertical_intervals(self.balanced)

    @property
    def area(self):
        return sum(interval.area for interval in self.area_intervals)

    @property
    def phi(self):
        """The factor on a dearer material's film coefficient, for cost laws that are linear."""
        costs = self.data["costs"]
        (special,) = costs["materials"].values()
        return costs["new_exchanger"]["per_area"] / special["new_exchanger"]["per_area"]

    @property
    def interval_areas(self):
        dear = {stream["name"] for stream in self.data["streams"] if "material" in stream}
        return [
            sum(q / (self.phi if x.name in dear else 1) for x, q in part.over_h.items()) / part.lmtd
            for part in self.area_intervals
        ]

    @property
    def weighted_area(self):
        return sum(self.interval_areas)

    def capital_of(self, units):
        law, count = self.data["costs"]["new_exchanger"], int(units)
        return lambda a: (
            count * (law["fixed"] + law["per_area"] * (float(a) / count) ** law["exponent"])
        )

    @property
    def capital(self):
        return self.capital_of(self.units)(self.weighted_area)

    @property
    def annual_factor(self):
        interest, years = self.data["costs"]["interest"], self.data["costs"]["years"]
        return interest / (1 - (1 + interest) ** -years)

    @property
    def annual_capital(self):
        return self.annual_factor * self.capital

    @property
    def total_annual_cost(self):
        prices = {each["name"]: each["price"] for each in self.data["utilities"]}
        return self.annual_capital + sum(prices.get(x.name, 0) * x.duty for x in self.balanced)

    @property
    def optimum_dt_min(self):
        return min(range(1, 21), key=lambda kelvin: self.at_dt_min(kelvin).total_annual_cost)

    @property
    def shell_target(self):
        sides = {"above": 0.0, "below": 0.0}
        for part in self.area_intervals:
            (hot_out, hot_in), (cold_in, cold_out) = part.hot_ends, part.cold_ends
            p, r = (
                (cold_out - cold_in) / (hot_in - cold_in),
                (hot_in - hot_out) / (cold_out - cold_in),
            )
            side = "above" if hot_in > self.pinch_hot + 1e-3 else "below"
            sides[side] += shells_needed(p, r) * (len(part.over_h) - 1)
        return sides | {"total": sum(map(math.ceil, sides.values()))}

    # Today's network

    @cached_property
    def network(self):
        return Network(self)

    def network_pinch(self, key):
        return StructureLimit(self.data, float(key.removeprefix("approach_")))

    def against(self, name):
        return self.network.against(Plant(read(name)).network)

    @property
    def heating_saved(self):
        return self.network.hot_utility - self.hot_utility

    @property
    def hot_saving_percent(self):
        return 100 * self.heating_saved / self.network.hot_utility

    @property
    def cold_saving_percent(self):
        return 100 * (1 - self.cold_utility / self.network.cold_utility)

    def retrofit_target(self, kelvin):
        tighter, today = self.at_dt_min(kelvin), self.network
        area = sum(part.area for part in vertical_intervals(self.loads, tighter.cold_utility))
        saving = tighter.heating_saved * sum(each["price"] for each in self.data["utilities"])

        def on(path):
            added = (area - today.target_area) / (
                today.area_efficiency if path == "constant" else 1
            )
            investment = self.capital_of(1)(added)
            figures = {"target_area": area, "saving": saving, "added_area": added}
            return figures | {"investment": investment, "payback": investment / saving}

        return on


setattr(Plant, "with", Plant.variant)
