"""States how a proposal would run with the areas that it builds."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import known
from pinchwise.model.network import Network
from pinchwise.model.record.plant import RatedUnit
from pinchwise.retrofit.audit.practice import PracticeRules
from pinchwise.retrofit.practice.area import FREE_EXCESS, upgrade_factor
from pinchwise.retrofit.proposals.breaches import vessel_inlet
from pinchwise.retrofit.proposals.pricing import PricedRetrofit
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.fixed_area import FixedAreaRating, Hardware
from pinchwise.thermo.simulation import Simulation
from pinchwise.thermo.surfaces import trim_duties
from pinchwise.workspace.workspace import Workspace

_PRECISION = 1e-5


# What tells a statement from the others of its type, and the field by which one is the worst.
_WORST = {
    "shortfall": (("unit",), "heat"),
    "bypass-need": (("unit",), "fraction"),
    "overshoot": (("unit", "stream"), "beyond"),
    "flow-change": (("unit", "stream"), "after"),
    "vessel-inlet": (("unit", "stream"), "after"),
}


def as_built(
    work: Workspace, terms: RetrofitTerms, proposal: str, priced: PricedRetrofit
) -> Iterator[Statement]:
    """Of what happens in several periods, only the worst is stated."""
    runs = zip(terms.periods, priced.networks, priced.ratings, strict=True)
    periods = [_PeriodAsBuilt(work, proposal, priced, *run) for run in runs]
    alike: dict[tuple[object, ...], list[Statement]] = defaultdict(list)
    for kind, values in (found for period in periods for found in period.statements()):
        alike[kind, *map(values.get, _WORST[kind][0])].append((kind, values))
    yield from (max(found, key=_severity) for found in alike.values())
    yield from _new_matches(terms, proposal, priced)
    for stream, rise in priced.pressure_rises.items():
        spare = terms.case.stream[stream].spare_pressure
        head = {"spare": spare or 0.0, "stated": spare is not None}
        yield statement("pressure-rise", proposal=proposal, stream=stream, rise=rise, **head)
    if work.topic(PracticeRules).name == "field":
        bills = [period.free_running_bill() for period in periods if period.terms.weight]
        if None not in bills:
            saving = terms.present_bill - math.fsum(map(known, bills))
            yield statement("rated-saving", proposal=proposal, saving=saving)


def saving_at_films(
    work: Workspace, terms: RetrofitTerms, priced: PricedRetrofit, share: float
) -> float:
    """Return the saving of the same hardware if every U that rests on films is this share of it."""
    doubtful = {item.subject for item in priced.items if item.kind in ("new", "repipe")}
    if not doubtful:
        return priced.saving
    runs = zip(terms.periods, priced.networks, priced.ratings, strict=True)
    periods = (_PeriodAsBuilt(work, "", priced, *run) for run in runs if run[0].weight)
    bills = [period.free_running_bill(dict.fromkeys(doubtful, share)) for period in periods]
    if None in bills:
        return share * priced.saving
    return min(terms.present_bill - math.fsum(map(known, bills)), priced.saving)


def _new_matches(
    terms: RetrofitTerms, proposal: str, priced: PricedRetrofit
) -> Iterator[Statement]:
    placed = {item.subject for item in priced.items if item.kind in ("new", "repipe")}
    for runs in (runs for runs in zip(*priced.ratings, strict=True) if runs[0].name in placed):
        unit = min(runs, key=lambda run: run.cold_in if run.duty else math.inf)
        streams = [terms.case.stream.get(name) for name in (unit.hot, unit.cold)]
        zones = [stream.zone or "" if stream else "" for stream in streams]
        yield statement(
            "placed-unit",
            proposal=proposal,
            unit=unit.name,
            hot=unit.hot,
            cold=unit.cold,
            duty=math.fsum(p.weight * run.duty for p, run in zip(terms.periods, runs, strict=True)),
            cold_in=unit.cold_in,
            hot_zone=zones[0],
            cold_zone=zones[1],
            piping=terms.piping(unit.hot, unit.cold),
        )


def _severity(found: Statement) -> float:
    kind, values = found
    return abs(float(values[_WORST[kind][1]]) - float(values.get("before", 0.0)))


@dataclass
class _PeriodAsBuilt:
    work: Workspace
    proposal: str
    priced: PricedRetrofit
    terms: RetrofitTerms
    network: Network
    rated: tuple[RatedUnit, ...]

    def statements(self) -> Iterator[Statement]:
        for unit in (unit for unit in self.rated if unit.duty):
            yield from self._rating(unit) if unit.required_area else ()
            yield from self._overshoots(unit)
        yield from self._flow_changes()
        yield from self._vessel_inlets()

    @property
    def _is_field(self) -> bool:
        return bool(self.work.topic(PracticeRules).name == "field")

    def _hardware(self, unit: RatedUnit) -> Hardware:
        area = known(unit.built_area) * upgrade_factor(self.priced.upgrades.get(unit.name, ()))
        return Hardware(area, self.terms.surfaces.get(unit.name), unit.shells or 0)

    def _has_bypass(self, unit: RatedUnit) -> bool:
        """Whether one is bought or stated, or must be there since the unit has area to spare."""
        is_bought = any(i.kind == "bypass" and i.subject == unit.name for i in self.priced.items)
        is_spared = not self.terms.least_area_use(unit.name, (unit.hot, unit.cold))
        return is_bought or (is_spared and self.terms.practice.least_area_use > 0)

    def _rating(self, unit: RatedUnit) -> Iterator[Statement]:
        network, names = self.network, {"proposal": self.proposal, "unit": unit.name}
        built = FixedAreaRating(network, network.units[unit.name], self._hardware(unit))
        streams = [network.case.stream.get(name) for name in (unit.hot, unit.cold)]
        delivered = built.duty(most=10 * min(stream.duty for stream in streams if stream))
        excess = self.work.knowledge.threshold("bypass-excess")
        if delivered < unit.duty * (1 - 2 * FREE_EXCESS):
            yield statement("shortfall", heat=unit.duty - delivered, **names)
        # A heater or cooler is held to its duty by the utility's valve.
        elif delivered > unit.duty * (1 + excess) and unit.role == "exchanger":
            trims = trim_duties(network.case, network.units.values())
            is_trimmed = self._is_field and all(
                trims[stream.name] > 0 or stream.vented for stream in streams if stream
            )
            if (fitted := self._has_bypass(unit)) or not is_trimmed:
                stream, fraction = built.bypass()
                values = {"duty": unit.duty, "duty_without": delivered, "fraction": fraction}
                yield statement("bypass-need", stream=stream, fitted=fitted, **values, **names)

    def _overshoots(self, unit: RatedUnit) -> Iterator[Statement]:
        network, names = self.network, {"proposal": self.proposal, "unit": unit.name}
        for name, outlet, sign in ((unit.hot, unit.hot_out, -1), (unit.cold, unit.cold_out, 1)):
            if name in network.case.stream and network.passage(unit.name, name).fraction < 1:
                target = network.case.stream[name].target
                if (beyond := sign * (outlet - target)) > 0:
                    values = {"temperature": outlet, "target": target, "beyond": beyond}
                    yield statement("overshoot", stream=name, **values, **names)

    def _flow_changes(self) -> Iterator[Statement]:
        network = self.network
        for name, unit in network.units.items():
            today = self.terms.surfaces[name].shares if name in self.terms.surfaces else {}
            for stream, share in network.shares_through(unit).items():
                is_same = math.isclose(today.get(stream, share), share, rel_tol=1e-3)
                if self.terms.runs(stream) and not is_same:
                    values = {"before": today[stream], "after": share}
                    yield statement(
                        "flow-change", proposal=self.proposal, unit=name, stream=stream, **values
                    )

    def _vessel_inlets(self) -> Iterator[Statement]:
        for point in self.terms.practice.vessels:
            if (inlet := vessel_inlet(self.terms, self.network, point)) is not None:
                today = self.terms.inlet_today(point)
                names = {"proposal": self.proposal, "stream": point.stream, "unit": point.after}
                yield statement(
                    "vessel-inlet", before=today, after=inlet, vessel=point.name, **names
                )

    def free_running_bill(self, weaker: Mapping[str, float] | None = None) -> float | None:
        """Only a bypass holds an exchanger to its duty; the others do what their areas do.

        Units that are `weaker` have only that share of their U.
        """
        network, streams = self.network, self.terms.case.stream
        running = [unit for unit in self.rated if self.terms.runs(unit.hot, unit.cold)]
        exchangers = [unit for unit in running if unit.role == "exchanger"]
        built, shares = (
            {unit.name: self._hardware(unit) for unit in exchangers},
            (weaker or {}).items(),
        )
        simulation = Simulation(
            hardware=built
            | {n: replace(built[n], area=s * built[n].area) for n, s in shares if n in built},
            trims={unit.name for unit in running if unit.role != "exchanger"},
            heat={n: s.duty if s.vented else network.exchanged(n) for n, s in streams.items()},
            holds={unit.name: unit.duty for unit in exchangers if self._has_bypass(unit)},
        )
        settled = simulation.settled(network, _PRECISION)
        return self.terms.bill(settled.units.values()) if settled else None
