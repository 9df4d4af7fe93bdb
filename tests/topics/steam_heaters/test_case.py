import pytest

from support.plants import check_refused


@pytest.mark.parametrize(
    ("name", "path", "change", "message"),
    [
        ("sugar-factory-heaters", ("bleeds", 0), {"effect": 6}, "the evaporator has 5"),
        ("sugar-factory-heaters", ("bleeds", 0), {"target": 130}, "with vapour of 127"),
        ("sugar-factory-heaters", ("bleeds", 0), {"duty": 90_000}, "bleeds alone evaporate"),
        ("sugar-factory-heaters", ("steam_heaters", 0), {"supply": 107}, "Give it hotter steam"),
        ("sugar-factory-heaters", ("steam_heaters", 0), {"top_up_effect": 4}, "must be hotter"),
        (
            "sugar-factory-heaters",
            ("steam_heaters", 0),
            {"utility": "exhaust steam"},
            "either an 'effect' or",
        ),
        ("sugar-factory-heaters", ("heater_models", 0), {"heater": "Syrup"}, "which is no heater"),
        ("sugar-factory-heaters", ("heater_models", 0), {"diameter": 0.03}, "at least 0.5 mm"),
        ("sugar-factory-heaters", ("heater_models", 0), {"gap": 4}, "has no 'gap'"),
    ],
)
def test_bad_data_are_refused_with_their_place(name, path, change, message):
    check_refused(name, path, change, message)
