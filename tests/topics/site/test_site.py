import random

import pytest
from pytest import approx

import pinchwise
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.topics.site.case import SteamMain
from pinchwise.topics.site.method import PowerHouse, SiteProfiles, steam_targets
from support.plants import audited, case_from, document_of, random_streams

HOUSE = PowerHouse(boiler=320, boiler_efficiency=0.9, turbine_efficiency=1, ambient=25)


def power(*flows):
    """Each flow is kW, and the two temperatures between which it falls."""
    return sum(
        0.75 * q * 298.15 * (1 / (low + 273.15) - 1 / (high + 273.15)) for q, high, low in flows
    )


def test_the_site_that_can_be_checked_by_hand():
    site = audited("three-zone-site").site
    assert [(z.hot_utility, z.cold_utility) for z in site.zones] == [
        (0, 7400),
        (6000, 0),
        (2500, 300),
    ]
    steam = site.steam
    balances = [figure for m in steam.mains for figure in (m.raised, m.used, m.supplied)]
    assert balances == approx([800, 2000, 5200, 2000, 6000, 4000])
    assert (steam.recovery, steam.fired, steam.cooling) == approx((2800, 500, 4900))
    # Water boils at 311.0 °C under 100 bar.
    assert steam.power == approx(power((5200, 311, 230), (4000, 230, 180)), rel=1e-4)
    assert steam.fuel == approx((5200 + 500 + steam.power) / 0.9)
    assert steam.pinch_main == "MP"


def test_retuning_and_adding_a_main_are_valued_by_fuel_and_power():
    record = audited("three-zone-site")
    retune, add = record.site.options
    assert (retune.name, retune.temperature, retune.after.recovery) == (
        "Retuning MP",
        140,
        approx(4400),
    )
    assert (add.temperature, add.after.recovery) == approx((110, 4800))
    gained = power((3600, 311, 230), (2400, 230, 140)) - power((5200, 311, 230), (4000, 230, 180))
    assert retune.saving == approx(240 * (1600 - gained) / 0.9 + 640 * gained, rel=1e-4)
    assert [m.competes_with for m in record.measures] == [("M2",), ("M1",)]


def test_a_zone_keeps_its_own_dt_min():
    document = document_of("three-zone-site")
    document["site"]["dt_min"] = {"Reactors": 30}
    assert pinchwise.audit(case_from(document)).site.steam.recovery == approx(40 * (230 - 180))


def test_steam_utilities_serve_as_mains_and_a_first_main_is_suggested():
    document = document_of("three-zone-site")
    del document["site"]
    site = pinchwise.audit(case_from(document)).site
    assert (site.steam.mains, site.steam.recovery) == ((), 0)
    assert [(o.temperature, o.after.recovery) for o in site.options] == [approx((140, 4400))]
    document["utilities"] = [{"name": "MP steam", "kind": "hot", "supply": 180, "target": 180}]
    assert pinchwise.audit(case_from(document)).site.steam.recovery == approx(2800)


@pytest.mark.parametrize("seed", range(30))
def test_site_targets_keep_their_bounds(seed):
    rng = random.Random(seed)
    streams = list(case_from({"streams": random_streams(rng, 9)}).streams)
    rng.shuffle(streams)
    zones = [cascade(SegmentTable.of(streams[start::3]), 10) for start in range(3)]
    whole, apart = cascade(SegmentTable.of(streams), 10), sum(z.hot_utility for z in zones)
    profiles = SiteProfiles.of((zone, 10) for zone in zones)
    mains = [SteamMain(str(level), level) for level in rng.sample(range(40, 300, 10), 4)]
    last = apart
    for count in range(5):
        steam = steam_targets(profiles, mains[:count], HOUSE)
        heating = steam.boiler_steam + steam.fired
        assert whole.hot_utility - 1e-6 <= heating <= last + 1e-6
        assert heating + steam.recovery == approx(apart)
        assert heating - steam.cooling == approx(whole.hot_utility - whole.cold_utility)
        assert 0 <= steam.power <= apart * (1 - 298.15 / 593.15)
        last = heating
