"""Many sources list a link once for each direction."""

from collections import defaultdict, deque
from collections.abc import Mapping
from dataclasses import replace

from wavelane.formats.rules import rules_of, stricter
from wavelane.model.scenario import Link


def fold_opposite_arcs(arcs: Mapping[int, Link]) -> tuple[dict[int, Link], int]:
    """One link for each two opposite arcs, under the first one's key, and for each lone arc; and how many are lone."""
    links: dict[int, Link] = {}
    unmatched: defaultdict[tuple[str, str], deque[int]] = defaultdict(deque)
    for key, arc in arcs.items():
        if opposite := unmatched[arc.target, arc.source]:
            first = opposite.popleft()
            links[first] = replace(links[first], **stricter(rules_of(links[first]), rules_of(arc)))
        else:
            unmatched[arc.source, arc.target].append(key)
            links[key] = arc
    return links, sum(map(len, unmatched.values()))
