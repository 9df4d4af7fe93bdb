"""What people call the columns of a case, and what each column measures."""

import re
import unicodedata
from itertools import product

from pinchwise.documents.amounts import ValueRange
from pinchwise.model.case import KINDS
from pinchwise.readers import ranges
from pinchwise.readers.money.costs import COST_KEYS, LAW_KEYS
from pinchwise.readers.sections.exchangers import EXCHANGER_KEYS, PRESSURE_DROP_KEYS
from pinchwise.readers.sections.limits import RETROFIT_KEYS
from pinchwise.readers.sections.report_details import REPORT_KEYS
from pinchwise.readers.sections.streams import FLUID_RANGES, STREAM_KEYS
from pinchwise.readers.sections.times import TIME
from pinchwise.readers.sections.utilities import UTILITY_KEYS


def squeezed(label: str) -> str:
    """Return a label without case, spaces and punctuation.

    >>> squeezed("ΔT_cont"), squeezed("Supply\\nTemp.")
    ('dtcont', 'supplytemp')
    """
    label = unicodedata.normalize("NFKC", label).casefold().replace("ṁ", "mdot")
    return re.sub(r"[\W_]", "", re.sub("[δ∆]|delta", "d", label))


def _joined(firsts: str, seconds: str) -> str:
    """Return every pair of words, in either order."""
    return " ".join(f"{a}{b} {b}{a}" for a, b in product(firsts.split(), seconds.split()))


def _index(labels: dict[str, str], keys: frozenset[str]) -> dict[str, str]:
    return {word: key for key, words in labels.items() for word in words.split()} | {
        squeezed(key): key for key in keys
    }


_TEMPERATURE = "t temp temperature"
_IN = "in inlet input supply start initial source entry entering"
_OUT = "out outlet output target end final exit leaving"
_HEAT = {
    "duty": "q qdot dq dh hdot heatrate load heat heatload heatduty heatflow enthalpy "
    "enthalpychange enthalpyflow power thermalduty thermalload нагрузка",
    # Either a heat capacity flow rate or a specific heat: its unit or its neighbours decide.
    "cp": "heatcapacity",
    "mcp": "mcp fcp wcp cpflow cpflowrate mdotcp heatcapacityflow heatcapacityflowrate "
    "heatcapacityrate capacityrate",
    "flow": "m mdot massflow massflowrate flowrate massrate расход "
    "volumeflow volumetricflow volumeflowrate",
    "specific_heat": "specificheatcapacity теплоемкость",
    "latent_heat": "latent hfg dhvap heatofvaporisation heatofvaporization",
}
_HOURS = "operatinghours annualhours hoursperyear runninghours runhours"
_PERIOD = "period periods season seasons operatingperiod"
_SHARED = {"notes": "note comment comments remark remarks description"}

STREAM_COLUMNS = _index(
    _HEAT
    | _SHARED
    | {
        "name": "stream streams streamname processstream label поток название",
        "number": "no nr id number tag streamno streamnumber streamid",
        "utility": "utility utilities utilityname isutility",
        "kind": "type streamtype utilitytype hc hotcold hotorcold тип",
        "supply": f"{_IN} from ts ti t1 tsup tвх tн {_joined(_TEMPERATURE, _IN)}",
        "target": f"{_OUT} to tt t2 ttar tвых tк {_joined(_TEMPERATURE, _OUT)}",
        "h": "htc α alpha film filmcoefficient heattransfercoefficient heattransfercoeff",
        "dt_contribution": "dtcont dtcontrib dtmincontribution dtshift temperaturecontribution",
        "zone": "processzone",
        "hours": _HOURS,
        "period": _PERIOD,
        # A bare `start` is a temperature, unless the table has a `stop` too.
        "start": "starttime timestart",
        "stop": "stoptime timestop endtime timeend",
        "pressure": "p steampressure давление",
        "fluid": "medium",
        "density": "rho ρ",
        "specific_gravity": "sg",
        "humidity": "absolutehumidity humidityratio",
        "oxygen": "o2",
        "price": "cost unitcost unitprice utilitycost utilityprice цена",
        "fuel_price": "fuelcost",
        "efficiency": "boilerefficiency",
        "heating_value": "lhv ncv calorificvalue lowerheatingvalue",
        "co2": "emissionfactor co2factor",
    },
    (STREAM_KEYS | UTILITY_KEYS) - {"segments", "start"},
)

_SIDE_WORDS = {key: f"{squeezed(key)} {words}" for key, words in _HEAT.items()}


def _side_labels(kind: str) -> dict[str, str]:
    names = f"{kind} {kind[0]} {kind}side {kind}stream {kind}fluid"
    labels = {f"{kind}_{key}": _joined(names, words) for key, words in _SIDE_WORDS.items()}
    for key, words, letters in (("in", f"{_IN} ts", "i 1"), ("out", f"{_OUT} tt", "o 2")):
        # The side's letter never comes last: in `Tin C` it is Celsius.
        ends = f"{words} {_joined(_TEMPERATURE, words)}"
        infixed = product(_TEMPERATURE.split(), names.split(), f"{words} {letters}".split())
        labels[f"{kind}_{key}"] = " ".join(
            (_joined(names.replace(f" {kind[0]} ", " "), ends), *map("".join, infixed))
        )
    nouns = "stream side fluid name streamname sidestream sidefluid sidename medium"
    nouns += " description streamdescription sidedescription service"
    return labels | {kind: " ".join(kind + noun for noun in nouns.split())}


EXCHANGER_COLUMNS = _index(
    _side_labels("hot")
    | _side_labels("cold")
    | _SHARED
    | {
        "name": "unit unitname exchanger exchangername heatexchanger hx hex tag equipment match",
        "number": "no nr id number item",
        "duty": _HEAT["duty"],
        "area": "a surface surfacearea installedarea heattransferarea",
        "u": "ohtc overallu uvalue overallcoefficient overallheattransfercoefficient",
        "u_clean": "cleanu uc",
        "fouling": "rf foulingresistance foulingfactor",
        "design_temperature": "designtemp tdesign",
    }
    | {
        key: _joined(f"{side} {side}side", "dp pressuredrop")
        for key, side in PRESSURE_DROP_KEYS.items()
    },
    EXCHANGER_KEYS,
)

# The sheet of periods. Its `name` is the period's.
PERIOD_COLUMNS = (
    STREAM_COLUMNS
    | {word: key for word, key in EXCHANGER_COLUMNS.items() if key.startswith(("hot_", "cold_"))}
    | _index(
        {
            "name": f"name {_PERIOD}",
            "period_hours": f"hours {_HOURS}",
            "of_streams": "stream",
            "of_utilities": "utility",
            "of_exchangers": "unit exchanger",
        },
        frozenset(("rate", "order", "segments")),
    )
)

_HEAT_RANGES = {
    "duty": ranges.DUTY,
    "cp": ranges.HEAT_CAPACITY_FLOW,
    "flow": ranges.ANY_FLOW,
    "specific_heat": ranges.SPECIFIC_HEAT,
    "latent_heat": ranges.LATENT_HEAT,
}
_SIDE_RANGES = _HEAT_RANGES | dict.fromkeys(("in", "out"), ranges.TEMPERATURE)
RANGES: dict[str, ValueRange] = (
    _HEAT_RANGES
    | {f"{kind}_{key}": measure for kind in KINDS for key, measure in _SIDE_RANGES.items()}
    | dict.fromkeys(("supply", "target"), ranges.TEMPERATURE)
    | dict.fromkeys(("start", "stop"), TIME)
    | dict.fromkeys(("h", "u", "u_clean"), ranges.COEFFICIENT)
    | dict.fromkeys((*PRESSURE_DROP_KEYS, "spare_pressure"), ranges.PRESSURE_DROP)
    | dict.fromkeys(("price", "fuel_price"), ranges.PRICE)
    | {
        "dt_contribution": ranges.TEMPERATURE_DIFFERENCE,
        **FLUID_RANGES,
        "cop": ranges.COP,
        "area": ranges.AREA,
        "hours": ranges.HOURS,
        "period_hours": ranges.PERIOD_HOURS,
        "rate": ranges.RATE,
        "capacity": ranges.DUTY,
        "fouling": ranges.FOULING,
        "design_temperature": ranges.TEMPERATURE,
        "efficiency": ranges.EFFICIENCY,
        "heating_value": ranges.HEATING_VALUE,
        "co2": ranges.EMISSION_FACTOR,
    }
)
TEXT_KEYS = frozenset(
    ("name", "number", "utility", "kind", "hot", "cold", "zone", "material", "fluid", "tube_side")
) | {
    "furnace",
    "let_down_from",
    "period",
    "of_streams",
    "of_utilities",
    "of_exchangers",
    "source",
    "sector",
    "costs.currency",
    *(f"report.{key}" for key in REPORT_KEYS),
}
# Words that other things go by too. Beside a plainer name for the same key, they give way.
VAGUE_WORDS = re.compile(
    r"(t|temp|temperature)?(start|end|initial|final|source|from|to|in|out|input|output|[12it])"
    r"|power|load|heat|enthalpy|cost|[amp]"
)
# Release 0.1 passed over these columns, so one that holds something else must not refuse its file.
LENIENT_COLUMNS = (
    frozenset(("fouling", "tube_side", "design_temperature", "capacity", "bypass", "reusable"))
    | {*PRESSURE_DROP_KEYS, "spare_pressure", "hours", "vented", "hygienic", "cop"}
    | (FLUID_RANGES.keys() - {"pressure"})
)

_APPROACH = (
    "dt approach approachtemp approachtemperature temperatureapproach tempapproach "
    "temperaturedifference tempdifference tempdiff drivingforce"
)
# What may also stand on a row of its own beside a table.
LOOSE_SETTINGS = _index(
    {
        "dt_min": f"{_joined('min minimum', _APPROACH)} tmin dt dtm dtglobal globaldt globaldtmin "
        "dtminglobal dtpinch pinchdt dtapproach approach approachtemperature temperatureapproach "
        "heatrecoveryapproachtemperature hrat emat dtмин",
        "hours": "operatinghours annualhours hoursperyear operatingtime",
        "ambient": _joined(_TEMPERATURE, "ambient amb"),
    },
    frozenset(("dt_min", "hours", "ambient")),
)
_PATHS = [
    *(f"costs.{law}.{key}" for law in ("added_area", "new_exchanger") for key in LAW_KEYS),
    *(f"costs.{key}" for key in COST_KEYS),
    *(f"retrofit.{key}" for key in RETROFIT_KEYS),
    *(f"report.{key}" for key in REPORT_KEYS),
]
SETTINGS = (
    {squeezed(path.split(".", skip)[-1]): path for path in _PATHS for skip in (0, 1, 2)}
    | {"interestrate": "costs.interest", "plant": "name", "plantname": "name"}
    | {f"{key}uncertainty": f"uncertainty.{key}" for key in ("temperature", "flow", "duty")}
    | LOOSE_SETTINGS
)

SHEET_NAMES = _index(
    {
        "streams": "stream streamdata streamtable processstreams",
        "utilities": "utility utilitydata",
        "exchangers": "exchanger heatexchangers exchangerlist",
        "settings": "setting parameters options",
        "costs": "cost economics",
        "periods": f"{_PERIOD} operatingperiods",
    },
    frozenset(("streams", "utilities", "exchangers", "settings", "costs")),
)
TOTAL = re.compile(
    r"(grand|sub)?(totals?|sum|summe|gesamt|итого|всего|σ)(hot|cold|heating|cooling)?(streams|duty)?"
    r"|(hot|cold)(streams)?(sub)?total"
)
