"""Orders a proposal's moves into stages, each a working network, at no extra cost in all."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from pinchwise.model.case import known
from pinchwise.retrofit.proposals.options import price_design
from pinchwise.retrofit.proposals.pricing import CostItem, PricedRetrofit
from pinchwise.retrofit.search.designs import RetrofitDesign, RetrofitDesigner
from pinchwise.retrofit.search.moves import Move
from pinchwise.retrofit.sizing.best_duties import SizingDepth


def plan_stages(
    designer: RetrofitDesigner,
    design: RetrofitDesign,
    final: PricedRetrofit,
    names: Mapping[str, str],
) -> list[PricedRetrofit]:
    """Return the plant after each stage, the last being the proposal.

    Whatever a stage buys, it buys at its final size, so that nothing is enlarged twice. A move
    that brings nothing by itself joins the next stage.
    """
    staged = _at_final_sizes(designer, final, names)
    thresholds = known(designer.terms.thresholds)
    least = thresholds.least_stage_share * final.saving
    stages: list[PricedRetrofit] = []
    for partial in _greedy_order(staged, design.moves):
        priced = price_design(staged, staged.deepened(partial, SizingDepth.FINISH), names)
        items = _bought_so_far(priced, final, stages) if priced else None
        before = stages[-1].saving if stages else 0.0
        if priced and items is not None and before + least < priced.saving < final.saving - least:
            stages.append(replace(priced, items=items))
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
    designer: RetrofitDesigner, final: PricedRetrofit, names: Mapping[str, str]
) -> RetrofitDesigner:
    terms, areas = designer.terms, final.built_areas()
    caps = {
        name: max(areas.get(name, 0.0) - surface.installed_area, 0.0)
        for name, surface in terms.surfaces.items()
    }
    prebuilt = {inner: areas[name] for inner, name in names.items()}
    freedom = replace(terms.freedom, area_caps=caps)
    return RetrofitDesigner(replace(terms, freedom=freedom, prebuilt=prebuilt), designer.solver)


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
