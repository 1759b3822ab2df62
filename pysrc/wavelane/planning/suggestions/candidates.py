"""The links that could be added, each made like those that the scenario has."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from heapq import nsmallest
from itertools import combinations
from math import dist, inf
from statistics import median, mode
from typing import NamedTuple

from wavelane.core.network import Network, Pair
from wavelane.core.paths import cheapest_tree
from wavelane.model import limits
from wavelane.model.geography import great_circle_km, known_lengths
from wavelane.model.scenario import Link

#: Every pair of up to 71 nodes. In a larger network, only the nearest pairs are worth a link.
_MOST_NEW = 2_500

Ruler = Callable[[int, int], float]


class Candidate(NamedTuple):
    ends: Pair
    link: Link
    km: float | None
    doubles: int | None
    #: Its length plus that of the usual link, because even the shortest needs equipment at both ends.
    price: float


def candidates(network: Network, wanted: Iterable[Pair], longest_km: float = inf) -> list[Candidate]:
    """A second link beside each link, and a new one between near nodes and between the `wanted` ends."""
    links, lengths = network.scenario.links, known_lengths(network.scenario)
    joined = list(zip(network.tail[::2], network.head[::2], strict=True))
    span = _ruler(network, joined, lengths)
    spans = [span(*ends) if km is None else km for ends, km in zip(joined, lengths, strict=True)]
    usual = median([each for each in spans if each] or [1])
    found = {}
    for at in sorted(range(len(links)), key=spans.__getitem__, reverse=True):
        beside = replace(links[at], unavailable=())
        found[frozenset(joined[at])] = Candidate(
            joined[at], beside, _rounded(lengths[at]), at, spans[at] + usual
        )
    on_globe = all(node.lon is not None for node in network.scenario.nodes)
    has_km = on_globe or any(km is not None for km in lengths)
    states_km = not on_globe or any(link.km is not None for link in links)
    channels = mode([link.channels for link in links] or [None])
    apart = (ends for ends in combinations(range(network.node_count), 2) if frozenset(ends) not in found)
    nearest = nsmallest(_MOST_NEW, apart, key=lambda ends: span(*ends))
    for one, other in [*nearest, *list(wanted)[:_MOST_NEW]]:
        km = _rounded(min(span(one, other), limits.MAX_LINK_KM)) if has_km else None
        link = Link(network.names[one], network.names[other], km if states_km else None, channels)
        found.setdefault(
            frozenset((one, other)), Candidate((one, other), link, km, None, span(one, other) + usual)
        )
    return [each for each in found.values() if (each.km or 0) <= longest_km]


def _rounded(km: float | None) -> float | None:
    return km and round(km, None if km >= 100 else 2)


def _ruler(network: Network, joined: list[Pair], lengths: list[float | None]) -> Ruler:
    """The straight line, stretched as much as the usual link is. Without positions, the way along the links."""
    nodes = network.scenario.nodes
    on_globe = all(node.lon is not None for node in nodes)
    points = [(node.x, node.y) for node in nodes if node.x is not None and node.y is not None]
    if not on_globe and len(points) < len(nodes):
        return _along_links(network, lengths)

    def straight(one: int, other: int) -> float:
        return (
            great_circle_km(nodes[one], nodes[other]) or 0 if on_globe else dist(points[one], points[other])
        )

    ratios = [km / line for ends, km in zip(joined, lengths, strict=True) if km and (line := straight(*ends))]
    stretch = median(ratios or [1])
    return lambda one, other: stretch * straight(one, other)


def _along_links(network: Network, lengths: list[float | None]) -> Ruler:
    """Between separate parts there is no way, and the longest link stands in."""
    longest = max(filter(None, lengths), default=1)
    costs = [longest if km is None else km for km in lengths for _ in range(1 + network.directed)]
    distances = cache(lambda source: cheapest_tree(network, source, costs)[0])
    return lambda one, other: way if (way := distances(one)[other]) < inf else longest
