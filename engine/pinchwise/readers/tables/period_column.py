"""Turns the period or season column of a stream table into periods."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from pinchwise.documents.fields import Fields
from pinchwise.documents.tree import Node, filled
from pinchwise.model.case import MOST_PERIODS
from pinchwise.model.problems import Place, Problem, suggestion
from pinchwise.readers import ranges
from pinchwise.readers.log import ReadingLog
from pinchwise.readers.periods.streams import SAME_ALL_YEAR
from pinchwise.readers.tables.settings import put
from pinchwise.readers.tables.vocabulary import squeezed

_ALWAYS = ("all", "allyear", "always", "both", "yearround", "annual", "continuous")
_REST = "rest of the year"


class PeriodColumn:
    """It rewrites the `entries` of streams and utilities, and the periods in `root`."""

    def __init__(
        self,
        entries: dict[str, list[Node]],
        root: dict[str, Node],
        log: ReadingLog,
        problems: list[Problem],
    ) -> None:
        self._entries, self._root, self._log, self._problems = entries, root, log, problems
        self._spelled: dict[str, Node] = {}
        listed = root["periods"].content if "periods" in root else []
        self._periods = {
            str(period.content["name"].content): period.content
            for period in (listed if isinstance(listed, list) else ())
            if isinstance(period.content, dict) and "name" in period.content
        }
        self._is_listed = bool(self._periods)
        self._rows = {
            key: list(map(self._tagged, entries[key])) for key in ("streams", "utilities")
        }

    def _tagged(self, node: Node) -> tuple[list[str], Node]:
        """Take the period out of a row, in the spelling that it first had."""
        cell = node.content.pop("period", None) if isinstance(node.content, dict) else None
        if cell is None or squeezed(text := str(cell.content)) in _ALWAYS:
            return [], node
        names = [text] if text in self._periods else filter(None, re.split(r"\s*[,;]\s*", text))
        tags = []
        for name in names:
            name = next((own for own in self._periods if own.casefold() == name.casefold()), name)
            tags.append(
                str(self._spelled.setdefault(name.casefold(), Node(name, cell.place, True)).content)
            )
        return tags, node

    def read(self) -> None:
        if not self._spelled:
            return
        place = next(iter(self._spelled.values())).place
        if why := self._why_not():
            self._log.notice(
                "period", f"The column of periods ({place}) is not read: {why}.", place
            )
            return
        self._name_periods(place)
        for section, rows in self._rows.items():
            self._entries[section] = self._merged(section, rows)
        self._root["periods"] = Node(
            [Node(p, p["name"].place) for p in self._periods.values()], place
        )

    def _why_not(self) -> str | None:
        rows = [row for each in self._rows.values() for row in each]
        names = [_name(node) for _, node in rows]
        if self._is_listed or len(set(names)) < len(names):
            return None
        if len(self._spelled) > MOST_PERIODS or any("stop" in filled(node) for _, node in rows):
            return "it holds no periods of a steady plant"
        if len({tuple(tags) for tags, _ in self._rows["streams"]}) == 1:
            return "every stream has the same"
        if all("hours" in filled(node) for tags, node in rows if tags):
            return "the streams' own hours already say how long each runs"
        return None

    def _name_periods(self, place: Place) -> None:
        if self._is_listed:
            for node in (n for n in self._spelled.values() if n.content not in self._periods):
                hint = suggestion(str(node.content), self._periods)
                self._problems.append(Problem(node.place, f"'{node.content}' is no period. {hint}"))
            return
        self._periods = {str(node.content): {"name": node} for node in self._spelled.values()}
        if len(self._periods) == 1:
            self._periods[_REST] = {"name": Node(_REST, place, True)}
        for name, period in self._periods.items():
            self._take_hours(
                period, [node for tags, node in self._rows["streams"] if tags == [name]]
            )
        if open_ended := [name for name, each in self._periods.items() if "hours" not in each]:
            self._share_hours(open_ended, place)

    def _take_hours(self, period: dict[str, Node], rows: Sequence[Node]) -> None:
        """Hours that all the rows of a period agree on are the period's own."""
        cells = [cell for row in rows if (cell := filled(row).get("hours"))]
        if len({str(cell.content) for cell in cells}) == 1:
            period["hours"] = cells[0]
            for row in (row.content for row in rows if isinstance(row.content, dict)):
                row.pop("hours", None)

    def _share_hours(self, names: Sequence[str], place: Place) -> None:
        # The reader of the case reports any figure that is wrong.
        quiet = Fields(Node({}, place), "", (), [])

        def hours(nodes: Mapping[str, Node]) -> float | None:
            return (
                quiet.number_in(nodes["hours"], "hours", ranges.HOURS) if "hours" in nodes else None
            )

        year = self._log.default("hours", "", hours(self._root))
        each = max(year - sum(hours(period) or 0 for period in self._periods.values()), 0) / len(
            names
        )
        for name in names:
            self._periods[name]["hours"] = Node.of(each, place)
        listed = ", ".join(map(repr, names))
        text = f"No hours are given for {listed}, so each is taken to last {each:,.0f}."
        self._log.notice("periods", f"{text} Give them on a sheet named 'periods'.", place)

    def _merged(self, section: str, rows: Sequence[tuple[list[str], Node]]) -> list[Node]:
        """Return each name once, as it first runs, and put what differs into the periods."""
        by_name: dict[str, dict[str, Node]] = defaultdict(dict)
        merged = []
        for tags, node in rows:
            own = by_name[_name(node)]
            if any(tag in own for tag in tags or [""]):
                # The reader of the case refuses it, as a name that stands twice.
                merged.append(node)
            else:
                own |= dict.fromkeys(tags or [""], node)
        for name, own in by_name.items():
            runs = {period: own.get(period, own.get("")) for period in self._periods}
            first = next(filter(None, (*runs.values(), *own.values())))
            merged.append(first)
            for period, row in runs.items():
                for key, node in _differences(row, first, section).items():
                    put(self._periods[period], [section, name, key], node, self._problems)
        return merged


def _name(node: Node) -> str:
    return str(filled(node)["name"].content) if "name" in filled(node) else ""


def _differences(row: Node | None, first: Node, section: str) -> dict[str, Node]:
    """A stream without a row is off; a utility without one is as it was."""
    if row is None:
        return {"rate": Node.of(0, first.place)} if section == "streams" else {}
    usual = {key: node.plain() for key, node in filled(first).items()}
    changed = {key for key, node in filled(row).items() if usual.get(key) != node.plain()}
    kept = (key for key in filled(row) if key in changed or key not in SAME_ALL_YEAR)
    return {key: filled(row)[key] for key in kept} if changed else {}
