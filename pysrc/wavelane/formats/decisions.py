"""What an import decided, and the choices by which the user overrules it."""

import codecs
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from wavelane.examples.mode_tables import MODE_TABLES
from wavelane.formats.code_pages import CODE_PAGES
from wavelane.formats.roles import COLUMN_ROLES, TABLE_ROLES
from wavelane.model.errors import InputError, shown

#: Readings are weighed in points. Where two differ by less than this, the user is asked.
MARGIN = 0.9
#: Each choice's values, with their titles. `capacity` is a number, and `_MAPS` take names to values.
CHOICES: dict[str, dict[str, str]] = {
    "traffic": {"duplex": "Duplex", "directed": "Directed"},
    "opposite_arcs": {"fold": "One link", "keep": "Two parallel links"},
    "parallel_links": {"keep": "Keep them", "merge": "Keep the shortest"},
    "positions": {"map": "Longitude and latitude", "drawing": "A drawing", "none": "Lay out anew"},
    "match": {"name": "By name", "from-0": "By position, from 0", "from-1": "By position, from 1"},
    "spellings": {"merge": "One node", "keep": "Separate nodes"},
    "decimal": {"point": "Decimal point", "comma": "Decimal comma"},
    "encoding": CODE_PAGES,
    "modes": {
        "none": "Whole lightpaths",
        **{name: f"Gb/s: {table.title.lower()}" for name, table in MODE_TABLES.items()},
        "own": "Gb/s: the scenario's modes",
    },
}
_MAPS: dict[str, Collection[str]] = {"columns": COLUMN_ROLES, "sheets": TABLE_ROLES}
#: `load` has always accepted these, and they have never changed what it returns.
_IDLE = ("role", "order")


@dataclass(frozen=True)
class Decision:
    text: str
    #: The choice that changes it, and the value that was used.
    choice: str | None = None
    value: str | float | None = None


@dataclass(frozen=True)
class Question:
    """Two readings are plausible, and they differ."""

    text: str
    #: The choice that settles it, or the key of a table or a column.
    about: tuple[str, ...]
    flags: tuple[str, ...]


@dataclass
class Decisions:
    chosen: Mapping[str, Any] = field(default_factory=dict)
    #: Whether a message may name the command's flags. The page has menus for them.
    has_flags: bool = True
    made: list[Decision] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    #: The first rows of each table, with the roles that were given to it and to its columns.
    previews: list[dict[str, Any]] = field(default_factory=list)
    #: Whether a file had to be interpreted, so that the user should see the result before it is used.
    is_foreign: bool = False

    def __post_init__(self) -> None:
        self.chosen = {name: value for name, value in self.chosen.items() if value is not None}
        for name, value in self.chosen.items():
            if name == "capacity":
                if (
                    isinstance(value, bool)
                    or not isinstance(value, int | float)
                    or not 1e-12 <= value <= 1e18
                ):
                    raise InputError(f"capacity: must be a number above 0, not {shown(value)}")
            elif name == "encoding":
                try:
                    b"a".decode(codecs.lookup(value).name, "ignore")
                except (LookupError, TypeError, ValueError):
                    raise InputError(f"encoding: there is no text encoding {shown(value)}") from None
            elif name in _MAPS:
                if not isinstance(value, Mapping):
                    raise InputError(f"{name}: must take names to roles, not {shown(value)}")
                for key, role in value.items():
                    _check(role, _MAPS[name], f"{name}: the role of {shown(key)}")
            elif name in CHOICES:
                _check(value, CHOICES[name], name)
            elif name not in _IDLE:
                known = ", ".join(("capacity", *_MAPS, *CHOICES))
                raise InputError(f"there is no choice {shown(name)}; choose from {known}")

    def choose(self, choice: str, default: Any) -> Any:
        return self.chosen.get(choice, default)

    def say(self, text: str, choice: str | None = None, value: str | float | None = None) -> None:
        if (decision := Decision(text, choice, value)) not in self.made:
            self.made.append(decision)

    def ask(self, text: str, flags: Iterable[str], *about: str) -> None:
        """Reading goes on with the likelier answer, so that the page can show it."""
        self.questions.append(Question(text, about, tuple(dict.fromkeys(flags))))

    @contextmanager
    def settled(self, advice: str = "") -> Iterator[None]:
        """Stops for the first open question. That comes before an error, which a wrong guess may have caused."""
        try:
            yield
        except InputError:
            if not self.questions:
                raise
        for question in self.questions:
            raise InputError(f"{question.text}; {advice or 'choose with ' + ' or '.join(question.flags)}")

    def say_which_were_idle(self) -> None:
        used = {decision.choice for decision in self.made}
        for name in self.chosen.keys() - used - set(_IDLE):
            self.say(f"The choice {shown(name)} does not apply to this input.")


def _check(value: object, values: Collection[str], place: str) -> None:
    if not isinstance(value, str) or value not in values:
        raise InputError(f"{place}: must be one of {', '.join(values)}, not {shown(value)}")


def some_of(items: Iterable[str]) -> str:
    listed = list(dict.fromkeys(items))
    return ", ".join(map(shown, listed[:3])) + (" and others" if len(listed) > 3 else "")
