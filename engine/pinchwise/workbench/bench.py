"""What the workbench holds for its one user: the draft, its history, and the last audit."""

from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import cached_property

from pinchwise.auditing.record import Record
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.report.outputs import Outputs
from pinchwise.workbench import jobs
from pinchwise.workbench.draft import Draft
from pinchwise.workbench.views import record_from
from pinchwise.workbench.workers import Workers, result_of

_MOST_UNDONE = 200


@dataclass
class AuditRun:
    draft: Draft
    number: int
    outcome: Future[str]
    files: Future[Outputs] | None = None

    @cached_property
    def record(self) -> Record:
        return record_from(result_of(self.outcome))


@dataclass
class Bench:
    workers: Workers
    draft: Draft | None = None
    run: AuditRun | None = None
    earlier: list[Draft] = field(default_factory=list)
    later: list[Draft] = field(default_factory=list)

    @property
    def current(self) -> Draft:
        if self.draft is None:
            raise _refusal("no case is open. Open one under Start.")
        return self.draft

    def change(self, draft: Draft) -> None:
        """Opening another case is a change too, so it can be undone."""
        if draft != self.draft:
            self.earlier = [*self.earlier[-_MOST_UNDONE:], self.draft] if self.draft else []
            self.draft, self.later = draft, []

    def undo(self) -> None:
        if self.earlier:
            self.later.append(self.current)
            self.draft = self.earlier.pop()

    def redo(self) -> None:
        if self.later:
            self.earlier.append(self.current)
            self.draft = self.later.pop()

    def start_audit(self, effort: str) -> None:
        if self.run and not self.run.outcome.done():
            raise _refusal("an audit is running. Stop it, or wait for it.")
        self.current.case()
        self.workers.progress[:], self.workers.stop.value = (0.0, 0.0, 0.0), 0
        outcome = self.workers.submit(jobs.audit, self.current, effort)
        self.run = AuditRun(self.current, self.run.number + 1 if self.run else 1, outcome)

    @property
    def own_run(self) -> AuditRun | None:
        """Another plant's report must never pass for this one's. A search can still be stopped."""
        run = self.run
        is_own = run and self.draft and run.draft.opening is self.draft.opening
        return run if run and (is_own or not run.outcome.done()) else None

    @property
    def finished(self) -> AuditRun:
        if (run := self.own_run) is None or not run.outcome.done():
            raise _refusal("this needs a finished audit. Press Audit first.")
        return run

    def report_files(self) -> Future[Outputs]:
        run = self.finished
        if run.files is None or (run.files.done() and run.files.exception()):
            run.files = self.workers.submit(jobs.files, result_of(run.outcome))
        return run.files


def _refusal(message: str) -> InputError:
    return InputError(Problem(Place("the workbench"), message))
