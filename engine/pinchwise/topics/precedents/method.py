"""How alike two plants are, by sector, size, the shape of their curves and their findings."""

import math
from collections.abc import Mapping, Set
from dataclasses import dataclass
from typing import NamedTuple

from pinchwise.model.case_base import PlantProfile
from pinchwise.topics.precedents.record import Likeness

_ASPECTS = ("sector", "size", "shape", "findings")


@dataclass(frozen=True)
class LikenessScales:
    """`size_ratio` and `curve_gap` are the differences at which nothing is alike any more."""

    weights: Mapping[str, float]
    size_ratio: float
    curve_gap: float
    related_sector: float
    families: Mapping[str, str]


class PlantTraits(NamedTuple):
    """A plant as it is compared. `None` is not known."""

    profile: PlantProfile
    sector: str | None
    findings: Set[str] | None


def size_ratio(one: PlantProfile, other: PlantProfile) -> float:
    """Return the other plant's heat over this one's."""
    return (other.hot_duty + other.cold_duty) / (one.hot_duty + one.cold_duty)


def curve_gap(one: PlantProfile, other: PlantProfile) -> float:
    """Return the mean distance in K between the curves that both have; 0 if they share none."""
    pairs = [
        *zip(one.hot_curve, other.hot_curve, strict=False),
        *zip(one.cold_curve, other.cold_curve, strict=False),
    ]
    return sum(abs(a - b) for a, b in pairs) / max(len(pairs), 1)


def are_one_plant(one: PlantProfile, other: PlantProfile, share: float, kelvin: float) -> bool:
    """Whether both total duties agree within a share, and the curves within so many K."""
    duties = ((one.hot_duty, other.hot_duty), (one.cold_duty, other.cold_duty))
    return all(abs(a - b) <= share * max(a, b) for a, b in duties) and (
        curve_gap(one, other) <= kelvin
    )


def likeness(one: PlantTraits, other: PlantTraits, scales: LikenessScales) -> Likeness:
    sector = _sector(one.sector, other.sector, scales)
    size = _closeness(
        abs(math.log(size_ratio(one.profile, other.profile))), math.log(max(scales.size_ratio, 1))
    )
    imbalance = abs(_hot_share(one.profile) - _hot_share(other.profile))
    shape = _closeness(curve_gap(one.profile, other.profile), scales.curve_gap) * (1 - imbalance)
    findings = _overlap(one.findings, other.findings)
    scores = zip(_ASPECTS, (sector, size, shape, findings), strict=True)
    known = [(max(scales.weights[name], 0.0), score) for name, score in scores if score is not None]
    total = sum(weight for weight, _ in known)
    overall = sum(weight * score for weight, score in known) / total if total else 0.0
    return Likeness(overall=overall, sector=sector, size=size, shape=shape, findings=findings)


def _closeness(distance: float, farthest: float) -> float:
    return 1 - distance / farthest if distance < farthest else float(distance == 0)


def _hot_share(profile: PlantProfile) -> float:
    return profile.hot_duty / (profile.hot_duty + profile.cold_duty)


def _sector(one: str | None, other: str | None, scales: LikenessScales) -> float | None:
    if one is None or other is None:
        return None
    one, other = one.casefold(), other.casefold()
    related = scales.families.get(one, one) == scales.families.get(other, other)
    return 1.0 if one == other else scales.related_sector * related


def _overlap(one: Set[str] | None, other: Set[str] | None) -> float | None:
    """Return the share of all their findings that both have."""
    if one is None or other is None:
        return None
    return len(one & other) / len(one | other) if one or other else 1.0
