"""The fewest units of a network that passes no heat across a pinch (Smith et al. 2000, 4.1)."""

from collections.abc import Sequence

import numpy as np
from msgspec import Struct

from pinchwise.model.case import Stream
from pinchwise.numerics.arrays import Floats, Integers
from pinchwise.pinch.cascade import TemperatureLevels

# Utility loads come from a solver, so a pinch is less sharp here than in the problem table.
_PINCH_SHARE = 1e-10


class Regions(Struct, frozen=True):
    """The stretches between pinches, coldest first: the units and the heat that each passes."""

    units: Integers
    heat: Floats


def segment_owners(streams: Sequence[Stream]) -> Integers:
    """Return the number of the stream that each row of a segment table belongs to."""
    return np.repeat(np.arange(len(streams)), [len(stream.segments) for stream in streams])


def regions(low: Floats, high: Floats, surplus: Floats, owner: Integers) -> Regions:
    """Count one unit fewer than the streams in each region.

    The segments are on the shifted scale, and include the utilities, so that they balance.
    Those of one stream stand together.
    """
    ladder = TemperatureLevels(low, high)
    pinched = np.abs(np.cumsum(ladder.gains(surplus))) <= _PINCH_SHARE * np.abs(surplus).sum()
    # Cell 2k is the phase changes on level k, and cell 2k + 1 reaches from there to the next.
    region = np.cumsum(pinched[:-1]) - 1
    count = int(region[-1]) + 1
    latent = ladder.first == ladder.last
    starts = np.flatnonzero(np.diff(owner, prepend=-1))
    coldest = np.minimum.reduceat(region[2 * ladder.first + ~latent], starts)
    hottest = np.maximum.reduceat(region[2 * ladder.last - ~latent], starts)
    entering = np.bincount(coldest, minlength=count + 1)
    streams = np.cumsum(entering - np.bincount(hottest + 1, minlength=count + 1))[:count]

    # A region of one temperature holds what changes phase there, not the streams that pass by.
    flat = np.bincount(region[1::2], minlength=count) == 0
    pairs = np.unique(owner[latent] * count + region[2 * ladder.first[latent]])
    streams = np.where(flat, np.bincount(pairs % count, minlength=count), streams)
    heat = np.bincount(region, ladder.gains(np.maximum(surplus, 0))[1:], count)
    return Regions(streams[streams > 1] - 1, heat[streams > 1].astype(float))
