import pytest

import pinchwise
from support.plants import case_from, check_refused, stream


@pytest.mark.parametrize(
    ("name", "path", "change", "message"),
    [
        ("two-columns", ("process_changes", 0), {"shift": None}, "changes nothing"),
    ],
)
def test_bad_data_are_refused_with_their_place(name, path, change, message):
    check_refused(name, path, change, message)


def test_a_change_cannot_remove_the_whole_plant():
    change = {"name": "Shut down", "streams": "H", "duty_change": "-100 %"}
    with pytest.raises(pinchwise.InputError, match="removes every stream"):
        case_from({"streams": [stream("H", 90, 40, 10)], "process_changes": [change]})
