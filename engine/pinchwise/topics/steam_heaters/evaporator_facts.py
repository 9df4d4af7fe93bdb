"""The vapour of a multiple-effect evaporator, and the live steam that it could save."""

from pinchwise.economics.cost_facts import state_finance
from pinchwise.economics.running_costs import RunningCosts
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.thermo.fluids import water
from pinchwise.topics.steam_heaters import evaporation
from pinchwise.topics.steam_heaters.plant import Bleed, Evaporator
from pinchwise.topics.steam_heaters.record import Effect
from pinchwise.workspace.workspace import Workspace


def state_evaporator(work: Workspace, plant: Evaporator) -> list[Fact]:
    """Give the evaporator and its vapours."""
    give, source = work.session.give, str(plant.place)
    values = {"effects": len(plant.vapours), "divisor": evaporation.divisor(plant)}
    if not (plant.pan_effect or plant.replaced_effect):
        work.defaults.use("evaporator-aim", "")
    return [
        give(
            "evaporator",
            source,
            utility=plant.utility,
            capped=evaporation.is_capped(plant),
            **values,
        ),
        *(
            give("effect-vapour", source, effect=number, temperature=vapour)
            for number, vapour in enumerate(plant.vapours, 1)
        ),
    ]


def assess_evaporator(work: Workspace) -> tuple[Effect, ...]:
    plant = work.stated.one_of(Evaporator)
    return _EvaporatorAssessment(work, plant).effects if plant else ()


class _EvaporatorAssessment:
    def __init__(self, work: Workspace, plant: Evaporator) -> None:
        self._work, self._plant, self._source = work, plant, str(plant.place)
        self._facts = state_evaporator(work, plant)
        self._costs = costs = RunningCosts(work)
        tariff = costs.tariff(plant.utility)
        yearly = costs.hours * water.latent_heat(work.stated.utility[plant.utility].supply)
        self._price, self._co2 = yearly * tariff.price, yearly * tariff.co2  # of a kg/s
        self.effects = evaporation.effects(plant)
        bleeds = [self._bleed(bleed) for bleed in plant.bleeds]
        if bleeds or plant.evaporation:
            self._balance(bleeds)
        self._operation()

    def _balance(self, bleeds: list[Fact]) -> None:
        plant, premises = self._plant, [*self._facts, *bleeds]
        if plant.evaporation:
            means = "Water to evaporate"
            premises.append(
                self._work.setting(
                    "evaporation", means, plant.evaporation, "kg/s", plant.place
                ).fact
            )
        steam, total = self.effects[0].evaporated, sum(e.evaporated for e in self.effects)
        result = statement(
            "vapour-balance",
            steam=steam,
            evaporated=total,
            condenser=evaporation.to_condenser(plant),
            flash=evaporation.flash_heat(plant),
            cost=steam * self._price,
        )
        self._work.session.calculate("balance-effects", [*premises, *self._costs.facts], result)

    def _bleed(self, bleed: Bleed) -> Fact:
        session, plant, name = self._work.session, self._plant, bleed.name
        values = {"effect": bleed.effect, "duty": bleed.duty, "target": bleed.target}
        given = session.give("bleed", str(bleed.place), name=name, **values)
        if bleed.move_cost is not None:
            session.give("bleed-move-cost", str(bleed.place), bleed=name, cost=bleed.move_cost)
            state_finance(self._work)
        results = []
        for effect in self.effects[bleed.effect :]:
            steam = evaporation.steam_saved(plant, bleed.duty, bleed.effect, effect.number)
            if effect.temperature > bleed.target:
                result = statement(
                    "bleed-move",
                    bleed=name,
                    title=f"Heat {name} from effect {effect.number}",
                    effect=effect.number,
                    margin=effect.temperature - bleed.target,
                    steam=steam,
                    saving=steam * self._price,
                    co2=steam * self._co2,
                )
                results.append(result)
        session.calculate("move-bleed", [given, *self._facts, *self._costs.facts], *results)
        return given

    def _operation(self) -> None:
        plant, session = self._plant, self._work.session
        if plant.idle_bodies is not None:
            session.give("idle-bodies", self._source, count=plant.idle_bodies)
        if plant.condensate:
            session.give("condensate-system", self._source, arrangement=plant.condensate)
        if plant.measured_steam is None:
            return
        measured = session.give("measured-steam", self._source, flow=plant.measured_steam)
        if plant.design_steam:
            expected, means = plant.design_steam, "Live steam by design"
            basis = [self._work.setting("design-steam", means, expected, "kg/s", plant.place).fact]
        elif plant.evaporation:
            expected, basis = self.effects[0].evaporated, session.of_type("vapour-balance")
        else:
            return
        excess = plant.measured_steam - expected
        result = statement(
            "steam-excess",
            measured=plant.measured_steam,
            expected=expected,
            saving=excess * self._price,
            co2=excess * self._co2,
        )
        session.calculate("compare-steam", [measured, *basis, *self._costs.facts], result)
