"""Topic: today's process exchangers, and the area that their recovery would need at best."""

from pinchwise.inference.session import statement
from pinchwise.model.case import known
from pinchwise.pinch.audit.diagnosis import Diagnosis
from pinchwise.pinch.cost_targets.area import EnthalpyIntervals, Films, ProcessCurves
from pinchwise.thermo.rating import rate_unit
from pinchwise.workspace.topic import Topic


class AreaBasis(Topic):
    """Today's process exchangers, and the area that vertical heat transfer would need instead."""

    def state_facts(self) -> None:
        work, diagnosis = self.work, self.work.topic(Diagnosis)
        case, network = work.case, diagnosis.network
        self.exchangers = [unit for unit in diagnosis.rated if unit.role == "exchanger"]
        self.ratings = {u.name: rate_unit(network, network.units[u.name]) for u in self.exchangers}
        self.installed = sum(
            surface.installed_area
            for surface in diagnosis.surfaces.values()
            if case.role(surface.unit.hot, surface.unit.cold) == "exchanger"
        )
        # Assumed film coefficients say nothing of this plant, but its exchangers do.
        self.scale = 1.0
        self.assumed = not all(part.h for s in work.stated.streams for part in s.segments)
        by_films = sum(known(rating.film_area) for rating in self.ratings.values())
        if self.exchangers and self.assumed:
            self.scale = sum(unit.required_area for unit in self.exchangers) / by_films
        self.films = Films.of(case.streams).scaled(self.scale)
        self.curves = ProcessCurves(diagnosis.targeting.table, self.films)
        self.recovery = diagnosis.use.number("recovery")
        self.vertical: EnthalpyIntervals | None = self.curves.recovering(self.recovery)
        data = work.basis_of(*case.stream, without=["price"])
        ratings = [diagnosis.ratings[unit.name] for unit in self.exchangers]
        areas = [f for u in self.exchangers for f in work.units[u.name][1:]]
        self.facts = [diagnosis.use, *ratings, *areas, *data]
        if self.vertical and self.vertical.area:
            result = statement(
                "area-efficiency",
                installed=self.installed,
                by_films=self.scale * by_films,
                target=self.vertical.area,
                value=self.vertical.area / self.installed,
                recovery=self.recovery,
            )
            self.facts = work.session.calculate("target-present-area", self.facts, result)
