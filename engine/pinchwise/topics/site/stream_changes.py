"""The plus/minus principle about the site pinch (Smith et al. 2000, sections 9.2 and 9.3)."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pinchwise.model.case import Stream
from pinchwise.pinch.cascade import SegmentTable, cascade
from pinchwise.pinch.table_edits import altered, rows_by_stream
from pinchwise.topics.site.case import SteamMain
from pinchwise.topics.site.method import PowerHouse, SiteProfiles, steam_targets

_STREAMS_TRIED = 20


class Zone(NamedTuple):
    streams: Sequence[Stream]
    dt_min: float


class SiteChange(NamedTuple):
    """`recovery` is what the mains pass between the zones afterwards."""

    stream: str
    way: str
    recovery: float
    fuel_saved: float


def site_changes(
    zones: Sequence[Zone], mains: Sequence[SteamMain], house: PowerHouse, shift: float
) -> Iterator[SiteChange]:
    """Make each large hot stream hotter, or cold one colder; yield those that the mains gain by."""
    tables = [SegmentTable.of(zone.streams) for zone in zones]
    curves = [(cascade(t, zone.dt_min), zone.dt_min) for t, zone in zip(tables, zones, strict=True)]
    now = steam_targets(SiteProfiles.of(curves), mains, house)
    noise = 100 * sum(table.negligible_heat for table in tables)
    members = [(at, stream) for at, zone in enumerate(zones) for stream in zone.streams]
    for at, stream in sorted(members, key=lambda member: -member[1].duty)[:_STREAMS_TRIED]:
        streams, dt_min = zones[at]
        rows = rows_by_stream(streams)[stream.name]
        table = altered(tables[at], rows, shift=shift if stream.kind == "hot" else -shift)
        changed = [*curves[:at], (cascade(table, dt_min), dt_min), *curves[at + 1 :]]
        after = steam_targets(SiteProfiles.of(changed), mains, house)
        if after.recovery > now.recovery + noise:
            way = "hotter" if stream.kind == "hot" else "colder"
            yield SiteChange(stream.name, way, after.recovery, now.fuel - after.fuel)
