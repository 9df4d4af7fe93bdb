"""Chooses the units that get a bypass."""

from collections import Counter
from collections.abc import Iterable, Sequence


def fewest_bypasses(wanted: Iterable[Sequence[str]]) -> list[str]:
    """Return units such that each group has one. Of equals, the last in its group is taken.

    >>> fewest_bypasses([["E1", "E2"], ["E1", "E3"], ["E4", "E5"], ["E6"]])
    ['E6', 'E1', 'E5']
    """
    groups, chosen = sorted(wanted, key=len), []
    while groups:
        served = Counter(unit for group in groups for unit in group)
        chosen.append(unit := max(reversed(groups[0]), key=served.__getitem__))
        groups = [group for group in groups if unit not in group]
    return chosen
