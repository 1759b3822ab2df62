"""A class's answers, marked against the teacher's copy of the exercise."""

import csv
import io
from collections.abc import Iterable
from dataclasses import dataclass, field

from wavelane.classroom.exercises.collecting import Submission
from wavelane.classroom.exercises.exercise import TASKS, Exercise, Figures
from wavelane.classroom.exercises.scoring import mark
from wavelane.formats.spreadsheet import csv_bytes
from wavelane.model.directions import DIRECTION_MARKS
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import UNPRINTABLE

_FIGURES = ("wavelengths", "hops", "converters")


@dataclass(frozen=True, kw_only=True)
class Row:
    name: str = ""
    source: str
    #: A mark's status, "unreadable" or "other exercise". The last two have no score.
    status: str
    score: int | None = None
    figures: Figures = field(default_factory=dict)
    explanation: str
    code: str = ""


def mark_all(exercise: Exercise, submissions: Iterable[Submission]) -> list[Row]:
    return [_row(exercise, submission) for submission in submissions]


def _row(exercise: Exercise, submission: Submission) -> Row:
    name, source = "", DIRECTION_MARKS.sub("", UNPRINTABLE.sub("", submission.source))
    try:
        answer = submission.read()
        name = DIRECTION_MARKS.sub("", answer.name)
        if answer.exercise_id != exercise.id:
            same = " with the same title" if answer.exercise_title == exercise.title else ""
            explanation = f"This answers another exercise{same}, {shown(answer.exercise_title)}."
            return Row(name=name, source=source, status="other exercise", explanation=explanation)
        found = mark(exercise, answer)
    except InputError as error:
        return Row(name=name, source=source, status="unreadable", explanation=str(error))
    return Row(
        name=name,
        source=source,
        status=found.status,
        score=found.score,
        figures=found.figures,
        explanation=found.explanation,
        code=answer.code,
    )


def _columns(task: str) -> list[str]:
    figures = TASKS[task] if task in ("regenerate", "pack") else _FIGURES
    return ["name", "source", "status", "score", *figures, "explanation"]


def marks_csv(exercise: Exercise, rows: Iterable[Row]) -> bytes:
    columns = _columns(exercise.task)
    return csv_bytes([columns, *(list(map((vars(row) | row.figures).get, columns)) for row in rows)])


def is_marks_csv(data: bytes) -> bool:
    """Whether a file holds marks and nothing else, such as a column that the teacher added."""
    try:
        rows = list(filter(None, csv.reader(io.StringIO(data.decode("utf-8-sig", "replace"), newline=""))))
    except csv.Error:
        return False
    return not rows or (rows[0] in map(_columns, TASKS) and all(len(row) == len(rows[0]) for row in rows))
