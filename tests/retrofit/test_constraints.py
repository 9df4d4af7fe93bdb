import pytest
from pytest import approx

from support.plants import audited, document_of
from support.retrofits import (
    audit,
    best_of,
    duty_at,
    kinds,
    limited,
    one_exchanger,
    one_new_match,
    two_streams,
    with_two_changes,
)


def rules_of(record):
    return {finding.rule for finding in record.findings if finding.kind == "constraint"}


def changes_of(record):
    return [change for proposal in record.proposals for change in proposal.changes]


def test_a_forbidden_match_is_avoided_in_either_order():
    best = best_of(with_two_changes())
    hot, cold = next((unit.hot, unit.cold) for unit in best.exchangers if unit.name == "N1")
    record = audit(limited("two-reactor-plant", forbidden=[[cold, hot]], max_changes=2))
    for proposal in record.proposals:
        placed = {c.subject for c in proposal.changes if c.kind in ("new", "repipe")}
        assert (hot, cold) not in {(u.hot, u.cold) for u in proposal.exchangers if u.name in placed}
    assert "veto-forbidden-match" in rules_of(record)


def test_a_kept_unit_keeps_its_place_area_and_duty():
    record = audit(limited("pitch-plant", keep_units=["T1"], max_changes=2))
    assert record.proposals
    assert "T1" not in {change.subject for change in changes_of(record)}
    for proposal in record.proposals:
        assert next(u.duty for u in proposal.exchangers if u.name == "T1") == approx(500)
    assert "veto-kept-unit" in rules_of(record)


def test_a_kept_stream_is_left_alone():
    record = audit(limited("aromatics-plant", keep_streams=["H4"], max_changes=1, max_payback=9))
    assert record.proposals
    for proposal in record.proposals:
        assert proposal.order["H4"] == ("E5", "CL4")
        assert [u.duty for u in proposal.exchangers if u.hot == "H4"] == approx([7875, 15125])


def test_a_cap_on_added_area_binds_and_goes_with_its_rule():
    data = one_exchanger()
    data["retrofit"]["max_added_area"] = {"E": 10}
    assert best_of(audit(data)).saving == approx(220 * (duty_at(10) - 500), rel=2e-3)
    uncapped = best_of(audit(data, disable=["veto-area-past-cap"]))
    assert uncapped.changes[0].area > 20


@pytest.mark.parametrize("between", [["H", "C"], ["south", "north"]])
def test_piping_is_added_to_a_new_match(between):
    data = two_streams()
    plain = best_of(one_new_match())
    data["streams"] = [
        s | {"zone": z} for s, z in zip(data["streams"], ("north", "south"), strict=True)
    ]
    data["costs"] = data["costs"] | {"piping": [{"between": between, "cost": 12_345}]}
    assert best_of(audit(data)).npv == approx(plain.npv - 12_345, rel=1e-4)


def test_a_streams_material_sets_the_cost_law():
    data = two_streams()
    data["streams"][0]["material"] = "alloy"
    law = {"fixed": 20_000, "per_area": 6600, "exponent": 0.9}
    data["costs"] = data["costs"] | {"materials": {"alloy": {"new_exchanger": law}}}
    (change,) = best_of(audit(data, disable=["idle-surface"])).changes
    assert change.cost == approx(20_000 + 6600 * change.area**0.9)


def test_a_soft_target_settles_where_the_bill_is_least():
    data = two_streams(retrofit={"max_changes": 0})
    data["streams"][0]["soft_target"] = [45, 70]
    best = best_of(audit(data))
    assert [(c.kind, c.subject) for c in best.changes] == [("retarget", "H")]
    assert (best.changes[0].temperature, best.saving, best.capital) == approx((70, 200 * 20, 0))


@pytest.mark.parametrize(("key", "kind"), [("enhancement", "enhance"), ("cleaning", "clean")])
def test_an_upgrade_stands_in_for_area_only_where_it_is_priced(key, kind):
    data = one_exchanger(**{key: {"gain": 0.6, "cost": 1500}})
    data["retrofit"]["max_added_area"] = {"E": 0}
    best = best_of(audit(data))
    assert [change.kind for change in best.changes] == [kind]
    assert (best.capital, best.saving) == approx((1500, 220 * (duty_at(8) - 500)), rel=2e-3)
    assert kind not in kinds(audit(one_exchanger()))


def test_an_upgrade_dearer_than_area_is_not_chosen():
    best = best_of(audit(one_exchanger(enhancement={"gain": 0.1, "cost": 90_000})))
    assert [change.kind for change in best.changes] == ["add_area"]


def test_the_limits_of_the_case_are_quoted():
    assert "obey-limit" in rules_of(audited("pitch-plant", "quick"))
    assert (
        audited("pitch-plant", "quick").search.max_changes
        == document_of("pitch-plant")["retrofit"]["max_changes"]
    )
