"""Grows a working network on a plant's streams at random, judged by the oracle alone."""

from support import oracle


def duty_of(stream):
    return sum(part["duty"] for part in stream["segments"])


def sign_of(kind):
    """The way in which a stream's temperature goes."""
    return -1 if kind == "hot" else 1


class Builder:
    def __init__(self, rng, data):
        self.rng, self.data = rng, data
        self.units, self.order = [], {stream["name"]: [] for stream in data["streams"]}
        self.branching = rng.choice([0, 0, 0.25, 0.6])
        # Some plants run closer than ΔTmin.
        self.least = data["dt_min"] * rng.choice([1, 1, 1, 1, 0.5, 0.1, 3])

    def build(self):
        rng, streams = self.rng, self.data["streams"]
        for _ in range(rng.choice([0, 1, 2, 2, 3]) * len(streams)):
            one = rng.choice(streams)
            partners = self.data["utilities" if rng.random() < 0.12 else "streams"]
            if partners := [other for other in partners if other["kind"] != one["kind"]]:
                self._try_match(one, rng.choice(partners))
        for index in range(len(streams)):
            if not (rng.random() < 0.2 and self._cut_short(index)):
                self._finish(streams[index])
        ratings = oracle.rate(self.data, self._network())
        for unit in self.units:
            self._state_hardware(unit, ratings.get(unit["name"], (0, 1, 1)))
        self.data |= self._network()

    def _network(self, unit=None, routes=None):
        units = [*self.units, unit] if unit else self.units
        return {"exchangers": units, "order": self.order | (routes or {})}

    def _spare(self, stream):
        done = sum(unit["duty"] for unit in self.units if unit[stream["kind"]] == stream["name"])
        return duty_of(stream) - done if done < duty_of(stream) * (1 - 1e-12) else 0.0

    def _works(self, network, least):
        """Whether all keep an approach, and no branch goes far past its stream's target."""
        covered, _ = oracle.spans(self.data, network)
        for stream in self.data["streams"]:
            last = stream["segments"][-1]
            span = abs(last["supply"] - last["target"])
            most = duty_of(stream) * (1 + 1e-12) + (last["duty"] * 20 / span if span > 1 else 0)
            if any(outlet > most for _, outlet in covered[stream["name"]].values()):
                return False
        ratings = oracle.rate(self.data, network, balance=None)
        return all(rating[0] >= least for rating in ratings.values())

    def _unit(self, prefix, one, other):
        sides = {side["kind"]: side["name"] for side in (one, other)}
        return {
            "name": f"{prefix}{len(self.units) + 1}",
            "hot": sides["hot"],
            "cold": sides["cold"],
        }

    def _try_match(self, one, other):
        rng, unit = self.rng, self._unit("E", one, other)
        streams = [side for side in (one, other) if "segments" in side]
        routes = {s["name"]: self._inserted(self.order[s["name"]], unit["name"]) for s in streams}
        most = min(map(self._spare, streams))

        def works(duty):
            return self._works(self._network(unit | {"duty": duty}, routes), self.least - 1e-10)

        if not most or not works(most / 50):
            return
        luck = rng.random()
        if luck < 0.3:
            duty = most if works(most) else _greatest(works, most / 50, most)
        else:
            duty = 0 if luck < 0.34 else float(f"{most * rng.uniform(0.05, 0.7):.3g}")
        if works(duty):
            self.units.append(unit | {"duty": duty})
            self.order |= routes

    def _inserted(self, route, unit):
        """Put a unit in series, beside its neighbours, with a bypass, or inside a branch."""
        rng = self.rng
        splits = [at for at, item in enumerate(route) if isinstance(item, dict)]
        if splits and rng.random() < 0.5:
            at = rng.choice(splits)
            branches = list(route[at]["split"])
            chosen = rng.randrange(len(branches))
            path = self._inserted(branches[chosen]["path"], unit)
            branches[chosen] = branches[chosen] | {"path": path}
            return [*route[:at], {"split": branches}, *route[at + 1 :]]
        at = rng.randint(0, len(route))
        if rng.random() >= self.branching:
            return [*route[:at], unit, *route[at:]]
        end = at + rng.choice([0, 1, 1, 2])
        shares = rng.choice([(0.5, 0.5), (0.3, 0.7), (0.8, 0.2), (0.4, 0.5, 0.1), (0.99, 0.01)])
        paths = zip(shares, ([unit], route[at:end], []), strict=False)
        split = [{"fraction": share, "path": path} for share, path in paths]
        return [*route[:at], {"split": split}, *route[end:]]

    def _cut_short(self, index):
        """End a stream where its units leave it, so that it needs no heater or cooler."""
        streams = self.data["streams"]
        whole, segments = streams[index], []
        left = duty_of(whole) - self._spare(whole)
        for part in whole["segments"]:
            if left > 1e-9 * duty_of(whole):
                share = min(left / part["duty"], 1)
                end = part["supply"] + share * (part["target"] - part["supply"])
                segments.append(part if share == 1 else part | {"target": end, "duty": left})
                left -= part["duty"]
        streams[index] = whole | {"segments": segments}
        if segments and self._works(self._network(), self.least - 1e-9):
            return True
        streams[index] = whole
        return False

    def _finish(self, stream):
        """Do what is left with any utility that can; the first of each kind always can."""
        name, duty = stream["name"], self._spare(stream)
        able = [u for u in self.data["utilities"] if u["kind"] != stream["kind"]]
        for utility in [*self.rng.sample(able, len(able)), able[0]] if duty else ():
            unit = self._unit("CL" if stream["kind"] == "hot" else "HT", stream, utility)
            routes = {name: [*self.order[name], unit["name"]]}
            if self._works(self._network(unit | {"duty": duty}, routes), 0.04):
                self.units.append(unit | {"duty": duty})
                self.order |= routes
                return

    def _state_hardware(self, unit, rating):
        rng, (_, ua, area) = self.rng, rating
        stated = rng.choice(["", "", "area", "area", "u", "area u"]).split()
        if "u" in stated:
            unit["u"] = float(f"{ua / area * rng.uniform(0.5, 1.5):.2g}")
        if "area" in stated:
            unit["area"] = max(float(f"{area * rng.choice([0.7, 1, 1, 1.3, 4]):.3g}"), 1e-8)


def _greatest(works, low, high):
    for _ in range(42):
        middle = (low + high) / 2
        low, high = (middle, high) if works(middle) else (low, middle)
    return low
