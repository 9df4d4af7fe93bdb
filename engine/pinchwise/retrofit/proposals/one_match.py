"""Prices one match that an engineer asks about, at its best place in today's network."""

from dataclasses import dataclass
from itertools import product

from pinchwise.inference.facts import Fact
from pinchwise.retrofit.proposals.options import Option, closest_option, priced_option
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.moves import UnitPlacement, new_unit_name
from pinchwise.retrofit.sizing.best_duties import SizingDepth
from pinchwise.retrofit.sizing.route_edits import serial_slots

_FINISHED = 3


@dataclass(frozen=True)
class MatchTrial:
    """The plant with the new unit and with added area alone; None where that saves nothing."""

    with_match: Option | None
    area_alone: Option | None


def try_match(designer: RetrofitDesigner, match: tuple[str, str], question: Fact) -> MatchTrial:
    today = designer.from_today(())
    if today is None:
        return MatchTrial(None, None)
    today = designer.deepened(today, SizingDepth.FINISH)
    routes = designer.today.routes
    sides = [[*serial_slots(name, routes[name])] for name in match if name in routes]
    name = new_unit_name(match, designer.terms.surfaces)
    moves = (UnitPlacement("new", name, match, slots, question) for slots in product(*sides))
    designs: list[RetrofitDesign] = [d for move in moves if (d := designer.extended(today, [move]))]
    designs.sort(key=lambda design: -design.score)
    finished = [designer.deepened(design, SizingDepth.FINISH) for design in designs[:_FINISHED]]
    options = [option for design in finished if (option := priced_option(designer, design))]
    best = max(options, key=lambda option: option.npv, default=None)
    return MatchTrial(
        best or closest_option(designer, designs[:12]), priced_option(designer, today)
    )
