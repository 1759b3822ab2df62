"""The cheapest two disjoint paths, found together (Suurballe, 1974).

The second search may run backward along the first path, and the arcs so undone are dropped from both.
That is what gets it out of a trap, where the shortest path leaves no second one. It starts at the target,
because the first search's distances then lead it toward the source, and it sees little of a large network.
"""

from collections.abc import Sequence
from heapq import heappop, heappush
from math import inf

from wavelane.core.network import Network, Route
from wavelane.core.paths import Tree


def cheapest_pair(
    network: Network, source: int, target: int, costs: Sequence[float], tree: Tree
) -> tuple[float, Route, Route]:
    """The total cost, the shorter route and the other. `tree` is the source's, grown at least to the target."""
    potentials, arc_into = tree
    head, tail, out, fiber_of = network.head, network.tail, network.out, network.fiber_of
    if not (first := network.route_in_tree(arc_into, target)):
        return inf, (), ()
    onward = {tail[arc]: arc for arc in first}
    taken = {arc >> 1 for arc in first}
    node_disjoint, ceiling = network.disjoint == "node", potentials[target]
    distances = [inf] * network.node_count
    steps: dict[int, Route] = {}
    distances[target] = 0
    heap: list[tuple[float, float, int]] = [(0, ceiling, target)]
    while heap:
        distance, here, node = heappop(heap)
        if node == source:
            break
        if distance > distances[node]:
            continue
        if node in onward and distance < distances[ahead := head[onward[node]]]:
            distances[ahead], steps[ahead] = distance, (onward[node] ^ 1,)
            heappush(heap, (distance, potentials[ahead], ahead))
        for neighbor, arc, _ in out[node]:
            if arc >> 1 in taken:
                continue
            there = potentials[neighbor]
            reduced = costs[fiber_of[arc ^ 1]] + (there if there < ceiling else ceiling) - here
            through = distance + reduced if reduced > 0 else distance
            # Leaving from a node of the first path means taking it over, and so undoing the arc out of it.
            undoes = node_disjoint and neighbor in onward and neighbor != source
            start = head[onward[neighbor]] if undoes else neighbor
            if through < distances[start]:
                distances[start] = through
                steps[start] = (onward[neighbor] ^ 1, arc ^ 1) if undoes else (arc ^ 1,)
                heappush(heap, (through, min(potentials[start], ceiling), start))
    if distances[source] == inf:
        return inf, (), ()
    arcs, node = dict.fromkeys(first), source
    while node != target:
        for arc in steps[node]:
            if arc ^ 1 in arcs:
                del arcs[arc ^ 1]
            else:
                arcs[arc] = None
        node = head[steps[node][-1]]
    return 2 * ceiling + distances[source], *_two_routes(network, list(arcs), source, target)


def _two_routes(network: Network, arcs: list[int], source: int, target: int) -> tuple[Route, Route]:
    leaving: dict[int, list[int]] = {}
    for arc in sorted(arcs):
        leaving.setdefault(network.tail[arc], []).append(arc)
    routes = []
    for _ in range(2):
        route, node = [], source
        while node != target:
            route.append(leaving[node].pop())
            node = network.head[route[-1]]
        routes.append(tuple(route))
    working, backup = sorted(routes, key=lambda route: (network.length(route), route))
    return working, backup
