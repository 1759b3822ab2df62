"""Exercises on networks with channels and pins."""

# ruff: noqa: RUF001
import json
from dataclasses import replace
from itertools import product

import pytest

import wavelane
from wavelane import Demand, InputError, Pin
from wavelane.bridge import handle
from wavelane.classroom.contest.judging import contest_options
from wavelane.classroom.exercises.authoring import make_exercise
from wavelane.classroom.exercises.course import COURSE
from wavelane.classroom.exercises.editing import TrailEditor
from wavelane.classroom.exercises.exercise import Exercise
from wavelane.classroom.exercises.review import review
from wavelane.classroom.exercises.scoring import mark
from wavelane.classroom.exercises.sharing import answer_file
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.planning.options import Options

FIT, GROW = COURSE["fit"], COURSE["grow"]


@pytest.mark.parametrize(
    ("lesson", "paths", "score", "explanation"),
    [
        (FIT, "ABCD ABC A A BEC B B CD C", 28, "carries 4 of 9 lightpaths, and the target is 7"),
        (FIT, "A A AB AB BC BEC BEC CD CD", 35, "E–C has load 2, but room for 1"),
        (FIT, "AB A AB A BC BC BEC CD CD", 42, "1 lightpath still needs a whole route"),
        (GROW, "ADE:2 AB:1 EF:2 EF:1 DE:1 ABC:2", 50, "Lightpath 1 is in service, but has been moved"),
        (GROW, "ABE:2 AB:1 EF:2 EF:1 DE:1 ABC:3", 33, "uses λ3 on A–B, which has only 2 channels"),
        (GROW, "ABE:2 AB:1 EF:2 EF:1 DE:1 ADEBC:2211", 33, "at E, which cannot convert"),
        (GROW, "ABE:2 AB:1 EF:2 EF:1 DE:1 ABC:1", 33, "Lightpath 2 and lightpath 6 both use λ1"),
    ],
)
def test_a_wrong_answer_is_explained(lesson, paths, score, explanation):
    found = mark(lesson.exercise, lesson.answer(paths))
    assert explanation in found.explanation
    assert found.score == score


def test_no_sound_answer_carries_more_than_the_optimum():
    ways = ["A ABCD ABECD", "A ABC ABEC", "A AB", "A AB", *["B BC BEC"] * 3, "CD", "C CD"]
    marks = [mark(FIT.exercise, FIT.answer(" ".join(each))) for each in product(*map(str.split, ways))]
    assert max(each.figures["carried"] for each in marks if each.status != "invalid") == 7


def test_the_pins_cost_what_the_text_says():
    afresh = wavelane.solve(replace(GROW.exercise.scenario, pinned=()), conversion="none")
    assert (GROW.exercise.best["hops"], afresh.summary.hops) == (10, 8)


def test_without_conversion_what_fits_needs_wavelengths_that_are_available():
    exercise = make_exercise(FIT.exercise.scenario, title="T", task="fit", options=Options(conversion="none"))
    assert mark(exercise, FIT.answer("A A AB:1 AB:2 BC:1 BC:2 BEC:1 CD:1 CD:2")).score == 100
    found = mark(exercise, FIT.answer("A A AB:1 AB:2 BC:1 BC:2 BEC:2 CD:1 CD:2"))
    assert "λ2 on E–C, where it is unavailable" in found.explanation
    shown = review(exercise, FIT.answer(""))
    assert (shown["wavelength_count"], shown["closed"], shown["rooms"]) == (2, [(4, 2)], [2, 2, 2, 2, 1])


def test_a_click_cannot_move_a_pin_but_gives_wavelengths_to_one_that_has_none():
    editor = TrailEditor(GROW.exercise, GROW.answer(""), 0)
    for click in (lambda: editor.click_node("A"), lambda: editor.click_link(0), lambda: editor.assign(2)):
        with pytest.raises(InputError, match="Lightpath 1 is in service"):
            click()
    scenario = replace(GROW.exercise.scenario, pinned=[Pin("C", "A", (1, 0))])
    exercise = make_exercise(scenario, title="T", task="plan")
    assert TrailEditor(exercise, GROW.answer(""), 5).assign(2).lightpaths[5].to_dict() == {
        "links": [0, 1],
        "wavelengths": [2, 2],
    }


@pytest.mark.parametrize(
    ("scenario", "task", "message"),
    [
        (
            wavelane.load("west"),
            "plan",
            "the task 'plan' cannot honor the scenario's 'risks', 'via' and 'diverse'",
        ),
        (GROW.exercise.scenario, "route", "cannot honor the scenario's 'pinned'"),
        (FIT.exercise.scenario, "cut", "cannot honor the scenario's 'channels' and 'unavailable'"),
        (FIT.exercise.scenario, "plan", "no plan was found that carries all 9 lightpaths"),
        (wavelane.load("star"), "fit", "everything fits"),
    ],
)
def test_what_an_exercise_cannot_honor_is_refused_by_name(scenario, task, message):
    with pytest.raises(InputError, match=message):
        make_exercise(scenario, title="T", task=task)


def test_a_target_past_what_fits_is_refused():
    with pytest.raises(InputError, match="the proven optimum is 7 lightpaths"):
        make_exercise(FIT.exercise.scenario, title="T", task="fit", target={"carried": 8})


def test_only_an_exercise_that_uses_something_new_is_version_2():
    for lesson in COURSE.values():
        document = answer_file(lesson.exercise, lesson.solution)
        assert document["version"] == 1 + (lesson.id == "regenerators")
        assert document["exercise"]["version"] == 1 + (lesson.id in ("fit", "grow", "regenerators", "pack"))
        assert Exercise.from_dict(document["exercise"]) == lesson.exercise


def test_other_channels_make_another_exercise():
    scenarios = [replace(FIT.exercise.scenario, channels=count) for count in (2, 3)]
    assert len({make_exercise(each, title="T", task="fit").id for each in scenarios}) == 2


def test_the_walkthrough_and_the_contest_refuse_rules_by_name():
    scenario = replace(wavelane.load("detour"), demands=[Demand("A", "D", via=("E",))])
    request = json.dumps({"op": "steps_outline", "scenario": scenario_to_dict(scenario)})
    assert "cannot honor the scenario's 'via'" in handle(request, lambda _: None)
    with pytest.raises(InputError, match="cannot honor the scenario's 'channels' and 'via'"):
        contest_options(scenario, Options(channels=4))
