"""Worker processes, so that the page stays alive during a search or while a PDF is laid out."""

import multiprocessing
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import ParamSpec, TypeVar

from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.workbench import jobs

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")
_WORKERS = 2  # a question can be asked while a search runs


class Workers:
    """`progress` is the share done, and the capital and saving of the best design so far."""

    def __init__(self) -> None:
        # A server has threads, which a forked process would not survive.
        self._context = multiprocessing.get_context("spawn")
        self.progress, self.stop = self._context.RawArray("d", 3), self._context.RawValue("b", 0)
        self._pool = self._new_pool()

    def _new_pool(self) -> ProcessPoolExecutor:
        shared = (self.progress, self.stop)
        return ProcessPoolExecutor(_WORKERS, self._context, jobs.start_worker, shared)

    def submit(
        self,
        job: Callable[_Arguments, _Result],
        *arguments: _Arguments.args,
        **more: _Arguments.kwargs,
    ) -> Future[_Result]:
        try:
            return self._pool.submit(job, *arguments, **more)
        except BrokenProcessPool:
            self._pool = self._new_pool()
            return self._pool.submit(job, *arguments, **more)

    def close(self) -> None:
        self._pool.shutdown(wait=False, cancel_futures=True)
        for process in multiprocessing.active_children():
            process.terminate()


def result_of(future: Future[_Result]) -> _Result:
    try:
        return future.result()
    except (BrokenProcessPool, MemoryError):
        message = "the calculation ended early, perhaps for lack of memory. Your data are kept."
        raise InputError(Problem(Place("the workbench"), f"{message} Try again.")) from None
