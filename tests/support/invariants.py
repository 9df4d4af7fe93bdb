"""A whole audit of any valid plant, and what must hold of its record."""

import copy
import io
import json
import math
import re
import warnings
from random import Random

import msgspec
import openpyxl
import pypdf
from pytest import approx

import pinchwise
from pinchwise import Record
from pinchwise.auditing.registry import topic_sheets
from pinchwise.report.outputs import render
from pinchwise.report.workbook import workbook
from support import designs, oracle
from support.field_oracle import saving_as_built
from support.period_oracle import Year, check_periods
from support.plan_oracle import check_plan
from support.plant_features import has_special_terms, heat_of
from support.plants import case_from
from support.reporting import pages_of
from support.retrofits import check_proposals

_LAW = {"fixed": "fixed-cost", "per_area": "area-cost", "exponent": "cost-exponent"}


def audited_whole(data, effort="quick", outputs="", practice=None):
    """Return the record as read back from JSON. `outputs` may be "html" or "pdf"."""
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        record = pinchwise.audit(case_from(data), effort=effort, practice=practice)
        assert not list(_unbounded(msgspec.to_builtins(record), "record"))
        text = record.to_json()
        read_back = msgspec.json.decode(text, type=Record)
        assert json.loads(read_back.to_json()) == json.loads(text)
        if outputs:
            _check_outputs(pages_of(read_back, data.get("report", {}).get("units", "si")), outputs)
    return json.loads(text)


def _unbounded(value, path):
    """JSON would hide these as null."""
    if isinstance(value, float) and not math.isfinite(value):
        yield path
    elif isinstance(value, dict | list | tuple):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _unbounded(item, f"{path}.{key}")


def _check_outputs(pages, outputs):
    if outputs == "pdf":
        files = render(pages, topic_sheets()).files
        assert len(pypdf.PdfReader(io.BytesIO(files["audit.pdf"])).pages) > 2
        html, book = files["audit.html"].decode(), files["audit.xlsx"]
    else:
        html, book = (
            pages.html("screen"),
            workbook(pages.record, pages.display, pages.style, topic_sheets()),
        )
    shown = re.sub(r"<(style|script)\b.*?</\1>", "", html, flags=re.S)
    found = re.search(r"\b(nan|inf)\b", shown)
    assert not found, shown[found.start() - 200 : found.end() + 50]
    assert openpyxl.load_workbook(io.BytesIO(book), read_only=True).sheetnames


def completed(data, record):
    """Return the plant with the assumptions that its record lists written in."""
    data, assumed = copy.deepcopy(data), {a["name"]: a["value"] for a in record["assumptions"]}

    def fill(item, key, name):
        if key not in item and name in assumed:
            item[key] = assumed[name]

    fill(data, "dt_min", "dt-min")
    for stream in data["streams"]:
        if "kind" not in stream:
            stream["kind"] = "hot" if stream["supply"] > stream["target"] else "cold"
        for part in stream.get("segments", [stream]) if "h" not in stream else ():
            latent = part["supply"] == part["target"]
            fill(part, "h", "film-coefficient-phase-change" if latent else "film-coefficient")
    for utility in data.setdefault("utilities", []):
        fill(utility, "h", "film-coefficient-utility")
        fill(utility, "price", f"{utility['kind']}-utility-price")
    costs = data["costs"]
    for key, name in _LAW.items():
        fill(costs.setdefault("new_exchanger", {}), key, f"exchanger-{name}")
    costs.setdefault("added_area", costs["new_exchanger"])
    for move in ("resequence", "repipe", "split"):
        fill(costs, move, f"{move}-cost")
    fill(costs, "interest", "interest")
    if "annual_factor" not in costs:
        fill(costs, "years", "years")
    if "years" in costs:
        costs["years"] = int(costs["years"])
    return data


def check_invariants(stated, record):
    data = completed(stated, record)
    oracle.check_trace(record)
    check_plan(data, record)
    if "periods" in data:
        _check_periods(data, record)
        return
    _check_targets(data, record["targets"])
    if record["design"]:
        designs.check_design(record["design"])
    if "exchangers" in data:
        _check_existing(data, record)
        _check_proposals(data, record)


def _check_periods(data, record):
    if has_special_terms(data):
        Year(data, record).check_targets()
    else:
        check_periods(data, record)
    assert all(proposal["delivers"] for proposal in record["proposals"])


def _surplus(data):
    return sum(heat_of(s) * (1 if s["kind"] == "hot" else -1) for s in data["streams"])


def _noise(data):
    return 1e-6 * sum(map(heat_of, data["streams"]))


def _check_targets(data, targets):
    noise = _noise(data)
    assert targets["hot_utility"] == approx(designs.least_heating(data), abs=noise)
    assert targets["cold_utility"] - targets["hot_utility"] == approx(_surplus(data), abs=noise)


def _check_existing(data, record):
    today, noise = record["existing"], _noise(data)
    excess = today["hot_utility"] - record["targets"]["hot_utility"]
    assert sum(today["cross_pinch"].values()) == approx(excess, abs=noise)
    assert today["structure_limit"] >= today["recovery"] - noise
    ratings = oracle.rate(data, data)
    assert {u["name"]: u["approach"] for u in today["exchangers"]} == approx(
        {name: rating[0] for name, rating in ratings.items()}, abs=1e-4
    )
    for network in (today, *record["proposals"]):
        _check_bound_by_target(data, network)


def _check_bound_by_target(data, network):
    """No network buys less than the target at its own closest approach."""
    if any("soft_target" in stream for stream in data["streams"]):
        return
    noise, units = 30 * _noise(data), network["exchangers"]
    assert network["cold_utility"] - network["hot_utility"] == approx(_surplus(data), abs=noise)
    closest = min((u["approach"] for u in units if u["role"] == "exchanger"), default=0)
    plain = [{k: v for k, v in s.items() if k != "dt_contribution"} for s in data["streams"]]
    least = designs.least_heating({"dt_min": closest - 1e-6, "streams": plain})
    assert network["hot_utility"] >= least - noise


def _check_proposals(data, record):
    if not has_special_terms(data) and record["proposals"]:
        check_proposals(data, record)
        for proposal in record["proposals"]:
            _check_delivery(data, record, proposal)
    for proposal in record["proposals"]:
        assert proposal["delivers"]
        _check_constraints(data, proposal)
        _check_structure_limit(data, record["existing"], proposal)
    paying = [p for p in record["proposals"] if p["npv"] > 0 and _within_limits(data, p)]
    if any(measure["capital"] is not None for measure in record["measures"]) and record["plan"]:
        assert record["plan"]["npv"] >= 0.97 * max((p["npv"] for p in paying), default=0)
        return
    if paying and record["practice"] == "field":
        least = 0.97 * max(proposal["npv"] for proposal in paying)
        near = [proposal for proposal in paying if proposal["npv"] >= least]
        paying = [p for p in near if _touched(p) == min(map(_touched, near))]
    best = max((proposal["npv"] for proposal in paying), default=None)
    assert {p["id"]: p["npv"] for p in paying}.get(record["recommended"]) == best
    assert paying or record["recommended"] is None


def _touched(proposal):
    work = (c for c in proposal["changes"] if c["kind"] not in ("remove", "standby", "retarget"))
    return len({(change["kind"] in ("split", "pump"), change["subject"]) for change in work})


def _check_delivery(data, record, proposal):
    """Rated from its built areas alone, a proposal delivers its saving."""
    saving, noise = saving_as_built(data, record, proposal), 2e-4 * oracle.bill(data, data)
    assert saving >= 0.97 * proposal["saving"] - noise
    if record["practice"] == "field":
        assert proposal["rated_saving"] == approx(saving, rel=0.01, abs=noise)


def _check_structure_limit(data, today, proposal):
    recovery = sum(u["duty"] for u in proposal["exchangers"] if u["role"] == "exchanger")
    kinds = {change["kind"] for change in proposal["changes"]}
    if not proposal["structural_changes"] and "retarget" not in kinds:
        assert recovery <= today["structure_limit"] * 1.001 + _noise(data)


def _within_limits(data, proposal):
    limits = data.get("retrofit", {})
    figures = {"payback": "payback", "investment": "capital", "changes": "structural_changes"}
    enlarged = sum(change["kind"] == "add_area" for change in proposal["changes"])
    return enlarged <= limits.get("max_enlarged", math.inf) and all(
        proposal[key] <= limits.get(f"max_{name}", math.inf) for name, key in figures.items()
    )


def _check_constraints(data, proposal):
    limits = data.get("retrofit", {})
    before, after = ({u["name"]: u for u in each["exchangers"]} for each in (data, proposal))
    assert proposal["structural_changes"] <= limits.get("max_changes", math.inf)
    for change in proposal["changes"]:
        kind, subject = change["kind"], change["subject"]
        if kind in ("split", "pump"):
            assert subject not in limits.get("keep_streams", ())
        elif kind != "retarget":
            assert subject not in limits.get("keep_units", ())
        if kind not in ("split", "pump", "retarget", "standby", "bypass"):
            assert subject not in limits.get("keep_hardware", ())
        if kind in ("new", "repipe", "resequence"):
            sides = {after[subject]["hot"], after[subject]["cold"]}
            assert sides.isdisjoint(limits.get("keep_streams", ()))
            assert kind == "resequence" or sides not in map(set, limits.get("forbidden", ()))
        if kind == "add_area":
            cap = limits.get("max_added_area", {}).get(subject, math.inf)
            assert change["area"] <= cap + 1e-3 * after[subject]["installed_area"]
    for name in limits.get("keep_units", ()):
        assert after.get(name, {"duty": 0})["duty"] == approx(before[name]["duty"], rel=1e-5)


def check_row_order(data, record, effort):
    """Audit the plant again with its rows shuffled; at effort none, only its diagnosis counts."""
    rng = Random(0)
    rows = {key: data[key] for key in ("streams", "utilities", "exchangers") if key in data}
    shuffled = data | {key: rng.sample(each, len(each)) for key, each in rows.items()}
    other = audited_whole(shuffled, effort, practice=record["practice"])

    def figures(each):
        found = {key: each["targets"][key] for key in ("hot_utility", "cold_utility", "units")}
        if today := each["existing"]:
            found |= {("across", name): load for name, load in today["cross_pinch"].items()}
            found["limit"] = today["structure_limit"]
        if effort != "none":
            found |= {proposal["id"]: proposal["npv"] for proposal in each["proposals"]}
        return {key: value for key, value in found.items() if value is not None}

    assert figures(other) == approx(figures(record), rel=1e-4, abs=_noise(data))
    assert other["targets"]["pinches"] == record["targets"]["pinches"]
