"""A forked process that works out a function for this one."""

import os
import signal
import sys
import threading
import warnings
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe
from typing import Generic, NoReturn, TypeVar

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def usable_cores() -> int:
    """Forking is safe enough only on Linux, and from the main thread."""
    if sys.platform != "linux" or threading.current_thread() is not threading.main_thread():
        return 1
    stated = os.environ.get("PINCHWISE_CORES", "")
    return int(stated) if stated.isdecimal() else len(os.sched_getaffinity(0))


class Helper(Generic[_Item, _Result]):
    """It knows all that this process knew at its start, so only items and results are sent.

    On any fault it just ends, and gives no result. The caller then does the work itself, which
    is slower, and shows the fault where it can be told.
    """

    def __init__(
        self, function: Callable[[_Item], _Result], prepare: Callable[[], object] = lambda: None
    ) -> None:
        self._process, self._pipe = 0, None
        # Python warns of any thread, such as NumPy's idle ones; the helper uses none of them.
        quiet = warnings.catch_warnings(action="ignore", category=DeprecationWarning)
        with suppress(OSError), quiet:
            ours, theirs = Pipe()
            self._process = os.fork()
            if not self._process:
                ours.close()
                _serve(theirs, function, prepare)
            theirs.close()
            self._pipe = ours

    def send(self, item: _Item) -> None:
        try:
            if self._pipe:
                self._pipe.send(item)
        except OSError:
            self.dismiss()

    def result(self) -> _Result | None:
        try:
            return self._pipe.recv() if self._pipe else None
        except (EOFError, OSError):
            self.dismiss()
            return None

    def dismiss(self) -> None:
        if pipe := self._pipe:
            self._pipe = None
            pipe.close()
            with suppress(OSError):
                os.kill(self._process, signal.SIGKILL)
                os.waitpid(self._process, 0)


def _serve(
    pipe: Connection, function: Callable[[_Item], object], prepare: Callable[[], object]
) -> NoReturn:
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        prepare()
        while True:
            pipe.send(function(pipe.recv()))
    finally:
        os._exit(0)
