"""A file's name and bytes, and the one place where bytes become text."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import Any

from wavelane.formats.encodings import unicode_text
from wavelane.model import limits
from wavelane.model.documents import parse_json
from wavelane.model.errors import InputError
from wavelane.model.scenario import UNPRINTABLE

_PART_BYTES = 1_000_000


@dataclass(frozen=True)
class Source:
    name: str
    data: bytes
    room: limits.Room = limits.USUAL_ROOM

    def __post_init__(self) -> None:
        with located(self.name):
            limits.check_file_size(len(self.data), self.room.bytes)

    @classmethod
    def open(cls, path: str | PathLike[str], room: limits.Room = limits.USUAL_ROOM) -> "Source":
        try:
            with Path(path).open("rb") as file:
                # In parts, because one read would set aside all the room, however small the file.
                parts = islice(iter(partial(file.read, _PART_BYTES), b""), room.bytes // _PART_BYTES + 1)
                return cls(str(path), b"".join(parts), room)
        except OSError as error:
            raise InputError(f"{path}: cannot be read: {error.strerror}") from None

    @property
    def short_name(self) -> str:
        return UNPRINTABLE.sub("", Path(self.name).name)

    @property
    def stem(self) -> str:
        """The file's name without folder or ending, fit to name a scenario."""
        return UNPRINTABLE.sub("", Path(self.name).stem).strip()[: limits.MAX_NAME_LENGTH]

    @cached_property
    def text(self) -> str:
        try:
            text = unicode_text(self.data)
        except UnicodeDecodeError as error:
            line = self.data.count(b"\n", 0, error.start) + 1
            raise InputError(f"line {line}: is not Unicode text; save the file as UTF-8") from None
        if not text.strip():
            raise InputError("the file is empty")
        return text


def numbered_lines(text: str) -> list[tuple[int, str]]:
    """The lines that are not blank, whatever ends them."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    limits.check_count(text.count("\n"), limits.MAX_LINES, "lines")
    return [(number, line) for number, line in enumerate(text.split("\n"), 1) if line and not line.isspace()]


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put a file's name, or any other place, in front of the errors raised inside."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def own_document(source: Source, *formats: str) -> dict[str, Any]:
    """The file's JSON object, if its text names one of Wavelane's formats. Otherwise it is empty."""
    try:
        is_likely = any(f'"{name}"' in source.text for name in formats)
    except InputError:
        return {}
    with located(source.name):
        return (
            dict(parse_json(source.text, source.room))
            if is_likely and source.text.lstrip().startswith("{")
            else {}
        )
