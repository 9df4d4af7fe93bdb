"""Sets each expected figure of a case beside the computed one."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any

from support.figure_tree import NOTHING, pairs
from support.reproduction.study import Study

# A figure also agrees if it is the computed one, rounded as it is written.
TOLERANCES = {"published": 0.005, "recomputed": 0.0005}
NOT_COMPUTED = "not computed"
KINDS = {
    "misprint": "The source contradicts itself.",
    "rounding": "The source rounds, or reads off a chart.",
    "method": "The two calculations differ, for the reason given.",
    "data": "The source used data that it does not print, and the case lacks or assumes them.",
    "unexplained": "We looked, and found no cause.",
    NOT_COMPUTED: "pinchwise has no such figure for this case.",
}
_KEYS = {"variants", "disagreements", *TOLERANCES}


@dataclass(frozen=True)
class Figure:
    """`path` starts with the basis, published or recomputed. `declared` is its disagreement."""

    path: str
    expected: Any
    computed: Any
    declared: dict | None

    @property
    def basis(self):
        return self.path.partition("/")[0]

    @property
    def decimals(self):
        return max(-Decimal(str(self.expected)).as_tuple().exponent, 0)

    @property
    def agrees(self):
        expected, computed = self.expected, self.computed
        if isinstance(computed, list):
            return sorted(computed) == sorted([expected] if isinstance(expected, str) else expected)
        if not (is_number(expected) and is_number(computed)):
            return computed == expected
        # The independent calculation drops a trailing .0, so its 10 is no rounded 10.4.
        decimals = max(self.decimals, self.basis == "recomputed")
        allowed = max(TOLERANCES[self.basis] * abs(expected), 0.5001 * 10**-decimals)
        return abs(computed - expected) <= allowed

    @property
    def fault(self):
        """What is wrong with this figure or its declaration, if anything."""
        if self.declared is None:
            if self.computed is NOTHING:
                return "nothing checks it"
            return None if self.agrees else f"it is {self.computed}, not {self.expected}"
        if self.agrees:
            return "it agrees now, so its declared disagreement must go"
        if (self.computed is NOTHING) != (self.declared["kind"] == NOT_COMPUTED):
            return f"it is declared as '{self.declared['kind']}', but is {self.computed}"
        return None


def is_number(value):
    return isinstance(value, int | float) and not isinstance(value, bool)


def figures_in(study):
    expected = study.case.document.get("expected", {})
    declarations = expected.get("disagreements", [])

    def declared(path):
        covering = (d for d in declarations for each in d["figures"] if _covers(each, path))
        return next(covering, None)

    return [
        Figure(path, wanted, computed, declared(path))
        for basis in TOLERANCES
        for path, wanted, computed in pairs(expected.get(basis, {}), study, (basis,))
    ]


@cache
def compared(name):
    """Return a shipped case, and its figures."""
    study = Study.of(name)
    return study.case, figures_in(study)


def faults(case, figures):
    expected = case.document.get("expected", {})
    found = [f"{key}: nothing checks it" for key in expected if key not in _KEYS]
    found += [f"{figure.path}: {figure.fault}" for figure in figures if figure.fault]
    for declared in expected.get("disagreements", []):
        if declared["kind"] not in KINDS or not declared.get("why"):
            found.append(f"{declared['figures']}: it needs a known kind and a reason")
        found += [
            f"{each}: it is declared, but there is no such figure"
            for each in declared["figures"]
            if not any(_covers(each, figure.path) for figure in figures)
        ]
    return found


def _covers(declared, path):
    return f"{path}/".startswith(f"{declared}/")
