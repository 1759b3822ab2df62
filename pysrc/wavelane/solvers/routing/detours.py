"""Steps 3 to 15 of the paper's section II, without the load test: the ways around one link of a route."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from wavelane.core.network import Network, Route


class Candidate(NamedTuple):
    step: Literal[8, 14]
    #: The arc between the route's node N and its neighbor M, pointing from N.
    arc: int
    path: Route
    route: Route


class Detours:
    def __init__(self, network: Network) -> None:
        self.network = network
        self._exits: dict[tuple[int, int, int], list[tuple[int, Route]]] = {}

    def around(self, route: Route, x: int) -> Iterator[Candidate]:
        """Every candidate for avoiding hop `x`, which is link L from a to b, in the paper's order."""
        nodes = self.network.nodes_of(route)  # step 3
        a, b = nodes[x], nodes[x + 1]

        for k in range(x, -1, -1):  # steps 4 and 9: set A, from a back to the source
            for arc, path in self._neighbors(route, nodes, k, 8, b):  # steps 5 to 7
                walk = (*route[:k], arc, *path, *route[x + 1 :])  # step 8a
                yield Candidate(8, arc, path, self._without_loops(walk))

        for k in range(x + 1, len(nodes)):  # steps 10 and 15: set B, from b on to the destination
            for arc, path in self._neighbors(route, nodes, k, 14, a):  # steps 11 to 13
                walk = (*route[:x], *path, arc ^ 1, *route[k:])  # step 14a
                yield Candidate(14, arc, path, self._without_loops(walk))

    def _neighbors(
        self, route: Route, nodes: list[int], k: int, step: int, end: int
    ) -> list[tuple[int, Route]]:
        """NHBRS: the links at node `k` that the route does not use, each with its path P, shortest first."""
        exits = self._exits.get((nodes[k], step, end))
        if exits is None:
            shortest = self.network.min_hop_route
            exits = self._exits[nodes[k], step, end] = [
                (arc, shortest(neighbor, end) if step == 8 else shortest(end, neighbor))
                for neighbor, arc, _ in self.network.out[nodes[k]]
            ]
            exits.sort(key=lambda each: len(each[1]))
        back = route[k - 1] ^ 1 if k > 0 else -1
        onward = route[k] if k < len(route) else -1
        return [each for each in exits if each[0] != back and each[0] != onward]

    def _without_loops(self, walk: Route) -> Route:
        head = self.network.head
        visited = {self.network.tail[walk[0]]}
        arcs: list[int] = []
        for arc in walk:
            if head[arc] in visited:
                while arcs and head[arcs[-1]] != head[arc]:
                    visited.remove(head[arcs.pop()])
            else:
                visited.add(head[arc])
                arcs.append(arc)
        return tuple(arcs)
