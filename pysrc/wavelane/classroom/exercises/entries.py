"""A path as it is stored in an exercise or an answer: links from the source on, and their wavelengths."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from wavelane.model import limits
from wavelane.model.documents import field, list_of, records
from wavelane.model.errors import InputError

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Entry:
    """It may be unfinished: the links may stop short, and wavelength 0 means that none is chosen yet."""

    links: tuple[int, ...] = ()
    wavelengths: tuple[int, ...] = ()
    backup: "Entry | None" = None
    #: The names of the nodes where it is regenerated, in its order.
    regenerators: tuple[str, ...] = ()

    @classmethod
    def along(cls, links: tuple[int, ...]) -> "Entry":
        return cls(links, (0,) * len(links))

    def to_dict(self) -> dict[str, Any]:
        return {
            "links": list(self.links),
            **({"wavelengths": list(self.wavelengths)} if any(self.wavelengths) else {}),
            **({"regenerators": list(self.regenerators)} if self.regenerators else {}),
            **({"backup": self.backup.to_dict()} if self.backup else {}),
        }


def read_entries(document: Mapping[str, Any], key: str) -> tuple[Entry, ...]:
    if key not in document:
        return ()
    limits.check_count(len(field(document, key, list, "")), limits.MAX_LIGHTPATHS, "lightpaths")
    entries = []
    for place, record in records(document, key):
        backup = (
            _path(field(record, "backup", dict, place), f"{place}.backup") if "backup" in record else None
        )
        entries.append(_path(record, place, backup))
    return tuple(entries)


def _path(record: Mapping[str, Any], place: str, backup: Entry | None = None) -> Entry:
    links = list_of(record, "links", int, place)
    wavelengths = list_of(record, "wavelengths", int, place) if "wavelengths" in record else [0] * len(links)
    if len(wavelengths) != len(links):
        raise InputError(f"{place}.wavelengths: must hold one number for each of its {len(links):,} links")
    for link, wavelength in zip(links, wavelengths, strict=True):
        limits.check_whole(link, 0, limits.MAX_LINKS, f"{place}.links")
        limits.check_whole(wavelength, 0, 2 * limits.MAX_LIGHTPATHS, f"{place}.wavelengths")
    regenerators = list_of(record, "regenerators", str, place) if "regenerators" in record else []
    return Entry(tuple(links), tuple(wavelengths), backup, tuple(regenerators))


def read_text(record: Mapping[str, Any], key: str, longest: int, place: str = "") -> str:
    """Optional text, without the characters that could rewrite a terminal."""
    text = field(record, key, str, place) if key in record else ""
    if len(text) > longest:
        raise InputError(f"{key}: is longer than the limit of {longest:,} characters")
    return _UNPRINTABLE.sub("", text)


def read_line(record: Mapping[str, Any], key: str, place: str = "") -> str:
    return " ".join(read_text(record, key, limits.MAX_NAME_LENGTH, place).split())
