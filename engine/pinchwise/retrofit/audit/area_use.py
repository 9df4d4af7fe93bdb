"""Topic: how well each existing unit uses temperature differences and area."""

from collections.abc import Iterator, Mapping

from msgspec.structs import replace

from pinchwise.inference.session import statement
from pinchwise.model.case import known
from pinchwise.model.record.costs import AreaUse, UnitUse
from pinchwise.model.record.plant import RatedUnit
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.pinch.cascade import cascade
from pinchwise.pinch.cost_targets.area import EnthalpyIntervals, ProcessCurves
from pinchwise.retrofit.audit.area_basis import AreaBasis
from pinchwise.retrofit.targets.area_use import (
    RemainingStreams,
    driving_force_ratio,
    ideal_driving_force,
    pinch_end,
)
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic

_NOISE_SHARE = 1e-7


class AreaDiagnosis(Topic):
    def state_facts(self) -> None:
        self.diagnosis = diagnosis = self.work.topic(Diagnosis)
        self.basis = basis = self.work.topic(AreaBasis)
        self._targeting = diagnosis.targeting
        self._vertical = basis.vertical if basis.vertical and basis.vertical.area else None
        self._ideal = ideal_driving_force(self._vertical) if self._vertical else None
        self._remaining = RemainingStreams(diagnosis.network, self._targeting.table, basis.films)
        uses = {unit.name: self._judge(unit) for unit in diagnosis.rated}
        self._state_energy(uses)
        if self._vertical:
            self._state_area(uses, self._vertical)
        if self._targeting.targets.pinches:
            uses |= {use.name: use for use in self._pinch_matches(uses)}
        cold, gaps = (axis.tolist() for axis in self._ideal) if self._ideal else ([], [])
        points = zip((round(t, 6) for t in cold), (round(gap, 6) for gap in gaps), strict=True)
        self._record = AreaUse(
            driving_force=tuple(dict.fromkeys(points)), units=tuple(uses.values())
        )

    def entries(self, reasoning: Reasoning) -> Entries:
        return {"area_use": self._record}

    def _judge(self, unit: RatedUnit) -> UnitUse:
        basis, targets = self.basis, self._targeting.targets
        table, films = self._remaining.without(self.diagnosis.network.units[unit.name])
        heating = cascade(table, targets.dt_min).hot_utility if len(table.low) else 0.0
        penalty = heating + (unit.duty if unit.role == "heater" else 0.0) - targets.hot_utility
        use = UnitUse(name=unit.name, energy_penalty=_denoised(penalty, unit.duty))
        if unit.role != "exchanger" or not self._vertical or not self._ideal:
            return use
        rating = basis.ratings[unit.name]
        if rest := ProcessCurves(table, films).recovering(basis.recovery - unit.duty):
            area = basis.scale * known(rating.film_area) + rest.area - self._vertical.area
            use = replace(use, area_penalty=_denoised(area, self._vertical.area))
        return replace(
            use,
            driving_force=tuple((point.cold, point.gap) for point in reversed(rating.points)),
            driving_force_ratio=driving_force_ratio(rating, self._ideal),
        )

    def _state_energy(self, uses: Mapping[str, UnitUse]) -> None:
        crossing = self.diagnosis.crossing
        # That a heater or cooler must shrink for energy to be saved is no news.
        shown = {
            unit.name: max(crossing.get(unit.name, 0.0), 0.0) for unit in self.basis.exchangers
        }
        hidden = {n: uses[n].energy_penalty - shown[n] for n in shown if uses[n].energy_penalty > 0}
        for name, rank in _ranks(hidden).items():
            result = statement(
                "energy-penalty",
                unit=name,
                heat=uses[name].energy_penalty,
                crossing=shown[name],
                rank=rank,
            )
            premises = [self.diagnosis.ratings[name], self._targeting.targets_fact]
            self.work.session.calculate("retarget-energy", premises, result)

    def _state_area(self, uses: Mapping[str, UnitUse], vertical: EnthalpyIntervals) -> None:
        ranks = _ranks({n: u.area_penalty for n, u in uses.items() if u.area_penalty is not None})
        for name, rank in ranks.items():
            result = statement(
                "area-placement",
                unit=name,
                penalty=known(uses[name].area_penalty),
                share=known(uses[name].area_penalty) / vertical.area,
                force=known(uses[name].driving_force_ratio),
                rank=rank,
            )
            premises = [self.diagnosis.ratings[name], *self.basis.facts]
            self.work.session.calculate("retarget-area", premises, result)

    def _pinch_matches(self, uses: Mapping[str, UnitUse]) -> Iterator[UnitUse]:
        streams, targeting = self.work.case.stream, self._targeting
        near = self.work.knowledge.threshold("pinch-match-distance")
        for unit in self.basis.exchangers:
            rating, sides = self.basis.ratings[unit.name], (streams[unit.hot], streams[unit.cold])
            end = pinch_end(rating, *sides, targeting.divide, targeting.table)
            if end and end.distance <= near:
                result = statement(
                    "pinch-match",
                    unit=unit.name,
                    side=end.side,
                    ratio=end.ratio,
                    composite=end.composite_ratio,
                )
                premises = [self.diagnosis.ratings[unit.name], targeting.divide_fact]
                self.work.session.calculate("compare-cp", premises, result)
                yield replace(
                    uses[unit.name], cp_ratio=end.ratio, composite_cp_ratio=end.composite_ratio
                )


def _ranks(values: Mapping[str, float]) -> dict[str, int]:
    return {name: rank for rank, name in enumerate(sorted(values, key=lambda n: -values[n]), 1)}


def _denoised(value: float, scale: float) -> float:
    return value if abs(value) > _NOISE_SHARE * scale else 0.0
