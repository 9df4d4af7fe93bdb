"""States how the use of a proposal's units differs from period to period."""

from collections.abc import Iterator

from pinchwise.inference.session import Statement, statement
from pinchwise.model.case import known
from pinchwise.retrofit.practice.area import FREE_EXCESS
from pinchwise.retrofit.proposals.overlap import least_overlap_saving
from pinchwise.retrofit.proposals.pricing import PricedRetrofit
from pinchwise.retrofit.sizing.terms import RetrofitTerms

_MOST_NAMED = 3


def use_in_periods(
    terms: RetrofitTerms, proposal: str, priced: PricedRetrofit
) -> Iterator[Statement]:
    periods = [plant.period for plant in terms.plants]
    for runs in zip(*priced.ratings, strict=True):
        unit, pairs = runs[0], list(zip(periods, runs, strict=True))
        if not (built := known(unit.built_area)):
            continue
        names = {"proposal": proposal, "unit": unit.name}
        most = max(run.required_area for run in runs) * (1 - FREE_EXCESS)
        hardest, need = next(pair for pair in pairs if pair[1].required_area >= most)
        flowing = [pair for pair in pairs if pair[0].off.isdisjoint((unit.hot, unit.cold))]
        easiest, least = min(flowing or pairs, key=lambda pair: pair[1].required_area)
        yield statement(
            "unit-over-periods",
            bought=built - unit.installed_area,
            hardest=hardest.name,
            hours=hardest.hours,
            most_area=need.required_area,
            usual_area=max(run.required_area for period, run in pairs if period.hours),
            easiest=easiest.name,
            least_use=least.required_area / built,
            **names,
        )
        idle = [period for period, run in pairs if not run.duty]
        if need.duty and idle and unit.role == "exchanger":
            listed = ", ".join(f"'{period.name}'" for period in idle[:_MOST_NAMED])
            listed += f" and {len(idle) - _MOST_NAMED} more" * (len(idle) > _MOST_NAMED)
            hours = sum(period.hours for period in idle)
            is_bypassed = any(not run.duty for _, run in flowing)
            yield statement("idle-unit", periods=listed, hours=hours, bypassed=is_bypassed, **names)
    if (saving := least_overlap_saving(terms, priced)) is not None:
        yield statement("least-overlap", proposal=proposal, saving=saving)
