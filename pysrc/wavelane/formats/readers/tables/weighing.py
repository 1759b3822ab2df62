"""A role for each column of a list. The jobs are filled in turn, and a near tie is left to the user."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from statistics import median
from typing import NamedTuple

from wavelane.formats.decisions import MARGIN
from wavelane.formats.readers.tables.columns import Column
from wavelane.formats.readers.tables.ends import Ends, overlap, ranked_ends
from wavelane.formats.readers.units import split_unit
from wavelane.formats.roles import COLUMN_ROLES, UNUSED, job_of
from wavelane.formats.rules import DEMAND_RULES, LINK_RULES

#: What each meaning of a heading is worth for a job, against 0 for leaving the job open.
_LENGTHS = {"length": 4, "value": 2, "": 1, "unknown": 0.5}
_AMOUNTS = {
    "count": 5,
    "channels": 5,
    "rate": 4,
    "traffic": 3,
    "capacity": 2,
    "value": 2,
    "": 1,
    "unknown": 0.5,
}
_AMOUNT_ROLES = {"count": "lightpaths", "channels": "lightpaths", "rate": "volume", "capacity": "volume"}
#: No link is this many km long, so a typical length above it may be in meters.
LONGEST_KM = 20_000


class Doubt(NamedTuple):
    text: str
    answers: list[tuple[Column, str]]


class _Offer(NamedTuple):
    merit: float
    column: Column
    role: str


@dataclass
class Reading:
    """`title_units` are the units that the titles mention, and `known` the nodes' names in other tables."""

    columns: list[Column]
    roles: dict[Column, str]
    title_units: list[str]
    known: Collection[str]
    doubts: list[Doubt] = field(default_factory=list)
    ends: Ends | None = None
    #: Other names for the nodes, from a second pair of columns.
    aliases: Mapping[str, str] = field(default_factory=dict)

    def column_for(self, job: str) -> Column | None:
        return next((column for column, role in self.roles.items() if job_of(role) == job), None)

    def as_links(self) -> "Reading":
        if self._take_ends():
            self._take_rules({**{key: key for key in LINK_RULES}, "slots": "channels"})
            if length := self._take("length", self._length):
                self._doubt_unit(length)
        return self

    def as_demands(self) -> "Reading":
        if self._take_ends():
            self._take_rules({key: key for key in DEMAND_RULES})
            self._take("amount", self._amount)
            self._take("protection", _by_heading("protection"))
        return self

    def as_nodes(self) -> "Reading":
        for job, roles in (("across", ("lon", "x")), ("up", ("lat", "y")), ("converts", ("converts",))):
            self._take(job, _by_heading(*roles))
        self._take("regenerates", _regenerates)
        if not self.column_for("across") and not self.column_for("up"):
            self._guess_coordinates()
        self._take("name", self._name, may_doubt=False)
        self._take("code", self._code, may_doubt=False)
        return self

    @property
    def _free(self) -> list[Column]:
        return [column for column in self.columns if column not in self.roles and column.values]

    def _take_ends(self) -> bool:
        fixed = {job: column for job in ("source", "target") if (column := self.column_for(job))}
        if not (ranked := ranked_ends(self._free, self.known, fixed)):
            return False
        is_prose = len(self.columns) > 2 and not any(each.title or each.is_numeric for each in self.columns)
        if is_prose and not fixed and not _has_sign(ranked[0], self.known):
            return False
        best = self.ends = ranked[0]
        self.roles |= {best.source: "source", best.target: "target"}
        near = [ends for ends in ranked[1:] if best.merit - ends.merit < MARGIN]
        alike = [
            ends for ends in ranked[1:] if ends.source.side < 0 < ends.target.side and best.is_like(ends)
        ]
        self.aliases = {theirs: ours for ends in alike for ours, theirs in best.twins(ends)}
        pair = f"{best.source} and {best.target}"
        if rival := next((ends for ends in near if not best.is_like(ends)), None):
            jobs = [job for job in ("source", "target") if getattr(best, job) is not getattr(rival, job)]
            answers = [(getattr(ends, jobs[0]), jobs[0]) for ends in (best, rival)]
            self.doubts.append(
                Doubt(f"the ends could be {pair}, or {rival.source} and {rival.target}", answers)
            )
        elif (
            not (fixed or _has_sign(best, self.known))
            and best.source.title
            and min(len(best.source.values), len(best.target.values)) > 2
        ):
            self.doubts.append(Doubt(f"nothing shows that {pair} name nodes", [(best.source, "source")]))
        return True

    def _take_rules(self, roles: Mapping[str, str]) -> None:
        """`roles` has the role for each rule that a heading can name."""
        for rule, role in roles.items():
            for column in self.columns:
                if column.rule == rule and column not in self.roles and not self.column_for(role):
                    self.roles[column] = role

    def _take(
        self, job: str, offer: Callable[[Column], Iterable[_Offer]], may_doubt: bool = True
    ) -> Column | None:
        """The column that this newly takes for the job."""
        offers = sorted(
            (each for column in self._free for each in offer(column)), key=lambda each: -each.merit
        )
        if self.column_for(job) or not offers or offers[0].merit < 0:
            return None
        best = offers[0]
        self.roles[best.column] = best.role
        rivals = [each for each in offers[1:] if best.merit - each.merit < MARGIN and _differ(best, each)]
        title = COLUMN_ROLES[best.role].title
        if may_doubt and rivals:
            text = f"the {title} could be {best.column} or {rivals[0].column}"
            self.doubts.append(Doubt(text, [(each.column, each.role) for each in (best, *rivals[:3])]))
        elif may_doubt and best.merit < MARGIN:
            text = f"{best.column} could be the {title}, or something else"
            self.doubts.append(Doubt(text, [(best.column, best.role), (best.column, UNUSED)]))
        return best.column

    def _length(self, column: Column) -> Iterable[_Offer]:
        return self._figure(column, "length", _LENGTHS, "m" if _is_large(column) else "km")

    def _amount(self, column: Column) -> Iterable[_Offer]:
        return self._figure(column, "amount", _AMOUNTS, _AMOUNT_ROLES.get(column.meaning, "traffic"))

    def _figure(self, column: Column, job: str, merits: Mapping[str, float], usual: str) -> Iterable[_Offer]:
        unit, meaning = column.cell_unit or column.unit, column.meaning
        if (
            meaning == "code"
            and not column.is_unique
            and re.fullmatch(r"(?i)number|num|no\.?|#", column.title)
        ):
            meaning = "unknown"  # Numbers that repeat are not the rows'.
        if column.side and len(column.title) == 1:
            meaning = ""  # The ends are taken, so this letter stands for something else.
        if meaning not in merits or job_of(unit) not in (job, ""):
            return
        merit = max(merits[meaning], 4) if unit else merits[meaning]
        # Text under a plain heading is a mistake to report. Under a vague one, it is something else.
        if (
            not column.is_numeric
            and meaning not in ("length", "count")
            and not (column.numbers and merit > 1)
        ):
            return
        assert self.ends
        is_first = column.at < min(self.ends.source.at, self.ends.target.at)
        if is_first and not column.title and (self.ends.source.title or column.rises):
            return  # The index of a data frame.
        if column.counts_rows and merit < 4:
            merit -= 3 if is_first else min(2.5, max(0, len(column.cells) - 4) / 2)
            merit = merit if is_first else max(merit, 0)
        is_short = len(column.title) > 0 and meaning == "" and not column.title.isdigit()
        is_foreign = meaning == "unknown" and not self.ends.source.side
        titled = [each for each in self.title_units if job_of(each) == job and usual != "lightpaths"]
        yield _Offer(merit + 0.5 * (is_foreign or is_short), column, unit or next(iter(titled), usual))

    def _doubt_unit(self, column: Column) -> None:
        if column.unit or column.cell_unit or any(job_of(unit) == "length" for unit in self.title_units):
            return
        if re.search(r"[(\[]|\bin\b|\b(cm|yd|yards|nmi|nm|kft)\b", column.title.replace("_", " ")):
            self.doubts.append(
                Doubt(f"the unit of {column} is not known", [(column, self.roles[column]), (column, UNUSED)])
            )
        elif _is_large(column):
            text = f"{column} has no unit, and is large for km"
            self.doubts.append(Doubt(text, [(column, "km"), (column, "m")]))

    def _guess_coordinates(self) -> None:
        numeric = [
            column for column in self._free[1:] if column.is_numeric and column.meaning in ("", "unknown")
        ]
        if len(numeric) >= 2:
            one, other = numeric[:2]
            self.roles |= {one: "lat", other: "lon"}
            text = f"{one} and {other} could be latitude and longitude, the reverse, or a drawing"
            self.doubts.append(Doubt(text, [(one, "lat"), (one, "lon"), (one, "x")]))

    def _name(self, column: Column) -> Iterable[_Offer]:
        merits = {"name": 4, "node": 3, "": 2, "unknown": 2, "code": 1, "index": 0}
        if column.meaning in merits and not column.is_measure:
            yield _Offer(
                merits[column.meaning] + 3 * (not column.is_numeric) + 6 * column.is_unique, column, "name"
            )

    def _code(self, column: Column) -> Iterable[_Offer]:
        name = self.column_for("name")
        matches, named = (len(each.values.intersection(self.known)) if each else 0 for each in (column, name))
        if column.is_unique and not column.is_measure and (matches > named or column.meaning == "code"):
            yield _Offer(matches + (column.meaning == "code") / 2, column, "code")


def _is_large(column: Column) -> bool:
    sizes = [float(cell) for cell in column.cells if re.fullmatch(r"[0-9]{1,18}(\.[0-9]+)?", cell)]
    return bool(sizes) and median(sizes) > LONGEST_KM


def _by_heading(*roles: str) -> Callable[[Column], Iterable[_Offer]]:
    def offer(column: Column) -> Iterable[_Offer]:
        # In Spanish, "longitud" is a length in a table of links and a longitude in one of nodes.
        meaning = "lon" if column.title.lower().startswith("longitud") else column.meaning
        if meaning in roles and not column.side:
            yield _Offer(2 - roles.index(meaning), column, meaning)

    return offer


def _regenerates(column: Column) -> Iterable[_Offer]:
    """Under such a heading there may also be a count of equipment, which is no answer."""
    if column.meaning == "regenerates" and (not column.is_numeric or column.values <= {"0", "1"}):
        yield _Offer(2, column, "regenerates")


def _has_sign(ends: Ends, known: Collection[str]) -> bool:
    """In a real list of some length, a heading, a known name or a name in both columns shows the ends."""
    _, one, other = ends
    return bool(one.side or other.side or overlap(one, other) or not one.values.isdisjoint(known))


def _differ(one: _Offer, other: _Offer) -> bool:
    """The same figures in two units are one reading. A later, bare column that never varies is a setting."""
    if not other.column.title and len(other.column.values) == 1 < len(one.column.values) - 1:
        return False
    sizes = [COLUMN_ROLES[each.role].size for each in (one, other)]
    for cells in zip(one.column.cells, other.column.cells, strict=True):
        try:
            first, second = (
                float(split_unit(cell)[0].replace(",", ".")) * size
                for cell, size in zip(cells, sizes, strict=True)
            )
        except ValueError:
            first, second = 0, float(cells[1] not in (cells[0], ""))
        if abs(first - second) > (sizes[0] != sizes[1]) * 0.02 * first:
            return True
    return False
