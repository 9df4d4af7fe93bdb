"""What the retrofit tests share."""

from functools import cache, partial

import pinchwise
from support import oracle
from support.field_oracle import FieldPlant
from support.plants import COSTS, UTILITIES, case_from, document_of, stream


def check_proposals(data, record):
    """Rate and price every proposal again, for a case that states all its costs."""
    if record["practice"] == "field":
        oracle.check_record(data, record, FieldPlant(data, record).check_network)
    else:
        oracle.check_record(data, record, partial(oracle.check_network, data))


def best_of(record):
    return next(proposal for proposal in record.proposals if proposal.id == record.recommended)


def audit(data, **options):
    """Audit on the textbook model, whose optima have closed forms."""
    return pinchwise.audit(case_from(data), **{"effort": "quick", "practice": "textbook"} | options)


def field_audit(data, **options):
    return audit(data, practice="field", **options)


def kinds(record):
    return {change.kind for proposal in record.proposals for change in proposal.changes}


def limited(name, **limits):
    data = document_of(name)
    return data | {"retrofit": data["retrofit"] | limits}


@cache
def with_two_changes():
    """The smallest search whose proposals use every kind of move but the resequence."""
    return audit(limited("two-reactor-plant", max_changes=2))


@cache
def one_new_match():
    return audit(two_streams())


def one_exchanger(**unit):
    """E does 500 kW with 10 m², at a gap of 100 K."""
    data = two_streams(costs=COSTS, retrofit={"max_changes": 0})
    data["exchangers"] = [item | {"duty": 1000} for item in data["exchangers"]]
    data["exchangers"].append(
        {"name": "E", "hot": "H", "cold": "C", "duty": 500, "area": 10} | unit
    )
    return data | {"order": {"H": ["E", "CL"], "C": ["E", "HT"]}}


def duty_at(ua):
    """Q = UA (150 - Q/10), solved for Q."""
    return 150 * ua / (1 + ua / 10)


def two_streams(**changes):
    """Equal heat capacity flows, so a match of duty Q has a gap of 150 - Q/10 K throughout."""
    return {
        "dt_min": 10,
        "streams": [stream("H", 200, 50, 1500, h=1), stream("C", 50, 200, 1500, h=1)],
        "utilities": UTILITIES,
        "exchangers": [
            {"name": "HT", "hot": "fuel", "cold": "C", "duty": 1500, "area": 500, "u": 0.5},
            {"name": "CL", "hot": "H", "cold": "brine", "duty": 1500, "area": 500, "u": 0.5},
        ],
        "order": {"H": ["CL"], "C": ["HT"]},
        "costs": COSTS | {"new_exchanger": {"fixed": 8000, "per_area": 3000, "exponent": 1}},
        "retrofit": {"max_changes": 1},
    } | changes


ANNUITY = (1 - 1.1**-5) / 0.1
