"""Topic: what furnaces and boilers lose, and what less or warmer air would save."""

from collections.abc import Callable

from pinchwise.economics.cost_facts import state_finance, tonnes_per_kw, utility_price
from pinchwise.economics.limit_facts import state_limits
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import known
from pinchwise.model.firing import Furnace
from pinchwise.plan.audit import Planning
from pinchwise.thermo.combustion import FurnaceFiring
from pinchwise.thermo.rating import log_mean_difference
from pinchwise.topics.furnaces.in_plan import FiringMeasure
from pinchwise.topics.furnaces.method import preheat_air
from pinchwise.topics.furnaces.record import AirPreheat, FurnaceBalance, FurnaceResult
from pinchwise.utilities.audit import UtilityLevels
from pinchwise.utilities.profiles import HeatDemand
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic
from pinchwise.workspace.workspace import Workspace


class FurnaceAudit(Topic):
    def state_facts(self) -> None:
        work, levels = self.work, self.work.topic(UtilityLevels)
        work.session.procedures["compare-loads"] = self._compare_loads
        assessments = (_FurnaceAssessment(work, levels, each) for each in work.stated.furnaces)
        self._results = tuple(assessment.result() for assessment in assessments)

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"furnaces": self._results}

    def _compare_loads(self, request: Fact) -> None:
        planning, name = self.work.topic(Planning), request.text("utility")
        if planning.today.periods and (today := planning.today.periods[0].loads[name]):
            after = planning.before(request.text("measure")).periods[0].loads[name]
            result = statement(
                "load-left", share=after / today, proposal=request["proposal"], utility=name
            )
            self.work.session.calculate("compare-loads", [request], result)


def _balance(firing: FurnaceFiring) -> FurnaceBalance:
    return FurnaceBalance(
        duty=firing.duty,
        fuel=firing.fuel,
        stack_temperature=firing.stack,
        stack_loss=firing.stack_loss,
        other_loss=firing.other_loss,
        efficiency=firing.duty / firing.fuel,
        gas_cp=firing.gas_cp,
    )


class _FurnaceAssessment:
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
            sour=furnace.is_sour,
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

    def _today(self) -> FurnaceFiring | None:
        furnace = self.furnace
        duty = furnace.duty or (self.levels.today or self.levels.placed.loads)[furnace.utility]
        if furnace.stack_temperature is None or not duty:
            return None
        temperatures = (furnace.flame_temperature, furnace.stack_temperature, self.ambient)
        # A stated efficiency is that of all the utility's furnaces together.
        if len(self.fellows) > 1:
            return FurnaceFiring.tight(duty, *temperatures)
        return FurnaceFiring(duty, duty / known(self.utility.efficiency), *temperatures)

    def _target(self) -> tuple[FurnaceFiring | None, str | None]:
        """Return the least fuel for this furnace's share of its utility's load at the target."""
        furnace, levels, flame = self.furnace, self.levels, self.furnace.flame_temperature
        load, stack, limit = levels.placed.loads[furnace.utility], furnace.dew_point, "dew point"
        if not load:
            return None, None
        if furnace.kind == "furnace":
            shift = self._gas_shift()
            line = HeatDemand.on(self.utility, levels.placed, levels.dt_min).steepest_line(
                flame - shift
            )
            if line is None:
                return None, None
            if (reached := flame - load / line[0]) > stack:
                at_pinch = abs(line[1] - levels.targeting.divide.shifted) < 1e-6
                stack, limit = reached, "pinch" if at_pinch else "process"
        share = (furnace.duty or 1.0) / sum(each.duty or 1.0 for each in self.fellows)
        firing = FurnaceFiring.tight(share * load, flame, stack, self.ambient)
        figures = {"duty": firing.duty, "fuel": firing.fuel, "stack": stack}
        self._calculate("fit-flue-gas", levels.facts, "furnace-target", limit=limit, **figures)
        return firing, limit

    def _state_today(self, firing: FurnaceFiring) -> Fact:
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

    def _state_trim(self, firing: FurnaceFiring, burning: Fact) -> None:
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
            self._offer("Less excess air", firing, firing.saved_by_less_gas(ratio), lambda _: 0.0)

    def _offer(
        self,
        measure: str,
        firing: FurnaceFiring,
        fuel_saved: float,
        capital: Callable[[float], float],
    ) -> None:
        furnace, load = self.furnace, (self.levels.today or {}).get(self.furnace.utility, 0.0)
        # The utility is priced at the mean efficiency of all its furnaces.
        spared = fuel_saved * known(self.utility.efficiency) / firing.duty
        repricer = FiringMeasure(
            subject=f"{measure} in {furnace.name}",
            utility=furnace.utility,
            duty=firing.duty,
            load=load,
            share=(furnace.duty or 1.0) / sum(each.duty or 1.0 for each in self.fellows),
            fuel_saved=spared,
            tonnes_per_kw=tonnes_per_kw(self.work)[furnace.utility],
            capital=capital,
        )
        self.work.topic(Planning).offer(repricer)

    def _preheat(self, firing: FurnaceFiring, burning: Fact) -> AirPreheat | None:
        furnace, work = self.furnace, self.work
        air_share = furnace.gas.air_share(furnace.excess_air)
        preheat = preheat_air(firing, air_share, furnace.dew_point, 2 * self._gas_shift())
        if preheat is None:
            return None
        mean = log_mean_difference(firing.stack - preheat.air, preheat.stack - self.ambient)
        price = work.defaults.number("air-preheater-price", furnace.preheater_price, furnace.name)
        fixed, sized = 0.0, price * preheat.duty / mean
        if furnace.preheater_price is None:
            fixed = work.defaults.number("air-preheater-fixed-cost", None, furnace.name)
            sized += work.defaults.number("air-duct-cost", None, furnace.name) * firing.fuel
        self._offer("Air preheat", firing, preheat.fuel_saved, lambda left: fixed + left * sized)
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
            capital=fixed + sized,
        )
        return AirPreheat(
            fuel_saved=preheat.fuel_saved,
            stack_temperature=preheat.stack,
            air_temperature=preheat.air,
            duty=preheat.duty,
            mean_difference=mean,
        )
