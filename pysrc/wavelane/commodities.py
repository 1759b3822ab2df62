"""Lightpaths grouped by their ends, so that one shortest-path tree serves all those of one source."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import inf

from wavelane.network import Network, Pair, Route
from wavelane.paths import cheapest_route, cheapest_tree


class Commodities:
    """A commodity is a position in `pairs` and `counts`. Its routes run from its source to its target."""

    def __init__(self, network: Network) -> None:
        self.network = network
        # A duplex lightpath can be routed from either end. Taking the busier one means fewer trees.
        partners = Counter(node for pair in set(network.requests) for node in pair)
        oriented = [
            pair
            if network.directed or (-partners[pair[0]], pair[0]) < (-partners[pair[1]], pair[1])
            else pair[::-1]
            for pair in network.requests
        ]
        counts = Counter(oriented)
        self.pairs: list[Pair] = list(counts)
        self.counts = list(counts.values())
        position = {pair: commodity for commodity, pair in enumerate(self.pairs)}
        self.of_request = [position[pair] for pair in oriented]
        self.by_source: dict[int, list[int]] = {}
        for commodity, (source, _) in enumerate(self.pairs):
            self.by_source.setdefault(source, []).append(commodity)

    def cheapest(self, commodity: int, costs: Sequence[float]) -> Route:
        return cheapest_route(self.network, *self.pairs[commodity], costs)

    def cheapest_from(
        self, source: int, costs: Sequence[float], below: Sequence[float] | None = None
    ) -> Iterator[tuple[int, float, Route]]:
        """The source's commodities with their least cost; and its route, if that is under `below[commodity]`."""
        distances, arc_into = cheapest_tree(self.network, source, costs)
        for commodity in self.by_source[source]:
            target = self.pairs[commodity][1]
            wanted = distances[target] < (inf if below is None else below[commodity])
            yield commodity, distances[target], self.network.route_in_tree(arc_into, target) if wanted else ()

    def total_distance(self, weights: Sequence[int]) -> int:
        """dist(w): the sum of every lightpath's least cost, exactly."""
        no_routes = [0] * len(self.pairs)
        return sum(
            self.counts[commodity] * int(distance)
            for source in self.by_source
            for commodity, distance, _ in self.cheapest_from(source, weights, no_routes)
        )

    def turned(self, route: Route, start: int) -> Route:
        """The route as seen from one of its two ends."""
        return route if self.network.tail[route[0]] == start else tuple([arc ^ 1 for arc in reversed(route)])
