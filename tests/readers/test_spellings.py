"""One plant in many spellings and layouts gives the clean result, or a message with the cause."""

import csv
import random

import pytest
from pytest import approx

import pinchwise
from support.sheets import write_sheets

PLANT = [
    ("product", 180.5, 60, 2410),
    ("vent gas", 150, 30, 1800),
    ("feed", 20, 135, 2300),
    ("wash 2", 80, 140.25, 1200),
]
LABELS = [
    ["name", "Stream", "Stream name", "ID"],
    ["supply", "Tin", "T_s", "Supply Temperature", "input_temperature", "Inlet temp."],
    ["target", "Tout", "T_t", "Target Temperature", "output_temperature", "Outlet temp."],
    ["duty", "Q", "Heat load", "Q_dot", "ΔH"],
]
TEMPERATURES = {"°C": lambda t: t, "K": lambda t: t + 273.15, "°F": lambda t: t * 1.8 + 32}
DUTIES = {"kW": 1, "MW": 1e-3, "W": 1e3}
SEPARATORS = [",", ";", "\t", "|", " "]


def spelled(number, mark, group):
    text = f"{number:,.6f}".rstrip("0").rstrip(".")
    return text.translate({ord(","): group, ord("."): mark})


def table(rng, as_text):
    degrees, power = rng.choice(list(TEMPERATURES)), rng.choice(list(DUTIES))
    units, labels = ["", degrees, degrees, power], [rng.choice(names) for names in LABELS]
    mark, group = rng.choice([(".", ""), (".", ","), (",", ""), (",", "."), (",", " "), (".", "'")])
    where, sign = rng.choice(["header", "row", "cell"]), rng.choice([1, -1])
    rows = []
    for name, supply, target, duty in PLANT:
        duty *= DUTIES[power] * (sign if supply < target else 1)
        cells = [*map(TEMPERATURES[degrees], (supply, target)), duty]
        if as_text or where == "cell":
            cells = [spelled(cell, mark, group) for cell in cells]
        if where == "cell":
            cells = [f"{cell} {unit}" for cell, unit in zip(cells, units[1:], strict=True)]
        rows.append([name, *cells])
    form = rng.choice(["{} [{}]", "{} ({})", "{}, {}", "{} / {}"])
    if where == "header":
        labels[1:] = map(form.format, labels[1:], units[1:])
    rows = [labels, *[[unit or "-" for unit in units]] * (where == "row"), *rows]
    order = rng.sample(range(4), 4)
    rows = [[row[at] for at in order] for row in rows]
    approach = [rng.choice(["ΔTmin", "Tmin", "dt_min", "Minimum approach"]), 10]
    title = [["Energy survey"], [""]] * rng.randrange(2)
    return [*title, approach, *rows] if rng.randrange(2) else [*title, *rows, [""], approach]


@pytest.mark.parametrize("seed", range(20))
def test_every_spelling_gives_the_plant_or_names_its_doubt(tmp_path, seed):
    rng, read = random.Random(seed), 0
    for attempt in range(10):
        path = (
            tmp_path / f"{attempt}{rng.choice(['.csv', '.txt', '.xlsx', '.xlsb', '.xls', '.ods'])}"
        )
        is_text = path.suffix in (".csv", ".txt")
        rows = table(rng, is_text or rng.random() < 0.3)
        if is_text:
            encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16"])
            with path.open("w", encoding=encoding, newline="") as file:
                csv.writer(file, delimiter=rng.choice(SEPARATORS)).writerows(rows)
        else:
            write_sheets(path, {"Sheet1": rows})
        try:
            case = pinchwise.load(path)
        except pinchwise.InputError as error:
            assert all("may mean" in problem.message for problem in error.problems), rows
            continue
        read += 1
        found = [(s.name, s.supply, s.target, s.duty) for s in case.streams]
        assert (found, case.dt_min) == ([approx(stream) for stream in PLANT], 10), rows
    assert read > 5
