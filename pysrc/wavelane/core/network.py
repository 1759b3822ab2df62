"""A scenario as the solvers see it: nodes, arcs and fibers are small integers.

Link `i` has the arcs `2i` (source to target) and `2i + 1` (back), so `arc ^ 1` reverses an arc and
`arc >> 1` is its link. A route is a tuple of arcs. A fiber is the unit that has a load: the link under
duplex traffic, the arc under directed traffic.
"""

from collections.abc import Iterable
from copy import copy
from functools import cached_property
from typing import NamedTuple

from wavelane.core.weak_points import WeakPoints
from wavelane.model import limits
from wavelane.model.geography import objective_lengths
from wavelane.model.plan import Unprotected, Unrouted
from wavelane.model.reasons import NO_PATH, no_backup_reason
from wavelane.model.scenario import Demand, Scenario

Route = tuple[int, ...]
Pair = tuple[int, int]
Wavelengths = tuple[int, ...]


class Layout(NamedTuple):
    """A route for each request, and a wavelength (from 1) for each of its hops."""

    routes: list[Route]
    wavelengths: list[Wavelengths]

    @property
    def wavelength_count(self) -> int:
        return max(map(max, self.wavelengths), default=0)


class Network:
    def __init__(
        self,
        scenario: Scenario,
        conversion: str = "full",
        objective: str = "hops",
        protection: str = "none",
        disjoint: str = "link",
        *,
        for_plan: bool = False,
    ) -> None:
        """`for_plan` refuses traffic whose plan would have too many hops, before any route is built."""
        self.disjoint = disjoint
        self.scenario = scenario
        self.objective = objective
        self.converts = [conversion == "full" and node.converts for node in scenario.nodes]
        self.names = [node.name for node in scenario.nodes]
        self.index = {name: index for index, name in enumerate(self.names)}
        self.node_count = len(self.names)
        self.directed = scenario.traffic == "directed"
        self.tail = [self.index[end] for link in scenario.links for end in (link.source, link.target)]
        arcs = range(len(self.tail))
        self.head = [self.tail[arc ^ 1] for arc in arcs]
        self.fiber_of = [arc if self.directed else arc >> 1 for arc in arcs]
        self.fiber_count = len(arcs) if self.directed else len(scenario.links)
        per_link = objective_lengths(scenario, objective)
        #: What each fiber adds to the second objective: 1 hop, or its whole kilometers. At least 1.
        self.lengths = [length for length in per_link for _ in range(2 if self.directed else 1)]
        #: (neighbor, arc, fiber) for each node, in node order and then link order: this breaks all ties.
        self.out: list[list[tuple[int, int, int]]] = [[] for _ in self.names]
        for arc in sorted(arcs, key=self.head.__getitem__):
            self.out[self.tail[arc]].append((self.head[arc], arc, self.fiber_of[arc]))
        self._trees: dict[int, list[int]] = {}
        self._depths: dict[int, list[int]] = {}
        self._min_hop_routes: dict[Pair, Route] = {}
        #: The ends of each lightpath that has a path, in demand order. Solvers return a route for each.
        self.requests: list[Pair] = []
        self.unrouted: list[Unrouted] = []
        #: What each request gets: "none" also where its ends have no two disjoint paths.
        self.protection: list[str] = []
        self.unprotected: list[Unprotected] = []
        ends = [(self.index[demand.source], self.index[demand.target]) for demand in scenario.demands]
        #: No plan has fewer hops.
        self.least_hops = sum(
            [d.lightpaths * self._distance(*pair) for d, pair in zip(scenario.demands, ends, strict=True)]
        )
        if for_plan:
            limits.check_hops(self.least_hops)
        for demand, (source, target) in zip(scenario.demands, ends, strict=True):
            if self._min_hop_tree(source)[target] >= 0:
                self.requests += [(source, target)] * demand.lightpaths
                self.protection += [
                    self._granted(demand, demand.protection or protection)
                ] * demand.lightpaths
            elif demand.lightpaths:
                self.unrouted.append(Unrouted(demand.source, demand.target, demand.lightpaths, NO_PATH))
        #: The requests that have a backup. A layout lists their backups after all the working routes.
        self.protected = [request for request, kind in enumerate(self.protection) if kind != "none"]
        #: The working path of each shared backup, by their positions in a layout.
        self.sharing = {
            backup: request
            for backup, request in enumerate(self.protected, len(self.requests))
            if self.protection[request] == "shared"
        }
        self.least_hops += self._least_backup_hops()
        if for_plan:
            limits.check_hops(self.least_hops)

    @property
    def shares(self) -> bool:
        return bool(self.sharing)

    def with_conversion_off(self) -> "Network":
        stricter = copy(self)
        stricter.converts = [False] * self.node_count
        return stricter

    def with_sharing_off(self) -> "Network":
        stricter = copy(self)
        stricter.protection = ["dedicated" if kind == "shared" else kind for kind in self.protection]
        stricter.sharing = {}
        return stricter

    def min_hop_route(self, source: int, target: int) -> Route:
        """The pair's one fixed minimum-hop route: of several, the first in node order."""
        route = self._min_hop_routes.get((source, target))
        if route is None:
            route = self.route_in_tree(self._min_hop_tree(source), target)
            self._min_hop_routes[source, target] = route
        return route

    def route_in_tree(self, arc_into: list[int], target: int) -> Route:
        """The route from a tree's root, whose entry in `arc_into` is -1."""
        arcs = []
        arc = arc_into[target]
        while arc >= 0:
            arcs.append(arc)
            arc = arc_into[self.tail[arc]]
        return tuple(reversed(arcs))

    def nodes_of(self, route: Route) -> list[int]:
        return [self.tail[route[0]], *[self.head[arc] for arc in route]]

    def names_of(self, route: Route) -> tuple[str, ...]:
        return tuple([self.names[node] for node in self.nodes_of(route)])

    def fibers_of(self, route: Route) -> Route:
        return route if self.directed else tuple([arc >> 1 for arc in route])

    def length(self, route: Route) -> int:
        if self.objective == "hops":
            return len(route)
        return sum([self.lengths[self.fiber_of[arc]] for arc in route])

    def loads(self, routes: Iterable[Route]) -> list[int]:
        loads = [0] * self.fiber_count
        fiber_of = self.fiber_of
        for route in routes:
            for arc in route:
                loads[fiber_of[arc]] += 1
        return loads

    def peak_load(self, routes: Iterable[Route]) -> int:
        """The paper's NWR: the wavelengths that the routes need when every node converts."""
        return max(self.loads(routes), default=0)

    @cached_property
    def _weak_points(self) -> WeakPoints:
        return WeakPoints(self.out, len(self.scenario.links))

    def _granted(self, demand: Demand, wanted: str) -> str:
        if wanted == "none" or not demand.lightpaths:
            return "none"
        if self._weak_points.is_one_block:
            return wanted
        route = self.min_hop_route(self.index[demand.source], self.index[demand.target])
        links, who = [arc >> 1 for arc in route], (demand.source, demand.target, demand.lightpaths)
        if (bridge := self._weak_points.bridge_on(links)) is not None:
            self.unprotected.append(Unprotected(*who, no_backup_reason(self.scenario, bridge), link=bridge))
        elif self.disjoint == "node" and (at := self._weak_points.cut_node_on(links)) is not None:
            node = self.names_of(route)[at]
            self.unprotected.append(Unprotected(*who, no_backup_reason(self.scenario, node), node=node))
        else:
            return wanted
        return "none"

    def _distance(self, source: int, target: int) -> int:
        """In hops; 0 if there is no path."""
        self._min_hop_tree(source)
        return self._depths[source][target]

    def _least_backup_hops(self) -> int:
        """Each is at least as long as the shortest path, and with its working path closes a cycle."""
        pairs = [self.requests[request] for request in self.protected]
        cycles = {source: self._least_cycle(source) for source in {source for source, _ in pairs}}
        return sum([max(hops := self._distance(*pair), cycles[pair[0]] - hops) for pair in pairs])

    def _least_cycle(self, source: int) -> int:
        """Its hops, or one fewer: where two branches of a breadth-first search first meet."""
        branch = {neighbor: arc for neighbor, arc, _ in self.out[source]}
        queue = list(branch) if len(branch) == len(self.out[source]) else []  # Parallel links are a cycle.
        for node in queue:
            for neighbor, _, _ in self.out[node]:
                if neighbor not in branch and neighbor != source:
                    branch[neighbor] = branch[node]
                    queue.append(neighbor)
                elif branch.get(neighbor, branch[node]) != branch[node]:
                    return 2 * self._distance(source, node) + 1
        return 2

    def _min_hop_tree(self, source: int) -> list[int]:
        arc_into = self._trees.get(source)
        if arc_into is None:
            arc_into = self._trees[source] = [-1] * self.node_count
            depths = self._depths[source] = [0] * self.node_count
            queue = [source]
            for node in queue:
                for neighbor, arc, _ in self.out[node]:
                    if arc_into[neighbor] < 0 and neighbor != source:
                        arc_into[neighbor], depths[neighbor] = arc, depths[node] + 1
                        queue.append(neighbor)
        return arc_into
