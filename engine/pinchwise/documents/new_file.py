"""Writes a file whole or not at all, and never over another."""

from pathlib import Path

from pinchwise.model.problems import InputError, Place, Problem


def write_new(path: Path, content: bytes) -> None:
    try:
        file = path.open("xb")
        try:
            with file:
                file.write(content)
        except BaseException:
            path.unlink(missing_ok=True)
            raise
    except FileExistsError:
        message = "exists already, and is left as it is. Choose another name, or delete it first."
        raise InputError(Problem(Place(str(path)), message)) from None
    except OSError as error:
        message = f"cannot be written ({error.strerror}). Check the folder and its permissions."
        raise InputError(Problem(Place(str(path)), message)) from None
