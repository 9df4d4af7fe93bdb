"""Compiles the kernel. This is also the package's build backend, so it imports nothing of ours.

A machine without a C compiler gets Zig's from PyPI for the time of the build.
"""

import os
import shlex
import sys
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).parent
# Fused multiplications would make the last digits depend on the processor.
_FLAGS = ("-std=c11", "-O3", "-ffp-contract=off", "-fvisibility=hidden", "-fPIC", "-shared")
_ZIG = (sys.executable, "-m", "ziglang", "cc", "-mcpu=baseline", "-s")
_SUFFIX = ".dll" if sys.platform == "win32" else ".so"
_PROBE = "#include <math.h>\n#include <setjmp.h>\ndouble probe(double x) { return log1p(x); }\n"


class KernelBuildError(Exception):
    """The message names the cause and the remedy."""


def built_library(*, anew: bool = False) -> Path:
    """Return the library of today's sources. It is named for them, so none can be stale."""
    sources, digest = sorted(FOLDER.glob("*.[ch]")), 0
    for source in sources:
        digest = zlib.crc32(source.read_bytes(), digest)
    library = FOLDER / f"kernel-{digest:08x}{_SUFFIX}"
    if anew or not library.exists():
        try:
            _compile(_system_compiler() or _ZIG, [s for s in sources if s.suffix == ".c"], library)
        except OSError as error:
            remedy = "Install pinchwise again with pip, which compiles it."
            raise KernelBuildError(f"it could not be compiled ({error}). {remedy}") from None
        for stale in set(FOLDER.glob(f"kernel-*{_SUFFIX}")) - {library}:
            stale.unlink(missing_ok=True)
    return library


def _compile(compiler: Sequence[str], sources: Sequence[Path], library: Path) -> None:
    """The library appears whole, since another process may be about to load it."""
    import subprocess
    import tempfile

    with tempfile.TemporaryDirectory(dir=library.parent) as folder:
        made = Path(folder) / library.name
        command = [*compiler, *_FLAGS, *map(str, sources), "-o", str(made), "-lm"]
        run = subprocess.run(command, capture_output=True, text=True, errors="replace")
        if run.returncode:
            raise OSError(run.stderr.strip())
        made.replace(library)


def _system_compiler() -> list[str] | None:
    """Return the command of a compiler that works. Windows has none that takes our flags."""
    import tempfile

    if sys.platform == "win32":
        return None
    compiler = shlex.split(os.environ.get("CC") or "cc")
    with tempfile.TemporaryDirectory() as folder:
        (probe := Path(folder) / "probe.c").write_text(_PROBE, encoding="ascii")
        try:
            _compile(compiler, [probe], probe.with_suffix(_SUFFIX))
        except OSError:
            return None
    return compiler


def get_requires_for_build_wheel(config_settings: object = None) -> list[str]:
    return [] if _system_compiler() else ["ziglang>=0.13"]


get_requires_for_build_editable = get_requires_for_build_wheel


def build_wheel(
    wheel_directory: str,
    config_settings: dict[str, Any] | None = None,
    metadata_directory: str | None = None,
) -> str:
    """The wheel serves every Python on this platform, since the kernel calls none of them."""
    import sysconfig

    # A library that came with the sources may be another platform's.
    built_library(anew=True)
    platform = {"--build-option": [f"--plat-name={sysconfig.get_platform()}"]}
    settings = platform | (config_settings or {})
    return str(_setuptools().build_wheel(wheel_directory, settings, metadata_directory))


def build_editable(
    wheel_directory: str,
    config_settings: dict[str, Any] | None = None,
    metadata_directory: str | None = None,
) -> str:
    built_library(anew=True)
    return str(_setuptools().build_editable(wheel_directory, config_settings, metadata_directory))


def build_sdist(sdist_directory: str, config_settings: dict[str, Any] | None = None) -> str:
    return str(_setuptools().build_sdist(sdist_directory, config_settings))


def _setuptools() -> Any:
    from importlib import import_module

    return import_module("setuptools.build_meta")
