"""One small plant for each kind of fault that the random plants have shown."""

from invariants import audited_whole, check_invariants
from retrofits import two_streams


def checked(data, effort="quick", outputs=""):
    record = audited_whole(data, effort, outputs)
    check_invariants(data, record)
    return record


def test_a_plant_with_an_idle_unit_is_reported():
    data = two_streams()
    data["exchangers"].append({"name": "spare", "hot": "H", "cold": "C", "duty": 0, "area": 100})
    data["order"] = {"H": ["spare", "CL"], "C": ["spare", "HT"]}
    record = checked(data, outputs="html")
    assert record["existing"]["order"] == {"H": ["CL"], "C": ["HT"]}
    assert "spare" in record["proposals"][0]["order"]["H"]
