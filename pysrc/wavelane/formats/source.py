"""A file's name and bytes, and the one place where bytes become text."""

import codecs
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path

from wavelane import limits
from wavelane.errors import InputError
from wavelane.scenario import UNPRINTABLE

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Source:
    name: str
    data: bytes

    def __post_init__(self) -> None:
        with located(self.name):
            limits.check_file_size(len(self.data))

    @classmethod
    def open(cls, path: str | PathLike[str]) -> "Source":
        try:
            with Path(path).open("rb") as file:
                return cls(str(path), file.read(limits.MAX_FILE_BYTES + 1))
        except OSError as error:
            raise InputError(f"{path}: cannot be read: {error.strerror}") from None

    @property
    def stem(self) -> str:
        """The file's name without folder or ending, fit to name a scenario."""
        return UNPRINTABLE.sub("", Path(self.name).stem).strip()[: limits.MAX_NAME_LENGTH]

    @cached_property
    def text(self) -> str:
        encoding = next((name for mark, name in _MARKS if self.data.startswith(mark)), "utf-8-sig")
        try:
            text = self.data.decode(encoding)
        except UnicodeDecodeError as error:
            line = self.data.count(b"\n", 0, error.start) + 1
            raise InputError(f"line {line}: is not Unicode text; save the file as UTF-8") from None
        if not text.strip():
            raise InputError("the file is empty")
        return text


def write_file(path: str | PathLike[str], data: bytes) -> None:
    try:
        Path(path).write_bytes(data)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put a file's name, or any other place, in front of the errors raised inside."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
