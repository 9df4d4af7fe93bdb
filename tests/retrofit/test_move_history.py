from pinchwise.retrofit.search.move_history import MoveHistory, MoveTrial
from pinchwise.retrofit.search.moves import StreamSplit


def trial(stream, network, beside="E1"):
    split = StreamSplit(stream, frozenset([beside]), frozenset(["E2"]), licence=None)
    return MoveTrial((split,), frozenset([network]))


def history_of(gains, networks):
    history = MoveHistory()
    for network in networks:
        history.note({trial(stream, network): gain for stream, gain in gains.items()})
    return history


def streams(trials):
    return "".join(each.moves[0].stream for each in trials)


GAINS = {"A": -1.0, "B": -1.0, "C": 5.0, "D": 9.0}
OFFERED = [trial(stream, 3) for stream in "ABCDE"]


def test_one_poor_result_does_not_judge_a_move():
    assert history_of(GAINS, [1]).worth_trying(OFFERED, 5) == OFFERED


def test_the_first_the_best_and_the_untried_go_ahead_and_the_rest_only_wait():
    history = history_of(GAINS, [1, 2])
    assert streams(history.worth_trying(OFFERED, 5)) == "ADE"
    assert streams(history.worth_trying(OFFERED[:3], 5)) == "ABC"


def test_an_idea_that_has_gained_is_tried_once_more_in_another_place():
    history = history_of(GAINS, [1])
    others = [trial(stream, 2, beside) for stream in "ABCDE" for beside in ("E3", "E4")]
    further = [*filter(history.has_gained, others)]
    assert history.proven(further, [], 10) == [trial("D", 2, "E3"), trial("C", 2, "E3")]
    assert streams(history.proven(further, [trial("D", 2)], 10)) == "C"
