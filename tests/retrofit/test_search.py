import json
import math
import os
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from pinchwise.retrofit.search.beam import Beam
from pinchwise.retrofit.search.move_finder import MoveFinder
from support import oracle
from support.plants import COSTS, UTILITIES, audited, document_of, stream
from support.retrofits import (
    ANNUITY,
    audit,
    best_of,
    check_proposals,
    kinds,
    limited,
    one_exchanger,
    one_new_match,
    two_streams,
    with_two_changes,
)


def test_one_new_exchanger_is_sized_at_the_closed_form_optimum():
    # Area is 2Q/gap, so dA/dQ = 300/gap². At the optimum its cost equals the worth of a kW.
    gap = math.sqrt(3000 * 300 / (220 * ANNUITY))
    duty = 10 * (150 - gap)
    best = best_of(one_new_match())
    assert best.npv == approx(220 * ANNUITY * duty - 8000 - 3000 * 2 * duty / gap, rel=1e-4)
    assert best.co2_avoided == approx((1500 - best.hot_utility) * 8000 * 0.22 / 1000)
    assert best.saving * sum((1 + best.irr) ** -n for n in range(1, 6)) == approx(best.capital)
    assert best.break_even_price * best.saving * ANNUITY == approx(best.capital)
    assert best.cash_flow[-1].discounted_cumulative == approx(best.npv)
    assert best.gap_to_target == approx(best.hot_utility - 100)
    assert best.structure_limit == approx(1400)
    dear = next(
        case for case in best.sensitivity if (case.energy_price, case.capital_cost) == (1, 1.5)
    )
    assert dear.npv == approx(best.npv - best.capital / 2)
    assert [(shift.route, shift.units) for shift in best.load_shifts] == [
        ("bridge", ("CL", "N1", "HT"))
    ]


@pytest.mark.parametrize("limit", [{"max_investment": 38_000}, {"max_payback": 0.35}])
def test_a_limit_resizes_the_design_instead_of_discarding_it(limit):
    duties = np.linspace(1, 1400, 100_000)
    capital, saving = 8000 + 3000 * 2 * duties / (150 - duties / 10), 220 * duties
    allowed = capital <= np.minimum(
        limit.get("max_investment", 1e9), limit.get("max_payback", 1e9) * saving
    )
    assert not allowed[np.argmax(ANNUITY * saving - capital)]
    best = best_of(audit(two_streams(retrofit={"max_changes": 1} | limit)))
    assert best.npv == approx((ANNUITY * saving - capital)[allowed].max(), rel=2e-3)
    assert best.within_limits


def test_a_new_unit_is_tried_in_series_with_one_that_is_dear_to_enlarge(monkeypatch):
    monkeypatch.setattr(MoveFinder, "new_units", lambda self: iter(()))
    laws = {
        "new_exchanger": {"fixed": 1000, "per_area": 1000, "exponent": 1},
        "added_area": {"fixed": 0, "per_area": 3000, "exponent": 1},
    }
    data = one_exchanger() | {"costs": COSTS | laws, "retrofit": {"max_changes": 1}}
    # In series the two act as one counter-current unit, of which 10 m² are there already.
    gap = math.sqrt(1000 * 300 / (220 * ANNUITY))
    duty = 10 * (150 - gap)
    best = best_of(audit(data))
    assert [change.kind for change in best.changes] == ["new"]
    capital = 1000 + 1000 * (2 * duty / gap - 10)
    assert best.npv == approx(220 * ANNUITY * (duty - 500) - capital, rel=1e-3)


def test_added_area_alone_is_no_worse_than_any_point_of_a_grid():
    data = limited("pitch-plant", max_changes=0)
    best, found = best_of(audit(data)), []
    # One degree of freedom: load moves from CL1 and HT1 to T1.
    for shift in np.linspace(1, 199, 100):
        change = {"T1": shift, "HT1": -shift, "CL1": -shift}
        units = [u | {"duty": u["duty"] + change.get(u["name"], 0)} for u in data["exchangers"]]
        area = oracle.rate(data, data | {"exchangers": units})["T1"][1] / 0.05
        found.append(shift * 80.3 * ANNUITY - 300 * (area - 238.9) ** 0.87)
    assert best.npv == approx(max(found), rel=2e-3)
    assert [(change.kind, change.subject) for change in best.changes] == [("add_area", "T1")]


@pytest.mark.parametrize("price", [0.5, 8])
def test_when_nothing_pays_the_closest_is_named(price):
    utilities = [UTILITIES[0] | {"price": price}, UTILITIES[1] | {"price": 0}]
    record = audit(two_streams(utilities=utilities))
    assert record.recommended is None
    (closest,) = record.proposals
    assert closest.labels == ("closest",)
    assert closest.npv < 0 < closest.saving
    assert [f.subject for f in record.findings if f.rule == "nothing-pays"] == [closest.id]


def test_when_nothing_can_save_it_says_so():
    record = audit(two_streams(retrofit={"forbidden": [["H", "C"]]}))
    assert record.proposals == ()
    assert {"nothing-saves", "veto-forbidden-match"} <= {f.rule for f in record.findings}


def test_effort_none_skips_the_search():
    record = audited("pitch-plant", "none")
    assert (record.proposals, record.search) == ((), None)
    assert record.rules["best-new-match"].outcome == "not assessed"


@pytest.mark.parametrize(
    ("rules", "kind"),
    [
        (["best-new-match", "new-utility-unit", "free-hot-stream", "free-cold-stream"], "new"),
        (["idle-surface"], "repipe"),
        (["add-area"], "add_area"),
        (["split-when-pinches-coincide", "split-for-new-match"], "split"),
    ],
)
def test_a_move_goes_with_the_rules_that_license_it(rules, kind):
    assert kind in kinds(with_two_changes())
    record = audit(limited("two-reactor-plant", max_changes=2), disable=rules)
    assert kind not in kinds(record)


def test_a_new_heater_moves_load_to_a_cheaper_utility():
    steam = {"name": "steam", "kind": "hot", "supply": 160, "target": 160, "price": 20, "h": 5}
    data = two_streams(utilities=[*UTILITIES, steam], costs=COSTS)
    data["retrofit"]["forbidden"] = [["H", "C"]]
    assert best_of(audit(data)).utility_loads["steam"] == approx(1000, rel=1e-3)


def test_a_heater_that_saves_nothing_alone_is_paired_with_the_move_that_it_frees():
    # H spends all its heat on W, which cheap steam could warm. A steam heater alone saves nothing,
    # and H cannot heat C without one.
    data = two_streams(
        streams=[
            stream("H", 300, 40, 2600, h=1),
            stream("W", 20, 100, 2600, h=1),
            stream("C", 200, 280, 800, h=1),
        ],
        exchangers=[
            {"name": "E", "hot": "H", "cold": "W", "duty": 2600},
            {"name": "HT", "hot": "fuel", "cold": "C", "duty": 800},
        ],
        utilities=[
            *UTILITIES,
            {"name": "lp", "kind": "hot", "supply": 130, "target": 130, "price": 10, "h": 5},
        ],
        order={"H": ["E"], "W": ["E"], "C": ["HT"]},
        costs=COSTS,
        retrofit={"max_changes": 2},
    )
    best = best_of(audit(data))
    assert best.saving == approx(800 * (200 - 10), rel=1e-3)
    assert {(u.hot, u.cold) for u in best.exchangers} == {("H", "W"), ("H", "C"), ("lp", "W")}


def test_a_resequence_lifts_the_network_pinch():
    # The hotter stream meets the feed first, so the cooler one can give it almost nothing.
    data = two_streams(
        streams=[
            stream("A", 250, 150, 1000, h=1),
            stream("B", 150, 50, 1000, h=1),
            stream("C", 30, 240, 2100, h=1),
        ],
        exchangers=[
            {"name": "EA", "hot": "A", "cold": "C", "duty": 1000, "area": 300, "u": 0.5},
            {"name": "EB", "hot": "B", "cold": "C", "duty": 100, "area": 300, "u": 0.5},
            {"name": "HT", "hot": "fuel", "cold": "C", "duty": 1000},
            {"name": "CL", "hot": "B", "cold": "brine", "duty": 900},
        ],
        order={"A": ["EA"], "B": ["EB", "CL"], "C": ["EA", "EB", "HT"]},
    )
    best = best_of(audit(data))
    assert best.order["C"] == ("EB", "EA", "HT")
    assert (best.capital, best.saving) == approx((4000, 900 * 220))
    assert {bypass.unit for bypass in best.bypasses} == {"EA", "EB"}


def test_the_order_of_rows_changes_no_proposal():
    data = limited("two-reactor-plant", max_changes=2)
    turned = audit(data | {key: data[key][::-1] for key in ("streams", "utilities", "exchangers")})
    assert [p.npv for p in turned.proposals] == approx(
        [p.npv for p in with_two_changes().proposals]
    )


def test_every_run_gives_the_same_record():
    """The other process hashes its strings differently from this one."""
    command = [
        sys.executable,
        "-m",
        "pinchwise",
        "audit",
        "pitch-plant",
        "--json",
        "--effort=quick",
    ]
    environment = os.environ | {"PYTHONHASHSEED": "random"}
    output = subprocess.run(command, env=environment, capture_output=True, check=True).stdout
    assert json.loads(output) == audited("pitch-plant", "quick").to_dict()


def test_an_interrupt_keeps_the_best_so_far(monkeypatch):
    expand = Beam._grow

    def interrupted(search, parent):
        expand(search, parent)
        raise KeyboardInterrupt

    monkeypatch.setattr(Beam, "_grow", interrupted)
    record = audit(document_of("two-reactor-plant"))
    assert record.search.cut_short
    assert "search-cut-short" in {finding.rule for finding in record.findings}
    check_proposals(document_of("two-reactor-plant"), record.to_dict())
    assert best_of(record).npv > 0


def test_progress_is_shown_on_request(capsys):
    audit(two_streams(retrofit={"max_changes": 0}), progress=True)
    assert "Searching for retrofits" in capsys.readouterr().err


def test_two_matches_take_over_an_exchanger_although_neither_saves_alone():
    # H has no cooler and W no heater, so H can serve C only if waste stream X serves W.
    data = two_streams(
        streams=[
            stream("H", 300, 250, 1000, h=1),
            stream("W", 20, 60, 1000, h=1),
            stream("X", 120, 80, 1000, h=1),
            stream("C", 180, 230, 1000, h=1),
        ],
        exchangers=[
            {"name": "E", "hot": "H", "cold": "W", "duty": 1000},
            {"name": "CL", "hot": "X", "cold": "brine", "duty": 1000},
            {"name": "HT", "hot": "fuel", "cold": "C", "duty": 1000},
        ],
        order={"H": ["E"], "W": ["E"], "X": ["CL"], "C": ["HT"]},
        costs=COSTS,
        retrofit={"max_changes": 2},
    )
    record = audit(data, disable=["free-hot-stream", "free-cold-stream"])
    assert {proposal.structural_changes for proposal in record.proposals} == {2}
    assert best_of(record).saving == approx(1000 * 220)
