"""What a new network costs, and the approaches that it must keep."""

from dataclasses import dataclass
from functools import cached_property

from pinchwise.model.case import Exchanger
from pinchwise.model.network import Network
from pinchwise.model.record.plant import RatedUnit
from pinchwise.model.routes import extra_branches
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.thermo.profile import least_approach
from pinchwise.thermo.surfaces import rate_network, utility_bill


@dataclass(frozen=True, eq=False)
class DesignTerms(RetrofitTerms):
    """Terms for a plant with no units yet. `min_approach` is ΔTmin, which streams may alter."""

    @cached_property
    def exchanged(self) -> dict[str, float]:
        return {stream.name: stream.duty for stream in self.case.streams}

    def least_approach(self, unit: str, hot: str, cold: str) -> float:
        return least_approach(self.case, self.min_approach, hot, cold)

    def unit_cost(self, unit: RatedUnit) -> float:
        match = unit.hot, unit.cold
        return self.area_cost(unit.name, match, unit.required_area) + self.piping(*match)

    def capital(self, network: Network) -> float:
        branches = sum(map(extra_branches, network.order.values()))
        units = sum(map(self.unit_cost, rate_network(network, {})))
        return units + branches * self.move_cost("split")

    def annual_cost(self, network: Network) -> float:
        return utility_bill(network) + self.capital(network) / self.annuity

    def network(self, structure: Structure) -> Network:
        matches = structure.matches.items()
        units = (Exchanger(name, *match, structure.duties[name]) for name, match in matches)
        return Network(self.case, units, structure.routes)
