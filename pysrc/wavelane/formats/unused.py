"""What a file holds and a reader did not take. It is all named, unless it is known not to bear on a plan."""

import re
import reprlib
from collections import Counter
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any

from wavelane.model.errors import shown
from wavelane.model.wording import counted

#: More unknown keys than this share one note.
MOST_NOTES = 10
_MOST_LISTED = 50
_COSMETIC = re.compile(
    "id|key|uid|name|label|alias|title|description|desc|comments?|notes?|url|author|creator|date|version"
    "|city|country|region|pop|population|timezone|pos|[xyzrgb]|graphics|labelgraphics|colou?r|fill|shape|style|icon",
    re.IGNORECASE,
)


class Record:
    """The attributes of one node, link or demand. Those that are never taken are left."""

    def __init__(self, attributes: Mapping[Any, Any], place: str = "") -> None:
        self.place = place
        self.left = {
            str(key): value
            for key, value in attributes.items()
            if value is not None and (not isinstance(value, str) or value)
        }

    def find(self, *names: str) -> str | None:
        """The key of the first of these that is left, in any case."""
        for name in names:
            if name in self.left:
                return name
            for key in self.left:
                if key.lower() == name:
                    return key
        return None

    def take(self, *names: str) -> Any:
        key = self.find(*names)
        return None if key is None else self.left.pop(key)

    def take_one_of(self, name: str, words: Collection[str]) -> str | None:
        """The value in lower case, if it is one of `words`. Any other value is left."""
        key = self.find(name)
        if key is None or not isinstance(value := self.left[key], str | int | float):
            return None
        if (word := str(value).strip().lower()) not in words:
            return None
        del self.left[key]
        return word


class Unused:
    def __init__(
        self,
        cosmetic: str = "",
        neutral: Mapping[str, Collection[str | float]] = {},
        meanings: Mapping[str, str] = {},
    ) -> None:
        """Each argument knows a key by its letters alone, in lower case.

        Args:
            cosmetic: A pattern for the format's own keys that cannot bear on a plan.
            neutral: The values by which a key asks for nothing.
            meanings: What to call a key.
        """
        self._cosmetic, self._neutral, self._meanings = re.compile(cosmetic or "(?!)"), neutral, meanings
        self._counts = Counter[tuple[str, str]]()
        self._firsts: dict[tuple[str, str], tuple[object, str]] = {}
        self._unknown: dict[str, list[str]] = {}

    def add(self, what: str, thing: str, place: str, example: object = None) -> None:
        """One more `thing` whose `what` is not used; or, with no `what`, that is not used at all."""
        self._counts[what, thing] += 1
        self._firsts.setdefault((what, thing), (example, place))

    def add_rest(self, thing: str, record: Record) -> None:
        for key, value in record.left.items():
            word = letters_of(key)
            if _COSMETIC.fullmatch(key) or self._cosmetic.fullmatch(word) or _is_blank(value):
                continue
            if word in self._neutral and _comparable(value) in self._neutral[word]:
                continue
            what = self._meanings.get(word) or shown(key)
            if word not in self._meanings and (what, thing) not in self._counts:
                self._unknown.setdefault(thing, []).append(what)
            self.add(what, thing, record.place, value)

    def notes(self) -> list[str]:
        surplus = {thing: keys[MOST_NOTES:] for thing, keys in self._unknown.items() if keys[MOST_NOTES:]}
        skipped = {(what, thing) for thing, keys in surplus.items() for what in keys}
        return [self._note(*each) for each in self._counts if each not in skipped] + [
            f"Did not use {counted(len(keys), f'more {thing} attribute')}: {first_few(keys)}."
            for thing, keys in surplus.items()
        ]

    def _note(self, what: str, thing: str) -> str:
        count, (example, place) = self._counts[what, thing], self._firsts[what, thing]
        things = "the network" if thing == "network" else counted(count, thing)
        note = f"Did not use {what} of {things}" if what else f"Did not use {things}"
        if example is not None:
            note += f"{', such as' if count > 1 else ':'} {brief(example)}"
        elif count > 1:
            note += ", the first"
        return f"{note} at {place}." if place else f"{note}."


def first_few(keys: list[str]) -> str:
    return ", ".join(keys[:_MOST_LISTED]) + (" and others" if len(keys) > _MOST_LISTED else "")


@lru_cache(maxsize=1024)
def letters_of(key: str) -> str:
    """The same for `maxPathLength` and `max_path_length`."""
    return "".join(filter(str.isalpha, key[:100].lower()))


def _is_blank(value: object, depth: int = 4) -> bool:
    """YANG writes "no value" as `[null]`, also inside objects."""
    if isinstance(value, dict | list | tuple):
        parts = value.values() if isinstance(value, dict) else value
        return depth > 0 and all(_is_blank(part, depth - 1) for part in parts)
    return value is None or (isinstance(value, str) and not value.strip())


def _comparable(value: Any) -> str | float | None:
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        return value.strip().lower() if isinstance(value, str) else None


def brief(value: object) -> str:
    text = reprlib.repr(value) if isinstance(value, dict | list | tuple) else shown(value)
    return text if len(text) <= 80 else text[:77] + "..."
