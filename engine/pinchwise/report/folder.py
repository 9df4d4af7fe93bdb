"""The output folder. All of a report's files are replaced or none is, and no other is touched."""

import os
import shutil
import tempfile
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.report.own_files import is_own

FILES = ("audit.pdf", "summary.pdf", "audit.html", "audit.xlsx", "audit.json")


def check_writable(folder: Path, names: Iterable[str]) -> None:
    """Refuse a folder that could not take these files, and leave nothing behind."""
    with _refused(folder):
        nearest = next(
            path for path in (folder, *folder.absolute().parents) if os.path.lexists(path)
        )
        with tempfile.NamedTemporaryFile(dir=nearest):
            pass
        taken = [folder / name for name in names if os.path.lexists(folder / name)]
        if problems := [_in_the_way(path) for path in taken if not is_own(path)]:
            raise InputError(*problems)


def _in_the_way(path: Path) -> Problem:
    cause = (
        "is a folder, where a file must go"
        if path.is_dir()
        else "was not written by pinchwise, or has been changed since, and would be overwritten"
    )
    return Problem(Place(str(path)), f"{cause}. Move it, or name another folder with -o.")


def check_inputs_kept(folder: Path, names: Iterable[str], inputs: Collection[Path]) -> None:
    with _refused(folder):
        for path in (folder / name for name in names):
            if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
                message = "is an input of this command, and would be overwritten."
                raise InputError(
                    Problem(Place(str(path)), f"{message} Name another folder with -o.")
                )


def write_all(folder: Path, files: Mapping[str, bytes | None]) -> list[Path]:
    """Write the files. Where one has no content, that of an earlier report is removed."""
    ready = {name: content for name, content in files.items() if content is not None}
    check_writable(folder, ready)
    with _refused(folder):
        folder.mkdir(parents=True, exist_ok=True)
        old = [name for name in files if is_own(folder / name)]
        work = Path(tempfile.mkdtemp(dir=folder, prefix=".writing-"))
        moves = [(folder / name, work / f"old-{name}") for name in old]
        moves += [(work / name, folder / name) for name in ready]
        started = []
        try:
            for name, content in ready.items():
                (work / name).write_bytes(content)
            for move in moves:
                started.append(move)
                move[0].replace(move[1])
        except BaseException:
            # If even this fails, the earlier report is kept in the work folder.
            for source, target in reversed(started):
                if not os.path.lexists(source):
                    target.replace(source)
            shutil.rmtree(work, ignore_errors=True)
            raise
        shutil.rmtree(work, ignore_errors=True)
    return [folder / name for name in ready]


@contextmanager
def _refused(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = (
            f"the report cannot be written here ({error.strerror}). Name a folder that you may "
            "write to with -o, and close any earlier report that is open."
        )
        raise InputError(Problem(Place(str(folder)), message)) from None
