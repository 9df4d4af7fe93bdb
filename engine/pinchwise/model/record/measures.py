"""Priced measures that are not changes to the network."""

from pinchwise.model.record.base import RecordPart


class Measure(RecordPart, frozen=True, kw_only=True):
    """`None` is not known, except that a measure which saves nothing has no payback either.

    `competes_with` holds the ids of the measures and proposals whose savings overlap its own.
    """

    id: str
    subject: str
    rule: str
    step: int
    text: str
    saving: float
    capital: float | None
    payback: float | None
    npv: float | None
    co2_avoided: float | None
    competes_with: tuple[str, ...]
    recommended: bool = False
    # What `text` speaks of, where periods differ: a whole year as the first period.
    first_period_saving: float | None = None

    @property
    def break_even_capital(self) -> float | None:
        """The investment at which its NPV would be zero."""
        return None if self.capital is None or self.npv is None else self.capital + self.npv
