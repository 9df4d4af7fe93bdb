"""Topic: what the utilities emit today, at the target and after each proposal."""

from collections.abc import Iterable, Mapping

from pinchwise.economics.cost_facts import tonnes_a_year, tonnes_per_kw
from pinchwise.inference.facts import Fact
from pinchwise.inference.session import statement
from pinchwise.model.case import Utility, known
from pinchwise.retrofit.audit.search import Retrofitting
from pinchwise.thermo.combustion import emission_factors
from pinchwise.thermo.surfaces import utility_loads
from pinchwise.topics.emissions.record import Emissions, Emitted, Pollutants
from pinchwise.utilities.audit import UtilityLevels
from pinchwise.workspace.reasoning import Reasoning
from pinchwise.workspace.topic import Entries, Topic

_NAMES = {"co2": "CO2", "so2": "SO2", "nox": "NOx", "dust": "dust"}
# Tonnes a year of each pollutant; None is unknown.
_Tonnes = dict[str, float | None]


class EmissionAudit(Topic):
    """Assessed where the case gives a fuel, a utility's CO2 or a carbon price."""

    def state_facts(self) -> None:
        work, case = self.work, self.work.stated
        levels, retrofit = work.topic(UtilityLevels), work.find(Retrofitting)
        self._fuel = {name: fuel for fuel in case.fuels for name in fuel.utilities}
        self._states: dict[str, Emitted] = {}
        if not any(u.co2 is not None or case.costs.carbon_price for u in case.utilities):
            return
        self._co2 = tonnes_per_kw(work)
        self._per_kw = {utility.name: self._factors(utility) for utility in case.utilities}
        self._data = [*map(self._give, case.utilities)]
        self._data += work.defaults.facts(*(fuel.name for fuel in case.fuels))
        if levels.placed.serves:
            self._count("target", levels.placed.loads, levels.facts)
        if retrofit and levels.today:
            self._count("today", levels.today, [retrofit.diagnosis.use])

            def count_proposal(request: Fact) -> None:
                name = request.text("proposal")
                self._count(name, utility_loads(retrofit.networks_of(name)[0]), [request])

            work.session.procedures["count-proposal-emissions"] = count_proposal

    def _factors(self, utility: Utility) -> _Tonnes:
        co2, fuel = self._co2[utility.name], self._fuel.get(utility.name)
        if fuel is None:
            # Heating without CO2 may burn wood; cooling without CO2 burns nothing.
            rest = 0.0 if not co2 and utility.kind == "cold" else None
            return {**dict.fromkeys(_NAMES, rest), "co2": co2}
        burnt = tonnes_a_year(self.work, 1 / known(utility.efficiency))
        return {**{key: burnt * kg for key, kg in emission_factors(fuel).items()}, "co2": co2}

    def _give(self, utility: Utility) -> Fact:
        name = utility.name
        source = str((self._fuel.get(name) or utility).place)
        return self.work.session.give("utility-co2", source, utility=name, co2=self._co2[name])

    def _on_site(self, name: str, tonnes: _Tonnes) -> _Tonnes:
        if fuel := self._fuel.get(name):
            return tonnes if fuel.on_site else dict.fromkeys(tonnes, 0.0)
        return {key: 0.0 if value == 0 else None for key, value in tonnes.items()}

    def _count(self, state: str, loads: Mapping[str, float], premises: list[Fact]) -> None:
        by_utility = {
            name: {key: None if t is None else t * load for key, t in self._per_kw[name].items()}
            for name, load in loads.items()
            if load
        }
        overall = _total(by_utility.values())
        local = _total(self._on_site(name, tonnes) for name, tonnes in by_utility.items())
        self._states[state] = Emitted(
            local=Pollutants(**local),
            overall=Pollutants(**overall),
            by_utility={name: Pollutants(**tonnes) for name, tonnes in by_utility.items()},
        )
        results = (
            statement("emission", state=state, scope=scope, what=_NAMES[key], tonnes=tonnes)
            for scope, totals in (("overall", overall), ("local", local))
            for key, tonnes in totals.items()
            if tonnes is not None
        )
        method = "count-emissions" if state in ("today", "target") else "count-proposal-emissions"
        self.work.session.calculate(method, [*premises, *self._data], *results)

    def entries(self, reasoning: Reasoning) -> Entries:
        states = dict(self._states)
        if not states:
            return {}
        emissions = Emissions(
            carbon_price=self.work.case.costs.carbon_price,
            today=states.pop("today", None),
            target=states.pop("target", None),
            proposals=states,
        )
        return {"emissions": emissions}


def _total(parts: Iterable[_Tonnes]) -> _Tonnes:
    listed = list(parts)
    columns = {key: [part[key] for part in listed] for key in _NAMES}
    return {key: None if None in c else sum(filter(None, c), 0.0) for key, c in columns.items()}
