"""The temperatures, users and size of a hot-water store that give the highest NPV."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from pinchwise.economics.money import Limits, payback
from pinchwise.model.case import KINDS
from pinchwise.model.constants import KG_A_TONNE, SECONDS_AN_HOUR
from pinchwise.numerics.arrays import Floats
from pinchwise.topics.batch.plant import StoreKind
from pinchwise.topics.batch.record import Equipment, HotWaterStore, StoreMember
from pinchwise.topics.batch.store.users import StoreUse, StoreUser, Water
from pinchwise.topics.batch.vessels.correction import BatchTerms

_STEP, _COLDEST_WATER = 5, 15  # K and °C
_TEMPERATURES_SIZED = 12
_SHARES_TRIED = (0.85, 0.7, 0.55, 0.4, 0.25)


@dataclass(frozen=True, kw_only=True)
class StoreTerms:
    """`loss` is the share of the heat put in that is lost. `kind` is None if it is open."""

    batch: BatchTerms
    kind: StoreKind | None
    hottest: float
    least_span: float
    least_stratified_span: float
    open_temperature: float
    pressure_factor: float
    mixed_layer: float
    loss: float
    connection: float
    limits: Limits


def best_store(
    users: Sequence[StoreUser], terms: StoreTerms, tried: int = _TEMPERATURES_SIZED
) -> HotWaterStore | None:
    """Return the best design, one within the limits first; None if no heat can pass."""
    levels = range(_COLDEST_WATER, int(terms.hottest) + 1, _STEP)
    waters = [
        Water(hot, cold) for hot, cold in product(levels, levels) if hot - cold >= terms.least_span
    ]
    rough = {
        water: worth for water in waters if (worth := _roughly(users, water, terms)) is not None
    }
    shortlist = sorted(rough, key=rough.__getitem__, reverse=True)[:tried]
    designs = [_StoreSizer(water, terms).best(users) for water in shortlist]
    return max(designs, key=lambda design: _rank(design, terms.limits), default=None)


def _rank(design: HotWaterStore, limits: Limits) -> tuple[bool, float]:
    return design.npv > 0 and not limits.excess(design.capital, design.saving), design.npv


def _totals(offers: Mapping[StoreUser, float]) -> list[float]:
    return [sum(heat for user, heat in offers.items() if user.kind == kind) for kind in KINDS]


def _roughly(users: Sequence[StoreUser], water: Water, terms: StoreTerms) -> float | None:
    """Return the worth of all the heat that could pass, less a tank for a third of it."""
    offers, batch = {user: user.most_heat(water) for user in users}, terms.batch
    if not (heat := min(totals := _totals(offers))):
        return None
    mass = heat / 3 * SECONDS_AN_HOUR / (batch.fluid_heat * (water.hot - water.cold))
    share = min(batch.max_tank / mass, 1.0)
    price = sum(u.price * most / totals[u.kind == "cold"] for u, most in offers.items())
    tanks = sum(item.cost or 0.0 for item in _StoreSizer(water, terms).tanks(share * mass))
    return share * heat * price * batch.batches * batch.annuity - tanks


class _StoreSizer:
    def __init__(self, water: Water, terms: StoreTerms) -> None:
        self._water, self._terms, self._batch = water, terms, terms.batch
        self._kwh_a_kg = terms.batch.fluid_heat * (water.hot - water.cold) / SECONDS_AN_HOUR
        is_layered = water.hot - water.cold >= terms.least_stratified_span
        self._kind: StoreKind = terms.kind or ("stratified" if is_layered else "two tanks")

    def best(self, users: Sequence[StoreUser]) -> HotWaterStore:
        """Start with every user, and drop the one or the equipment whose leaving gains most."""
        offers = {user: heat for user in users if (heat := user.most_heat(self._water))}
        best = self._fitted(offers)

        def rank(design: HotWaterStore) -> tuple[bool, float]:
            return _rank(design, self._terms.limits)

        while True:
            groups = [[user] for user in offers]
            names = dict.fromkeys(user.equipment for user in offers)
            together = ([user for user in offers if user.equipment == name] for name in names)
            groups += [group for group in together if group[1:]]
            fewer = ({u: heat for u, heat in offers.items() if u not in gone} for gone in groups)
            trials = [(self._fitted(each), each) for each in fewer if min(_totals(each))]
            design, kept = max(trials, key=lambda trial: rank(trial[0]), default=(best, offers))
            if rank(design) <= rank(best):
                break
            best, offers = design, kept
        return max([best, *(self._fitted(offers, share) for share in _SHARES_TRIED)], key=rank)

    def _fitted(self, offers: Mapping[StoreUser, float], share: float = 1.0) -> HotWaterStore:
        """Pass less heat until the water fits into the largest tank."""
        while (design := self._design(offers, share)).mass > self._batch.max_tank:
            share *= 0.99 * self._batch.max_tank / design.mass
        return design

    def _design(self, offers: Mapping[StoreUser, float], share: float) -> HotWaterStore:
        batch, kept = self._batch, 1 - self._terms.loss
        given, wanted = _totals(offers)
        heat = share * min(given * kept, wanted)
        scale = {"hot": heat / kept / given, "cold": heat / wanted}
        heats = {user: most * scale[user.kind] for user, most in offers.items()}
        uses = {user: user.use(self._water, own) for user, own in heats.items()}
        times, passed = _over_cycle(uses, batch.cycle)
        charge = passed[0] - passed[1] - (heat / kept - heat) * times / batch.cycle
        mass = float(np.ptp(charge)) / self._kwh_a_kg
        peaks = (np.diff(passed) / np.diff(times)).max(axis=1) / self._kwh_a_kg / SECONDS_AN_HOUR
        pumps = [Equipment("pump", None, flow, batch.pump.cost(flow)) for flow in peaks.tolist()]
        equipment = (*self.tanks(mass), *pumps, *self._connections(uses))
        extra: dict[str, float] = {}
        for user, use in uses.items():
            if use.handover is not None:
                extra[user.equipment] = extra.get(user.equipment, 0.0) + use.extra_hours
        power = batch.pump_power * (heat + heat / kept) / self._kwh_a_kg / SECONDS_AN_HOUR
        time_cost = float(batch.cost_of_time(extra))
        saving = sum(use.saving for use in uses.values()) - time_cost
        saving -= batch.batches * batch.electricity * power
        capital = sum(item.cost or 0.0 for item in equipment)
        return HotWaterStore(
            kind=self._kind,
            hot=float(self._water.hot),
            cold=float(self._water.cold),
            mass=mass,
            capacity=float(np.ptp(charge)),
            members=tuple(_member(user, heats[user], use) for user, use in uses.items()),
            charge=tuple(zip(times.tolist(), (charge - charge.min()).tolist(), strict=True)),
            equipment=equipment,
            heat=heat,
            electricity=power,
            capital=capital,
            saving=saving,
            payback=payback(capital, saving),
            npv=batch.npv(capital, saving),
            co2=batch.batches * sum(use.co2 for use in uses.values()),
            extra_hours=extra,
            time_cost=time_cost,
        )

    def tanks(self, mass: float) -> list[Equipment]:
        """One tank has a mixed layer that is of no use; of two, each must hold all the water."""
        terms = self._terms
        factor = terms.pressure_factor if self._water.hot > terms.open_temperature else 1.0
        sizes = [mass * (1 + terms.mixed_layer)] if self._kind == "stratified" else [mass, mass]
        law = self._batch.tank
        return [
            Equipment("tank", None, size, factor * law.cost(size / KG_A_TONNE)) for size in sizes
        ]

    def _connections(self, uses: Mapping[StoreUser, StoreUse]) -> Iterator[Equipment]:
        for name in dict.fromkeys(user.equipment for user in uses):
            yield Equipment("connection", name, 1.0, self._terms.connection)
            own = ((use.area, user.surface) for user, use in uses.items() if user.equipment == name)
            area, surface = max(own)
            if area:
                yield Equipment(surface, name, area, self._batch.exchanger.cost(area))


def _over_cycle(uses: Mapping[StoreUser, StoreUse], cycle: float) -> tuple[Floats, Floats]:
    """Return times, and the heat put in and drawn out by each. A transfer may wrap round."""
    transfers = [(user.kind, each) for user, use in uses.items() for each in use.transfers]
    moments = np.concatenate([[0.0, cycle], *(each.times % cycle for _, each in transfers)])
    times = np.unique(moments.round(6))
    passed = np.zeros((2, len(times)))
    for kind, (own, heats) in transfers:
        turns, since = np.divmod(times - own[0], cycle)
        passed[KINDS.index(kind)] += np.interp(since, own - own[0], heats) + turns * heats[-1]
    return times, passed - passed[:, :1]


def _member(user: StoreUser, heat: float, use: StoreUse) -> StoreMember:
    windows = tuple((float(each.times[0]), float(each.times[-1])) for each in use.transfers)
    return StoreMember(
        name=user.name, kind=user.kind, heat=heat, windows=windows, handover=use.handover
    )
