"""Furnaces, machines, shells and the other equipment, each by its textbook formula."""

import math
from itertools import accumulate, pairwise

from ht import F_LMTD_Fakheri

from support.recomputation.streams import (
    Load,
    flow_at,
    gives,
    grand_composite,
    least_heating,
    loads_of,
    log_mean,
    takes,
)

# Steam as the examples of Smith et al. 2000 take it, completed from standard tables.
# At an inlet, by bar: h and s. At saturation, by °C: h of liquid and vapour, then s of each.
INLET = {41: (2959, 6.349), 28: (2947, 6.488)}
SATURATED = {
    150: (632, 2747, 1.842, 6.838),
    60: (251.1, 2609.6, 0.831, 7.909),
    40: (167.5, 2574, 0.572, 8.257),
}
# The 28 bar steam that waste heat raises: °C, kJ/kg and kJ/(kg K).
BOILING, LATENT, BOILING_WATER, WATER_CP = 230, 1812, 991, 4.3
LATENT_AT_136 = 2157
BOOK_KELVIN = 273
# The audit's defaults that these cases rest on.
GAS_CP, FUEL_CP, AIR_CP, AIR_PER_KWH = 1.03, 2.4, 1.04, 1.24
LOWEST_STACK, FLUE_GAS_SHIFT, PREHEATER_PRICE, FEED_BAND, XP = 120, 25, 2100, 10, 0.9


def amount(text):
    """Return the number of a value such as `3.2 USD/GJ`."""
    return float(str(text).split()[0])


def expansion(turbine, condensing):
    enthalpy, entropy = INLET[turbine["inlet_pressure"]]
    liquid, vapour, liquid_entropy, vapour_entropy = SATURATED[condensing]
    ideal = liquid + (vapour - liquid) * (entropy - liquid_entropy) / (
        vapour_entropy - liquid_entropy
    )
    after = enthalpy - turbine["efficiency"] * (enthalpy - ideal)
    wetness = (vapour - after) / (vapour - liquid)
    return enthalpy - after, {
        "isentropic_enthalpy": ideal,
        "exhaust_enthalpy": after,
        "wetness": wetness,
    }


def greatest_p(r):
    return 2 / (r + 1 + math.hypot(r, 1))


def shell_factor(r):
    """Return W of Smith et al. 2000, section 4.3, for one shell at X_P."""
    return (1 - r * XP * greatest_p(r)) / (1 - XP * greatest_p(r))


def shells_needed(p, r):
    return math.log((1 - r * p) / (1 - p)) / math.log(shell_factor(r))


def f_t(p, r, shells):
    try:
        return float(F_LMTD_Fakheri(Thi=1, Tho=1 - p * r, Tci=0, Tco=p, shells=shells))
    except ValueError:
        return "impossible"


class Equipment:
    """A part of a plant, which supplies `data`, `loads`, `dt_min`, `curve` and its targets."""

    @property
    def steam_t_per_h(self):
        return 3.6 * self.hot_utility / LATENT_AT_136

    def _exergy_given(self, load):
        supply, target, ambient = (t + 273.15 for t in (*load[2:4], self.data["ambient"]))
        return load.sign * load.duty * (1 - ambient / log_mean(supply, target))

    @property
    def stream_changes(self):
        return {load.name: -self._exergy_given(load) for load in self.loads}

    @property
    def exergy_loss(self):
        return sum(map(self._exergy_given, self.balanced))

    def specific_heat(self, name):
        stream = next(each for each in self.data["streams"] if each["name"] == name)
        return amount(stream["cp"]) * 3600 / amount(stream["flow"])

    @property
    def furnace(self):
        furnace, ambient = self.data["furnaces"][0], self.data["ambient"]
        if "flame_temperature" not in furnace:
            return {"flame_temperature": self._flame()[0]}
        flame, shift = furnace["flame_temperature"], furnace["dt_contribution"]
        stack = max(self.pinch_hot - self.dt_min / 2 + shift, furnace["dew_point"])
        cp = self.hot_utility / (flame - stack)
        fuel = cp * (flame - ambient)
        target = {"stack_temperature": stack, "gas_cp": cp, "fuel": fuel}
        target |= {"stack_loss": fuel - self.hot_utility, "efficiency": self.hot_utility / fuel}
        return {"gas_shift": shift, "target": target}

    def _flame(self):
        """Return the flame's temperature, and the air's share of the flue gas CP."""
        heating_value = self.data["fuels"][0]["heating_value"]
        excess = amount(self.data["furnaces"][0]["excess_air"]) / 100
        air = AIR_PER_KWH * heating_value / 3600 * AIR_CP * (1 + excess)
        return self.data["ambient"] + heating_value / (FUEL_CP + air), air / (FUEL_CP + air)

    @property
    def air_preheat(self):
        (flame, air_share), ambient = self._flame(), self.data["ambient"]
        stack, utility = self.data["furnaces"][0]["stack_temperature"], self.data["utilities"][0]
        drop = min(stack - LOWEST_STACK, (stack - ambient - 2 * FLUE_GAS_SHIFT) * air_share)
        saved, fuel = drop / (flame + drop - stack), self.hot_utility / utility["efficiency"]
        duty, air = (1 - saved) * fuel / (flame - ambient) * drop, ambient + drop / air_share
        mean = log_mean(stack - air, stack - drop - ambient)
        cubic_metres_a_month = saved * fuel * 720 * 3.6 / amount(utility["heating_value"])
        return {
            "fuel_saving_percent": 100 * saved,
            "air_temperature": air,
            "duty": duty,
            "lmtd": mean,
            "cost": PREHEATER_PRICE * duty / mean,
            "saving_per_month": round(cubic_metres_a_month * amount(utility["fuel_price"]), -3),
        }

    def _cost_a_second(self, fuel, price, power):
        short = self.data["power"]["demand"] - power
        bought, sold = self.data["costs"]["electricity"], self.data["power"]["export_price"]
        return (fuel * amount(price) + short * amount(bought if short > 0 else sold)) / 1e6

    @property
    def steam_turbine(self):
        turbine, condensing = self.data["turbines"][0], 150
        work, found = expansion(turbine, condensing)
        heat = takes(self.curve, condensing - self.dt_min / 2)
        dry = heat / (SATURATED[condensing][1] - SATURATED[condensing][0])
        flow = dry / (1 - found["wetness"])
        fuel = (heat + flow * work) / turbine["boiler_efficiency"]
        return found | {
            "heat_to_process": heat,
            "process_steam_flow": dry,
            "turbine_flow": flow,
            "power": flow * work,
            "net_cost_per_second": self._cost_a_second(fuel, turbine["fuel_price"], flow * work),
        }

    @property
    def gas_turbine(self):
        turbine = self.data["turbines"][1]
        cp, top = turbine["air_flow"] * GAS_CP, turbine["exhaust_temperature"] - self.dt_min / 2
        heat = cp * (turbine["exhaust_temperature"] - self.data["ambient"])
        fuel = heat / (1 - turbine["efficiency"])
        slopes = ((self.hot_utility - flow) / (top - at) for at, flow in self.curve if at < top)
        return {
            "exhaust_cp": cp,
            "least_feasible_exhaust_cp": max(slopes),
            "exhaust_heat": heat,
            "fuel": fuel,
            "power": fuel - heat,
            "net_cost_per_second": self._cost_a_second(fuel, turbine["fuel_price"], fuel - heat),
        }

    def steam(self, kind):
        spare = gives(self.curve, BOILING + self.dt_min / 2)
        if kind == "superheated":
            return {"flow": spare / (INLET[28][0] - BOILING_WATER)}
        flow, feed = spare / LATENT, self.data["steam_raising"][0]["feed_temperature"]
        preheat = flow * WATER_CP * (BOILING - feed)
        raised = Load("", -1, BOILING, BOILING, spare), Load("", -1, feed, BOILING, preheat)
        fits = least_heating([*self.loads, *raised], self.dt_min) < self.hot_utility + 1e-6
        return {"evaporation": spare, "flow": flow, "preheat": preheat, "fits_under_curve": fits}

    def turbine_exhausting_at(self, degrees):
        work, found = expansion(self.data["turbines"][0], int(degrees))
        power = work * self.steam("superheated")["flow"]
        return found | {"inlet_temperature": self.pinch_cold, "power": power}

    @property
    def refrigeration(self):
        system, half = self.data["refrigeration"], self.dt_min / 2
        (warm, cold), sink = system["levels"], system["process_condenser"]

        def work(load, level, condenser=system["condenser"]):
            return load * (condenser - level) / (system["efficiency"] * (level + BOOK_KELVIN))

        first = gives(self.curve, warm + half)
        second = gives(self.curve, cold + half) - first
        heat = takes(self.curve, sink - half)
        moved = heat / (1 + work(1, cold, sink))
        plain = [work(first, warm), work(second, cold)]
        partly = [heat - moved, plain[0], work(second - moved, cold)]
        return {
            "level_loads": [first, second],
            "to_cooling_water": {"work": plain, "total_work": sum(plain)},
            "partly_to_process": {
                "heat_to_process": heat,
                "taken_from_level_2": moved,
                "work": partly,
                "total_work": sum(partly),
                "saving": sum(plain) - sum(partly),
            },
        }

    @property
    def shells(self):
        hot, cold = self.loads
        rise = cold.target - cold.supply
        p, r = rise / (hot.supply - cold.supply), (hot.supply - hot.target) / rise
        ratios = (10 ** (step / 100) for step in range(-100, 101))
        return {
            "r": r,
            "p": p,
            "w": shell_factor(r),
            "unrounded": shells_needed(p, r),
            "count": math.ceil(shells_needed(p, r)),
            "p_max_one_shell": greatest_p(r),
            "f_t": lambda shells: f_t(p, r, int(shells)),
            # The book prints the root of R² - 1 for that of R² + 1.
            "w_by_the_printed_formula": "square root of a negative number" if r < 1 else None,
            "lowest_f_t": min(f_t(XP * greatest_p(ratio), ratio, 1) for ratio in ratios),
        }

    def effectiveness(self, name):
        heater = self.data["steam_heaters"][0]
        model = next(each for each in self.data["heater_models"] if each["name"] == name)
        per_area = model["u"] / (heater["flow"] * heater["specific_heat"])
        return lambda area: 1 - math.exp(-per_area * float(area))

    @property
    def batch(self):
        streams = self.data["streams"]

        def targets(hours):
            loads = [
                load._replace(duty=load.duty * hours(stream))
                for stream in streams
                for load in loads_of(stream)
            ]
            curve = grand_composite(loads, self.dt_min)
            return loads, {"hot_utility": curve[0][1], "cold_utility": curve[-1][1]}

        edges = sorted({stream[end] for stream in streams for end in ("start", "stop")})
        slices = [
            targets(lambda s, a=a, b=b: (b - a) * (s["start"] <= a < s["stop"]))[1]
            for a, b in pairwise(edges)
        ]
        loads, average = targets(lambda stream: stream["stop"] - stream["start"])
        signs = {"hot_utility": -1, "cold_utility": 1}
        return {
            "no_recovery": lambda key: sum(x.duty for x in loads if x.sign == signs[key]),
            "time_slice": lambda key: sum(each[key] for each in slices),
            "time_average": average,
        }

    def _site(self, *further):
        zones = {}
        for stream in self.data["streams"]:
            zones.setdefault(stream["zone"], []).extend(loads_of(stream))
        curves, half = [grand_composite(z, self.dt_min) for z in zones.values()], self.dt_min / 2
        mains = sorted([*(main["temperature"] for main in self.data["site"]["mains"]), *further])
        usable = [sum(takes(curve, main - half) for curve in curves) for main in mains[::-1]]
        spare = [sum(gives(curve, main + half) for curve in curves) for main in mains[::-1]]
        used = accumulate(hotter - colder for hotter, colder in pairwise([*usable, 0]))
        boiler = max(0, *(use - raised for use, raised in zip(used, spare, strict=True)))
        return {
            "recovery": usable[0] - boiler,
            "boiler_steam": boiler,
            "fired": sum(curve[0][1] for curve in curves) - usable[0],
            "cooling": sum(curve[-1][1] for curve in curves) - usable[0] + boiler,
        }

    @property
    def site(self):
        return self._site() | {"recovery_with_main_at": lambda t: self._site(float(t))["recovery"]}

    def _saved(self, names=(), shift=0.0, less=0.0, added=()):
        """Return the heating saved with some streams shifted or cut, and some loads added."""
        loads = [
            x._replace(supply=x.supply + shift, target=x.target + shift, duty=x.duty - less)
            if x.name in names
            else x
            for x in self.loads
        ]
        return self.hot_utility - least_heating([*loads, *added], self.dt_min)

    def heating_saved_by(self, name):
        for change in self.data["process_changes"]:
            if change["name"] == name:
                return self._saved(change["streams"], change["shift"])
        column = next(each for each in self.data["columns"] if each["name"] == name)
        ends = column["reboiler"], column["condenser"]
        if "profile" not in column:
            reach = column["max_shift"]
            return {"pressure": max(self._saved(ends, k) for k in range(-reach, reach + 1))}
        profile = [(point["temperature"], point["heat"]) for point in column["profile"]][::-1]
        feed, least = min(profile, key=lambda point: point[1])

        def best_stage(coldest, hottest):
            duties = {t: flow_at(profile, t) - least for t in range(coldest, hottest + 1)}
            moved = ((q, Load("", -1, t, t, q)) for t, q in duties.items())
            return max(self._saved(ends[:1], less=q, added=[load]) for q, load in moved)

        return {
            "reflux": self._saved(ends, less=least),
            "feed-preheat": best_stage(feed, feed + FEED_BAND),
            "side-reboiler": best_stage(feed + FEED_BAND, profile[0][0] - FEED_BAND),
        }
