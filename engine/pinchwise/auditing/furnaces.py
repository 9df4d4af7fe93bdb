"""Topic: what furnaces and boilers lose, and what less or warmer air would save."""

from pinchwise.analysis.combustion import Firing, preheat_air
from pinchwise.analysis.rating import log_mean_difference
from pinchwise.analysis.surfaces import utility_loads
from pinchwise.analysis.utility_profiles import Demand
from pinchwise.auditing.economics import state_finance, tonnes_per_kw, utility_price
from pinchwise.auditing.retrofit_terms import state_limits
from pinchwise.auditing.retrofitting import Retrofitting
from pinchwise.auditing.utility_levels import UtilityLevels
from pinchwise.auditing.workspace import Workspace
from pinchwise.inference.memory import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import known
from pinchwise.model.firing import Furnace
from pinchwise.model.record.utilities import AirPreheat, FurnaceBalance, FurnaceResult


def assess_furnaces(
    work: Workspace, levels: UtilityLevels, retrofit: Retrofitting | None
) -> tuple[FurnaceResult, ...]:
    def compare_loads(request: Fact) -> None:
        name, network = (
            request.text("utility"),
            known(retrofit).network_of(request.text("proposal")),
        )
        if today := known(levels.today)[name]:
            result = statement(
                "load-left", share=utility_loads(network)[name] / today, **request.values
            )
            work.session.calculate(
                "compare-loads", [request, known(retrofit).diagnosis.use], result
            )

    if retrofit:
        work.session.procedures["compare-loads"] = compare_loads
    return tuple(_Assessment(work, levels, each).result() for each in work.stated.furnaces)


def _balance(firing: Firing) -> FurnaceBalance:
    return FurnaceBalance(
        duty=firing.duty,
        fuel=firing.fuel,
        stack_temperature=firing.stack,
        stack_loss=firing.stack_loss,
        other_loss=firing.other_loss,
        efficiency=firing.duty / firing.fuel,
        gas_cp=firing.gas_cp,
    )


class _Assessment:
    def __init__(self, work: Workspace, levels: UtilityLevels, furnace: Furnace) -> None:
        self.work, self.levels, self.furnace = work, levels, furnace
        self.utility = work.stated.utility[furnace.utility]
        self.ambient, surroundings = work.ambient
        self.fellows = [each for each in work.stated.furnaces if each.utility == furnace.utility]
        given = work.session.give(
            "furnace",
            str(furnace.place),
            name=furnace.name,
            kind=furnace.kind,
            utility=furnace.utility,
            fuel=furnace.fuel.kind,
            flame=furnace.flame_temperature,
            dew_point=furnace.dew_point,
            excess_air=furnace.excess_air,
        )
        self.data = [given, surroundings]

    def _calculate(self, name: str, premises: list[Fact], fact: str, **values: float | str) -> Fact:
        basis = [*self.data, *premises, *self.work.defaults.facts(self.furnace.name)]
        result = statement(fact, name=self.furnace.name, **values)
        return self.work.session.calculate(name, basis, result)[0]

    def _gas_shift(self) -> float:
        furnace = self.furnace
        return self.work.defaults.number("flue-gas-shift", furnace.dt_contribution, furnace.name)

    def result(self) -> FurnaceResult:
        furnace, preheat = self.furnace, None
        target, limit = self._target()
        if today := self._today():
            burning = self._state_today(today)
            self._state_trim(today, burning)
            preheat = self._preheat(today, burning)
        return FurnaceResult(
            name=furnace.name,
            kind=furnace.kind,
            utility=furnace.utility,
            fuel=furnace.fuel.name,
            flame_temperature=furnace.flame_temperature,
            dew_point=furnace.dew_point,
            excess_air=furnace.excess_air,
            today=_balance(today) if today else None,
            target=_balance(target) if target else None,
            stack_limit=limit,
            air_preheat=preheat,
        )

    def _today(self) -> Firing | None:
        furnace = self.furnace
        duty = furnace.duty or (self.levels.today or self.levels.placed.loads)[furnace.utility]
        if furnace.stack_temperature is None or not duty:
            return None
        temperatures = (furnace.flame_temperature, furnace.stack_temperature, self.ambient)
        # A stated efficiency is that of all the utility's furnaces together.
        if len(self.fellows) > 1:
            return Firing.tight(duty, *temperatures)
        return Firing(duty, duty / known(self.utility.efficiency), *temperatures)

    def _target(self) -> tuple[Firing | None, str | None]:
        """Return the least fuel for this furnace's share of its utility's load at the target."""
        furnace, levels, flame = self.furnace, self.levels, self.furnace.flame_temperature
        load, stack, limit = levels.placed.loads[furnace.utility], furnace.dew_point, "dew point"
        if not load:
            return None, None
        if furnace.kind == "furnace":
            shift = self._gas_shift()
            line = Demand.on(self.utility, levels.placed, levels.dt_min).steepest_line(
                flame - shift
            )
            if line is None:
                return None, None
            if (reached := flame - load / line[0]) > stack:
                at_pinch = abs(line[1] - levels.targeting.divide.shifted) < 1e-6
                stack, limit = reached, "pinch" if at_pinch else "process"
        share = (furnace.duty or 1.0) / sum(each.duty or 1.0 for each in self.fellows)
        firing = Firing.tight(share * load, flame, stack, self.ambient)
        figures = {"duty": firing.duty, "fuel": firing.fuel, "stack": stack}
        self._calculate("fit-flue-gas", levels.facts, "furnace-target", limit=limit, **figures)
        return firing, limit

    def _state_today(self, firing: Firing) -> Fact:
        price, priced = utility_price(self.work, self.utility.name)
        efficiency = known(self.utility.efficiency)
        return self._calculate(
            "balance-furnace",
            priced,
            "furnace-balance",
            duty=firing.duty,
            fuel=firing.fuel,
            stack=firing.stack,
            stack_loss=firing.stack_loss,
            other_loss=firing.other_loss,
            fuel_price=price * efficiency,
            fuel_co2=tonnes_per_kw(self.work)[self.utility.name] * efficiency,
        )

    def _state_trim(self, firing: Firing, burning: Fact) -> None:
        furnace = self.furnace
        normal = f"{furnace.fuel.kind}-excess-air"
        usual = float(self.work.knowledge.defaults[normal].value)
        if furnace.excess_air > usual:
            self.work.defaults.use(normal, furnace.name)
            ratio = furnace.gas.capacity(usual) / furnace.gas.capacity(furnace.excess_air)
            self._calculate(
                "trim-air",
                [burning],
                "air-trim",
                measure=f"Less excess air in {furnace.name}",
                excess_air=usual,
                fuel_saved=firing.saved_by_less_gas(ratio),
            )

    def _preheat(self, firing: Firing, burning: Fact) -> AirPreheat | None:
        furnace, work = self.furnace, self.work
        air_share = furnace.gas.air_share(furnace.excess_air)
        preheat = preheat_air(firing, air_share, furnace.dew_point, 2 * self._gas_shift())
        if preheat is None:
            return None
        mean = log_mean_difference(firing.stack - preheat.air, preheat.stack - self.ambient)
        price = work.defaults.number("air-preheater-price", furnace.preheater_price, furnace.name)
        state_finance(work)
        state_limits(work)
        self._calculate(
            "size-air-preheater",
            [burning],
            "air-preheater",
            measure=f"Air preheat in {furnace.name}",
            stack=preheat.stack,
            air=preheat.air,
            duty=preheat.duty,
            fuel_saved=preheat.fuel_saved,
            capital=price * preheat.duty / mean,
        )
        return AirPreheat(
            fuel_saved=preheat.fuel_saved,
            stack_temperature=preheat.stack,
            air_temperature=preheat.air,
            duty=preheat.duty,
            mean_difference=mean,
        )
