"""The workbook's sheet of the plan, whose figures follow from its input cells by formulas."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from pinchwise.documents.sheet import column_letters
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.plan import Plan, PlanItem

_MONEY, _FIGURE, _SHARE = "#,##0", "#,##0.00", "0.0%"
_TERMS = {
    "interest": "Interest",
    "years": "Life of the project, years",
    "escalation": "Yearly rise of energy prices",
    "maintenance": "Yearly maintenance, on the capital",
    "tax": "Tax on profit",
    "grant": "Grant, on the capital",
}
_FIRST_AMOUNT = 5  # the column of the first amount saved


class InputCell(NamedTuple):
    value: float
    shown: str


class Formula(NamedTuple):
    """`value` is its result, for programs that do not calculate."""

    text: str
    value: float | str
    shown: str


PlanCell: TypeAlias = str | InputCell | Formula | None


def plan_rows(record: CoreRecord, plan: Plan) -> Iterator[tuple[bool, Sequence[PlanCell]]]:
    """Yield each row, and whether it is a heading. The formulas count on this layout."""
    prices = _prices(record, plan)
    total = len(plan.items) + 2
    terms, first_price = total + 3, total + 3 + len(_TERMS) + 4
    cell = {key: f"$B${terms + at}" for at, key in enumerate(_TERMS)}
    factors = [f"$B${terms + len(_TERMS) + at}" for at in (0, 1)]
    amounts = [f"Saved: {name} [{unit}]" for name, (_, unit) in prices.items()]
    money = record.currency
    yield (
        True,
        [
            "Item",
            f"Investment [{money}]",
            f"Saving [{money} a year]",
            "Payback [years]",
            f"NPV [{money}]",
            *amounts,
        ],
    )
    for row, item in enumerate(plan.items, 2):
        products = (
            f"{column_letters(_FIRST_AMOUNT + at)}{row}*$B${first_price + at}"
            for at in range(len(prices))
        )
        label = item.id if item.id == item.subject else f"{item.id} {item.subject}"
        saving = Formula("=" + "+".join(products), item.saving, _MONEY)
        own = (
            InputCell(_amount(item, name, price), _FIGURE) for name, (price, _) in prices.items()
        )
        yield (
            False,
            [label, InputCell(item.capital, _MONEY), saving, *_outcome(item, row, factors), *own],
        )
    sums = (
        Formula(f"=SUM({c}2:{c}{total - 1})", v, _MONEY)
        for c, v in (("B", plan.capital), ("C", plan.saving))
    )
    yield False, ["The whole plan", *sums, *_outcome(plan, total, factors)]
    yield False, []
    yield True, ["Terms; shaded cells may be changed", "Value"]
    for key, label in _TERMS.items():
        yield False, [label, InputCell(plan.valuation[key], _FIGURE if key == "years" else _SHARE)]
    interest, years, rise, upkeep, tax, grant = cell.values()
    level = f"PV({interest},{years},-1)"
    rising = f"PV((1+{interest})/(1+{rise})-1,{years},-1)/(1+{rise})"
    spent = f"(1-{grant})*(1-{tax}*{level}/{years})+{upkeep}*(1-{tax})*{level}"
    yield (
        False,
        [
            "Present value of saving 1 a year",
            Formula(f"=(1-{tax})*{rising}", plan.saving_factor, _FIGURE),
        ],
    )
    yield False, ["Present cost of investing 1", Formula(f"={spent}", plan.capital_factor, _FIGURE)]
    yield False, []
    yield True, ["Prices", "Value", "Unit"]
    for name, (price, unit) in prices.items():
        yield (
            False,
            [
                name,
                InputCell(price, _FIGURE),
                f"{money}/MWh" if unit == "MWh a year" else "of today's",
            ],
        )


def _prices(record: CoreRecord, plan: Plan) -> dict[str, tuple[float, str]]:
    """Return each price that a saving goes with, and the unit of the amount saved."""
    facts = record.facts
    hours = next(
        (
            float(f.values["value"])
            for f in facts
            if f.values.get("name") == "hours" and "means" in f.values
        ),
        None,
    )
    yearly = {utility.name: utility.price for utility in record.utilities}
    power = (float(fact.values["value"]) for fact in facts if fact.type == "electricity-price")
    yearly.setdefault("electricity", next(power, None))
    names = dict.fromkeys(
        name for item in plan.items for name, value in item.savings.items() if value
    )
    return {
        name: (1000 * price / hours, "MWh a year")
        if (price := yearly.get(name)) and hours
        else (1.0, f"{record.currency} a year")
        for name in names
    }


def _amount(item: PlanItem, name: str, price: float) -> float:
    """Where periods have prices of their own, this is what the saving would buy at the first's."""
    return item.savings.get(name, 0.0) / price


def _outcome(item: Plan | PlanItem, row: int, factors: Sequence[str]) -> tuple[Formula, Formula]:
    years = "never" if item.payback is None else item.payback
    return (
        Formula(f'=IF(C{row}>0,B{row}/C{row},"never")', years, _FIGURE),
        Formula(f"=C{row}*{factors[0]}-B{row}*{factors[1]}", item.npv, _MONEY),
    )
