"""Orders a proposal's moves into stages, each a working network, at no extra cost in all."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from pinchwise.model.case import known
from pinchwise.numerics.shared_work import shared_map
from pinchwise.retrofit.practice.area import AreaOption, with_upgrades
from pinchwise.retrofit.proposals.options import Option, new_unit_names, price_design
from pinchwise.retrofit.proposals.pricing import CostItem, PricedRetrofit
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.moves import Move
from pinchwise.retrofit.sizing.best_duties import SizingDepth


def plan_stages(
    designer: RetrofitDesigner, options: Sequence[Option]
) -> Iterator[list[PricedRetrofit]]:
    """Yield each option's stages. Their items are the option's own, and not only equal to them."""
    planned = shared_map(partial(_stages, designer), options)
    for option, (*earlier, last) in zip(options, planned, strict=True):
        own = dict(zip(map(id, last.items), option.priced.items, strict=True))
        earlier = [replace(each, items=tuple(own[id(i)] for i in each.items)) for each in earlier]
        yield [*earlier, option.priced]


def _stages(designer: RetrofitDesigner, option: Option) -> list[PricedRetrofit]:
    """Return the plant after each stage, the last being the proposal.

    Whatever a stage buys, it buys at its final size, so that nothing is enlarged twice. A move
    that brings nothing by itself joins the next stage.
    """
    design, final = option.design, option.priced
    names = new_unit_names(designer.terms, design)
    staged = _at_final_sizes(designer, final, names, ())
    thresholds = known(designer.terms.thresholds)
    least = thresholds.least_stage_share * final.saving
    stages: list[PricedRetrofit] = []
    for begun in _greedy_order(staged, design.moves):
        resumed = staged.from_today(begun.moves)
        priced = resumed and price_design(
            staged, staged.deepened(resumed, SizingDepth.FINISH), names
        )
        items = _bought_so_far(priced, final, stages) if priced else None
        before = stages[-1].saving if stages else 0.0
        if priced and items is not None and before + least < priced.saving < final.saving - least:
            stages.append(replace(priced, items=items))
            staged = _at_final_sizes(designer, final, names, items)
    return _without_slow_starts([*stages, final], thresholds.slow_stage_ratio)


def _without_slow_starts(stages: list[PricedRetrofit], ratio: float) -> list[PricedRetrofit]:
    """Join a stage to the next if it pays back much more slowly than that one."""
    totals = [(0.0, 0.0), *((stage.capital, stage.saving) for stage in stages)]
    paybacks = [(b[0] - a[0]) / (b[1] - a[1]) for a, b in pairwise(totals)]
    for index, (own, following) in enumerate(pairwise(paybacks)):
        if own > ratio * following:
            return _without_slow_starts(stages[:index] + stages[index + 1 :], ratio)
    return stages


def _at_final_sizes(
    designer: RetrofitDesigner,
    final: PricedRetrofit,
    names: Mapping[str, str],
    done: Sequence[CostItem],
) -> RetrofitDesigner:
    """Return a designer that can buy only what the proposal buys, and has what is `done`."""
    terms, inner = designer.terms, {name: unit for unit, name in names.items()}
    costs = {item.subject: item.cost for item in final.items if item.area}
    ordered = {}
    for unit in final.rated:
        kinds = {item.kind for item in done if item.subject == unit.name}
        standing = terms.area_options(unit.name, (unit.hot, unit.cold))[0]
        options = [] if unit.name in inner or "add_area" in kinds else [standing]
        if unit.name in costs:
            built = known(unit.built_area)
            options.append(AreaOption(built, costs[unit.name], standing.law, most=0.0))
        ordered[inner.get(unit.name, unit.name)] = tuple(
            option
            for option in with_upgrades(options, final.upgrades.get(unit.name, ()))
            if kinds & {"clean", "enhance"} <= {upgrade.kind for upgrade in option.upgrades}
        )
    fittings = frozenset(
        (item.kind, name)
        for item in final.items
        for name in (item.subject, inner.get(item.subject, ""))
    )
    caps = dict.fromkeys(terms.surfaces, 0.0)
    freedom = replace(terms.freedom, area_caps=caps, upgrades={}, fittings=fittings)
    return RetrofitDesigner(replace(terms, freedom=freedom, ordered=ordered), designer.solver)


def _greedy_order(designer: RetrofitDesigner, moves: tuple[Move, ...]) -> Iterator[RetrofitDesign]:
    """Yield ever more of the moves, short of all, taking next the one that gains most."""
    done: set[int] = set()
    if moves and (today := designer.from_today(())):
        yield today
    while len(done) < len(moves) - 1:
        trials = {
            index: designer.deepened(design, SizingDepth.REFINE)
            for index in range(len(moves))
            if index not in done
            and (design := designer.from_today([moves[at] for at in sorted({*done, index})]))
        }
        if not trials:
            return
        best = max(trials, key=lambda index: trials[index].score)
        done.add(best)
        yield trials[best]


def _bought_so_far(
    stage: PricedRetrofit, final: PricedRetrofit, earlier: list[PricedRetrofit]
) -> tuple[CostItem, ...] | None:
    """Return the proposal's items that a stage needs; None if it needs any other."""
    left, needed = list(final.items), set()
    for item in stage.items:
        same = next((i for i in left if (i.kind, i.subject) == (item.kind, item.subject)), None)
        if same:
            left.remove(same)
            needed.add(id(same))
        elif item.cost:
            return None
    needed.update(id(item) for item in (earlier[-1].items if earlier else ()) if item.cost)
    return tuple(item for item in final.items if id(item) in needed)
