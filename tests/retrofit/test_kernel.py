"""The compiled kernel against the oracle's rating, against HiGHS, and against its own header."""

import re
from functools import cache
from random import Random

import pytest
from pytest import approx

from pinchwise.inference.knowledge import load_knowledge
from pinchwise.model.network import Network
from pinchwise.numerics.linear_programmes import LinearSolver
from pinchwise.retrofit.sizing.descent import Descent
from pinchwise.retrofit.sizing.hardware.area_table import AreaTable
from pinchwise.retrofit.sizing.kernel import library
from pinchwise.retrofit.sizing.kernel.kernel_build import FOLDER
from pinchwise.retrofit.sizing.operation.subnetwork import Subnetwork
from pinchwise.retrofit.sizing.structure import Structure
from pinchwise.retrofit.sizing.terms import RetrofitTerms
from pinchwise.retrofit.sizing.thresholds import SizingThresholds
from pinchwise.thermo.period_surfaces import period_plants
from support import oracle
from support.plants import case_from, random_plant, stream
from support.random_networks import Builder
from support.retrofits import two_streams

THRESHOLDS = SizingThresholds.of(load_knowledge([], []).threshold)


def descent_on(data):
    case = case_from(data)
    surfaces = period_plants(case, None, None)[0].surfaces
    terms = RetrofitTerms(case, surfaces, case.dt_min, thresholds=THRESHOLDS)
    network = Subnetwork(terms, Structure.of(Network.existing(case)), tuple(sorted(case.stream)))
    return Descent(LinearSolver(), network, AreaTable(network).relaxed())


@cache
def tangled_plant(seed):
    """Its network has nested splits, bypasses and idle units."""
    builder = Builder(Random(seed), random_plant(seed))
    builder.branching = 0.6
    builder.build()
    return builder.data


def split(*paths):
    return {"split": [{"fraction": 1 / len(paths), "path": list(path)} for path in paths]}


def test_a_unit_in_a_nested_split_meets_only_the_heat_upstream_of_it():
    units = "ABCDEFG"
    data = two_streams(
        streams=[
            *(stream(f"H{unit}", 300, 290, 10, h=1) for unit in units),
            stream("S", 20, 90, 70, h=1),
        ],
        exchangers=[{"name": unit, "hot": f"H{unit}", "cold": "S", "duty": 10} for unit in units],
        order={f"H{unit}": [unit] for unit in units}
        | {"S": [split(["A", split("B", "C"), split("D", "E"), "F"], "G")]},
    )
    network = descent_on(data).network
    inlets = 290 - network.rate(network.start).cold_end
    # S has 1 kW/K, so each unit adds 20 K to a half of it, and 40 K to a quarter.
    expected = {"A": 20, "B": 40, "C": 40, "D": 80, "E": 80, "F": 120, "G": 20}
    assert dict(zip(network.units, inlets, strict=True)) == approx(expected)


@pytest.mark.parametrize("seed", range(5, 15))
def test_the_kernel_rates_as_the_oracle_does(seed):
    data = tangled_plant(seed)
    descent, rated = descent_on(data), oracle.rate(data, data)
    network = descent.network
    for at, unit in enumerate(network.units):
        if unit in rated:
            closest = rated[unit][0] - network.data.approach[at]
            # A branch's share of a final phase change is a further margin.
            if not (network.data.firm_hot_end[at] or network.data.firm_cold_end[at]):
                assert descent.margins[at] == approx(closest, abs=1e-6)
            stated = next(each for each in data["exchangers"] if each["name"] == unit)
            if not stated.keys() & {"u", "area"} and rated[unit][0] > 1:
                assert descent.areas[at] == approx(rated[unit][2], rel=1e-6)


@pytest.mark.parametrize("seed", range(5, 15))
def test_a_step_promises_the_same_with_either_solver(seed):
    own = descent_on(tangled_plant(seed))
    other = own.afresh()
    own.step(0.0)
    # Room for any programme of these plants.
    other._step_with_highs(1_000_000)
    assert own.promised == approx(other.promised, rel=1e-7, abs=1e-6 * own.money)


@pytest.mark.parametrize(
    ("first", "numbered"), [("FIGURES", library.DescentRow), ("RADIUS", library.DescentFigure)]
)
def test_python_numbers_the_table_as_the_header_does(first, numbered):
    header = (FOLDER / "kernel.h").read_text(encoding="utf-8")
    names = re.findall(r"\w+", re.search(rf"enum {{\s+({first},[^}}]*)", header)[1])
    assert [getattr(numbered, name) for name in names] == list(range(len(names)))
