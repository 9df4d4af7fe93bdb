"""Names for mixers and vents. They are listed beside the units, so no unit may share one."""

from collections.abc import Container

from pinchwise.model.case import Case


def apart_from(units: Container[str], name: str) -> str:
    free, number = name, 1
    while free in units:
        number += 1
        free = f"{name} ({number})"
    return free


def mixer_of(stream: str, number: int, units: Container[str]) -> str:
    return apart_from(units, f"{stream} mixer {number}")


def vent_of(stream: str, case: Case) -> str:
    return apart_from((case.as_written or case).exchanger, f"{stream} vent")
