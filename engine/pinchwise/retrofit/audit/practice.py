"""Topic: the practice that retrofits follow, and what its rules conclude of today's equipment."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from pinchwise.inference.facts import Fact
from pinchwise.inference.rules import Rule
from pinchwise.inference.session import statement
from pinchwise.model.case import KINDS, Case, Exchanger, Kind
from pinchwise.model.problems import InputError, Problem
from pinchwise.model.routes import units_on
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.retrofit.practice.area import AreaPieces
from pinchwise.retrofit.practice.field import FieldPractice, TrimLimits
from pinchwise.retrofit.practice.flows import FlowLimits
from pinchwise.retrofit.practice.pressure import PressureDrops
from pinchwise.retrofit.practice.vessels import VesselPoint, sides_of
from pinchwise.thermo.films import FilmExponents
from pinchwise.thermo.fluids.states import GASES
from pinchwise.thermo.period_surfaces import PeriodPlant, period_plants
from pinchwise.thermo.surfaces import InstalledSurface
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic

_AIR = re.compile(r"\b(air|luft|воздух)\b")
# The conclusions that `FieldPractice` and the surfaces are made from.
_CONCLUSIONS = (
    "practice-rule",
    "firing-range",
    "control-unit",
    "air-coolant",
    "vessel-in-line",
    "barrier",
)


def rule_behind(fact: Fact) -> Rule | None:
    step = fact.origin
    return step.by if not isinstance(step, str) and isinstance(step.by, Rule) else None


class PracticeRules(Topic):
    """Its methods read the rules' conclusions. `lifted` is the id of a rule to leave out."""

    def state_facts(self) -> None:
        work, limits = self.work, self.work.whole.retrofit
        self._diagnosis, give = work.topic(Diagnosis), work.session.give
        self.name: Any = work.defaults.text("practice", work.options.practice or limits.practice)
        source = "the option --practice" if work.options.practice else None
        source = source or (str(limits.place_of("practice")) if limits.practice else "the default")
        practice = give("practice", source, name=self.name)
        for point in self._stated_vessels():
            stream = work.whole.stream[point.stream]
            vessel = next(each for each in stream.vessels if each.name == point.name)
            low, high = point.allowed or (vessel.inlet - point.colder, vessel.inlet + point.hotter)
            values = {
                "inlet": vessel.inlet,
                "outlet": vessel.inlet + vessel.change,
                "lowest": low,
                "highest": high,
            }
            give(
                "line-vessel",
                str(vessel.place),
                name=point.name,
                stream=point.stream,
                after=point.after,
                stated=bool(point.allowed),
                **values,
            )
        if self.name == "field":
            self._state_flow_range(practice)
            self._state_equipment()

    def _state_flow_range(self, practice: Fact) -> None:
        limits, session = self.work.whole.retrofit, self.work.session
        threshold = self.work.knowledge.threshold
        low, high = limits.flow_range or (threshold("least-flow"), threshold("most-flow"))
        self._flow_range = low, high
        if limits.flow_range:
            session.give("flow-range", str(limits.place_of("flow_range")), low=low, high=high)
        else:
            result = statement("flow-range", low=low, high=high)
            session.calculate("take-usual-flow-range", [practice], result)

    def _state_equipment(self) -> None:
        case, give = self.work.whole, self.work.session.give
        for unit in case.exchangers:
            source, name = str(unit.place), unit.name
            if unit.construction:
                give("stated-construction", source, unit=name, construction=unit.construction)
            if unit.construction == "fired":
                give("utility-medium", source, utility=unit.hot, medium="flame")
            if unit.construction == "air-cooled":
                give("utility-medium", source, utility=unit.cold, medium="air")
            self._state_capacity(unit)
            if unit.fouling:
                give("stated-fouling", source, unit=name, resistance=unit.fouling)
            if unit.reusable:
                give("reusable-unit", source, unit=name)
            if unit.design_temperature is not None:
                inlet = self._diagnosis.surfaces[name].hot_inlet
                give(
                    "design-temperature",
                    source,
                    unit=name,
                    limit=unit.design_temperature,
                    inlet=inlet,
                )
        for furnace in (item for item in case.furnaces if item.kind == "furnace"):
            give("utility-medium", str(furnace.place), utility=furnace.utility, medium="flame")
        for utility in case.utilities:
            if utility.kind == "cold" and _AIR.search(utility.name.casefold().replace("_", " ")):
                give("utility-medium", str(utility.place), utility=utility.name, medium="air")

    def _state_capacity(self, unit: Exchanger) -> None:
        """Over several periods, a heater has shown that it can do the highest of its duties."""
        case = self.work.whole
        runs = [*(period.case for period in case.year), *filter(None, [case.as_written])]
        duties = [duty for run in runs if (duty := run.exchanger[unit.name].duty)]
        if unit.capacity or (case.periods and duties and unit.hot in case.utility):
            most = max(unit.capacity or 0.0, *duties * bool(case.periods), 0.0)
            values = {"duty": most, "lowest": min(duties, default=most)}
            self.work.session.give("stated-capacity", str(unit.place), unit=unit.name, **values)

    def _concluded(self, fact_type: str, lifted: str) -> list[Fact]:
        facts = self.work.session.of_type(fact_type)
        return [fact for fact in facts if not ((rule := rule_behind(fact)) and rule.id == lifted)]

    def conclusions(self) -> list[Fact]:
        return [fact for name in _CONCLUSIONS for fact in self.work.session.of_type(name)]

    def in_force(self, lifted: str = "") -> dict[str, Fact]:
        """Return the rules that hold for the whole plant, by what they govern."""
        return {fact.text("governs"): fact for fact in self._concluded("practice-rule", lifted)}

    def plants(self, lifted: str = "", case: Case | None = None) -> list[PeriodPlant]:
        """Return each period of this plant, or of a `case` of it, with the surfaces in it."""
        exponents, threshold = None, self.work.knowledge.threshold
        if "films" in self.in_force(lifted):
            names = ("film-exponent", "tube-film-exponent", "shell-film-exponent")
            exponents = FilmExponents(*map(threshold, names))
        plants = period_plants(case or self.work.whole, self._diagnosis.shell_limits, exponents)
        return [plant._replace(surfaces=self._as_equipment(plant.surfaces)) for plant in plants]

    def _as_equipment(self, stated: Mapping[str, InstalledSurface]) -> dict[str, InstalledSurface]:
        surfaces = dict(stated)
        for fact in self.work.session.of_type("equipment"):
            construction: Any = fact["construction"]
            surface = replace(surfaces[fact.text("unit")], construction=construction)
            if construction == "fired":
                surface = replace(
                    surface, installed_area=0.0, used_area=0.0, has_area=False, films=()
                )
            surfaces[fact.text("unit")] = surface
        return surfaces

    def practice(self, lifted: str = "") -> FieldPractice:
        rules, threshold = self.in_force(lifted), self.work.knowledge.threshold

        def when(
            governs: str, build: Callable[..., Any], *names: str, otherwise: Any = None
        ) -> Any:
            return build(*map(threshold, names)) if governs in rules else otherwise

        def subjects(fact_type: str, field: str) -> frozenset[str]:
            return frozenset(fact.text(field) for fact in self._concluded(fact_type, lifted))

        stated = self.work.session.of_type("design-temperature") if "temperature" in rules else ()
        return FieldPractice(
            flows=when("flows", self._flow_limits, "least-strict-flow", "least-new-flow"),
            nested_splits="nesting" not in rules,
            vessels=(
                *self._stated_vessels(),
                *map(self._vessel, self._concluded("vessel-in-line", lifted)),
            ),
            pieces=when("area", _pieces, "least-addition", "most-addition-in-shell", "most-growth"),
            firing={
                fact.text("unit"): (fact.number("least"), fact.number("most"))
                for fact in self._concluded("firing-range", lifted)
            },
            air=subjects("air-coolant", "utility"),
            design_temperatures={fact.text("unit"): fact.number("limit") for fact in stated},
            repipe_margin=when("temperature", float, "repipe-margin", otherwise=math.inf),
            control_units=subjects("control-unit", "unit"),
            least_area_use=when("surplus-area", float, "least-area-use", otherwise=0.0),
            trim=when("control", TrimLimits, "least-trim", "least-trim-of-today"),
            barriers={
                (fact.text("hot"), fact.text("cold")): fact.number("factor")
                for fact in self._concluded("barrier", lifted)
            },
            pressure=when("pressure", self._pressure_drops, "friction-exponent"),
        )

    def _stated_vessels(self) -> Iterator[VesselPoint]:
        case, threshold = self.work.whole, self.work.knowledge.threshold
        usual = threshold("most-vessel-cooling"), threshold("most-vessel-warming")
        for stream in case.streams:
            for vessel in stream.vessels:
                after = [u for u in units_on(case.order[stream.name]) if u in vessel.upstream][-1]
                sides = vessel.upstream, vessel.downstream
                yield VesselPoint(
                    stream.name, after, *sides, *usual, vessel.name, vessel.inlet_range
                )

    def _vessel(self, fact: Fact) -> VesselPoint:
        stream, unit = fact.text("stream"), fact.text("after")
        route = self.work.whole.order.get(stream, ())
        if unit not in units_on(route):
            message = f"a rule puts a vessel after '{unit}', which is no unit of '{stream}'."
            place = rule.place if (rule := rule_behind(fact)) else self.work.whole.place
            raise InputError(Problem(place, f"{message} Correct that rule."))
        colder, hotter = fact.number("colder"), fact.number("hotter")
        return VesselPoint(stream, unit, *sides_of(route, unit), colder, hotter)

    def _flow_limits(self, strict: float, other: float) -> FlowLimits:
        return FlowLimits(self._flow_range, strict, other)

    def _pressure_drops(self, exponent: float) -> PressureDrops:
        case = self.work.whole
        today = {
            (unit.name, unit.side(kind)): self._pressure_drop(unit, kind)
            for unit in case.exchangers
            for kind in KINDS
            if unit.side(kind) in case.stream
        }
        new = self.work.defaults.number("new-pressure-drop", case.retrofit.new_pressure_drop)
        gases = filter(self._is_gas, case.stream)
        of_gas = {
            name: self.work.defaults.number("gas-pressure-drop", None, name) for name in gases
        }
        return PressureDrops(exponent, today, new, of_gas)

    def _is_gas(self, name: str) -> bool:
        return self.work.whole.names_fluids and self.work.whole.stream[name].medium in GASES

    def _pressure_drop(self, unit: Exchanger, kind: Kind) -> float:
        drops, defaults = unit.pressure_drops, self.work.defaults
        stated = drops.get(kind)
        if stated is None and drops.keys() & {"tube", "shell"}:
            in_tubes = unit.tube_side or defaults.use("tube-side", unit.name)
            stated = drops.get("tube" if kind == in_tubes else "shell")
        if self._is_gas(unit.side(kind)):
            return defaults.number("gas-pressure-drop", stated, unit.side(kind))
        return defaults.number("pressure-drop", stated, unit.name)

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"practice": self.name}


def _pieces(least: float, in_shell: float, growth: float) -> AreaPieces:
    return AreaPieces(least, in_shell, growth - 1)
