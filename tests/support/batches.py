"""Batch plants for tests, and their temperatures by stepping through time with no product code."""

import math


def two_vessels(hot=(), cold=(), **changes):
    """Return a case of one pair; steam is 0.05 a kWh, water 0.005 and power 0.1."""
    shared = {"specific_heat": 4, "start": 0, "stop": 3, "u": 0.6, "area": 40, "max_flow": 12}
    vessels = [
        {"name": "R1", "mass": 15_000, "supply": 95, "target": 40, "utility_flow": 10},
        {"name": "R2", "mass": 18_000, "supply": 15, "target": 80},
    ]
    return {
        "dt_min": 8,
        "hours": 8000,
        "batch": {
            "cycle": 4,
            "u": 1,
            "pump_power": 0.4,
            "pump_cost": {"fixed": 2000, "per_flow": 900, "exponent": 0.7},
            "tank_cost": {"fixed": 3000, "per_tonne": 1500, "exponent": 0.6},
        },
        "vessels": [
            {key: value for key, value in (shared | own | dict(more)).items() if value is not None}
            for own, more in zip(vessels, (hot, cold), strict=True)
        ],
        "utilities": [
            {"name": "steam", "kind": "hot", "supply": 140, "target": 140, "price": 400},
            {"name": "water", "supply": 15, "target": 25, "price": 40},
        ],
        "costs": {
            "new_exchanger": {"fixed": 6000, "per_area": 900, "exponent": 0.8},
            "electricity": "0.1 USD/kWh",
            "annual_factor": 0.25,
        },
    } | changes


def counter_current(ua, hot_rate, cold_rate):
    """Return the heat for each kelvin between the inlets, as the paper writes it."""
    if math.isclose(hot_rate, cold_rate, rel_tol=1e-8):
        return ua / (1 + ua / hot_rate)
    e = math.exp(-ua * (1 / hot_rate - 1 / cold_rate))
    return hot_rate * (1 - e) / (1 - hot_rate / cold_rate * e)


def jacket(ua, rate):
    return rate * (1 - math.exp(-ua / rate))


def integrate(slopes, state, time, steps=400):
    """Return the state after some time, by the classical Runge-Kutta method."""
    step = time / steps

    def moved(rates, share):
        return [value + share * step * rate for value, rate in zip(state, rates, strict=True)]

    for _ in range(steps):
        a = slopes(*state)
        b = slopes(*moved(a, 0.5))
        c = slopes(*moved(b, 0.5))
        d = slopes(*moved(c, 1))
        state = moved([p + 2 * q + 2 * r + s for p, q, r, s in zip(a, b, c, d, strict=True)], 1 / 6)
    return state


def exchange(conducts, one, other):
    """Return the slopes of two bodies of these capacities."""
    return lambda hot, cold: (-conducts * (hot - cold) / one, conducts * (hot - cold) / other)


def loop(sides, rate, capacities):
    def slopes(hot, cold, tank):
        taken = sides[0] * (hot - tank)
        given = sides[1] * (tank + taken / rate - cold)
        return -taken / capacities[0], given / capacities[1], (taken - given) / capacities[2]

    return slopes
