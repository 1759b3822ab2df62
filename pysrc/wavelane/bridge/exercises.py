"""Exercises: the course, work in progress, authoring and marking."""

from base64 import b64decode, b64encode
from dataclasses import asdict

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.classroom.exercises.answer import Answer
from wavelane.classroom.exercises.authoring import make_exercise
from wavelane.classroom.exercises.collecting import refused, submissions_in
from wavelane.classroom.exercises.course import COURSE
from wavelane.classroom.exercises.editing import TrailEditor, toggle_side
from wavelane.classroom.exercises.exercise import TASKS, Exercise
from wavelane.classroom.exercises.hints import hints
from wavelane.classroom.exercises.marking import mark_all, marks_csv
from wavelane.classroom.exercises.review import review
from wavelane.classroom.exercises.sharing import answer_file, link_contents_of, read_teachers_copy
from wavelane.classroom.exercises.wording import goal
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.formats.source import Source, located
from wavelane.model.documents import format_json
from wavelane.model.errors import InputError
from wavelane.planning.options import Options


def _course(request: Json, emit: Emit) -> Json:
    return {
        "lessons": [
            {"id": each.id, "title": each.title, "summary": each.summary} for each in COURSE.values()
        ],
        "figures": TASKS,
    }


def _lesson(request: Json, emit: Emit) -> Json:
    return link_contents_of(COURSE[request["id"]].exercise).to_dict()


def _solution(request: Json, emit: Emit) -> Json:
    lesson = COURSE[request["id"]]
    return {"steps": lesson.steps, "answer": lesson.solution.to_dict()}


def _work(request: Json) -> tuple[Exercise, Answer]:
    with located("in the exercise"):
        exercise = Exercise.from_dict(request["exercise"])
    if request.get("answer") is None:
        return exercise, Answer(exercise_id=exercise.id, exercise_title=exercise.title)
    with located("in the answer"):
        return exercise, Answer.from_dict(request["answer"])


def _review(request: Json, emit: Emit) -> Json:
    exercise, answer = _work(request)
    return review(exercise, _edited(exercise, answer, request["edit"]) if "edit" in request else answer)


def _edited(exercise: Exercise, answer: Answer, edit: Json) -> Answer:
    if exercise.task == "cut":
        return toggle_side(answer, edit["node"])
    editor = TrailEditor(exercise, answer, edit["trail"])
    if "node" in edit:
        return editor.click_node(edit["node"])
    if "link" in edit:
        return editor.click_link(edit["link"])
    return editor.assign(edit["wavelength"], edit.get("fiber")) if "wavelength" in edit else editor.clear()


def _hints(request: Json, emit: Emit) -> Json:
    return {"hints": hints(*_work(request))}


def _answer_file(request: Json, emit: Emit) -> Json:
    return {"text": format_json(answer_file(*_work(request)))}


def _author(request: Json, emit: Emit) -> Json:
    exercise = make_exercise(
        scenario_from_dict(request["scenario"]),
        title=request["title"],
        text=request["text"],
        task=request["task"],
        options=Options.from_dict(request["options"]),
        start=request["start"] or (),
        target=request["target"],
    )
    contents = link_contents_of(exercise).to_dict()
    return {"contents": contents, "goal": goal(exercise), "text": format_json(exercise.to_dict())}


def _mark(request: Json, emit: Emit) -> Json:
    exercise = (
        COURSE[request["lesson"]].exercise if request.get("lesson") else _teachers_copy(request["exercise"])
    )
    pasted = request["text"].strip()
    submissions = submissions_in(Source("pasted", pasted.encode(errors="replace"))) if pasted else []
    for file in request["files"]:
        if "error" in file:
            submissions.append(refused(file["name"], file["error"]))
        else:
            submissions += submissions_in(Source(file["name"], b64decode(file["base64"])))
    if not submissions:
        raise InputError("Paste the answers' links, or choose their files.")
    rows = mark_all(exercise, submissions)
    return {
        "title": exercise.title,
        "rows": list(map(asdict, rows)),
        "csv": b64encode(marks_csv(exercise, rows)).decode(),
    }


def _teachers_copy(given: Json) -> Exercise:
    with located(given["name"]):
        text = given["text"] if "text" in given else Source(given["name"], b64decode(given["base64"])).text
        return read_teachers_copy(text)


OPERATIONS: Operations = {
    "course": _course,
    "lesson": _lesson,
    "lesson_solution": _solution,
    "review_answer": _review,
    "exercise_hints": _hints,
    "answer_file": _answer_file,
    "make_exercise": _author,
    "mark_answers": _mark,
}
