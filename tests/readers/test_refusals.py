"""A bad YAML case is refused with its place, its value and a remedy."""

import pytest

import pinchwise
from pinchwise.cli.main import main
from pinchwise.readers.sources import case_base
from support.plants import case_from, case_of_document

SOUND = """\
dt_min: 10
streams:
  - {name: H1, supply: 150, target: 100, cp: 10}
  - {name: C1, supply: 40, target: 90, cp: 10}
exchangers:
  - {name: E1, hot: H1, cold: C1, duty: 500}
"""


def refusals(text):
    with pytest.raises(pinchwise.InputError) as caught:
        case_from(text)
    return [str(problem) for problem in caught.value.problems]


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("dt_min", "dtmin", "line 1", ["'dtmin'", "Did you mean 'dt_min'"]),
        ("cp: 10}\n  -", "cp: 10, zoen: A}\n  -", "line 3", ["'zoen'", "H1", "'zone'"]),
        ("duty: 500", "duty: .nan", "line 6, duty", ["E1", "'.nan'"]),
        ("duty: 500", "duty: NaN", "line 6, duty", ["E1", "'NaN'"]),
        ("duty: 500", "duty: 1e999", "line 6, duty", ["E1", "'1e999'"]),
        ("supply: 40", "supply: -400", "line 4, supply", ["C1", "-400", "-273.15"]),
        ("dt_min: 10", "dt_min: -10", "line 1, dt_min", ["-10", "at least 0"]),
        ("hot: H1", "hot: H2", "line 6, hot", ["'H2'", "no stream"]),
        ("target: 90", "target: 100", "line 4", ["C1", "600 kW", "500 kW", "heater"]),
        ("name: H1,", "name: H1, kind: cold,", "line 3, target", ["H1", "Swap"]),
    ],
)
def test_one_fault_gives_one_located_problem(old, new, place, words):
    (problem,) = refusals(SOUND.replace(old, new))
    assert problem.startswith(f"plant.yaml, {place}:")
    assert [word for word in words if word not in problem] == []


def test_a_cross_at_an_end_names_the_unit_and_the_end():
    text = SOUND.replace("150, target: 100, cp: 10", "100, target: 40, duty: 500")
    (problem,) = refusals(text.replace("40, target: 90, cp: 10", "50, target: 90, duty: 500"))
    assert problem.startswith("plant.yaml, line 6: unit E1 is impossible: at its cold end")
    assert "40 °C" in problem and "50 °C" in problem


def test_a_cross_inside_a_unit_is_found_although_both_ends_are_apart():
    # Boiling starts 400 kW from the hot end, where H1 has fallen to 110 °C.
    boiler = (
        "segments: [{supply: 40, target: 120, duty: 100}, {supply: 120, target: 120, duty: 400}]"
    )
    (problem,) = refusals(SOUND.replace("supply: 40, target: 90, cp: 10", boiler))
    assert "inside it, 400 kW from its hot end" in problem
    assert "110 °C" in problem and "120 °C" in problem


def test_all_problems_are_listed_together_without_a_traceback(tmp_path, capsys):
    text = SOUND.replace("dt_min: 10", "dt_min: -10").replace("supply: 40", "supply: -400")
    path = tmp_path / "plant.yaml"
    path.write_text(text.replace("hot: H1", "hot: H9") + "colour: red\n")
    assert main(["check", str(path)]) == 2
    output = capsys.readouterr()
    places = sorted(line.split(":")[0] for line in output.err.splitlines())
    assert places == [
        f"plant.yaml, line {place}" for place in ("1, dt_min", "4, supply", "6, hot", "7")
    ]
    assert output.out == ""


def test_a_bad_cost_does_not_hide_an_unbalanced_stream():
    problems = refusals(SOUND.replace("target: 90", "target: 100") + "costs: {interest: -1}\n")
    assert len(problems) == 2


@pytest.mark.parametrize(
    "text", ["", "[]", "just words", "streams: 3", "streams: [3]", "streams: [{", "a: *b", "\0"]
)
def test_what_is_no_case_is_refused(text):
    assert all(problem.startswith("plant.yaml") for problem in refusals(text))


@pytest.mark.parametrize("name", case_base())
def test_a_case_is_rebuilt_from_its_document(name):
    case = pinchwise.load(name)
    assert case_of_document(case.document) == case


def test_names_that_look_like_numbers_survive_in_the_document():
    case = case_from(SOUND.replace("H1", "1.10").replace("C1", "1e3").replace("E1", "true"))
    assert list(case.stream) == ["1.10", "1e3"]
    assert case_of_document(case.document).exchangers == case.exchangers
