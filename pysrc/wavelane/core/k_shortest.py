"""Each pair's shortest routes, by the network's hops or kilometers, found when the pair is first asked for."""

from heapq import heappop, heappush

from wavelane.core.network import Network, Route
from wavelane.core.paths import cheapest_tree
from wavelane.core.requests import Terms
from wavelane.core.rules import Rules

#: Many ways of barring fibers lead to one route. Past this, a route that is known already is not followed up.
_SEARCHES_PER_ROUTE = 20


class RouteBook:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._found: dict[object, list[Route]] = {}
        self._distances_to: dict[int, list[float]] = {}

    def shortest(self, source: int, target: int, count: int) -> list[Route]:
        """Up to `count` loop-free routes, shortest first. By hops, the first is the planner's fixed route."""
        key = source, target, count
        if key not in self._found:
            self._found[key] = self._yen(source, target, count)
        return self._found[key]

    def obeying(self, demand: int, count: int) -> list[Route]:
        """The same for a demand with rules."""
        network = self._network
        asked = network.scenario.demands[demand]
        return self.allowed(
            Rules(network, network.index[asked.source], network.index[asked.target], "none", Terms(asked)),
            count,
        )

    def allowed(self, rules: Rules, count: int) -> list[Route]:
        if not rules.terms:
            return self.shortest(rules.source, rules.target, count)
        if (rules, count) not in self._found:
            self._found[rules, count] = self._by_leaving_out(rules, count)
        return self._found[rules, count]

    def _by_leaving_out(self, rules: Rules, count: int) -> list[Route]:
        """Any other route does without one of this one's fibers, so each is barred in turn."""
        network = self._network
        routes: list[Route] = []
        heap: list[tuple[int, Route, Route]] = []
        tried: set[Route] = set()
        cases: list[Route] = [()]
        while len(routes) < count:
            for barred in set(cases) - tried:
                tried.add(barred)
                if route := rules.cheapest_path(network.lengths, barred):
                    heappush(heap, (network.length(route), route, barred))
            if not heap:
                break
            _, route, barred = heappop(heap)
            if is_new := route not in routes:
                routes.append(route)
            if is_new or len(tried) < _SEARCHES_PER_ROUTE * count:
                cases = [tuple(sorted((*barred, fiber))) for fiber in network.fibers_of(route)]
        return routes

    def _yen(self, source: int, target: int, count: int) -> list[Route]:
        """Yen (1971), on arcs so that parallel links are distinct routes."""
        network = self._network
        if not (first := network.min_hop_route(source, target)):
            return []
        routes = [first if network.objective == "hops" else self._spur(source, target, set(), set())]
        seen = set(routes)
        candidates: list[tuple[int, Route, int]] = []
        branched_at = 0
        while len(routes) < count:
            last, nodes = routes[-1], network.nodes_of(routes[-1])
            # Branches before the point where this route left its parent are known already (Lawler, 1972).
            for hop in range(branched_at, len(last)):
                root = last[:hop]
                taken = {route[hop] for route in routes if route[:hop] == root}
                spur = self._spur(nodes[hop], target, set(nodes[:hop]), taken)
                if spur and (route := root + spur) not in seen:
                    seen.add(route)
                    heappush(candidates, (network.length(route), route, hop))
            if not candidates:
                break
            _, route, branched_at = heappop(candidates)
            routes.append(route)
        return routes

    def _spur(self, start: int, target: int, closed: set[int], banned_arcs: set[int]) -> Route:
        """A*, guided by the distance left in the whole network: it looks at few nodes off the route it finds."""
        network = self._network
        if target not in self._distances_to:
            self._distances_to[target] = cheapest_tree(network, target, network.lengths)[0]
        left = self._distances_to[target]
        heap: list[tuple[float, float, int, Route]] = [(left[start], left[start], start, ())]
        while heap:
            estimate, ahead, node, route = heappop(heap)
            if node == target:
                return route
            if node in closed:
                continue
            closed.add(node)
            for neighbor, arc, fiber in network.out[node]:
                if neighbor not in closed and arc not in banned_arcs:
                    through = estimate - ahead + network.lengths[fiber]
                    heappush(heap, (through + left[neighbor], left[neighbor], neighbor, (*route, arc)))
        return ()
