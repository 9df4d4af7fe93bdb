import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import pinchwise
from pinchwise.retrofit.sizing.kernel import kernel_build

ROOT = Path(__file__).parents[1]
SHIPPED = ("kb", "casebase", "reports")
PYPROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
BUILD = PYPROJECT["build-system"]


def test_the_public_names_stay():
    promised = {"Case", "InputError", "Record", "Targets", "audit", "load", "targets"}
    assert promised <= set(pinchwise.__all__)
    pinchwise.audit(pinchwise.load("babak-four-stream"), effort="none")
    # A subpackage of the same name would replace a function once it is imported.
    assert all(callable(getattr(pinchwise, name)) for name in pinchwise.__all__)


def test_the_readme_names_all_that_an_install_without_a_compiler_needs():
    needed = {re.match(r"[\w-]+", line)[0] for line in PYPROJECT["project"]["dependencies"]}
    readme = (ROOT / "README.md").read_text(encoding="utf-8").replace("\\\n", "")
    named = re.search(r"pip install (.*)\npip install --no-deps", readme)[1].split()
    assert set(named) == needed - {"durable-rules"}


def test_a_build_without_a_compiler_asks_for_one(monkeypatch):
    monkeypatch.setenv("CC", "no-such-compiler")
    (wanted,) = kernel_build.get_requires_for_build_wheel()
    assert wanted.startswith("ziglang")


def test_a_kernel_that_cannot_be_compiled_names_the_remedy(monkeypatch, tmp_path):
    (tmp_path / "broken.c").write_text("not C", encoding="ascii")
    monkeypatch.setattr(kernel_build, "FOLDER", tmp_path)
    with pytest.raises(kernel_build.KernelBuildError, match="Install pinchwise again"):
        kernel_build.built_library()
    assert [path.name for path in tmp_path.iterdir()] == ["broken.c"]


def test_a_wheel_holds_every_file_and_works_outside_the_checkout(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    for folder in ("engine", *SHIPPED):
        ignored = shutil.ignore_patterns("__pycache__", "*.egg-info", "*.so", "*.dll")
        shutil.copytree(ROOT / folder, source / folder, ignore=ignored)
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    expected = {
        path.relative_to(base)
        for folder, base in (
            ("engine/pinchwise", source / "engine/pinchwise"),
            *((f, source) for f in SHIPPED),
        )
        for path in (source / folder).rglob("*")
        if path.is_file()
    }
    build = f"import sys; sys.path[:0] = {BUILD['backend-path']}; "
    build += f"import {BUILD['build-backend']} as backend; backend.build_wheel('dist')"
    subprocess.run([sys.executable, "-c", build], cwd=source, check=True, capture_output=True)
    (wheel,) = source.glob("dist/*.whl")
    assert re.search(r"-py3-none-(?!any)", wheel.name)
    shutil.unpack_archive(wheel, site, "zip")
    assert len([*site.rglob("kernel-*")]) == 1
    assert {name for name in expected if not (site / "pinchwise" / name).exists()} == set()
    assert not any((site / name).exists() for name in ("engine", *SHIPPED))

    code = "import pinchwise, runpy; print(pinchwise.__file__); "
    code += "runpy.run_module('pinchwise', {}, '__main__')"
    result = subprocess.run(
        [sys.executable, "-c", code, "audit", "pitch-plant", "--json", "--effort", "none"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(site), "PYTHONIOENCODING": "utf-8"},
        capture_output=True,
        check=True,
    )
    location, record = result.stdout.decode().split("\n", 1)
    assert Path(location).is_relative_to(site)
    assert json.loads(record)["existing"]["hot_utility"] == 2250
