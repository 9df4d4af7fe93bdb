"""The order of the units, and the checks that tie them to the streams."""

from collections import Counter
from collections.abc import Collection, Iterator

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node
from pinchwise.model.case import KINDS, Case, Exchanger, Kind
from pinchwise.model.problems import Problem, suggestion
from pinchwise.model.routes import Branch, Route, Split, units_on
from pinchwise.readers import ranges
from pinchwise.readers.sections.line_vessels import is_vessel

# Allows thirds written as 0.333.
_FRACTION_TOLERANCE = 1.001e-3
_NAMES_SEARCHED = 20_000
_UTILITY_SIDES: dict[str, Kind] = {"fired": "hot", "air-cooled": "cold"}


class Suggester:
    """Offers the likeliest name, but only so often: each search reads through all the names."""

    def __init__(self, names: Collection[str]) -> None:
        self._names = names
        self._searches_left = max(_NAMES_SEARCHED // max(len(names), 1), 1)

    def __call__(self, word: str) -> str:
        self._searches_left -= 1
        return suggestion(word, self._names) if self._searches_left >= 0 else "Correct the name."


def read_order(case: Fields) -> dict[str, Route]:
    """Return the routes, without any vessels."""
    return {name: read_route(case, node, name) for name, node in case.entries("order").items()}


def read_route(parent: Fields, node: Node, stream: str, *, is_branch: bool = False) -> Route:
    route: list[str | Split] = []
    for item in parent.items_in(node, f"order of {stream}"):
        if is_vessel(item):
            if is_branch:
                parent.report(f"all of {stream} must pass a vessel. Move it out of the split.")
        elif isinstance(item.content, dict):
            route.append(_split(parent.open(item, f"a split of {stream}", ("split",)), stream))
        elif name := parent.text_in(item, f"order of {stream}"):
            route.append(name)
    return tuple(route)


def _split(entry: Fields, stream: str) -> Split:
    branches = []
    for node in entry.items("split"):
        branch = entry.open(node, f"a branch of {stream}", ("fraction", "path"))
        branch.require("fraction")
        path = (
            read_route(branch, branch.nodes["path"], stream, is_branch=True)
            if "path" in branch
            else ()
        )
        branches.append((branch.number("fraction", ranges.FRACTION) or 1.0, path))
    total = sum(fraction for fraction, _ in branches)
    if entry.is_valid and len(branches) < 2:
        entry.report(f"{entry.what} needs two branches or more; an empty path is a bypass.")
    elif entry.is_valid and abs(total - 1) > _FRACTION_TOLERANCE:
        entry.report(f"the fractions in {entry.what} add up to {total:g}. Make them add up to 1.")
    return Split(tuple(Branch(fraction / total, path) for fraction, path in branches))


def connection_problems(
    case: Case, unread: Collection[str], repeated_streams: Collection[str]
) -> Iterator[Problem]:
    """Yield each name that is used twice, names nothing, or stands on the wrong side."""
    used = Counter([*case.stream, *(utility.name for utility in case.utilities)])
    for utility in case.utilities:
        if used[utility.name] > 1:
            message = f"'{utility.name}' also names another utility or a stream. Rename one."
            yield Problem(utility.place, message)
    suggest = Suggester([*used, *filter(None, unread)])
    for unit in case.exchangers:
        if case.exchanger[unit.name] is not unit:
            yield Problem(unit.place, f"another unit is also named '{unit.name}'. Rename one.")
        if unit.hot in case.utility and unit.cold in case.utility:
            message = f"unit {unit.name} joins two utilities. List one of them as a stream."
            yield Problem(unit.place, message)
        yield from _construction_problems(case, unit)
        for kind in KINDS:
            name, place = unit.side(kind), unit.place.at(kind)
            found = case.stream.get(name) or case.utility.get(name)
            if found is None and name in unread:
                continue
            if found is None:
                message = f"unit {unit.name} names '{name}', which is no stream or utility."
                yield Problem(place, f"{message} {suggest(name)}")
            elif name in repeated_streams:
                message = f"unit {unit.name} names '{name}', as several streams are called."
                yield Problem(place, f"{message} Give each stream its own name.")
            elif found.kind != kind:
                message = f"unit {unit.name} has {found.kind} '{name}' on its {kind} side."
                remedy = "or check that its supply and target are not swapped."
                yield Problem(place, f"{message} Swap the sides, name a {kind} stream, {remedy}")


def _construction_problems(case: Case, unit: Exchanger) -> Iterator[Problem]:
    kind = _UTILITY_SIDES.get(unit.construction or "")
    if kind and unit.side(kind) in case.stream:
        message = f"unit {unit.name} is {unit.construction}, but has a process stream on its {kind}"
        remedy = "Name a utility there, or change its construction."
        yield Problem(unit.place.at("construction"), f"{message} side. {remedy}")


def complete_order(case: Case, root: Fields) -> dict[str, Route]:
    """Return the order of every stream, reporting where it does not list exactly its units."""
    serving: dict[str, list[str]] = {name: [] for name in case.stream}
    for unit in case.exchangers:
        for name in (unit.hot, unit.cold):
            serving.get(name, []).append(unit.name)
    suggest = Suggester(serving)
    for name, node in root.entries("order").items():
        if name in serving:
            faults = route_faults(name, case.order[name], serving[name])
        else:
            faults = [f"the order names '{name}', which is no stream. {suggest(name)}"]
        root.problems.extend(Problem(node.place.at("order"), fault) for fault in faults)
    for name, units in serving.items():
        if name not in case.order and len(units) > 1:
            listed = ", ".join(units)
            message = f"stream {name} meets {listed}, but in no stated order."
            remedy = (
                "List them from its supply to its target under 'order' (in a workbook, a sheet of "
                f"that name): `{name}: [{listed}]`."
            )
            root.problems.append(Problem(case.stream[name].place, f"{message} {remedy}"))
    vented = {stream.name for stream in case.streams if stream.vented and case.exchangers}
    return {
        name: case.order.get(name, tuple(units))
        for name, units in serving.items()
        if units or name in vented
    }


def route_faults(stream: str, route: Route, serving: list[str]) -> list[str]:
    listed = Counter(units_on(route))
    faults = [
        f"the order of {stream} leaves out its unit {unit}. Add it where the stream meets it."
        for unit in serving
        if unit not in listed
    ]
    for unit, times in listed.items():
        if unit not in serving:
            fault = f"the order of {stream} lists '{unit}', which is no unit on that stream."
            faults.append(f"{fault} Remove it, or correct the unit's sides.")
        elif times > 1:
            faults.append(f"the order of {stream} lists {unit} {times} times. List it once.")
    return faults
