import pytest

from support.plants import check_refused


@pytest.mark.parametrize(
    ("name", "path", "change", "message"),
    [
        ("cold-distillation", ("refrigeration",), {"levels": []}, "has no levels"),
        ("cold-distillation", ("refrigeration",), {"process_level": -30}, "not among the levels"),
    ],
)
def test_bad_data_are_refused_with_their_place(name, path, change, message):
    check_refused(name, path, change, message)
