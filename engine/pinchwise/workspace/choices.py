"""Lets rules choose among candidates while a calculation is under way."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from pinchwise.inference.facts import Fact
from pinchwise.inference.session import Session, Statement, statement
from pinchwise.model.problems import Place


class Choice(NamedTuple):
    """`facts` are the premises that say why; there are none if nothing had to be chosen."""

    position: int
    facts: list[Fact]


def choose(
    session: Session, calculation: str, premises: Iterable[Fact], candidates: Sequence[Statement]
) -> Choice | None:
    """Return the candidate that a rule chooses; None if no rule does.

    The rules run in a branch, so only the chosen candidate and its steps enter the trace.
    """
    if len(candidates) < 2:
        return Choice(0, []) if candidates else None
    tried = Counter(fact_type for fact_type, _ in candidates)
    numbered = (
        statement(fact_type, number=number, tried=tried[fact_type], **values)
        for number, (fact_type, values) in enumerate(candidates, 1)
    )
    branch = session.branch()
    branch.calculate(calculation, premises, *numbered)
    branch.run()
    for chosen in branch.of_type("chosen-candidate"):
        # A user's rule can conclude any number.
        if chosen["number"] in range(1, len(candidates) + 1):
            return Choice(int(chosen.number("number")) - 1, [session.adopt(chosen)])
    return None


def report_no_choice(session: Session, subject: str, what: str, place: Place) -> None:
    """Say that something which the case lists is left out, since a rule was disabled."""
    text = f"No rule chose the {what} of {subject}, so it is left out. State that in the case."
    session.give("notice", str(place), subject=subject, text=text)
