import pytest

from support.plants import check_refused


@pytest.mark.parametrize(
    ("name", "path", "change", "message"),
    [
        ("batch-plant", ("vessels", 0), {"target": 15}, "needs a cold utility below"),
        ("batch-plant", ("vessels", 0), {"utility": "watr"}, "no utility of the case"),
        ("batch-plant", ("vessels", 0), {"utility": "steam"}, "steam is none"),
        ("batch-plant", ("vessels", 0), {"contents": "confined"}, "cannot reach an exchanger"),
        ("batch-plant", ("vessels", 0), {"name": "Still"}, "listed twice"),
        ("batch-plant", ("vessels", 0), {"mass": 0}, "at least"),
    ],
)
def test_bad_data_are_refused_with_their_place(name, path, change, message):
    check_refused(name, path, change, message)
