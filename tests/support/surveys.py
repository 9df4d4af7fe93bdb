"""Made-up plants as an auditor would measure them, simulated without the product.

Run as a script, it writes the case base's workbook: python tests/support/surveys.py FILE.xlsx
"""

import random
import sys
from dataclasses import dataclass

import xlsxwriter


@dataclass
class Plant:
    """A stream is its kind, supply in °C, flow in kg/s, specific heat and route.

    A route lists units, and splits as lists of (fraction, route). A unit is its two sides and duty.
    """

    streams: dict
    units: dict

    def true_rows(self):
        """Return each unit with the exact readings of its process sides."""
        rows = {
            name: {"name": name, "hot": hot, "cold": cold, "duty": duty}
            for name, (hot, cold, duty) in self.units.items()
        }
        for kind, supply, flow, heat, route in self.streams.values():
            _flow_through(rows, kind, supply, flow, heat, route)
        return list(rows.values())

    def plain_streams(self):
        return [
            {
                "name": name,
                "supply": supply,
                "target": supply + (-1 if kind == "hot" else 1) * self.duty_of(name) / flow / heat,
                "cp": flow * heat,
            }
            for name, (kind, supply, flow, heat, _) in self.streams.items()
        ]

    def duty_of(self, stream):
        return sum(duty for *sides, duty in self.units.values() if stream in sides)


def _flow_through(rows, kind, temperature, flow, heat, route):
    for item in route:
        if isinstance(item, list):
            temperature = sum(
                share * _flow_through(rows, kind, temperature, share * flow, heat, branch)
                for share, branch in item
            )
            continue
        change = rows[item]["duty"] / flow / heat
        outlet = temperature + (-change if kind == "hot" else change)
        readings = {"in": temperature, "out": outlet, "flow": flow, "specific_heat": heat}
        rows[item] |= {f"{kind}_{key}": value for key, value in readings.items()}
        temperature = outlet
    return temperature


def without(rows, *words):
    """Return the rows without the keys that end in these words."""
    return [{k: v for k, v in row.items() if not k.endswith(words)} for row in rows]


def with_noise(rows, seed, kelvin=0.7, share=0.02):
    """One instrument shows one figure, on however many rows it is written."""
    rng, shown, noisy = random.Random(seed), {}, []
    for row in rows:
        row = dict(row)
        for key, value in row.items():
            side, _, quantity = key.partition("_")
            if quantity in ("in", "out", "flow"):
                error = rng.gauss(0, value * share if quantity == "flow" else kelvin)
                row[key] = shown.setdefault((row[side], round(value, 6)), value + error)
        noisy.append(row)
    return noisy


def random_plant(seed, pairs=3):
    """Hot streams stay above 250 °C and cold ones below, so no unit can be impossible."""
    rng = random.Random(seed)
    hots, colds = ([f"{side}{n}" for n in range(pairs)] for side in "HC")
    matches = [*zip(hots, colds, strict=True)]
    matches += [(rng.choice(hots), rng.choice(colds)) for _ in range(pairs + 1)]
    units = {f"E{n}": (*match, rng.uniform(600, 1500)) for n, match in enumerate(matches)}
    plant = Plant({}, units)
    for name in hots + colds:
        route = [unit for unit, sides in units.items() if name in sides]
        rng.shuffle(route)
        if len(route) > 1 and rng.random() < 0.5:
            at = rng.randrange(len(route) - 1)
            one, other = (units[unit][2] for unit in route[at : at + 2])
            share = one / (one + other) * rng.uniform(0.85, 1.15)
            route[at : at + 2] = [
                [(share, route[at : at + 1]), (1 - share, route[at + 1 : at + 2])]
            ]
        heat = rng.uniform(2, 3)
        flow = plant.duty_of(name) / heat / rng.uniform(110, 150)
        kind, supply = (
            ("hot", rng.uniform(450, 500)) if name in hots else ("cold", rng.uniform(10, 40))
        )
        plant.streams[name] = kind, supply, flow, heat, route
    return plant


CRUDE_UNIT = Plant(
    streams={
        "crude": (
            "cold",
            25,
            50,
            2.2,
            ["E-101", [(0.55, ["E-102"]), (0.45, ["E-103"])], "E-104", "F-101"],
        ),
        "naphtha": ("cold", 45, 10, 2.3, ["E-105"]),
        "kerosene": ("hot", 195, 11, 2.4, ["E-101", "C-101"]),
        "diesel": ("hot", 265, 13, 2.5, ["E-102", "C-102"]),
        "pumparound": ("hot", 205, 28, 2.45, ["E-103", "C-103"]),
        "residue": ("hot", 330, 19, 2.55, ["E-104", "C-104"]),
    },
    units={
        "E-101": ("kerosene", "crude", 3100),
        "E-102": ("diesel", "crude", 4300),
        "E-103": ("pumparound", "crude", 3200),
        "E-104": ("residue", "crude", 6000),
        "E-105": ("MP steam", "naphtha", 1950),
        "F-101": ("furnace", "crude", 17000),
        "C-101": ("kerosene", "cooling water", 850),
        "C-102": ("diesel", "cooling water", 2500),
        "C-103": ("pumparound", "cooling water", 1250),
        "C-104": ("residue", "cooling water", 5400),
    },
)
# The thermometer between E-104 and C-104 reads 14 K high.
FAULT = 14
_AREAS = {"E-101": 115, "E-102": 150, "E-103": 135, "E-104": 290, "E-105": 45}
_AREAS |= {"C-101": 75, "C-102": 110, "C-103": 30, "C-104": 145}
# kJ/kg of steam at 11 bar gauge, and of water over 10 K.
_STEAM_HEAT, _WATER_HEAT = 1985.5, 41.8
_COLUMNS = {"name": "Tag", "hot": "Hot stream", "cold": "Cold stream"}
for _side in ("hot", "cold"):
    _COLUMNS |= {
        f"{_side}_in": f"{_side.title()} in, °C",
        f"{_side}_out": f"{_side.title()} out, °C",
        f"{_side}_flow": f"{_side.title()} flow, t/h",
        f"{_side}_specific_heat": f"{_side.title()} cp, kJ/(kg K)",
    }
_COLUMNS |= {"area": "Area, m²", "u_clean": "Clean U, W/(m² K)"}


def _survey_rows():
    rows = CRUDE_UNIT.true_rows()
    for row in rows:
        if row["hot"] == "MP steam":
            row["hot_flow"] = row["duty"] / _STEAM_HEAT
        if row["name"] == "C-104":
            row |= {"cold_in": 20, "cold_out": 30, "cold_flow": row["duty"] / _WATER_HEAT}
    named = {row["name"]: row for row in with_noise(rows, seed=4, kelvin=0.6, share=0.015)}
    named["E-104"]["hot_out"] = named["C-104"]["hot_in"] = named["C-104"]["hot_in"] + FAULT
    named["C-104"] |= {"cold_in": "20.1 ± 0.2", "cold_out": "29.9 ± 0.2"}
    del named["E-103"]["cold_flow"], named["E-102"]["hot_out"], named["C-102"]["hot_in"]
    for name, row in named.items():
        row |= {
            "area": _AREAS.get(name),
            "u_clean": 300 if name[:4] == "E-10" and name != "E-105" else None,
        }
        for key, value in row.items():
            if key.endswith(("_in", "_out", "_flow")) and not isinstance(value, str):
                row[key] = round(value * 3.6, 1) if key.endswith("flow") else round(value, 1)
        yield [row.get(key) for key in _COLUMNS]


def write_survey(path):
    sheets = {
        "Exchangers": [
            [
                "Crude preheat survey. MADE UP: simulated readings with "
                "noise and one faulty thermometer."
            ],
            [],
            list(_COLUMNS.values()),
            *_survey_rows(),
        ],
        "Utilities": [
            [
                "Utility",
                "Type",
                "Supply, °C",
                "Target, °C",
                "Pressure",
                "Price",
                "Fuel price",
                "Efficiency",
            ],
            ["furnace", "hot", 800, 400, None, None, "32 EUR/MWh", "88 %"],
            ["MP steam", "hot", None, None, "11 barg", "26 EUR/t"],
            ["cooling water", "cold", 20, 30, None, "0.03 EUR/m3"],
        ],
        "Settings": [
            ["Setting", "Value", "Unit"],
            ["Name", "Crude preheat survey (made up)"],
            ["Source", "Made up. Simulated readings with noise and one faulty thermometer"],
            ["Origin", "made-up"],
            ["Sector", "petrochemicals"],
            ["Notes", "Every reading, price and cost is assumed."],
            ["ΔTmin", 25, "K"],
            ["Operating hours", 8400, "h/year"],
            ["Max payback", 3, "years"],
            ["Max changes", 2],
        ],
        "Costs": [
            ["Item", "Value", "Unit"],
            ["New exchanger, fixed", 90000, "EUR"],
            ["New exchanger, per area", 2600, "EUR/m2"],
            ["New exchanger, exponent", 0.8],
            ["Resequence", 60000, "EUR"],
            ["Repipe", 90000, "EUR"],
            ["Split", 45000, "EUR"],
            ["Interest", 9, "%"],
            ["Years", 10],
        ],
    }
    with xlsxwriter.Workbook(path) as book:
        bold = book.add_format({"bold": True})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            sheet.set_column(0, len(_COLUMNS), 19 if len(rows[-1]) > 3 else 26)
            for index, row in enumerate(rows):
                is_heading = index == 0 or row[:1] == ["Tag"]
                sheet.write_row(index, 0, row, bold if is_heading else None)


if __name__ == "__main__":
    write_survey(sys.argv[1])
