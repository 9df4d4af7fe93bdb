"""The data folders that ship inside the package."""

from importlib import resources
from pathlib import Path
from typing import Literal


def shipped_folder(name: Literal["kb", "casebase", "reports"]) -> Path:
    return Path(str(resources.files(f"pinchwise.{name}")))
