"""The figures of a network: as it runs, at its limit, and against another."""

from functools import cached_property
from itertools import product

from pinchwise.inference.knowledge import load_knowledge
from pinchwise.model.case import Exchanger
from pinchwise.model.network import Network
from pinchwise.retrofit.sizing.recovery import recovery_limit
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.retrofit.sizing.thresholds import SizingThresholds
from pinchwise.thermo.rating import rate_unit
from pinchwise.thermo.surfaces import utility_use
from support.figure_tree import Complete


class NetworkFigures:
    """The `existing` part of a record, and simple sums over it."""

    def __init__(self, record):
        self._record, existing = record, record.existing
        self.rated = {unit.name: unit for unit in existing.exchangers}
        self.hot_utility, self.cold_utility = existing.hot_utility, existing.cold_utility
        self.recovery, self.utility_loads = existing.recovery, existing.utility_loads
        self.equivalent_dt_min = existing.equivalent_dt_min
        self.energy_cost = existing.heating_cost + existing.cooling_cost
        self.cross_pinch = Complete(existing.cross_pinch)
        self.units, self.loops = len(self.rated), len(existing.loops)
        self.areas, self.implied_u = self._each("required_area"), self._each("u")
        self.area, self.approach = sum(self.areas.values()), self._each("approach")
        self.exchangers = {
            name: unit.to_dict() | {"area": unit.required_area} for name, unit in self.rated.items()
        }
        process = [unit for unit in existing.exchangers if unit.role == "exchanger"]
        self.process_area = sum(unit.installed_area for unit in process)
        self.exchangers_across_pinch = sum(unit.name in self.cross_pinch for unit in process)
        if tightest := min(process, key=lambda unit: unit.approach, default=None):
            self.smallest_approach, self.smallest_approach_at = tightest.approach, tightest.name
        if targets := record.retrofit_targets:
            self.target_area, self.area_efficiency = targets.target_area, targets.area_efficiency

    def _each(self, field):
        return {name: getattr(unit, field) for name, unit in self.rated.items()}

    def duty_at_dt_min(self, name):
        """What a unit's area passes with ΔTmin at both ends."""
        return self.rated[name].u * self.rated[name].installed_area * self._record.targets.dt_min


class NetworkPinch:
    """The most that a structure recovers with every unit at work and keeping an approach."""

    def __init__(self, case, approach, added=(), order=None):
        self._case, self._approach = case, approach
        self._network = Network(case, (*case.exchangers, *added), {**case.order, **(order or {})})

    @cached_property
    def _limit(self):
        structure = Structure.of(self._network)
        if self.approach < 0:
            # The limit is never put below where it starts, and these duties are impossible.
            structure.duties = dict.fromkeys(structure.duties, 0.0)
        thresholds = SizingThresholds.of(load_knowledge().threshold)
        return recovery_limit(
            RetrofitTerms(self._case, {}, self._approach, thresholds=thresholds), structure
        )

    @property
    def recovery(self):
        return self._limit.in_service

    @property
    def hot_utility(self):
        return sum(s.duty for s in self._case.streams if s.kind == "cold") - self.recovery

    @property
    def hot_saving_percent(self):
        return 100 * (1 - self.hot_utility / utility_use(self._network, "hot"))

    @property
    def pinching(self):
        return list(self._limit.pinching)

    @property
    def pinching_matches(self):
        units = (self._network.units[name] for name in self.pinching)
        return [f"{unit.hot}-{unit.cold}" for unit in units]

    @property
    def approach(self):
        """The smallest, at today's duties."""
        working = (unit for unit in self._network.units.values() if unit.duty)
        return min(rate_unit(self._network, unit).approach for unit in working)

    def in_order(self, key):
        """The same units, with those named as `T1-T2-T3` first on the stream that they share."""
        names = key.split("-")
        stream, route = next((s, r) for s, r in self._case.order.items() if set(names) <= set(r))
        order = {stream: (*names, *(unit for unit in route if unit not in names))}
        return NetworkPinch(self._case, self._approach, order=order)

    def with_new_match(self, key):
        """The recovery with one more exchanger between `H1-C1`, at its best place in series."""
        sides = key.split("-")
        new = Exchanger("new", *sides, duty=0.0)
        places = [list(self._routes_with(new.name, stream)) for stream in sides]
        orders = (dict(zip(sides, pair, strict=True)) for pair in product(*places))
        return max(NetworkPinch(self._case, self._approach, [new], o).recovery for o in orders)

    def _routes_with(self, name, stream):
        """No place beyond a closing heater or cooler is tried: the one before it is as good."""
        route = self._case.order[stream]
        last = self._case.exchanger[route[-1]]
        for at in range(len(route) + (self._case.role(last.hot, last.cold) == "exchanger")):
            yield (*route[:at], name, *route[at:])


class Comparison:
    """A retrofitted network against the one before it, priced by its stated areas."""

    def __init__(self, case, before, after):
        self._before, self._after = before, after
        self.saving = before.energy_cost - after.energy_cost
        self.added_area = self.investment = 0.0
        for name, unit in after.rated.items():
            old = before.rated.get(name)
            added = unit.installed_area - (old.installed_area if old else 0.0)
            if added > 1e-6:
                law = case.costs.added_area if old else case.costs.new_exchanger
                self.added_area += added
                self.investment += law.cost(added)
        self.payback_months = 12 * self.investment / self.saving

    def cut_percent(self, utility):
        return 100 * (1 - self._after.utility_loads[utility] / self._before.utility_loads[utility])

    def area_ratio(self, name):
        """At constant U, the area that a unit needs grows as its UA does."""
        before, after = (each.rated[name] for each in (self._before, self._after))
        return after.u * after.required_area / (before.u * before.required_area)
