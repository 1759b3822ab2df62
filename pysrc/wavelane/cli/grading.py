"""`wavelane grade`: a row of CSV for each answer."""

import codecs
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from wavelane.classroom.exercises.collecting import Submission, refused, submissions_in
from wavelane.classroom.exercises.course import COURSE
from wavelane.classroom.exercises.exercise import Exercise
from wavelane.classroom.exercises.marking import is_marks_csv, mark_all, marks_csv
from wavelane.classroom.exercises.sharing import read_teachers_copy
from wavelane.cli.saving import check_ending, is_same_file, refuse_overwriting
from wavelane.cli.streams import emit
from wavelane.formats.link import is_link
from wavelane.formats.output import write_file
from wavelane.formats.source import Source, located
from wavelane.model.errors import InputError
from wavelane.model.wording import counted

SUMMARY = "mark a class's answers to an exercise, as CSV"


def add_arguments(parser: ArgumentParser) -> None:
    parser.set_defaults(command=grade)
    parser.add_argument(
        "exercise", metavar="EXERCISE", help=f"your file or link, or one of the course: {', '.join(COURSE)}"
    )
    parser.add_argument(
        "answers",
        metavar="ANSWERS",
        nargs="+",
        help="folders, answer files, links, or text or CSV files of links",
    )
    parser.add_argument("-o", "--output", metavar="FILE", help="write to this file")


def grade(arguments: Namespace) -> int:
    exercise, output = _exercise(arguments.exercise), arguments.output
    refuse_overwriting(output, [arguments.exercise])
    files = {name: _files_at(name) for name in arguments.answers if not is_link(name)}
    replaced = [path for paths in files.values() for path in paths if is_same_file(path, output)]
    if replaced and not is_marks_csv(Source.open(output).data):
        refuse_overwriting(output, replaced)
    check_ending(output, ".csv", refused=".xlsx")
    rows = mark_all(exercise, _submissions(arguments, files))
    if not rows:
        raise InputError(f"{', '.join(arguments.answers)}: holds no answers")
    if output:
        write_file(output, marks_csv(exercise, rows))
    else:
        emit(marks_csv(exercise, rows).removeprefix(codecs.BOM_UTF8))
    unmarked = sum(row.score is None for row in rows)
    rest = f"; {unmarked:,} more could not be marked" if unmarked else ""
    print(f"note: marked {counted(len(rows) - unmarked, 'answer')}{rest}", file=sys.stderr)
    return 0


def _exercise(name: str) -> Exercise:
    if is_link(name):
        with located("the exercise's link"):
            return read_teachers_copy(name)
    if name.lower() in COURSE and not Path(name).is_file():
        return COURSE[name.lower()].exercise
    if not os.path.lexists(name):
        raise InputError(f"{name}: is neither a file nor an exercise of the course ({', '.join(COURSE)})")
    source = Source.open(name)
    with located(name):
        return read_teachers_copy(source.text)


def _submissions(arguments: Namespace, files: dict[str, list[Path]]) -> Iterator[Submission]:
    """The exercise and the earlier marks may lie among the answers."""
    for position, name in enumerate(arguments.answers, 1):
        if is_link(name):
            yield from submissions_in(Source(f"link {position}", name.encode(errors="replace")))
        for path in files.get(name, ()):
            if not (is_same_file(path, arguments.exercise) or is_same_file(path, arguments.output)):
                try:
                    yield from submissions_in(Source.open(path))
                except InputError as error:
                    yield refused(str(path), str(error).removeprefix(f"{path}: "))


def _files_at(name: str) -> list[Path]:
    """Course sites give each student a folder. Archives and file managers add hidden files."""
    if not os.path.lexists(name):
        raise InputError(f"{name}: there is no such file or folder")
    if not (folder := Path(name)).is_dir():
        return [folder]
    return [
        path
        for path in sorted(folder.rglob("*"))
        if path.is_file() and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    ]
