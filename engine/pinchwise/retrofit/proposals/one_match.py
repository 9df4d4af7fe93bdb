"""Prices one match that an engineer asks about, at its best place in today's network."""

from collections.abc import Iterator
from itertools import islice, product

from msgspec import Struct

from pinchwise.inference.facts import Fact
from pinchwise.retrofit.proposals.options import Option, closest_option, priced_option
from pinchwise.retrofit.search.designs import RetrofitDesigner
from pinchwise.retrofit.search.moves import UnitPlacement, new_unit_name
from pinchwise.retrofit.sizing.best_duties import SizingDepth
from pinchwise.retrofit.sizing.route_edits import Slot, serial_slots

_LEAST_SHARE = 1e-4
_TRIED, _FINISHED = 12, 3


class MatchTrial(Struct, frozen=True):
    """The plant with the new unit and with added area alone; None where that saves nothing."""

    with_match: Option | None
    area_alone: Option | None


def try_match(
    designer: RetrofitDesigner, match: tuple[str, str], question: Fact, *, branching: bool
) -> MatchTrial:
    """With `branching`, the unit is also tried on a new branch beside each exchanger."""
    today = designer.from_today(())
    if today is None:
        return MatchTrial(None, None)
    today = designer.deepened(today, SizingDepth.FINISH)
    routes = designer.today.routes
    sides = [[*_slots(designer, name, branching)] for name in match if name in routes]
    name = new_unit_name(match, designer.terms.surfaces)
    moves = (
        UnitPlacement("new", name, match, slots, question, branches=(question,) * branches)
        for slots in product(*sides)
        if (branches := sum(bool(slot.beside) for slot in slots)) < 2
    )
    designs = [design for move in moves if (design := designer.extended(today, [move]))]
    designs.sort(key=lambda design: (design.has_idle_placement, -design.score))
    finished = (designer.deepened(design, SizingDepth.FINISH) for design in designs[:_TRIED])
    options = filter(None, (priced_option(designer, design) for design in finished))
    best = max(islice(filter(_works, options), _FINISHED), key=lambda o: o.npv, default=None)
    best = best or closest_option(designer, designs[:_TRIED])
    return MatchTrial(best if best and _works(best) else None, priced_option(designer, today))


def _works(option: Option) -> bool:
    """Sizing can shrink a useless unit to nothing, and get its saving from area elsewhere."""
    units = option.priced.network.units
    new = next(units[item.subject] for item in option.priced.items if item.kind == "new")
    beside = (unit.duty for unit in units.values() if unit.hot == new.hot or unit.cold == new.cold)
    duty = max(network.units[new.name].duty for network in option.priced.networks)
    return duty > _LEAST_SHARE * max(beside)


def _slots(designer: RetrofitDesigner, stream: str, branching: bool) -> Iterator[Slot]:
    today = designer.today
    yield from serial_slots(stream, today.routes[stream])
    for unit in today.units_of([stream]) if branching else ():
        if len(today.streams_of(unit)) == 2 and unit not in designer.terms.freedom.fixed_duty:
            yield Slot(stream, beside=frozenset([unit]))
