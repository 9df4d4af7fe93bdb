"""An independent check of a record with periods. It shares no product code.

A period may change a stream's rate and its supply temperature, and a utility's price.
"""

import copy

from pytest import approx
from scipy.optimize import brentq

from support import designs, oracle
from support.field_oracle import SLACK, FieldPlant, shares_of

# The share of its duty by which a rated stream may miss its target without a finding.
UNREPORTED_MISS = 1e-3


def _stream_in(stream, changes, is_field):
    stream, rate = copy.deepcopy(stream), changes.get("rate", 1)
    parts = stream.get("segments", [stream])
    flows = all(part["supply"] != part["target"] for part in parts)
    usual = stream.get("h")
    for part in parts:
        span = abs(part["supply"] - part["target"])
        duty = part.pop("cp") * span if "cp" in part else part["duty"]
        if part is parts[0] and "supply" in changes:
            part["supply"] = changes["supply"]
            duty *= abs(part["supply"] - part["target"]) / span
        part["duty"] = duty * (rate or 1)
        if "h" in part or usual:
            part["h"] = part.get("h", usual) * ((rate or 1) ** 0.7 if flows and is_field else 1)
    kind = "hot" if parts[0]["supply"] > parts[-1]["target"] else "cold"
    return {"kind": kind} | stream | {"rate": rate}


def plant_in(data, period, is_field=True):
    streams, utilities = period.get("streams", {}), period.get("utilities", {})
    return data | {
        "streams": [_stream_in(s, streams.get(s["name"], {}), is_field) for s in data["streams"]],
        "utilities": [u | utilities.get(u["name"], {}) for u in data["utilities"]],
    }


def _running(plant):
    return plant | {"streams": [stream for stream in plant["streams"] if stream["rate"]]}


def _rate(plant, network, *, balance=1e-4):
    off = {stream["name"] for stream in plant["streams"] if not stream["rate"]}
    assert not any(u["duty"] and off & {u["hot"], u["cold"]} for u in network["exchangers"])
    return oracle.rate(_running(plant), network, balance=balance)


class Year:
    def __init__(self, data, record):
        self.data, self.record, self.is_field = data, record, record["practice"] == "field"
        hours = [period["hours"] for period in data["periods"]]
        self.weights = [each / sum(hours) for each in hours]
        self.plants = [plant_in(data, period, self.is_field) for period in data["periods"]]
        self.todays = [period["existing"] for period in record["periods"]]

    def check_targets(self):
        for plant, period in zip(self.plants, self.record["periods"], strict=True):
            noise = 1e-6 * sum(oracle.curve_of(s)[0][-2] for s in plant["streams"])
            least = designs.least_heating(_running(plant))
            assert period["targets"]["hot_utility"] == approx(least, abs=noise)
            if today := period["existing"]:
                excess = today["hot_utility"] - least
                slack = noise + 2e-4 * today["hot_utility"]
                assert sum(today["cross_pinch"].values()) == approx(excess, abs=slack)

    def _fit_hardware(self):
        """Only the periods that state their duties tell of the hardware."""
        self.base = base = FieldPlant(self.data, self.record)
        self.stated = [(plant_in(self.data, {}), self.data, base.today)]
        for plant, today, period in zip(
            self.plants, self.todays, self.data["periods"], strict=True
        ):
            if "exchangers" in period:
                duties = {name: unit["duty"] for name, unit in period["exchangers"].items()}
                assert {u["name"]: u["duty"] for u in today["exchangers"]} == approx(duties)
                self.stated.append((plant, today, _rate(plant, today)))
        self.usual = {name: self._usual_resistance(name, unit) for name, unit in base.old.items()}

    def _usual_resistance(self, name, unit):
        runs = [run for run in self.stated if name in run[2]]
        if "u" in unit or "area" not in unit or not runs:
            return self.base.resistance_today(name)

        def excess(usual):
            needs = (r[name][1] * self._resistance(unit, usual, p, n) for p, n, r in runs)
            return max(needs) - unit["area"]

        return brentq(excess, 1e-12, 1e12, rtol=1e-10, maxiter=500)

    def _resistance(self, unit, usual, plant, network):
        base, name, total = self.base, unit["name"], usual
        films, tubes = base.films(unit), base.old[name].get("tube_side")
        rates = {stream["name"]: stream["rate"] for stream in plant["streams"]}
        for kind, film in films.items() if self.is_field else ():
            if (stream := unit[kind]) in rates and base.flows(stream):
                share = shares_of(network["order"][stream])[name] / base.shares[stream][name]
                power = 0.7 if tubes is None else 0.8 if tubes == kind else 0.6
                total += (
                    min(1, usual / sum(films.values()))
                    * film
                    * ((rates[stream] * share) ** -power - 1)
                )
        return total

    def needs(self, plant, network, *, balance=1e-4):
        """Return the area that each working unit needs, and its approach."""
        found, ratings = {}, _rate(plant, network, balance=balance)
        for unit in (unit for unit in network["exchangers"] if unit["duty"]):
            name = unit["name"]
            approach, ua, area = ratings[name]
            assert approach > 0
            old = self.base.old.get(name, {})
            has_own_u = "u" in old or ("area" in old and name in self.base.today)
            if self.base.is_kept(unit) and (self.is_field or has_own_u):
                area = ua * self._resistance(unit, self.usual[name], plant, network)
            found[name] = 0.0 if self.base.is_fired(name) else area, approach
        return found

    def check_today(self):
        """A rated period keeps within what is installed, and meets its targets or says so."""
        self._fit_hardware()
        missed = {
            f["values"]["period"] for f in self.record["facts"] if f["type"] == "missed-target"
        }
        shown = [self.needs(plant, network) for plant, network, _ in self.stated]
        self.needs_today = [
            self.needs(plant, today, balance=None if period["name"] in missed else UNREPORTED_MISS)
            for plant, today, period in zip(
                self.plants, self.todays, self.data["periods"], strict=True
            )
        ]
        self.installed = {}
        for name, unit in self.base.old.items():
            is_limited = "area" in unit or self.base.is_process(unit)
            is_limited = is_limited and unit.get("construction") != "fired"
            runs = shown if is_limited else shown + self.needs_today
            area = 0 if self.base.is_fired(name) else unit.get("area", 0)
            self.installed[name] = max(area, *(run.get(name, (0,))[0] for run in runs))
            assert all(
                run.get(name, (0,))[0] <= self.installed[name] * (1 + 2 * SLACK)
                for run in self.needs_today
            )
        today = self.record["existing"]
        assert today["heating_cost"] + today["cooling_cost"] == approx(self.bill(self.todays))

    def bill(self, networks):
        runs = zip(self.weights, self.plants, networks, strict=True)
        return sum(weight * oracle.bill(plant, network) for weight, plant, network in runs)

    def check_network(self, proposal):
        """Check a proposal or a stage in every period, and return its cost of area."""
        networks = proposal["periods"]
        least = self.data.get("retrofit", {}).get("min_approach", self.data["dt_min"])
        for plant, network, today in zip(self.plants, networks, self.needs_today, strict=True):
            # A proposal need not make up such a miss.
            needs = self.needs(plant, network, balance=UNREPORTED_MISS)
            assert _piping(network) == _piping(proposal)
            for unit in network["exchangers"]:
                name, was = (
                    unit["name"],
                    today.get(unit["name"]) if self.base.is_kept(unit) else None,
                )
                area, approach = needs.get(name, (0, least))
                assert approach > min(least, was[1] if was else least) - 0.02
                assert area == approx(unit["required_area"], rel=2e-3)
                assert area <= unit["built_area"] * (1 + 2 * SLACK)
                self._check_bypass(proposal, plant, unit, was[0] if was else 0)
        saving = self.bill(self.todays) - self.bill(networks)
        assert proposal["saving"] == approx(saving, abs=1e-9 * self.bill(self.todays))
        return sum(map(self._area_cost, proposal["exchangers"]))

    def _check_bypass(self, proposal, plant, unit, used_today):
        base, name = self.base, unit["name"]
        flows = all(s["rate"] for s in plant["streams"] if s["name"] in (unit["hot"], unit["cold"]))
        is_large = unit["required_area"] < (0.85 - SLACK) * unit["built_area"]
        if self.is_field and base.is_process(unit) and flows and is_large:
            was_large = base.is_kept(unit) and used_today < (0.85 + SLACK) * self.installed[name]
            assert was_large or base.has_bypass(proposal, name)

    def _area_cost(self, unit):
        installed = self.installed.get(unit["name"], 0.0)
        assert unit["installed_area"] == approx(installed, rel=2 * SLACK)
        if (added := unit["built_area"] - unit["installed_area"]) <= 0:
            return 0.0
        is_inside = added <= 0.3 * (1 + SLACK) * installed or not self.is_field
        is_old = unit["name"] in self.installed
        law = self.data["costs"]["added_area" if is_old and is_inside else "new_exchanger"]
        return law["fixed"] + law["per_area"] * added ** law["exponent"]


def _piping(network):
    def shape(route):
        return [[shape(b["path"]) for b in x["split"]] if isinstance(x, dict) else x for x in route]

    return {name: shape(route) for name, route in network["order"].items()}


def check_periods(data, record):
    year = Year(data, record)
    year.check_targets()
    if data.get("exchangers"):
        year.check_today()
        oracle.check_record(data, record, year.check_network)
