"""The plus/minus principle, by targeting trial changes (Smith et al. 2000, section 6.1)."""

from collections.abc import Iterator, Sequence

import numpy as np

from pinchwise.model.case import Stream
from pinchwise.numerics.arrays import Floats
from pinchwise.pinch.cascade import Cascade, SegmentTable, cascade, shifts
from pinchwise.pinch.cost_targets.units import segment_owners
from pinchwise.pinch.table_edits import altered, fall_in_targets, rows_by_stream
from pinchwise.thermo.profile import TEMPERATURE_DECIMALS
from pinchwise.topics.process_changes.record import ChangeEffect

# Each trial costs a cascade, so a plant of thousands of streams needs a limit.
_MOST_TRIALS = 40


def best_trials(
    streams: Sequence[Stream], dt_min: float, shift: float, share: float, count: int
) -> list[ChangeEffect]:
    """Return the `count` best of each kind of trial, by the fall in the heating target.

    A trial makes one hot stream hotter or larger, or one cold stream colder or smaller.
    """
    table = SegmentTable.of(streams)
    curve = cascade(table, dt_min)
    found = [
        effect
        for step in ((shift, 0.0), (0.0, share))
        for effect in _ranked(streams, table, curve, dt_min, step, count)
    ]
    return sorted(found, key=_merit)


def _merit(effect: ChangeEffect) -> tuple[float, float]:
    return -round(effect.heating_saved, 6), -effect.cooling_saved


def _ranked(
    streams: Sequence[Stream],
    table: SegmentTable,
    curve: Cascade,
    dt_min: float,
    step: tuple[float, float],
    count: int,
) -> list[ChangeEffect]:
    rows, best = rows_by_stream(streams), list[ChangeEffect]()
    for bound, stream in list(_bounds(streams, table, curve, dt_min, step))[:_MOST_TRIALS]:
        if len(best) == count and bound < best[-1].heating_saved:
            break
        shift, change = (size if stream.kind == "hot" else 0.0 - size for size in step)
        after = altered(table, rows[stream.name], shift=shift, factor=1 + change)
        heating, cooling = fall_in_targets(curve, after, dt_min)
        words = (("colder", "hotter"), ("smaller", "larger"))[not shift][stream.kind == "hot"]
        effect = ChangeEffect(
            name=f"{stream.name} {words}",
            stated=False,
            streams=(stream.name,),
            shift=shift,
            duty_change=change,
            heating_saved=heating,
            cooling_saved=cooling,
        )
        if heating > 0:
            best = sorted([*best, effect], key=_merit)[:count]
    return best


def _bounds(
    streams: Sequence[Stream],
    table: SegmentTable,
    curve: Cascade,
    dt_min: float,
    step: tuple[float, float],
) -> Iterator[tuple[float, Stream]]:
    """Yield streams by what they gain above the pinch, which no fall in the target can exceed."""
    pinch = float(curve.temperature[np.argmin(curve.flow)])
    sign = np.sign(table.surplus)
    shifted_top = table.high + shifts(table, dt_min)

    def surplus_above(shift: float) -> Floats:
        top = np.round(shifted_top + sign * shift - pinch, TEMPERATURE_DECIMALS)
        span = table.high - table.low
        # Boiling at the pinch lies above it, and condensing at the pinch below.
        latent = (top > 0) | ((top == 0) & (sign < 0))
        sensible = np.clip(top / np.where(span > 0, span, 1), 0, 1)
        return np.asarray(table.surplus * np.where(span > 0, sensible, latent))

    gains = surplus_above(step[0]) * (1 + sign * step[1]) - surplus_above(0)
    owners = segment_owners(streams)
    totals = np.bincount(owners, gains)
    for index in np.argsort(-totals, kind="stable"):
        if totals[index] > table.negligible_heat:
            yield float(totals[index]), streams[int(index)]
