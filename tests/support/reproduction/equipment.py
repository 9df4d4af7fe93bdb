"""The figures of furnaces, machines, shells and the other topics, read off an audit's record."""

import numpy as np

from pinchwise.thermo.shells import ShellLimits, shell_performance, shells_needed
from support.shell_formulas import correction_factor

_HOURS_A_MONTH = 720


class EquipmentFigures:
    """A part of a study, which supplies `case` and `record`."""

    def _facts(self, kind):
        return [fact.values for fact in self.record.facts if fact.type == kind]

    @property
    def stream_changes(self):
        return self.record.exergy.stream_changes

    @property
    def exergy_loss(self):
        return self.record.exergy.target_loss

    @property
    def specific_heat(self):
        return {fact["stream"]: fact["value"] for fact in self._facts("implied-specific-heat")}

    @property
    def furnace(self):
        result, targets = self.record.furnaces[0], self.record.targets
        found = result.to_dict()
        if result.stack_limit == "pinch":
            shifted = targets.pinches[0].hot - targets.dt_min / 2
            found["gas_shift"] = result.target.stack_temperature - shifted
        return found

    @property
    def air_preheat(self):
        furnace = self.record.furnaces[0]
        measure = next(each for each in self.record.measures if each.rule == "air-preheat")
        return furnace.air_preheat.to_dict() | {
            "fuel_saving_percent": 100 * furnace.air_preheat.fuel_saved / furnace.today.fuel,
            "lmtd": furnace.air_preheat.mean_difference,
            "cost": measure.capital,
            "saving_per_month": measure.saving * _HOURS_A_MONTH / self.case.hours,
        }

    def _turbine(self, chosen):
        turbine = next(filter(chosen, self.record.turbines))
        found = turbine.to_dict() | (turbine.steam.to_dict() if turbine.steam else {})
        if turbine.energy_cost is not None:
            hours = next(each.value for each in self.record.assumptions if each.name == "hours")
            found["net_cost_per_second"] = turbine.energy_cost / (3600 * hours)
        return found

    @property
    def steam_turbine(self):
        found = self._turbine(lambda turbine: turbine.kind == "back-pressure")
        return found | {
            "heat_to_process": found["heat"],
            "turbine_flow": found["flow"],
            "process_steam_flow": found["flow"] * (1 - found["wetness"]),
        }

    @property
    def gas_turbine(self):
        found = self._turbine(lambda turbine: turbine.kind == "gas")
        (heat, hottest), (_, coolest) = found["line"]
        exhaust_cp = heat / (hottest - coolest)
        return found | {
            "exhaust_cp": exhaust_cp,
            "least_feasible_exhaust_cp": exhaust_cp * found["least_flow"] / found["flow"],
            "exhaust_heat": found["fuel"] - found["power"],
        }

    def turbine_exhausting_at(self, degrees):
        return self._turbine(lambda each: round(each.steam.condensing_temperature) == int(degrees))

    def steam(self, kind):
        raised = self.record.utility_placement.steam_raising
        steam = next(each for each in raised if each.name == f"{kind} steam")
        heat, temperature = np.array(self.record.curves.grand_composite)[::-1].T
        fits = all(kw <= np.interp(at, temperature, heat) + 1e-3 for kw, at in steam.line)
        return steam.to_dict() | {"fits_under_curve": fits}

    @property
    def heat_pump(self):
        pump = self.record.heat_pumps[0]
        return {"duty": pump.delivered, "lift": pump.lift, "saving": pump.saving}

    @property
    def refrigeration(self):
        """With rejection, `work` is of the cold level to the process, then of both to water."""
        targets = self.record.refrigeration
        warm, cold = targets.levels
        option = next(each for each in targets.options if each.kind == "reject")
        # The heat that the process takes is the load that is moved, and the work of moving it.
        per_load = cold.power / cold.load
        taken = (option.heat + option.power_saved) / (1 + per_load)
        return {
            "level_loads": [warm.load, cold.load],
            "to_cooling_water": {"work": [warm.power, cold.power], "total_work": targets.power},
            "partly_to_process": {
                "heat_to_process": option.heat,
                "taken_from_level_2": taken,
                "work": [option.heat - taken, warm.power, per_load * (cold.load - taken)],
                "total_work": option.power,
                "saving": option.power_saved,
            },
        }

    @property
    def shells(self):
        unit, xp = self.record.existing.exchangers[0], ShellLimits(0.9, 0.75, 0.98).xp
        fall, rise = unit.hot_in - unit.hot_out, unit.cold_out - unit.cold_in
        p, r = rise / (unit.hot_in - unit.cold_in), fall / rise
        unrounded = shells_needed(p, r, xp)
        return {
            "p": p,
            "r": r,
            "w": ((1 - r * p) / (1 - p)) ** (1 / unrounded),
            "unrounded": unrounded,
            "count": unit.shells,
            "p_max_one_shell": _greatest_p(r),
            "f_t": lambda shells: correction_factor(p, r, int(shells)) or "impossible",
            "lowest_f_t": min(
                correction_factor(xp * _greatest_p(ratio), ratio, 1)
                for ratio in np.geomspace(0.1, 10, 101)
            ),
        }

    @property
    def batch(self):
        return self.record.batch

    @property
    def throughput_gain(self):
        return self._facts("throughput-gain")[0]["share"]

    def effectiveness(self, model):
        candidates = (each for each in self.record.steam_heaters if each.model == model)
        return {f"{each.area:g}": each.effectiveness for each in candidates}

    @property
    def site(self):
        site = self.record.site
        options = {f"{each.temperature:g}": each.after.recovery for each in site.options}
        return site.steam.to_dict() | {"recovery_with_main_at": options}

    @property
    def heating_saved_by(self):
        changes = {change.name: change.heating_saved for change in self.record.process_changes}
        return changes | {
            column.name: {option.kind: option.heating_saved for option in column.options}
            for column in self.record.columns
        }


def _greatest_p(r):
    """Any small P, over the share of the greatest that it uses."""
    p = 0.01
    return p / float(shell_performance(p * r, p, 1 - p * r, 1)[1])
