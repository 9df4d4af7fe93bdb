"""Units as engineers type them: `kW/m2/°C`, `MMBtu/h`, `Гкал/ч`, `$/kW-y`.

Letter case means nothing, and all that follows the first slash is the denominator.
"""

import re
import unicodedata
from collections import Counter
from functools import lru_cache

from msgspec import Struct

from pinchwise.model.constants import ATMOSPHERE, BTU, FOOT, KCAL, KELVIN, POUND, PSI

_KGF_PER_CM2, _US_GALLON = 0.980665, 3.785411784e-3
SQUARE_FEET_IN_SQUARE_METRE = FOOT**-2

# Each group: the powers of its base units, then spellings with their size in those units.
# A year is a base of its own, since the hours that a plant runs in it differ.
_GROUPS: list[tuple[dict[str, int], dict[str, float]]] = [
    ({"kJ": 1}, {"j дж": 1e-3, "kj кдж": 1, "mj мдж": 1e3, "gj гдж": 1e6, "tj": 1e9}),
    ({"kJ": 1}, {"wh": 3.6, "kwh": 3600, "mwh": 3.6e6, "gwh": 3.6e9, "cal": KCAL / 1e3}),
    ({"kJ": 1}, {"kcal ккал": KCAL, "mcal мкал": KCAL * 1e3, "gcal mmkcal гкал": KCAL * 1e6}),
    ({"kJ": 1}, {"btu": BTU, "kbtu": BTU * 1e3, "therm": BTU * 1e5, "mmbtu": BTU * 1e6}),
    ({"kJ": 1, "s": -1}, {"w вт": 1e-3, "kw квт": 1, "mw мвт": 1e3, "gw": 1e6}),
    ({"s": 1}, {"s sec": 1, "min": 60, "h hr hrs hour hours ч час": 3600, "d day": 86400}),
    ({"year": 1}, {"a y yr yrs year years annum год лет": 1, "month months": 1 / 12}),
    ({"kg": 1}, {"g": 1e-3, "kg кг": 1, "t te tonne tonnes т": 1e3}),
    ({"kg": 1}, {"lb lbs lbm": POUND, "klb": POUND * 1e3}),
    ({"m": 1}, {"m м": 1, "mm мм": 1e-3, "ft": FOOT, "inch": FOOT / 12}),
    ({"m": 2}, {"sqm": 1, "sqft": FOOT**2}),
    (
        {"m": 3},
        {"nm3 нм3 sm3": 1, "l litre litres liter liters л": 1e-3, "hl": 0.1, "scf": FOOT**3},
    ),
    ({"m": 3}, {"gal": _US_GALLON, "bbl": 42 * _US_GALLON}),
    ({"m": 3, "s": -1}, {"gpm": _US_GALLON / 60, "cfm scfm": FOOT**3 / 60}),
    ({"m": 3, "s": -1}, {"bpd": 42 * _US_GALLON / 86400}),
    ({"K": 1}, {"k к kelvin °k c °c °с celsius": 1, "f °f fahrenheit r °r": 5 / 9}),
    ({}, {"% percent": 0.01}),
]
_SYMBOLS = {
    spelling: (size, powers)
    for powers, sizes in _GROUPS
    for spellings, size in sizes.items()
    for spelling in spellings.split()
}
_SYMBOLS["с"] = _SYMBOLS["s"]
_ZEROS = {"k": -KELVIN, "к": -KELVIN, "kelvin": -KELVIN, "r": -KELVIN}
_ZEROS |= dict.fromkeys(("f", "fahrenheit"), -160 / 9)
# The °C at which each standard volume of a gas is taken, at 1 atm.
_STANDARDS = {"nm3": 0.0, "нм3": 0.0, "sm3": 15.0, "scf": 140 / 9}
_PRESSURES = {"bar": 1, "бар": 1, "mbar": 1e-3, "pa": 1e-5, "kpa": 0.01, "кпа": 0.01, "mpa": 10}
_PRESSURES |= {"мпа": 10, "psi": PSI, "atm": ATMOSPHERE}
_PRESSURES |= dict.fromkeys(("at", "kgf/cm2", "kg/cm2", "кгс/см2"), _KGF_PER_CM2)
_SIGNS = {"€": "EUR", "euro": "EUR", "£": "GBP", "₽": "RUB", "руб": "RUB", "₴": "UAH", "грн": "UAH"}
_SIGNS |= {"₹": "INR", "us$": "USD", "$": "$", "¥": "¥", "money": ""}
# Spellings that stand for two sizes, with what to write instead.
_AMBIGUOUS = {
    r"\bmbtu": "MBtu may mean a thousand or a million Btu. Write kBtu or MMBtu.",
    r"\bmkcal": "Mkcal may mean a thousand or a million kcal. Write Mcal or Gcal.",
    r"\btons?\b": "A ton may be 1,000 kg or 2,000 lb. Write t or lb.",
}

_FACTOR = re.compile(
    rf"({'|'.join(sorted(map(re.escape, _SYMBOLS), key=len, reverse=True))})"
    r"(?:\^?(-?[1-3]))?[-\s.·⋅∙*×()]*"
)
_PRESSURE = re.compile(rf"({'|'.join(_PRESSURES)})[\s(]*(a|abs|g|gauge)?\)?")
_MONEY = re.compile(rf"(k|m|mm)? ?({'|'.join(map(re.escape, _SIGNS))}|[a-z]{{3}})")
_LONGEST_UNIT = 40


class Unit(Struct, frozen=True):
    """`zero` is where a temperature or gauge scale starts, in °C or bar."""

    size: float
    dimension: frozenset[tuple[str, int]]
    zero: float = 0.0
    currency: str = ""
    standard: float | None = None  # the °C of a standard volume

    def convert(self, number: float, base: str, *, is_level: bool = False) -> float | None:
        """Return so many of this unit in another, or None if they measure different things.

        A level is a temperature or a pressure, as against a difference between two.
        """
        target = parse_unit(base)
        if target is None or target.dimension != self.dimension:
            return None
        # Twelve digits drop the arithmetic's noise, so that 302 °F meets 150 °C exactly.
        value = number * self.size / target.size
        return round(value + self.zero, 9) if is_level else float(f"{value:.12g}")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit | None:
    """Return the unit that a text spells, if it does.

    >>> parse_unit("Gcal/h").convert(1, "kW"), parse_unit("degF").convert(18, "K")
    (1163.0, 10.0)
    """
    text = _tidy(text)
    if len(text) > _LONGEST_UNIT or ambiguity(text):
        return None
    if pressure := _PRESSURE.fullmatch(text):
        gauge = ATMOSPHERE if (pressure[2] or "").startswith("g") else 0.0
        return Unit(_PRESSURES[pressure[1]], frozenset({("bar", 1)}), gauge)
    above, slash, below = (part.strip(" ()") for part in text.partition("/"))
    size, currency = 1.0, ""
    powers: Counter[str] = Counter()
    if above not in _SYMBOLS and (money := _MONEY.fullmatch(above)) and _is_money(money[2]):
        size, powers["money"] = {None: 1.0, "k": 1e3}.get(money[1], 1e6), 1
        currency, above = _SIGNS.get(money[2], money[2].upper()), ""
    elif slash and above in ("", "1"):
        above = ""
    for part, sign in ((above, 1), (below.replace("/", " "), -1)):
        position = 0
        while position < len(part):
            if not (factor := _FACTOR.match(part, position)):
                return None
            position, exponent = factor.end(), sign * int(factor[2] or 1)
            size *= _SYMBOLS[factor[1]][0] ** exponent
            powers.update(
                {base: power * exponent for base, power in _SYMBOLS[factor[1]][1].items()}
            )
    dimension = frozenset(item for item in powers.items() if item[1])
    standard = next((at for word, at in _STANDARDS.items() if text.startswith(word)), None)
    return Unit(size, dimension, _ZEROS.get(text.lstrip("°"), 0.0), currency, standard)


def _is_money(word: str) -> bool:
    """Any three letters may be a currency's code, unless they spell heat, mass or area."""
    return word in _SIGNS or not (word in _SYMBOLS or word[:2] in ("kw", "mw", "kg", "kj"))


def _tidy(text: str) -> str:
    text = unicodedata.normalize("NFKC", re.sub("[º˚⁰]", "°", text)).casefold().replace("−", "-")
    text = re.sub(r"\b(delta[_ ]?|δ)(?=deg|°|[kcf]\b)", "", text.strip())
    text = re.sub(
        r"(?:deg(?:rees?)?[._ ]?|° |(?<![a-z])o)([cfkrс])(?:elsius|ahrenheit)?\b", r"°\1", text
    )
    text = re.sub(r"sq\.? ?(?=m|ft)", "sq", text).replace("mm btu", "mmbtu").replace("**", "^")
    text = re.sub(r"(?<=w)_?th\b| ?co2e?", "", text).replace("tph", "t/h")
    return re.sub(r"(^|[ _])per[ _]", "/", text).replace("_", " ")


def ambiguity(text: str) -> str | None:
    """Return why a unit cannot be trusted, if it has two common meanings."""
    return next((why for word, why in _AMBIGUOUS.items() if re.search(word, text.casefold())), None)


def currency_named(text: str) -> str:
    """Return a currency's code, given that or its sign; any other name is kept as it is."""
    tidy = unicodedata.normalize("NFKC", text).casefold().rstrip(".")
    if re.fullmatch("[a-z]{3}", tidy):
        return tidy.upper()
    return _SIGNS.get(tidy) or text
