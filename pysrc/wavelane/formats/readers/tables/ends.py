"""Which two columns name the ends. Every pair is weighed, by its headings and its contents together."""

from collections.abc import Collection
from itertools import combinations
from typing import NamedTuple

from wavelane.formats.readers.tables.columns import Column
from wavelane.formats.readers.tables.headings import SOURCE, TARGET

#: A pair with this merit is beyond doubt, unless another comes near it.
SURE = 3
_MOST_CANDIDATES = 12
_NAMING = {"node": 1, "name": 0, "code": 0, "": 0, "unknown": 0, "x": -1, "y": -1}
_NO_NODE = -8


class Ends(NamedTuple):
    merit: float
    source: Column
    target: Column

    def is_like(self, other: "Ends") -> bool:
        """Whether both give one network, such as by codes and by names."""
        twins = self.twins(other)
        return len(twins) == len(dict(twins)) == len({theirs for _, theirs in twins})

    def twins(self, other: "Ends") -> set[tuple[str, str]]:
        ours, theirs = (each.source.cells + each.target.cells for each in (self, other))
        return set(zip(ours, theirs, strict=True))


def ranked_ends(columns: list[Column], known: Collection[str], fixed: dict[str, Column]) -> list[Ends]:
    """Best first. `known` are nodes' names from other tables, and `fixed` the ends that the user chose."""
    is_headed = any(column.title for column in columns)
    alone = {column: _merit_alone(column, known, is_headed) for column in columns if column.values}
    likely = sorted(alone, key=lambda column: -alone[column])[:_MOST_CANDIDATES]
    alone |= dict.fromkeys(fixed.values(), SURE)
    is_bare = not is_headed and all(column.is_numeric for column in columns)
    ranked = []
    for one, other in combinations(sorted({*likely, *fixed.values()}, key=lambda column: column.at), 2):
        merit = alone[one] + alone[other] + _merit_together(one, other)
        # Bare numbers overlap by chance, so only custom tells: the ends come first, or after the rows' numbers.
        if is_bare and not fixed:
            if (one.at, other.at) != (0, 1) and not ((one.at, other.at) == (1, 2) and columns[0].rises):
                continue
            merit += one.at == 0 and (len(columns) <= 3 or not one.rises)
        is_turned = (
            fixed.get("source") is other or fixed.get("target") is one if fixed else one.side > other.side
        )
        source, target = (other, one) if is_turned else (one, other)
        if fixed:  # The end that is left to find should not be headed as the one that was chosen.
            merit -= 6 * (
                ("source" not in fixed and source.side > 0) or ("target" not in fixed and target.side < 0)
            )
        if set(fixed.values()) <= {one, other}:
            ranked.append(Ends(merit, source, target))
    return sorted((ends for ends in ranked if ends.merit >= 0 or fixed), key=lambda ends: -ends.merit)


def overlap(one: Column, other: Column) -> float:
    return len(one.values & other.values) / max(1, len(one.values | other.values))


def _merit_alone(column: Column, known: Collection[str], is_headed: bool) -> float:
    merit = (
        (_NO_NODE if column.rule else _NAMING.get(column.meaning, _NO_NODE))
        + (column.side != 0)
        + 2 * sum(map(known.__contains__, column.values)) / len(column.values)
    )
    if column.is_measure and not (column.side and column.meaning == "node"):
        merit += _NO_NODE
    if is_headed and not column.side and column.meaning in ("name", "code", ""):
        merit += _NO_NODE if column.counts_rows else -column.is_unique  # A row's own number or name.
    return merit - (not column.side and len(column.values) == 1 and len(column.cells) > 2)


def _merit_together(one: Column, other: Column) -> float:
    merit = float(other.at == one.at + 1)
    if one.side and other.side:
        merit += 2 if {one.side, other.side} == {SOURCE, TARGET} else -6
    if one.is_numeric != other.is_numeric:
        merit -= 3
    elif not one.is_numeric:
        merit += 2
    loops = sum(map(str.__eq__, one.cells, other.cells)) / len(one.cells)
    return merit + (3 if one.is_numeric else 5) * overlap(one, other) - (3 if one.side else 6) * loops
