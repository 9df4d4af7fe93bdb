"""Shares the calls of one pure function among the cores, with the results of a plain loop."""

import mmap
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import Generic, TypeVar

from pinchwise.numerics.helper import Helper, usable_cores

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_MOST_HELPERS = 3  # batches are too short to keep more of them busy
_LONGEST_BATCH = 4096


class SharedWork(Generic[_Item, _Result]):
    def __init__(self, function: Callable[[_Item], _Result]) -> None:
        self._function = function
        self._helpers: list[Helper[Sequence[_Item], dict[int, _Result]]] = []

    @contextmanager
    def helped(self) -> Iterator[None]:
        self._taken = mmap.mmap(-1, _LONGEST_BATCH)
        try:
            for _ in range(min(usable_cores() - 1, _MOST_HELPERS)):
                self._helpers.append(Helper(lambda items: self._untaken(items, step=-1)))
            yield
        finally:
            while self._helpers:
                self._helpers.pop().dismiss()

    def map(self, items: Sequence[_Item]) -> list[_Result]:
        """This process works from the front and the helpers from the back, until they meet."""
        done: dict[int, _Result] = {}
        if self._helpers and 1 < len(items) <= _LONGEST_BATCH:
            self._taken[: len(items)] = bytes(len(items))
            for helper in self._helpers:
                helper.send(items)
            done = self._untaken(items, step=1)
            for helper in self._helpers:
                done |= helper.result() or {}
        return [done[at] if at in done else self._function(item) for at, item in enumerate(items)]

    def _untaken(self, items: Sequence[_Item], step: int) -> dict[int, _Result]:
        """Two processes may take one item at once, which does no harm."""
        done = {}
        for at in range(len(items))[::step]:
            if not self._taken[at]:
                self._taken[at] = 1
                done[at] = self._function(items[at])
        return done


def shared_map(function: Callable[[_Item], _Result], items: Sequence[_Item]) -> list[_Result]:
    """Map once. The helpers are forked for these items, which therefore need not be sent."""
    work = SharedWork[int, _Result](lambda at: function(items[at]))
    with work.helped() if len(items) > 1 else nullcontext():
        return work.map(range(len(items)))
