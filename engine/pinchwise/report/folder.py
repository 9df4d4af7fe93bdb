"""The output folder. Its files are replaced whole, and only once all of them are ready."""

import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from pinchwise.model.problems import InputError, Place, Problem

FILES = ("audit.pdf", "summary.pdf", "audit.html", "audit.xlsx", "audit.json")


def check_writable(folder: Path, names: Iterable[str]) -> None:
    """Refuse a folder that could not take these files, and leave nothing behind."""
    with _refused(folder):
        nearest = next(
            path for path in (folder, *folder.absolute().parents) if os.path.lexists(path)
        )
        with tempfile.NamedTemporaryFile(dir=nearest):
            pass
        for path in (folder / name for name in names):
            if path.is_dir():
                message = "is a folder, where a file must go. Remove it, or name another with -o."
                raise InputError(Problem(Place(str(path)), message))


def write_all(folder: Path, files: Mapping[str, bytes | None]) -> list[Path]:
    """Write the files. One without content is removed, since it would be of an earlier audit."""
    with _refused(folder):
        folder.mkdir(parents=True, exist_ok=True)
        ready = {name: content for name, content in files.items() if content is not None}
        with tempfile.TemporaryDirectory(dir=folder, prefix=".writing-") as drafts:
            for name, content in ready.items():
                Path(drafts, name).write_bytes(content)
            for name in files:
                if name in ready:
                    Path(drafts, name).replace(folder / name)
                else:
                    (folder / name).unlink(missing_ok=True)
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
