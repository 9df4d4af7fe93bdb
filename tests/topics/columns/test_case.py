import pytest

from support.plants import check_refused


@pytest.mark.parametrize(
    ("name", "path", "change", "message"),
    [
        ("two-columns", ("columns", 0), {"reboiler": "K1 reboler"}, "Did you mean 'K1 reboiler'"),
        ("two-columns", ("columns", 0), {"reboiler": "product"}, "is a hot stream"),
        ("two-columns", ("columns", 1, "profile", 5), {"heat": 1500}, "Let it end at that stream"),
    ],
)
def test_bad_data_are_refused_with_their_place(name, path, change, message):
    check_refused(name, path, change, message)
