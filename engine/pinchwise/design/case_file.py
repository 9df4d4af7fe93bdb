"""A case without a network as plain data, with every value that a design rests on."""

from dataclasses import asdict
from typing import Any

from pinchwise.design.terms import DesignTerms
from pinchwise.model.case import Stream, known
from pinchwise.model.record.proposals import PIPEWORK


def case_document(terms: DesignTerms, currency: str, finance: dict[str, float]) -> dict[str, Any]:
    case, prices = terms.case, known(terms.prices)
    costs: dict[str, object] = {
        "currency": currency,
        **asdict(prices.material),
        **{move: getattr(case.costs, move) for move in PIPEWORK},
        **finance,
        "materials": {name: asdict(laws) for name, laws in case.costs.materials.items()} or None,
        "piping": [{"between": [*p.between], "cost": p.cost} for p in case.costs.piping] or None,
    }
    utility_keys = ("name", "kind", "supply", "target", "price", "h", "dt_contribution", "co2")
    return _stated(
        format=1,
        name=case.name,
        source=case.source,
        sector=case.sector,
        dt_min=terms.min_approach,
        ambient=case.ambient,
        hours=case.hours,
        streams=[_stream(stream) for stream in case.streams],
        utilities=[_stated(**{k: getattr(u, k) for k in utility_keys}) for u in case.utilities],
        costs=_stated(**costs),
    )


def _stream(stream: Stream) -> dict[str, Any]:
    parts = [
        {"supply": s.supply, "target": s.target, "h": s.h}
        | ({"cp": float(f"{s.duty / s.span:.13g}")} if s.span else {"duty": s.duty})
        for s in stream.segments
    ]
    return _stated(
        name=stream.name,
        kind=stream.kind,
        **(parts[0] if len(parts) == 1 else {"segments": parts}),
        dt_contribution=stream.dt_contribution,
        zone=stream.zone,
        material=stream.material,
    )


def _stated(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}
