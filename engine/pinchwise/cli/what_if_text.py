"""The tables that `pinchwise what-if` prints."""

from collections.abc import Iterator, Sequence

from pinchwise.auditing.what_if import WhatIfOutcome
from pinchwise.model.quantities import rounded
from pinchwise.model.record.plant import RatedUnit
from pinchwise.model.record.proposals import Proposal
from pinchwise.model.report_details import UnitSystem
from pinchwise.report.display import Display
from pinchwise.report.style import load_style

Row = Sequence[str]


def print_outcome(outcome: WhatIfOutcome, units: UnitSystem, *, repriced: bool) -> None:
    record = outcome.record
    display = Display(record.currency, units)
    print(f"{record.name}, in {record.currency}")
    if outcome.rows:
        _print_table([row[: None if repriced else -1] for row in _proposals(outcome)])
    if repriced and outcome.rows:
        print("The designs are unchanged. To resize them, put these prices in the case.")
    for line in _price_lines(outcome):
        print(line)
    if outcome.measures:
        print("\nThe measures, worked out again at these prices")
        _print_table(list(_measures(outcome)))
    if outcome.own:
        print(f"\nWhat {outcome.own.id} costs")
        _print_table(list(_costs(outcome.own, display)))
        print(
            f"\nBefore → after {outcome.own.id}, in {display.unit('kW')} and {display.unit('°C')}"
        )
        _print_table(list(_units(outcome, display)))
    if outcome.notes:
        print("", *(f"- {note}" for note in outcome.notes), sep="\n")


def _print_table(table: Sequence[Row]) -> None:
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for first, *cells in table:
        aligned = (cell.rjust(width) for cell, width in zip(cells, widths[1:], strict=True))
        print(first.ljust(widths[0]), *aligned, sep="  ")


def _money(value: float | None) -> str:
    return "unknown" if value is None else rounded(value, 3)


def _proposals(outcome: WhatIfOutcome) -> Iterator[Row]:
    yield "", "Changes", "Capital", "Saving a year", "Payback, years", "NPV", "NPV in the audit"
    for row in outcome.rows:
        mark = " (yours)" if "what-if" in row["labels"] else ""
        mark += " (recommended)" if row["id"] == outcome.record.recommended else ""
        payback = "never" if row["payback"] is None else rounded(row["payback"], 2)
        capital, saving, *npvs = (_money(row[k]) for k in ("capital", "saving", "npv", "audit_npv"))
        yield row["id"] + mark, str(row["structural_changes"]), capital, saving, payback, *npvs


def _price_lines(outcome: WhatIfOutcome) -> Iterator[str]:
    old, new = outcome.old_prices, outcome.prices
    pairs = [(name, old.utilities.get(name), price) for name, price in new.utilities.items()]
    for name, before, after in (*pairs, ("electricity", old.electricity, new.electricity)):
        if after != before:
            was = "" if before is None else f", in place of {_money(before)}"
            basis = " The price that you gave is that of its fuel." if name in new.of_fuel else ""
            yield f"{name} is priced at {_money(after)} per kW and year{was}.{basis}"
    if new.electricity != old.electricity and not outcome.measures:
        yield "Nothing in this audit depends on the price of electricity."


def _measures(outcome: WhatIfOutcome) -> Iterator[Row]:
    before = {measure.subject: measure.npv for measure in outcome.record.measures}
    yield "", "Capital", "Saving a year", "NPV", "NPV in the audit"
    for each in outcome.measures:
        figures = each.capital, each.saving, each.npv, before.get(each.subject)
        yield each.subject, *map(_money, figures)


def _costs(proposal: Proposal, display: Display) -> Iterator[Row]:
    words = load_style().wording
    yield "", f"Area, {display.unit('m²')}", "Cost"
    for change in proposal.changes:
        area = display.number(change.area, "m²") if change.area else ""
        yield f"{change.subject}: {words[change.wording].lower()}", area, _money(change.cost)
    yield "Total", "", _money(proposal.capital)


def _units(outcome: WhatIfOutcome, display: Display) -> Iterator[Row]:
    def shown(unit: RatedUnit | None, field: str) -> str:
        if field == "duty":
            return display.number(unit.duty if unit else 0.0, "kW")
        return display.number(getattr(unit, field), "°C", 1) if unit and unit.duty else "–"

    yield "", "Duty", "Hot in", "Hot out", "Cold in", "Cold out"
    for pair in outcome.units:
        fields = ("duty", "hot_in", "hot_out", "cold_in", "cold_out")
        ends = ((shown(pair.before, field), shown(pair.after, field)) for field in fields)
        yield pair.name, *(old if old == new else f"{old} → {new}" for old, new in ends)
