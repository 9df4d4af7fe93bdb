"""Checks that the names in the costs and limits name something in the plant."""

from collections.abc import Collection, Iterator

from pinchwise.model.case import Case
from pinchwise.model.problems import Place, Problem, suggestion


def reference_problems(case: Case) -> Iterator[Problem]:
    """Yield each name in the costs and limits that names nothing in the plant."""
    limits = case.retrofit
    kinds = {s.name: s.kind for s in case.streams} | {u.name: u.kind for u in case.utilities}
    zones = {stream.zone for stream in case.streams if stream.zone}
    for pair in limits.forbidden:
        place = limits.place_of("forbidden")
        yield from _unknown(pair, kinds, "stream or utility", place)
        if pair[0] in kinds and kinds[pair[0]] == kinds.get(pair[1]):
            message = f"{pair[0]} and {pair[1]} are both {kinds[pair[0]]}, so they never match."
            yield Problem(place, f"{message} Name one hot and one cold.")
    for key, units in (("keep_units", limits.keep_units), ("keep_hardware", limits.keep_hardware)):
        yield from _unknown(units, case.exchanger, "unit", limits.place_of(key))
    place = limits.place_of("keep_streams")
    yield from _unknown(limits.keep_streams, case.stream, "stream", place)
    place = limits.place_of("max_added_area")
    yield from _unknown(limits.max_added_area, case.exchanger, "unit", place)
    for piping in case.costs.piping:
        place = case.costs.place_of("piping")
        yield from _unknown(piping.between, {*kinds, *zones}, "stream, utility or zone", place)
    for stream in case.streams:
        if stream.material:
            what, place = "material under costs.materials", stream.place.at("material")
            yield from _unknown([stream.material], case.costs.materials, what, place)


def _unknown(
    names: Collection[str], known: Collection[str], what: str, place: Place
) -> Iterator[Problem]:
    for name in names:
        if name not in known:
            yield Problem(place, f"'{name}' is no {what}. {suggestion(name, known)}")
