"""The min-RWA benchmark pair: a .net file of arcs and a .trf file of directed lightpaths."""

import re
from collections import Counter
from collections.abc import Callable, Iterator

from wavelane.formats.arcs import fold_opposite_arcs
from wavelane.formats.draft import Draft
from wavelane.formats.source import numbered_lines
from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import Link, Node, Scenario

_NUMBER = re.compile(r"[0-9]{1,18}")
_HEAD = 200_000  # More than the largest .net.
Rows = Iterator[tuple[int, list[str]]]


def kind_of(text: str, file_name: str) -> str | None:
    """A .net differs from a bare list of links only in that its first line counts the rest."""
    first, *rest = [
        cells for _, cells in _rows(text.lstrip()[:_HEAD].rpartition("\n")[0] if len(text) > _HEAD else text)
    ] or [[]]
    if len(first) not in (1, 2) or not all(map(_NUMBER.fullmatch, first)):
        return None
    kind = "net" if len(first) == 2 else "trf"
    if file_name.lower().endswith(f".{kind}") or (kind == "trf" and not rest):
        return kind
    if not all(len(cells) == 2 and all(map(_NUMBER.fullmatch, cells)) for cells in rest):
        return None
    if kind == "trf":
        return kind
    nodes, arcs = map(int, first)
    highest = max((int(cell) for cells in rest for cell in cells), default=nodes)
    return kind if highest < nodes and (arcs == len(rest) or arcs > nodes) else None


def read_net(text: str, name: str, notice: Callable[[str], None]) -> Scenario:
    rows = _rows(text)
    node_count, arc_count = map(int, next(rows)[1])
    limits.check_count(node_count, limits.MAX_NODES, "nodes")
    limits.check_count((arc_count + 1) // 2, limits.MAX_LINKS, "links")
    names = [str(number) for number in range(node_count)]
    known, arcs = set(names), []
    for line, pair in _pairs(rows, arc_count, "arcs"):
        for end in pair:
            if end not in known:
                raise InputError(f"line {line}: there is no node {shown(end)} in the network")
        arcs.append(Link(*pair))
    links, lone = fold_opposite_arcs(dict(enumerate(arcs)))
    if lone:
        notice(f"{lone:,} arcs have no opposite arc; each became a link with a fiber in both directions")
    return Scenario(tuple(map(Node, names)), tuple(links.values()), traffic="directed", name=name)


def read_trf(text: str) -> Draft:
    rows = _rows(text)
    count = int(next(rows)[1][0])
    limits.check_count(count, limits.MAX_LIGHTPATHS, "lightpaths")
    listed = list(_pairs(rows, count, "lightpaths"))
    first_lines = {pair: line for line, pair in reversed(listed)}
    draft = Draft("min-RWA traffic", "traffic", traffic="directed", amounts="lightpaths", is_exact=True)
    for pair, lightpaths in Counter(pair for _, pair in listed).items():
        draft.add_demand(*pair, lightpaths, f"line {first_lines[pair]}")
    return draft


def _rows(text: str) -> Rows:
    return ((number, line.split(None, 2)) for number, line in numbered_lines(text))


def _pairs(rows: Rows, count: int, things: str) -> Iterator[tuple[int, tuple[str, str]]]:
    found = 0
    for found, (line, cells) in enumerate(rows, 1):
        if found > count:
            raise InputError(f"line {line}: the first line promises only {count:,} {things}")
        if len(cells) != 2:
            raise InputError(f"line {line}: must hold two node numbers, not {shown(' '.join(cells))}")
        if cells[0] == cells[1]:
            raise InputError(f"line {line}: is a self-loop: it starts and ends at node {shown(cells[0])}")
        yield line, (cells[0], cells[1])
    if found < count:
        raise InputError(f"the first line promises {count:,} {things}, but the file ends after {found:,}")
