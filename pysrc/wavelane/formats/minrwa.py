"""The min-RWA benchmark pair: a .net file of arcs and a .trf file of directed lightpaths."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace

from wavelane import limits
from wavelane.errors import InputError, shown
from wavelane.formats.arcs import fold_opposite_arcs
from wavelane.scenario import Demand, Link, Node, Scenario

_LINE = re.compile(r"([^\r\n]*)(?:\r\n?|\n|\Z)")
_NUMBER = re.compile(r"[0-9]{1,18}")
Rows = Iterator[tuple[int, list[str]]]


def header_width(text: str) -> int:
    """How many whole numbers open the file: 2 in a .net, 1 in a .trf, 0 in anything else."""
    _, cells = next(_rows(text), (0, []))
    return len(cells) if len(cells) <= 2 and all(map(_NUMBER.fullmatch, cells)) else 0


def read_net(text: str, name: str, notice: Callable[[str], None]) -> Scenario:
    rows = _rows(text)
    node_count, arc_count = map(int, next(rows)[1])
    limits.check_count(node_count, limits.MAX_NODES, "nodes")
    limits.check_count((arc_count + 1) // 2, limits.MAX_LINKS, "links")
    names = [str(number) for number in range(node_count)]
    links, lone = fold_opposite_arcs(Link(*pair) for pair in _pairs(rows, arc_count, "arcs", set(names)))
    if lone:
        notice(f"{lone:,} arcs have no opposite arc; each became a link with a fiber in both directions")
    return Scenario(tuple(map(Node, names)), tuple(links), traffic="directed", name=name)


def with_trf(scenario: Scenario, text: str) -> Scenario:
    rows = _rows(text)
    count = int(next(rows)[1][0])
    limits.check_count(count, limits.MAX_LIGHTPATHS, "lightpaths")
    wanted = Counter(_pairs(rows, count, "lightpaths", {node.name for node in scenario.nodes}))
    demands = tuple(Demand(source, target, count) for (source, target), count in wanted.items())
    return replace(scenario, demands=demands, traffic="directed")


def _rows(text: str) -> Rows:
    for number, line in enumerate(_LINE.finditer(text), 1):
        if cells := line[1].split(None, 2):
            yield number, cells


def _pairs(rows: Rows, count: int, things: str, names: set[str]) -> Iterator[tuple[str, str]]:
    found = 0
    for found, (line, cells) in enumerate(rows, 1):
        if found > count:
            raise InputError(f"line {line}: the first line promises only {count:,} {things}")
        if len(cells) != 2:
            raise InputError(f"line {line}: must hold two node numbers, not {shown(' '.join(cells))}")
        for cell in cells:
            if cell not in names:
                raise InputError(f"line {line}: there is no node {shown(cell)} in the network")
        if cells[0] == cells[1]:
            raise InputError(f"line {line}: is a self-loop: it starts and ends at node {cells[0]}")
        yield cells[0], cells[1]
    if found < count:
        raise InputError(f"the first line promises {count:,} {things}, but the file ends after {found:,}")
