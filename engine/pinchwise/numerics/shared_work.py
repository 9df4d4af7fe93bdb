"""Shares the calls of one pure function among the cores, with the results of a plain loop."""

import mmap
import os
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, Pipe
from typing import Generic, TypeVar

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_MOST_HELPERS = 3  # batches are too short to keep more of them busy
_LONGEST_BATCH = 4096


def usable_cores() -> int:
    """Forking is safe enough only on Linux, and from the main thread."""
    if sys.platform != "linux" or threading.current_thread() is not threading.main_thread():
        return 1
    stated = os.environ.get("PINCHWISE_CORES", "")
    return int(stated) if stated.isdecimal() else len(os.sched_getaffinity(0))


class SharedWork(Generic[_Item, _Result]):
    """Helpers are forked, so they know the function. Only items and results are sent."""

    def __init__(self, function: Callable[[_Item], _Result]) -> None:
        self._function = function
        self._helpers: list[tuple[int, Connection]] = []

    @contextmanager
    def helped(self) -> Iterator[None]:
        self._taken = mmap.mmap(-1, _LONGEST_BATCH)
        try:
            # With no process or pipe to be had, the work is only slower.
            with suppress(OSError):
                for _ in range(min(usable_cores() - 1, _MOST_HELPERS)):
                    self._helpers.append(self._forked())
            yield
        finally:
            self._dismiss()

    def map(self, items: Sequence[_Item]) -> list[_Result]:
        """This process works from the front and the helpers from the back, until they meet."""
        done: dict[int, _Result] = {}
        if self._helpers and 1 < len(items) <= _LONGEST_BATCH:
            self._taken[: len(items)] = bytes(len(items))
            try:
                for _, pipe in self._helpers:
                    pipe.send(items)
                done = self._untaken(items, range(len(items)))
                for _, pipe in self._helpers:
                    done |= pipe.recv()
            except (EOFError, OSError):
                self._dismiss()
        return [done[at] if at in done else self._function(item) for at, item in enumerate(items)]

    def _untaken(self, items: Sequence[_Item], order: range) -> dict[int, _Result]:
        """Two processes may take one item at once, which does no harm."""
        done = {}
        for at in order:
            if not self._taken[at]:
                self._taken[at] = 1
                done[at] = self._function(items[at])
        return done

    def _forked(self) -> tuple[int, Connection]:
        ours, theirs = Pipe()
        # Python warns of any thread, such as NumPy's idle ones; the helper uses none of them.
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            process = os.fork()
        if process:
            theirs.close()
            return process, ours
        # On any fault the helper just ends, and the item is worked out again where it can be told.
        try:
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            ours.close()
            while True:
                items = theirs.recv()
                theirs.send(self._untaken(items, range(len(items) - 1, -1, -1)))
        finally:
            os._exit(0)

    def _dismiss(self) -> None:
        while self._helpers:
            process, pipe = self._helpers.pop()
            pipe.close()
            with suppress(OSError):
                os.kill(process, signal.SIGKILL)
                os.waitpid(process, 0)
