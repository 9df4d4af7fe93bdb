"""What pinchwise computes for a case, under the names that expected figures have."""

from functools import cached_property

import numpy as np

import pinchwise
from pinchwise.economics.money import annuity
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.pinch.cost_targets.area import log_means
from pinchwise.pinch.cost_targets.capital import capital_target
from pinchwise.pinch.cost_targets.shells import shell_target
from pinchwise.pinch.cost_targets.total_cost import CostModel
from pinchwise.pinch.energy_targets import energy_targets, equivalent_dt_min
from pinchwise.thermo.fluids.water import latent_heat
from pinchwise.thermo.shells import ShellLimits
from support.figure_tree import Complete, patched
from support.plants import audited, case_of_document
from support.reproduction.equipment import EquipmentFigures
from support.reproduction.networks import Comparison, NetworkFigures, NetworkPinch


def _field(part, name):
    return property(lambda study: getattr(getattr(study, part), name))


class Study(EquipmentFigures):
    """A case at one ΔTmin. Nothing is computed until a figure asks for it."""

    def __init__(self, case, dt_min=None, shipped_as=None):
        self.case, self._shipped_as = case, shipped_as
        self._dt_min = case.dt_min if dt_min is None else dt_min

    @classmethod
    def of(cls, name):
        return cls(pinchwise.load(name), shipped_as=name)

    @cached_property
    def record(self):
        if self._shipped_as:
            return audited(self._shipped_as, "none", "textbook")
        return pinchwise.audit(self.case, dt_min=self._dt_min, effort="none", practice="textbook")

    def at_dt_min(self, kelvin):
        return Study(self.case, float(kelvin))

    def variant(self, name):
        document = dict(self.case.document)
        return Study(case_of_document(patched(document, document["expected"]["variants"][name])))

    # Energy targets

    @cached_property
    def _table(self):
        return SegmentTable.of(self.case.streams)

    @cached_property
    def _energy(self):
        return energy_targets(self._table, self._dt_min)

    @cached_property
    def _targets(self):
        return pinchwise.targets(self.case, dt_min=self._dt_min)

    hot_utility = _field("_energy", "hot_utility")
    cold_utility = _field("_energy", "cold_utility")
    recovery = _field("_energy", "recovery")
    threshold = _field("_energy", "threshold")
    threshold_dt_min = _field("_energy", "threshold_dt_min")
    utility_loads = _field("_targets", "utility_loads")
    optimum_dt_min = _field("_targets", "optimum_dt_min")

    @property
    def problem(self):
        return "threshold" if self.threshold else "pinched"

    @property
    def pinch_hot(self):
        return self._energy.pinches[0].hot

    @property
    def pinch_cold(self):
        return self._energy.pinches[0].cold

    @property
    def shifted_pinches(self):
        return [(pinch.hot + pinch.cold) / 2 for pinch in self._energy.pinches]

    @property
    def utility_pinch_hot(self):
        return self.record.utility_placement.pinches[0].hot

    @property
    def utility_pinch_cold(self):
        return self.record.utility_placement.pinches[0].cold

    @property
    def cascade(self):
        flows = cascade(self._table, self._dt_min)
        return Complete(zip(map("{:g}".format, flows.temperature), flows.flow, strict=True))

    def dt_min_for_heating(self, kilowatts):
        return equivalent_dt_min(self._table, float(kilowatts))

    def heating_saved_from(self, kelvin):
        return self.at_dt_min(kelvin).hot_utility - self.hot_utility

    def heating_added_from(self, kelvin):
        return -self.heating_saved_from(kelvin)

    @property
    def steepest_rise_at_dt_min(self):
        heating = [cascade(self._table, kelvin - 0.5).hot_utility for kelvin in range(1, 61)]
        return int(np.diff(heating).argmax()) + 1

    @property
    def steam_t_per_h(self):
        return 3.6 * self.hot_utility / latent_heat(self.case.utility["steam"].supply)

    # Cost targets

    @cached_property
    def _model(self):
        return CostModel(self.case, self._table)

    @property
    def _costs(self):
        return self._model.at(self._dt_min)

    @cached_property
    def _cut(self):
        return self._model.cut(self._model.balance(self._dt_min))

    units = _field("_costs", "units")
    area = _field("_costs", "area")
    capital = _field("_costs", "capital")
    energy_cost = _field("_costs", "energy_cost")
    annual_capital = _field("_costs", "annual_capital")
    total_annual_cost = _field("_costs", "total_annual_cost")

    @property
    def units_overall(self):
        """One less than the streams and the kinds of utility that the targets need."""
        return len(self.case.streams) + bool(self.hot_utility) + bool(self.cold_utility) - 1

    @property
    def annual_factor(self):
        return 1 / annuity(self.case.costs.interest, self.case.costs.years)

    @property
    def flat_range(self):
        return dict(zip(("lowest", "highest"), self.record.cost_targets.flat_range, strict=True))

    def capital_of(self, units):
        return lambda area: capital_target([float(area)], self._model.laws, int(units))

    @property
    def area_intervals(self):
        """Hottest first. `hot` and `cold` are each side's sum of duty over film coefficient."""
        cut, edges = self._cut, np.append(0, np.cumsum(self._cut.heat))
        hot, cold = (
            np.diff(np.interp(edges, np.cumsum(side.heat), np.cumsum(side.heat_over_h.sum(axis=0))))
            for side in self._model.curves(self._model.balance(self._dt_min))
        )
        rows = zip(log_means(*(cut.hot - cut.cold)), hot, cold, cut.areas.sum(axis=0), strict=True)
        return [dict(zip(("lmtd", "hot", "cold", "area"), row, strict=True)) for row in rows][::-1]

    @property
    def weighted_area(self):
        return self.record.cost_targets.weighted_area

    @property
    def phi(self):
        """The factor on the special material's film coefficient that gives the weighted area."""
        ordinary, special = self._cut.areas.sum(axis=1)
        return special / (self.weighted_area - ordinary)

    @property
    def interval_areas(self):
        return list(self._cut.areas[0] + self._cut.areas[1] / self.phi)[::-1]

    @property
    def shell_target(self):
        """By X_P alone, as the book counts shells."""
        regions = self._model.balance(self._dt_min).regions
        target = shell_target(self._cut, regions, ShellLimits(0.9, 0, 0.98))
        return dict(
            zip(("below", "above", "total"), (*target.unrounded, target.shells), strict=True)
        )

    # Today's network

    @property
    def network(self):
        return NetworkFigures(self.record)

    def network_pinch(self, key):
        return NetworkPinch(self.case, float(key.removeprefix("approach_")))

    def against(self, name):
        return Comparison(self.case, Study.of(name).network, self.network)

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
        targets = self.record.retrofit_targets

        def on(path):
            point = next(p for p in getattr(targets, path) if p.dt_min == float(kelvin))
            area = targets.installed_area + point.added_area
            return point.to_dict() | {"area": area, "payback_months": 12 * point.payback}

        return on


setattr(Study, "with", Study.variant)
