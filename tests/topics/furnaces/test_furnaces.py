import pytest
from pytest import approx

import pinchwise
from support.plants import audited, case_from, document_of, stream
from support.reporting import pages_of, words_of


def audit(data, **options):
    return pinchwise.audit(case_from(data), **{"effort": "none", **options})


def fired(**changes):
    data = document_of("fired-four-stream")
    data["furnaces"][0] |= changes
    return data


def test_the_published_furnace_target():
    (furnace,) = audited("fired-four-stream", "none").furnaces
    target = furnace.target
    assert (target.stack_temperature, furnace.stack_limit) == (approx(170), "pinch")
    assert (target.gas_cp, target.fuel, target.efficiency) == approx((4.6, 8230, 0.911), rel=1e-3)
    assert target.stack_loss == approx(740, abs=5)


def test_the_dew_point_or_the_process_may_limit_the_stack_instead():
    (furnace,) = audit(fired(dew_point=190)).furnaces
    assert (furnace.target.stack_temperature, furnace.stack_limit) == (190, "dew point")
    data = fired() | {"streams": [stream("C1", 100, 370, 10), stream("C2", 370, 380, 990)]}
    (furnace,) = audit(data).furnaces
    # 990 kW must be given above 400 °C.
    assert furnace.target.stack_temperature == approx(1800 - 1400 * 1000 / 990)
    assert furnace.stack_limit == "process"


def test_the_published_boiler_house():
    record = audited("boiler-house", "none")
    (boiler,), (measure, trim) = record.furnaces, record.measures
    today, preheat = boiler.today, boiler.air_preheat
    assert boiler.flame_temperature == approx(1773, abs=0.5)
    assert (today.stack_loss, today.other_loss) == approx((30000, 20000), abs=500)
    assert preheat.fuel_saved / today.fuel == approx(0.064, abs=0.0005)
    found = (preheat.air_temperature, preheat.duty, preheat.mean_difference, measure.capital)
    assert found == approx((115.5, 12940, 114.7, 237000), rel=1e-3)
    assert measure.saving / 6 == approx(88000, abs=500)
    assert (measure.competes_with, trim.competes_with) == ((trim.id,), (measure.id,))
    assert record.rules["stack-loss"].outcome == "fired"
    assert "from 225 °C to 120 °C" in words_of(pages_of(record).html("print"))


def test_less_air_saves_what_a_fresh_balance_shows():
    loose, tight = (
        audit(fired(flame_temperature=None, stack_temperature=300, **air))
        for air in ({"oxygen": "7 %"}, {"excess_air": "10 %"})
    )
    assert loose.furnaces[0].excess_air == approx(0.5, abs=0.005)
    before, after = (record.furnaces[0].today.fuel for record in (loose, tight))
    saving = next(m.saving for m in loose.measures if m.rule == "excess-air")
    assert saving == approx(320 * 7500 * (1 - after / before))
    assert [m.rule for m in tight.measures] == ["air-preheat"]


def test_a_preheater_keeps_its_approach_on_a_very_hot_stack():
    (furnace,) = audit(fired(stack_temperature=1200, dew_point=60)).furnaces
    assert furnace.air_preheat.air_temperature == approx(1150)
    assert furnace.air_preheat.stack_temperature > 60


def test_sulphur_raises_the_dew_point():
    data = fired(dew_point=None, stack_temperature=140)
    assert audit(data).rules["stack-below-dew-point"].outcome == "not fired"
    data["fuels"][0]["kind"] = "oil"
    assert audit(data).rules["stack-below-dew-point"].outcome == "fired"


def test_two_furnaces_on_one_utility_are_not_rivals():
    data = fired(stack_temperature=368, duty=4000)
    data["furnaces"].append(data["furnaces"][0] | {"name": "F2", "duty": 3500})
    record = audit(data)
    assert [each.today.fuel for each in record.furnaces] == approx([5000, 4375])
    assert [m.competes_with for m in record.measures] == [(), ()]


@pytest.mark.parametrize(
    ("section", "change", "words"),
    [
        ("furnaces", {"stack_temperature": 1900}, "must lie between"),
        ("furnaces", {"oxygen": 0.03, "excess_air": 0.1}, "Keep one"),
        ("furnaces", {"excess_air": 15}, "0.15 is 15 %"),
        ("furnaces", {"utility": "water"}, "no fuel does"),
        ("fuels", {"utilities": ["fired heat", "stem"]}, "'stem' is no utility"),
        ("fuels", {"utilities": ["fired heat", "fired heat"]}, "named twice"),
        ("fuels", {"heating_value": "3 MJ/kg"}, "same analysis"),
        ("fuels", {"kind": "peat"}, "peat"),
    ],
)
def test_bad_data_are_refused(section, change, words):
    data = fired()
    data[section][0] |= change
    with pytest.raises(pinchwise.InputError, match=words):
        case_from(data)


def test_a_replaced_default_counts_even_where_the_reader_only_looked_at_it(tmp_path):
    document = document_of("boiler-house")
    document["fuels"][0]["sulphur"] = 0.005
    (tmp_path / "own.yaml").write_text("defaults: {low-sulphur: {value: 0.01, source: Trials}}")
    sour, clean = (
        pinchwise.audit(case_from(document), kb=kb, effort="none").furnaces[0].dew_point
        for kb in ((), tmp_path)
    )
    assert (sour, clean) == (160, 120)
