"""The list of topics is the only list, and a topic can be taken out whole."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import pinchwise
from pinchwise.auditing.registry import TOPICS, topics_for
from pinchwise.auditing.runner import start_audit
from pinchwise.inference.knowledge import load_knowledge
from pinchwise.workspace.options import AuditOptions
from pinchwise.workspace.workspace import Workspace
from support.plants import audited

ROOT = Path(__file__).parents[2]
OPTIONAL = [topic.path.split(".")[1] for topic in TOPICS if topic.path.startswith("topics.")]
# The topics whose keys each case states.
CASES = {
    "pitch-plant": (),
    "boiler-house": (),
    "cogeneration": ("turbines",),
    "titanium-dioxide-heat-pump": ("heat_pumps",),
    "cold-distillation": ("refrigeration",),
    "two-columns": ("columns", "process_changes"),
    "three-zone-site": ("site",),
    "sugar-factory-heaters": ("steam_heaters",),
}
AUDIT_EACH = """
import gc, json, sys
gc.disable()
import pinchwise
from pinchwise.auditing.registry import topic_sheets
from pinchwise.report import display, pages, style, workbook
found = {"package": pinchwise.__file__}
for name in sys.argv[1:]:
    try:
        record = pinchwise.audit(pinchwise.load(name), effort="none")
    except pinchwise.InputError as error:
        found[name] = str(error)
        continue
    shown = pages.Pages(record, display.Display(record.currency), style.load_style())
    assert shown.html("print") and shown.html("short") and shown.render("text/summary.txt.j2")
    assert workbook.workbook(record, shown.display, shown.style, topic_sheets())
    assessed = [rule for rule, entry in record.rules.items() if entry.outcome != "not assessed"]
    found[name] = {"rules": assessed, "fired": [f.rule for f in record.findings]}
print(json.dumps(found))
"""


def installed_without(topic, site):
    """Lay the package out as a wheel does, less a topic's folders and its line in the list."""
    package, ignored = site / "pinchwise", shutil.ignore_patterns("*.egg-info")
    shutil.copytree(ROOT / "engine" / "pinchwise", package, ignore=ignored)
    for folder in ("kb", "casebase", "reports"):
        shutil.copytree(ROOT / folder, package / folder)
    shutil.rmtree(package / "topics" / topic)
    shutil.rmtree(package / "kb" / topic)
    registry = package / "auditing" / "registry.py"
    lines = registry.read_text("utf-8").splitlines(keepends=True)
    kept = [line for line in lines if f'"topics.{topic}.' not in line]
    assert len(kept) == len(lines) - 1
    registry.write_text("".join(kept), "utf-8")


@pytest.mark.parametrize("topic", OPTIONAL)
def test_without_a_topic_every_other_audit_runs(topic, tmp_path):
    installed_without(topic, tmp_path)
    command = [sys.executable, "-c", AUDIT_EACH, *CASES]
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    run = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    found = json.loads(run.stdout)
    assert Path(found.pop("package")).is_relative_to(tmp_path)
    for name, result in found.items():
        if topic in CASES[name]:
            assert "unknown key" in result
        else:
            whole = audited(name, "none")
            assert result["fired"]
            # The plan depends on every topic's measures.
            own = {name for name in result["rules"] if whole.rules[name].topic != "plan"}
            fired = [rule for rule in result["fired"] if rule in own]
            assert fired == [f.rule for f in whole.findings if f.rule in own]


def test_a_topic_has_one_name_in_code_knowledge_tests_docs_and_report():
    packages = (ROOT / "engine" / "pinchwise" / "topics").glob("*/__init__.py")
    assert sorted(path.parent.name for path in packages) == sorted(OPTIONAL)
    places = ("kb/{}", "tests/topics/{}", "docs/methods/{}.md", "reports/sections/{}.html.j2")
    wanted = (place.format(topic) for topic in OPTIONAL for place in places)
    assert [path for path in wanted if not (ROOT / path).exists()] == []


def test_each_topic_stands_below_those_that_it_needs():
    names = [topic.name for topic in TOPICS]
    assert len(set(names)) == len(names)
    assert all(set(topic.needs) <= set(names[:at]) for at, topic in enumerate(TOPICS))


@pytest.mark.parametrize("name", CASES)
def test_a_topic_runs_with_only_what_it_is_registered_to_need(name):
    case, options = pinchwise.load(name), AuditOptions(effort="none")
    for topic in topics_for(case):
        _, started = start_audit(case, load_knowledge(), options, wanted=[topic.name])
        assert type(started[-1]).__name__ == topic.name


def test_making_a_topic_states_nothing():
    work = Workspace(pinchwise.load("pitch-plant"), load_knowledge(), AuditOptions(), None)
    facts = list(work.session.facts)
    assert [topic.load()(work).work for topic in TOPICS] == [work] * len(TOPICS)
    assert (work.session.facts, work.session.procedures) == (facts, {})
