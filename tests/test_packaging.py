import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pinchwise

ROOT = Path(__file__).parents[1]
SHIPPED = ("kb", "casebase", "reports")


def test_the_public_names_stay():
    promised = {"Case", "InputError", "Record", "Targets", "audit", "load", "targets"}
    assert promised <= set(pinchwise.__all__)
    pinchwise.audit(pinchwise.load("babak-four-stream"), effort="none")
    # A subpackage of the same name would replace a function once it is imported.
    assert all(callable(getattr(pinchwise, name)) for name in pinchwise.__all__)


def test_a_wheel_holds_every_file_and_works_outside_the_checkout(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    for folder in ("engine", *SHIPPED):
        ignored = shutil.ignore_patterns("__pycache__", "*.egg-info")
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
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--no-compile", "--quiet"]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", *offline, "--target", site, source], check=True
    )
    assert {name for name in expected if not (site / "pinchwise" / name).exists()} == set()
    assert not any((site / name).exists() for name in ("engine", *SHIPPED))

    code = "import pinchwise as p; print(p.__file__); "
    code += "print(p.audit(p.load('pitch-plant'), effort='none').to_json())"
    result = subprocess.run(
        [sys.executable, "-c", code],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(site), "PYTHONIOENCODING": "utf-8"},
        capture_output=True,
        check=True,
    )
    location, record = result.stdout.decode().split("\n", 1)
    assert Path(location).is_relative_to(site)
    assert json.loads(record)["existing"]["hot_utility"] == 2250
