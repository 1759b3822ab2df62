"""Exercises with a reach, and on a flexible grid."""

# ruff: noqa: RUF001
import json
from dataclasses import replace
from itertools import combinations, product
from random import Random

import pytest

import wavelane
from wavelane import InputError
from wavelane.bridge import handle
from wavelane.classroom.exercises.answer import Answer
from wavelane.classroom.exercises.authoring import make_exercise
from wavelane.classroom.exercises.course import COURSE
from wavelane.classroom.exercises.editing import TrailEditor
from wavelane.classroom.exercises.exercise import Exercise
from wavelane.classroom.exercises.hints import hints
from wavelane.classroom.exercises.review import review
from wavelane.classroom.exercises.scoring import mark
from wavelane.classroom.exercises.sharing import answer_file
from wavelane.formats.scenario_json import scenario_to_dict

REACH, PACK = COURSE["regenerators"], COURSE["pack"]


def packed(lowest_slots):
    return " ".join(f"{route}:{low}" for route, low in zip(PACK.start.split(), lowest_slots, strict=True))


@pytest.mark.parametrize(
    ("lesson", "paths", "score", "explanation"),
    [
        (REACH, "ABCD@BC ABG@B BCDF@CD", 75, "5 regenerators, and the target is 4"),
        (REACH, "AEFD@F ABG@B BCDF@CD", 33, "1 runs 1,400 km from 'A' to 'F', past its reach of 1,000 km"),
        (REACH, "ABC ABG@B BCDF@CD", 33, "1 lightpath still needs a whole route"),
        (REACH, "AEFD@E AG BCDF@CD", 33, "2 uses A–G, which alone is longer than the reach"),
        (REACH, "AEFD@E ABG@B BGHDF@H", 33, "3 is regenerated at 'H', which cannot regenerate"),
        (REACH, "AEFD@EB ABG@B BCDF@CD", 33, "1 is regenerated at 'B', which is not next on its way"),
        (
            PACK,
            packed([1, 5, 1, 2, 1, 3]),
            33,
            "4 and lightpath 5 both use slot 2 on C–D: blocks may not overlap",
        ),
        (PACK, packed([1, 5, 1, 3, 1, 0]), 41, "1 lightpath still needs a block of slots"),
        (PACK, "AB:1 ABCD:557 BC:1 CD:3 CDE:1 DE:3", 41, "from slot 5 to slot 7 at C, which cannot convert"),
        (COURSE["overload"], "ABC@B ABCD BEC BECD", 37, "has regenerators, but there is no reach"),
    ],
)
def test_a_wrong_answer_is_explained(lesson, paths, score, explanation):
    found = mark(lesson.exercise, lesson.answer(paths))
    assert explanation in found.explanation
    assert found.score == score


@pytest.mark.parametrize(("order", "slots"), [([0, 1, 2, 3, 4, 5], 9), ([2, 5, 0, 1, 3, 4], 8)])
def test_first_fit_falls_into_the_trap_even_with_the_widest_first(order, slots):
    lowest = [0] * len(order)
    for at in order:
        lowest[at] = 1
        while mark(PACK.exercise, PACK.answer(packed(lowest))).status == "invalid":
            lowest[at] += 1
    found = mark(PACK.exercise, PACK.answer(packed(lowest)))
    assert found.explanation == f"Valid, but it takes {slots} slots, and the target is 6."


def every_placing(routes):
    return [
        f"{route}@{''.join(places)}"
        for route in routes.split()
        for count in range(len(route) - 1)
        for places in combinations(route[1:-1], count)
    ]


def checkers_verdict(lesson, paths):
    """Its kinds of violation, but for those of the figures, which the answer does not claim."""
    exercise = lesson.exercise
    document = wavelane.solve(exercise.scenario, conversion="none", bounds=False).to_dict()
    answer = zip(document["lightpaths"], lesson.answer(paths).lightpaths, paths.split(), strict=True)
    for number, (lightpath, entry, written) in enumerate(answer, 1):
        path = list(written.replace("@", ":").partition(":")[0])
        lightpath |= {
            "path": path,
            "wavelengths": [number] * len(entry.links),
            "regenerators": [],
        } | entry.to_dict()
    return {each.kind for each in wavelane.verify(exercise.scenario, document)} - {"total"}


@pytest.mark.parametrize("lesson", [REACH, PACK], ids=["regenerators", "pack"])
def test_marking_agrees_with_the_checker_and_no_valid_answer_beats_the_optimum(lesson):
    random = Random(1)
    ways = [every_placing(routes) for routes in ("ABCD AEFD ABGHD", "AG ABG", "BCDF BAEF BGHDF")]
    if lesson is PACK:
        ways = [[f"{route}:{low}" for low in (1, 3, 5)] for route in PACK.start.split()]
    marks = {paths: mark(lesson.exercise, lesson.answer(paths)) for paths in map(" ".join, product(*ways))}
    valid = [paths for paths, found in marks.items() if found.status != "invalid"]
    [(name, best)] = lesson.exercise.best.items()
    assert min(marks[paths].figures[name] for paths in valid) == best
    for paths in random.sample(valid, 5) + random.sample(list(marks), 20):
        assert (paths in valid) == (not checkers_verdict(lesson, paths)), paths


def test_a_click_on_a_whole_route_places_a_regenerator_and_rerouting_keeps_those_before():
    def editor(paths):
        return TrailEditor(REACH.exercise, REACH.answer(f"A A {paths}"), 2)

    assert editor("BGHDF@D").click_node("G") == REACH.answer("A A BGHDF@GD")
    assert editor("BGHDF@GD").click_node("G") == REACH.answer("A A BGHDF@D")
    assert editor("BGHDF@GD").click_link(5) == REACH.answer("A A BGHD@G")
    assert editor("BGHD@G").click_node("F") == REACH.answer("A A BGHDF@G")
    for node, refusal in (("H", "H cannot regenerate"), ("F", "ends at F"), ("A", "Click a link")):
        with pytest.raises(InputError, match=refusal):
            editor("BGHDF").click_node(node)
    runs = review(REACH.exercise, REACH.answer("A A BGHDF@G"))["trails"][2]["runs"]
    assert [(run["km"], run["is_too_long"]) for run in runs] == [(500, False), (1_350, True)]


def test_hints_turn_to_a_lightpath_that_has_too_many_regenerators():
    assert "Lightpath 1 can do with 1 regenerator" in hints(REACH.exercise, REACH.answer("ABCD@BC"))[2]
    assert "Lightpath 3 can do with 2" in hints(REACH.exercise, REACH.answer("AEFD@E ABG@B BGHDF@GHD"))[2]


def test_starting_routes_earn_nothing_until_a_regenerator_is_placed():
    scenario = replace(REACH.exercise.scenario, reach_km=1_200)
    exercise = make_exercise(scenario, title="T", task="regenerate", start="shortest")
    assert mark(exercise, REACH.answer("")).score == 0
    assert mark(exercise, REACH.answer("ABCD@C AG BAEF@AE")).status == "valid"


def test_a_block_may_not_run_past_the_band_or_over_a_closed_slot():
    scenario = PACK.exercise.scenario
    links = (replace(scenario.links[0], unavailable=(2,)), *scenario.links[1:])
    exercise = make_exercise(
        replace(scenario, links=links, channels=8), title="T", task="pack", start="shortest"
    )
    shown = review(exercise, PACK.answer(packed([1, 5, 1, 5, 1, 6])))
    assert [fault["text"] for fault in shown["faults"]] == [
        "Lightpath 2 and lightpath 4 both use slot 5 on C–D: blocks may not overlap.",
        "Lightpath 1 uses slot 2 on A–B, where it is unavailable.",
        "Lightpath 6 uses slot 9 on D–E, which has only 8 slots.",
    ]
    assert [cell[:2] for cell in shown["clashes"]] == [(2, 5), (2, 6), (0, 2), (3, 9)]


@pytest.mark.parametrize(
    ("scenario", "task", "message"),
    [
        (REACH.exercise.scenario, "route", "the task 'route' cannot honor the scenario's 'reach_km'"),
        (PACK.exercise.scenario, "assign", "the task 'assign' cannot honor the scenario's 'slots'"),
        (wavelane.load("eon-flexgrid"), "pack", "cannot honor the scenario's 'modes' and 'gbps'"),
        (wavelane.load("star"), "pack", "every lightpath is one slot wide"),
        (wavelane.load("star"), "regenerate", "there is no reach"),
        (
            replace(REACH.exercise.scenario, reach_km=550),
            "regenerate",
            "'A' to 'D' has no route within reach",
        ),
        (replace(REACH.exercise.scenario, reach_km=5_000), "regenerate", "no lightpath needs a regenerator"),
        (replace(PACK.exercise.scenario, channels=5), "pack", "task: no way was found to fit"),
    ],
)
def test_what_makes_no_such_exercise_is_refused_by_name(scenario, task, message):
    with pytest.raises(InputError, match=message):
        make_exercise(scenario, title="T", task=task, start="shortest")


def test_a_target_below_the_optimum_is_refused_and_another_reach_is_another_exercise():
    for lesson, target in ((REACH, {"regenerators": 3}), (PACK, {"slots": 5})):
        with pytest.raises(InputError, match="cannot be met; the proven optimum is"):
            make_exercise(
                lesson.exercise.scenario, title="T", task=lesson.task, start="shortest", target=target
            )
    scenarios = [replace(REACH.exercise.scenario, reach_km=km) for km in (1_000, 1_200)]
    assert len({make_exercise(each, title="T", task="regenerate").id for each in scenarios}) == 2


def test_a_stored_packing_may_not_allow_conversion():
    with pytest.raises(InputError, match=r"options\.conversion: must be 'none'"):
        Exercise.from_dict(PACK.exercise.to_dict() | {"options": {}})


@pytest.mark.parametrize(("lesson", "figure", "value"), [(REACH, "regenerators", 4), (PACK, "slots", 6)])
def test_an_answer_is_graded_by_command_with_the_tasks_own_figure(command, tmp_path, lesson, figure, value):
    document = answer_file(lesson.exercise, lesson.solution)
    assert Answer.from_dict(document) == lesson.solution
    (tmp_path / "team.json").write_text(json.dumps(document), encoding="utf-8")
    for _ in range(2):  # The marks lie among the answers, and are replaced.
        assert command("grade", lesson.id, tmp_path, "-o", tmp_path / "marks.csv")[0] == 0
    header, row = (tmp_path / "marks.csv").read_text("utf-8-sig").splitlines()
    assert header == f"name,source,status,score,{figure},explanation"
    assert f",correct,100,{value}," in row


@pytest.mark.parametrize(
    ("scenario", "keys"),
    [
        (REACH.exercise.scenario, "'reach_km'"),
        (PACK.exercise.scenario, "'slots'"),
        (wavelane.load("eon-flexgrid"), "'modes' and 'gbps'"),
    ],
)
def test_the_walkthrough_refuses_them_by_name(scenario, keys):
    request = json.dumps({"op": "steps_outline", "scenario": scenario_to_dict(scenario)})
    assert f"the paper's method cannot honor the scenario's {keys}" in handle(request, lambda _: None)
