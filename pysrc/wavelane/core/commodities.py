"""Lightpaths grouped by their rules, so that one shortest-path tree serves all those of one source."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from math import inf

from wavelane.core.network import Network, Pair, Route
from wavelane.core.paths import cheapest_tree
from wavelane.core.rules import mates_of, rules_of


class Commodities:
    """A commodity is a position in `rules`, `pairs` and `counts`. Its routes run from its source to its target.

    A protected commodity's "route" is its working arcs followed by its backup arcs. Loads and lengths then
    count both, and the searches and bounds serve 1+1 protection as they are.
    """

    def __init__(self, network: Network) -> None:
        self.network = network
        # A duplex lightpath can be routed from either end. Taking the busier one means fewer trees.
        partners = Counter(node for pair in set(network.requests) for node in pair)
        requests = rules_of(network)
        oriented = {each: each for each in requests}
        for each in () if network.directed else oriented:
            if (-partners[each.source], each.source) > (-partners[each.target], each.target):
                oriented[each] = each.turned()
        counts = Counter(oriented[each] for each in requests)
        self.rules, self.counts = list(counts), list(counts.values())
        self.pairs: list[Pair] = [(each.source, each.target) for each in counts]
        position = {rules: commodity for commodity, rules in enumerate(counts)}
        self.of_request = [position[oriented[each]] for each in requests]
        self.mates = mates_of(self.rules)
        self._are_plain = not (network.has_terms or network.protected or network.spillway)
        self._searching = {each.source for each in self.rules if not (each.terms and each.is_fixed)}
        self.by_source: dict[int, list[int]] = {}
        for commodity, (source, _) in enumerate(self.pairs):
            self.by_source.setdefault(source, []).append(commodity)

    def cheapest_from(
        self,
        source: int,
        costs: Sequence[float],
        below: Sequence[float] | None = None,
        per_slot: Sequence[float] = (),
    ) -> Iterator[tuple[int, float, Route]]:
        """The source's commodities with their least cost; and its route, if that is under `below[commodity]`.

        `per_slot` is the part of the costs that a path pays again for each further slot of its width.
        """
        if per_slot and self.network.is_flexible:
            costs_of = cache(
                lambda width: [cost + (width - 1) * more for cost, more in zip(costs, per_slot, strict=True)]
            )
            tree_of = cache(lambda width: cheapest_tree(self.network, source, costs_of(width)))
            for commodity in self.by_source[source]:
                yield (
                    commodity,
                    *self.rules[commodity].cheapest_by_width(
                        costs_of, tree_of, below[commodity] if below else inf
                    ),
                )
            return
        tree = cheapest_tree(self.network, source, costs) if source in self._searching else None
        if tree and self._are_plain:  # The usual case, in which the tree has every answer.
            (distances, arc_into), route_to = tree, self.network.route_in_tree
            for commodity in self.by_source[source]:
                cost = distances[target := self.pairs[commodity][1]]
                yield (
                    commodity,
                    cost,
                    () if below and cost >= below[commodity] else route_to(arc_into, target),
                )
            return
        for commodity in self.by_source[source]:
            cost, route = self.rules[commodity].cheapest(costs, tree, below[commodity] if below else inf)
            yield commodity, cost, route

    def width(self, commodity: int, route: Route) -> int:
        return self.rules[commodity].width(route) if self.network.is_flexible else 1

    def total_distance(self, costs: Sequence[int], per_slot: Sequence[int]) -> int:
        """dist(w): the sum of every lightpath's least cost, exactly."""
        no_routes = [0] * len(self.pairs)
        return sum(
            self.counts[commodity] * int(distance)
            for source in self.by_source
            for commodity, distance, _ in self.cheapest_from(source, costs, no_routes, per_slot)
        )

    def turned(self, route: Route, start: int) -> Route:
        """The route as seen from one of its two ends."""
        return route if self.network.tail[route[0]] == start else tuple([arc ^ 1 for arc in reversed(route)])

    def of_layout(self, routes: list[Route]) -> list[Route]:
        """The reverse of `for_requests`."""
        return [
            sum([self.turned(routes[path], self.pairs[commodity][0]) for path in paths], ())
            for commodity, paths in zip(self.of_request, self.network.paths_of_requests(), strict=True)
        ]

    def for_requests(self, chosen: list[Route]) -> list[Route]:
        """From a commodity's route for each request to a layout's routes: the working ones, then the backups."""
        workings, backups = [], []
        for route, commodity, (start, _) in zip(chosen, self.of_request, self.network.requests, strict=True):
            if route == self.network.spillway:
                continue
            if self.rules[commodity].protected:
                route, backup = self.rules[commodity].paths(route)
                backups.append(self.turned(backup, start))
            workings.append(self.turned(route, start))
        return workings + backups
