"""Cheapest paths under a cost for each fiber."""

from collections.abc import Sequence
from heapq import heappop, heappush
from math import inf

from wavelane.core.network import Network, Route

#: Each node's distance, and the arc into it.
Tree = tuple[list[float], list[int]]


def cheapest_tree(network: Network, source: int, costs: Sequence[float], target: int = -1) -> Tree:
    """Dijkstra. Stops at `target` if one is given."""
    out = network.out
    distances = [inf] * network.node_count
    arc_into = [-1] * network.node_count
    distances[source] = 0
    heap: list[tuple[float, int]] = [(0, source)]
    while heap:
        distance, node = heappop(heap)
        if node == target:
            break
        if distance > distances[node]:
            continue
        for neighbor, arc, fiber in out[node]:
            through = distance + costs[fiber]
            if through < distances[neighbor]:
                distances[neighbor] = through
                arc_into[neighbor] = arc
                heappush(heap, (through, neighbor))
    return distances, arc_into


def spans_to(network: Network, target: int) -> list[float]:
    """Each node's least millimeters to the target."""
    if target not in network.spans_to:
        spans = [span for span in network.regeneration.spans for _ in range(1 + network.directed)]
        network.spans_to[target] = cheapest_tree(network, target, spans)[0]
    return network.spans_to[target]


def cheapest_route(network: Network, source: int, target: int, costs: Sequence[float]) -> Route:
    """The cheapest route, or an empty one if every route has an infinite cost."""
    return network.route_in_tree(cheapest_tree(network, source, costs, target)[1], target)
