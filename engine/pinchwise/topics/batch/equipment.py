"""Finds the listed vessels that are one piece of equipment at different times."""

from collections.abc import Sequence
from dataclasses import replace

from pinchwise.readers.log import ReadingLog
from pinchwise.topics.batch.plant import BatchStep, Vessel


def with_equipment(
    vessels: Sequence[Vessel], steps: Sequence[BatchStep], log: ReadingLog
) -> list[Vessel]:
    """Return the vessels, each with its equipment; a guess that joins two is noticed."""
    found = [replace(v, equipment=v.equipment or _guess(v, vessels, steps)) for v in vessels]
    for equipment in dict.fromkeys(vessel.equipment for vessel in found):
        own = [(v, old) for v, old in zip(found, vessels, strict=True) if v.equipment == equipment]
        if own[1:] and any(old.equipment is None for _, old in own):
            names = " and ".join(vessel.name for vessel, _ in own)
            text = f"{names} are taken to be one vessel, {equipment}, with one jacket or coil."
            remedy = "If they are not, give each its 'equipment'."
            log.notice(str(equipment), f"{text} {remedy}", own[0][0].place)
    return found


def is_named_after(name: str, equipment: str) -> bool:
    """
    >>> is_named_after("R1 heat", "R1"), is_named_after("R12 heat", "R1")
    (True, False)
    """
    return name.startswith(equipment) and not name[len(equipment) :][:1].isalnum()


def _guess(vessel: Vessel, vessels: Sequence[Vessel], steps: Sequence[BatchStep]) -> str:
    named = {step.equipment for step in steps if is_named_after(vessel.name, step.equipment)}
    if named:
        return max(named, key=len)
    stem = vessel.name.rpartition(" ")[0]
    is_same_charge = any(
        other.name.rpartition(" ")[0] == stem
        and (other.mass, other.area) == (vessel.mass, vessel.area)
        and any(
            a.target == b.supply and a.stop <= b.start
            for a, b in ((vessel, other), (other, vessel))
        )
        for other in vessels
    )
    return stem if stem and is_same_charge and not vessel.name[-1].isdigit() else vessel.name
