import pytest

import wavelane
from wavelane.classroom.contest.judging import contest_options, given_routes, judge
from wavelane.classroom.contest.ranking import Score, standings
from wavelane.planning.options import Options


def contest(**figures):
    return [Score(method=name, wavelengths=w, length=h, converters=0) for name, (w, h) in figures.items()]


def test_totals_rank_by_wavelengths_then_length_and_ties_share_a_place():
    first = contest(a=(3, 10), b=(2, 30), c=(2, 20), d=(3, 20))
    second = contest(a=(5, 10), b=(4, 30), c=(4, 20), d=(3, 20))
    rows = [(row["place"], row["method"], row["fewest_on"]) for row in standings([first, second])]
    assert rows == [(1, "c", 1), (1, "d", 1), (3, "b", 1), (4, "a", 0)]


@pytest.mark.parametrize(
    "answer",
    [
        None,
        [],
        {},
        {"paths": []},
        {"wavelengths": 1},
        {"wavelengths": [[1, "2"]] * 3},
        {"wavelengths": [[10**30] * 2] * 3},
    ],
)
def test_a_made_up_answer_gets_no_plan(answer):
    star, options = wavelane.load("star"), Options()
    for given in (None, given_routes(star, options)):
        with pytest.raises(wavelane.InvalidPlanError):
            judge(star, options, answer, given)


def test_figures_come_from_the_plan_and_not_from_the_answer():
    star, options = wavelane.load("star"), Options(bounds=False)
    answer = {"wavelengths": [[1, 1], [2, 2], [3, 3]], "summary": {"wavelengths": 1}}
    assert judge(star, options, answer, given_routes(star, options)).summary.wavelengths == 3


def test_protection_is_refused():
    with pytest.raises(wavelane.InputError, match="turn protection off"):
        contest_options(wavelane.load("nsfnet"), Options(protection="dedicated"))


def test_cost_comes_before_slots():
    cheap, narrow = contest(cheap=(9, 10), narrow=(4, 10))
    rows = standings([[narrow | {"cost": 12.5}, cheap | {"cost": 12}]])
    assert [(row["method"], row["cost"]) for row in rows] == [("cheap", 12), ("narrow", 12.5)]
