"""What else a random plant may state, leave out, or be called."""

from support.random_networks import duty_of, sign_of

AWKWARD_NAMES = [
    *("N1", "N2", "E1", "HT1", "P1", "F1", "f1", "0", "1e3", "007", "yes", "null", "a, b"),
    *("a and b", "=1+1", "@sum", "-x", "<b>&amp;", "</script>", "{{ 7 * 7 }}", "{0} %s"),
    *('it\'s "so"', "a\\b", "Сырьё", "原油", "نفط", "é–ü", "x: y #z", "[a]", "steam"),
    *("cooling water", "flue gas", "assumed heating", "assumed cooling", "imbalance of the data"),
    *("split", "H1 mixer 1"),
    "overhead vapour of the second vacuum column after the knock-out drum, north train",
    "W" * 60,
]


def add_options(rng, data, scale):
    for chance, add in (
        (0.15, _zones),
        (0.15, _surroundings),
        (0.07, _turbines),
        (0.07, _heat_pumps),
        (0.07, _process_changes),
        (0.15, _column),
        (0.07, _furnace),
        (0.05, _steam_raising),
        (0.1, _batch),
        (0.14, _hardware),
    ):
        if rng.random() < chance:
            add(rng, data, scale)


def _zones(rng, data, scale):
    for stream in data["streams"]:
        stream["zone"] = rng.choice(["north", "south", "east"])
    if rng.random() < 0.6:
        levels = rng.sample([120, 150, 200, 250], rng.randint(1, 3))
        mains = [{"name": f"main {level}", "temperature": level} for level in levels]
        data["site"] = {"mains": mains, "fuel_price": "30 EUR/MWh", "boiler_pressure": 100}


def _surroundings(rng, data, scale):
    data |= {"ambient": rng.choice([-30, 0, 15, 45]), "hours": rng.choice([500, 8000, 8760])}
    data["report"] = {"client": "A & B", "units": rng.choice(["si", "metric", "us"])}


def _turbines(rng, data, scale):
    fuel = {"fuel_price": "4 EUR/GJ", "capital_per_kw": 900}
    turbines = [
        {"name": "ST", "kind": "back-pressure", "inlet_pressure": 41, "inlet_temperature": 400}
        | fuel,
        {"name": "CT", "kind": "condensing", "inlet_pressure": 10, "exhaust_pressure": 0.2},
        {"name": "GT", "kind": "gas", "exhaust_temperature": rng.choice([400, 550])} | fuel,
    ]
    data["turbines"] = rng.sample(turbines, rng.randint(1, 3))
    data["costs"]["electricity"] = "100 EUR/MWh"


def _heat_pumps(rng, data, scale):
    ends = sorted(part["target"] for stream in data["streams"] for part in stream["segments"])
    lift = {"evaporator": rng.choice(ends) - 10, "duty": scale / 10, "capital": 50 * scale}
    lift["condenser"] = lift["evaporator"] + rng.choice([15, 40])
    data["heat_pumps"] = [{"name": "HP"} | rng.choice([{"capital_per_kw": 400}, lift])]
    if ends[0] < 10:
        data["refrigeration"] = {"levels": [ends[0] - 20, ends[0] + 5], "condenser": 30}
    if rng.random() < 0.7:
        data["costs"]["electricity"] = "100 EUR/MWh"


def _process_changes(rng, data, scale):
    # A change may remove a stream, but not the only one.
    cut = -1 if len(data["streams"]) > 1 else -0.5
    change = rng.choice([{"shift": -15}, {"shift": 30}, {"duty_change": cut}, {"duty_change": 0.2}])
    streams = [rng.choice(data["streams"])["name"]]
    data["process_changes"] = [{"name": "Change", "streams": streams, "capital": scale} | change]


def _column(rng, data, scale):
    for hot in (stream for stream in data["streams"] if stream["kind"] == "hot"):
        for cold in (stream for stream in data["streams"] if stream["kind"] == "cold"):
            if cold["segments"][0]["supply"] > hot["segments"][0]["supply"]:
                ends = {"reboiler": cold["name"], "condenser": hot["name"]}
                data["columns"] = [{"name": "K", "max_shift": 40} | ends]


def _furnace(rng, data, scale):
    heating = data["utilities"][0]
    data["fuels"] = [{"name": "fuel", "kind": rng.choice(["gas", "oil", "solid"])}]
    data["fuels"][0]["utilities"] = [heating["name"]]
    furnace = {"name": "B1", "kind": rng.choice(["furnace", "boiler"]), "utility": heating["name"]}
    data["furnaces"] = [furnace | rng.choice([{}, {"stack_temperature": 350, "oxygen": "6 %"}])]


def _steam_raising(rng, data, scale):
    steam = {"name": "raised", "pressure": rng.choice([2, 28]), "feed_temperature": 100}
    data["steam_raising"] = [steam | {"price": "13 EUR/t", "capital": 100 * scale}]


def _batch(rng, data, scale):
    if "exchangers" not in data or rng.random() < 0.1:
        for key in data.keys() - {"format", "name", "dt_min", "streams", "utilities", "costs"}:
            del data[key]
        data["batch"] = {"cycle": 4}
        for stream in data["streams"]:
            stream["start"], stream["stop"] = sorted(rng.sample([0, 0.5, 1, 2, 3.5, 4], 2))


def _hardware(rng, data, scale):
    """Add one of the terms that change how a retrofit is rated or priced."""
    if "exchangers" not in data:
        return
    stream, unit = rng.choice(data["streams"]), rng.choice(data["exchangers"])
    costs, last = data["costs"], stream["segments"][-1]
    dear = {"new_exchanger": costs["new_exchanger"] | {"fixed": 20 * scale}}
    choice = rng.choice(
        ["shells", "shells", "plate", "material", "piping", "upgrade", "soft", "carbon"]
    )
    if choice == "shells":
        data["retrofit"]["construction"] = unit["construction"] = "shell-and-tube"
    elif choice == "plate":
        data["retrofit"]["construction"], costs["plate"] = "plate", dear
    elif choice == "material":
        stream["material"], costs["materials"] = "alloy", {"alloy": dear}
    elif choice == "piping":
        costs["piping"] = [{"between": [unit["hot"], unit["cold"]], "cost": 5 * scale}]
    elif choice == "upgrade":
        unit[rng.choice(["cleaning", "enhancement"])] = {"gain": 0.4, "cost": scale}
    elif choice == "carbon":
        costs["carbon_price"] = 80
    elif span := abs(last["target"] - last["supply"]):
        ends = (last["target"] + sign_of(stream["kind"]) * way for way in (-span / 2, 2))
        stream["soft_target"] = sorted(ends)


def add_field_terms(rng, data, scale):
    """Add some of the keys that only field practice reads."""
    units, utilities = data["exchangers"], {item["name"] for item in data["utilities"]}
    if rng.random() < 0.3:
        for stream in rng.sample(data["streams"], (len(data["streams"]) + 1) // 2):
            stream["spare_pressure"] = rng.choice([0, 0.2, 0.6, 1.5])
        data["costs"] |= rng.choice([{}, {"pump": 10 * scale}])
    if rng.random() < 0.25 and (flame := data["utilities"][0]["name"]):
        for unit in (u for u in units if u["hot"] == flame and "construction" not in u):
            unit["construction"] = "fired"
            unit |= rng.choice([{}, {"capacity": 1.5 * unit["duty"] + scale / 10}])
    for unit in units if rng.random() < 0.4 else ():
        offers = [
            {"reusable": True},
            {"bypass": True},
            {"tube_side": rng.choice(["hot", "cold"])},
            {"hot_pressure_drop": 0.2, "cold_pressure_drop": 1.1},
            {"design_temperature": rng.choice([100, 250, 400])},
            {"construction": "air-cooled"} if unit["cold"] in utilities else {},
        ]
        unit |= rng.choice(offers) | unit
    limits = [
        (0.1, "flow_range", [0.7, 1.1]),
        (0.15, "max_enlarged", rng.choice([0, 1, 2])),
        (0.1, "keep_hardware", [rng.choice(units)["name"]]),
    ]
    data["retrofit"] |= {key: value for chance, key, value in limits if rng.random() < chance}
    if rng.random() < 0.08:
        for unit in units:
            unit |= rng.choice([{"u_clean": 0.9}, {"fouling": 0.5}])


def leave_out(rng, data):
    """Drop what has a default, and write what is left in its other forms."""

    def drop(items, keys, chance):
        for item in items if rng.random() < chance else ():
            for key in keys:
                if rng.random() < 0.6:
                    item.pop(key, None)

    drop(data["streams"] + data["utilities"], ["h"], 0.15)
    drop(data["utilities"], ["price"], 0.12)
    drop([data["costs"]], ["new_exchanger", "added_area", "resequence", "repipe", "split"], 0.15)
    drop([data["costs"]], ["interest", "years", "annual_factor"], 0.1)
    drop([data], ["dt_min"], 0.05)
    if not data.keys() & {"exchangers", "fuels"}:
        drop([data], ["utilities"], 0.4)
    for stream in data["streams"]:
        if len(stream["segments"]) == 1 and rng.random() < 0.8:
            duty = duty_of(stream)
            stream |= stream.pop("segments")[0]
            if (span := abs(stream["supply"] - stream["target"])) and rng.random() < 0.5:
                stream["cp"] = duty / span
                del stream["duty"]


def rename(rng, data):
    """Return the plant with awkward names. A unit may have the name of a stream."""
    names = {}
    for items in (data["streams"] + data.get("utilities", []), data.get("exchangers", [])):
        old = [item["name"] for item in items]
        free = [name for name in AWKWARD_NAMES if name not in old]
        names |= dict(zip(old, rng.sample(free, len(free)), strict=False))

    def renamed(value):
        if isinstance(value, dict):
            return {renamed(key): renamed(item) for key, item in value.items()}
        if isinstance(value, list):
            return [renamed(item) for item in value]
        return names.get(value, value)

    return renamed(data)
