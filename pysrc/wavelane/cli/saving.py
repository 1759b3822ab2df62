"""What `-o` may name. Each command asks before its work starts."""

import os
import re
from argparse import Namespace
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from wavelane.cli.progress import notice
from wavelane.cli.reading import scenario_inputs
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.formats.source import Source
from wavelane.model.documents import parse_json
from wavelane.model.errors import InputError
from wavelane.model.scenario import Scenario

#: Writing again may turn 5 into 5.0, and change the line ends.
_SPELLING = re.compile(rb"\.0\b|\r")


def is_same_file(one: str | Path, other: str | Path | None) -> bool:
    """By any name or link. A terminal or a pipe holds nothing to lose, so it does not count."""
    try:
        return other is not None and Path(one).is_file() and Path(one).samefile(other)
    except OSError:  # A share link is too long to be a file's name.
        return False


def refuse_overwriting(output: str | None, inputs: Iterable[str | Path], flag: str = "-o") -> None:
    for name in inputs:
        if is_same_file(name, output):
            what = "is an input" if str(name) == output else f"is the same file as the input {name}"
            raise InputError(
                f"{output}: {what}, and writing would destroy it; choose another name for {flag}"
            )


def check_tables(arguments: Namespace, inputs: Sequence[str | Path]) -> None:
    """Those that `solve` saves beside its plan."""
    named = {"-o": arguments.output} if arguments.output else {}
    for flag, path in (("--work-order", arguments.work_order), ("--materials", arguments.materials)):
        if not path:
            continue
        refuse_overwriting(path, inputs, flag)
        for earlier, other in named.items():
            if is_same_file(other, path) or os.path.realpath(other) == os.path.realpath(path):
                raise InputError(f"{path}: {earlier} names this file too; choose another name for {flag}")
        check_ending(path, ".csv", refused=".xlsx", writer=flag)
        named[flag] = path


def refuse_lossy_conversion(arguments: Namespace, scenario: Scenario, data: bytes) -> None:
    inputs = [name for name in scenario_inputs(arguments) if is_same_file(name, arguments.output)]
    if inputs and not _loses_nothing(Source.open(arguments.output), scenario, data):
        refuse_overwriting(arguments.output, inputs)


def _loses_nothing(old: Source, scenario: Scenario, data: bytes) -> bool:
    """Only of Wavelane's own JSON is it known that reading takes in all that it holds."""
    with suppress(InputError):
        ignored: list[str] = []
        held = scenario_from_dict(parse_json(old.text), ignored.append)
        return not ignored and held in (scenario, scenario.without_traffic())
    return _SPELLING.sub(b"", old.data) == _SPELLING.sub(b"", data)


def check_ending(output: str | None, written: str, refused: str, writer: str = "this command") -> None:
    """Other programs go by a file's ending, and would fail to open it."""
    ending = Path(output or "").suffix.lower()
    if ending == refused:
        raise InputError(f"{output}: {writer} writes {written}, not {ending}")
    if ending not in ("", ".txt", written):
        notice(f"{output}: {writer} writes {written}, whatever the ending")
