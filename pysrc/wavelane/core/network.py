"""A scenario as the solvers see it: nodes, arcs and fibers are small integers.

Link `i` has the arcs `2i` (source to target) and `2i + 1` (back), so `arc ^ 1` reverses an arc and
`arc >> 1` is its link. A route is a tuple of arcs. A fiber is the unit that has a load: the link under
duplex traffic, the arc under directed traffic.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from itertools import starmap
from operator import itemgetter
from typing import NamedTuple

from wavelane.core.capacity import Capacity, Spillway
from wavelane.core.carriers import Carrier, Regeneration
from wavelane.core.failures import Failures
from wavelane.core.hop_trees import HopTrees
from wavelane.core.requests import Request
from wavelane.core.weak_points import WeakPoints
from wavelane.model import limits
from wavelane.model.geography import objective_lengths
from wavelane.model.modes import from_millionths
from wavelane.model.plan import Unprotected, Unrouted
from wavelane.model.reasons import NO_PATH, no_backup_reason
from wavelane.model.routes import Routes
from wavelane.model.scenario import Demand, Mode, Pin, Scenario

Route = tuple[int, ...]
Pair = tuple[int, int]
Wavelengths = tuple[int, ...]


class Layout(NamedTuple):
    """A route for each request, and a wavelength (from 1) for each of its hops. A path that found no room has none.

    The solvers name a block by its highest slot, so that a search for fewer wavelengths need not know its width.
    """

    routes: list[Route]
    wavelengths: list[Wavelengths]

    @property
    def wavelength_count(self) -> int:
        return max(map(max, filter(None, self.wavelengths)), default=0)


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
        """`for_plan` refuses traffic whose plan would have too many hops, before any route is built.

        The requests have no terms yet, and the volumes have no requests: `granted` adds them.
        """
        self.disjoint, self._protection = disjoint, protection
        self.scenario, self.is_flexible, self.has_cost = scenario, scenario.is_flexible, scenario.has_cost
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
        self._trees = HopTrees(self.out)
        self._min_hop_routes: dict[Pair, Route] = {}
        #: Each node's millimeters to a target, as far as they have been asked for.
        self.spans_to: dict[int, list[float]] = {}
        self.routes = Routes(scenario)
        self.regeneration = Regeneration(scenario, self.routes, self.head)
        self.capacity = Capacity(scenario)
        #: For each fiber, a mask of the wavelengths that it lacks; and of those and the ones that pins hold.
        self.closed = self.capacity.closed()
        self.taken = self.closed[:]
        for path in [path for pin in scenario.whole_pins for path in pin.paths]:
            for fiber, wavelength in zip(self.fibers_of(self.route_of(path)), path.wavelengths, strict=False):
                self.taken[fiber] |= (1 << (path.slots or 1)) - 1 << wavelength - 1
        self.failures = Failures(scenario, self.tail)
        #: The route that stands for being left out, if the network has one.
        self.spillway: Route = ()
        #: Those that have no route at all.
        self.unrouted: list[Unrouted] = []
        #: By their demands: the volumes whose ends are connected, a request for each mode that can serve one, and
        #: why a part of one has no route.
        self.volumes: dict[int, int] = {}
        self.by_mode: dict[int, dict[Mode, Request]] = {}
        self.ruled_out: dict[int, Unrouted] = {}
        ends = [(self.index[demand.source], self.index[demand.target]) for demand in scenario.demands]
        distances = list(starmap(self._trees.distance, ends))
        #: No plan has fewer hops.
        self.least_hops = sum(
            [each.lightpaths * hops for each, hops in zip(scenario.demands, distances, strict=True)]
        )
        self._ends, wanted = ends, []
        for at, demand in enumerate(scenario.demands):
            count, volume = (
                (demand.lightpaths, 0) if demand.gbps is None else (0, scenario.volumes.get(at, 0))
            )
            if not distances[at] and (count or volume):
                gbps = from_millionths(volume) or None
                self.unrouted.append(Unrouted(demand.source, demand.target, count, NO_PATH, gbps=gbps))
            elif count:
                wanted += [self.request_for(at)] * count
            elif volume:
                self.volumes[at] = volume
        self._take(wanted)
        self.least_hops += self._trees.least_backup_hops([self.requests[at] for at in self.protected])
        if for_plan:
            limits.check_hops(self.least_hops)

    def request_for(self, at: int) -> Request:
        demand = self.scenario.demands[at]
        asked = demand.protection or self._protection
        denial = self._denial(demand) if asked != "none" else None
        return Request(at, "none" if denial else asked, denial, slots=demand.slots)

    def _take(self, wanted: list[Request]) -> None:
        #: Each lightpath that is to be carried, in demand order. Solvers return a route for each.
        self.wanted = wanted
        #: Their ends, and the protection that they get.
        self.requests: list[Pair] = [self._ends[each.demand] for each in wanted]
        self.protection = [each.protection for each in wanted]
        #: Their positions before some were left out for lack of room, and those others.
        self.origins: Sequence[int] = range(len(wanted))
        self.left_out: list[Request] = []
        #: The requests that have a backup. A layout lists their backups after all the working routes.
        self.protected = [request for request, kind in enumerate(self.protection) if kind != "none"]
        #: The request of each path in a layout.
        self.owners = [*range(len(wanted)), *self.protected]
        self.worth = sum([each.worth for each in wanted]) if self.volumes else len(wanted)
        #: The working path of each shared backup, by their positions in a layout.
        self.sharing = {
            backup: request
            for backup, request in enumerate(self.protected, len(self.requests))
            if self.protection[request] == "shared"
        }
        self.has_terms = bool(self.scenario.restrictions) and any(each.terms for each in wanted)
        #: The pinned routes and wavelengths, by their positions in a layout.
        self.pinned: dict[int, Route] = {}
        self.held: dict[int, Wavelengths] = {}
        for request, paths in enumerate(self.paths_of_requests() if self.scenario.pinned else ()):
            if terms := wanted[request].terms:
                self.pinned |= zip(paths, terms.pinned, strict=False)
                self.held |= filter(itemgetter(1), zip(paths, wanted[request].held, strict=False))

    @property
    def shares(self) -> bool:
        return bool(self.sharing)

    @property
    def has_gaps(self) -> bool:
        """Whether anything but the end of its channels stands in a fiber's way."""
        return bool(self.held) or "unavailable" in self.scenario.restrictions

    @property
    def unit(self) -> str:
        return "slots" if self.is_flexible else "wavelengths"

    @property
    def mean_width(self) -> float:
        """The searches count in lightpaths of this width, so that their efforts and weights keep their scale."""
        return sum([each.slots for each in self.wanted]) / len(self.wanted) if self.is_flexible else 1

    @property
    def free_paths(self) -> int:
        """How many paths have wavelengths to choose, and at least 1: the measure of a search's effort."""
        return max(1, len(self.wanted) + len(self.protected) - len(self.held))

    @property
    def unprotected(self) -> list[Unprotected]:
        denied = Counter((each.demand, each.denial) for each in self.wanted if each.denial)
        return [replace(denial, lightpaths=count) for (_, denial), count in denied.items()]

    def paths_of_requests(self) -> list[list[int]]:
        """The positions in a layout of each request's working path and backup."""
        paths = [[request] for request in range(len(self.wanted))]
        for backup, request in enumerate(self.protected, len(paths)):
            paths[request].append(backup)
        return paths

    def pins_first(self, paths: Iterable[int]) -> Iterable[int]:
        """Those of the paths that need wavelengths. A pinned lightpath cannot be left out, so it chooses first."""
        if not self.pinned:
            return paths
        return sorted(
            (at for at in paths if at not in self.held), key=lambda at: self.owners[at] not in self.pinned
        )

    def carrier(self, path: int, route: Route) -> Carrier | None:
        """How a layout's path runs on this route, if there is a reach or there are modes."""
        carriers = self.wanted[self.owners[path]].carriers
        return self.regeneration.best(carriers, route) if carriers else None

    def width(self, path: int, route: Route) -> int:
        return (self.carrier(path, route) or self.wanted[self.owners[path]]).slots if self.is_flexible else 1

    def regenerators(self, path: int, route: Route, held: Wavelengths = ()) -> tuple[int, ...]:
        """The hops that start at one. They are the fewest, and where they can be, they are where `held` changes."""
        if not self.has_cost or not (carrier := self.carrier(path, route)):
            return ()
        if path in self.pinned:
            return self.wanted[self.owners[path]].regenerators[path >= len(self.wanted)]
        changes = tuple([hop for hop in range(1, len(held)) if held[hop] != held[hop - 1]])
        needed = tuple([hop for hop in changes if not self.converts[self.tail[route[hop]]]])
        return self.regeneration.places(route, carrier.reach, needed, changes)

    def with_requests(self, wanted: list[Request]) -> "Network":
        other = copy(self)
        other._take(wanted)
        return other

    def carrying(self, origins: Iterable[int]) -> "Network":
        """With only these requests, which keep their order."""
        if len(kept := set(origins)) == len(self.wanted):
            return self
        narrowed = self.with_requests([self.wanted[at] for at in sorted(kept)])
        narrowed.origins = sorted(kept)
        narrowed.left_out = [each for at, each in enumerate(self.wanted) if at not in kept]
        return narrowed

    def with_spillway(self, length: int, failed: int | None = None) -> "Network":
        """Leaving a lightpath out is then just another route, over a fiber that no node touches.

        The searches and bounds for the fewest wavelengths so serve for the fewest lightpaths left out.
        """
        other = copy(self)
        cut = [] if failed is None else self.fiber_of[2 * failed : 2 * failed + 2]
        other.capacity, other.spillway = Spillway(self.capacity, cut), (len(self.tail),)
        other.fiber_of, other.fiber_count = [*self.fiber_of, self.fiber_count], self.fiber_count + 1
        other.lengths = [*self.lengths, length]
        return other

    def with_conversion_off(self) -> "Network":
        stricter = copy(self)
        stricter.converts = [False] * self.node_count
        return stricter

    def with_shared_as(self, protection: str) -> "Network":
        return self.with_requests(
            [
                each._replace(protection=protection) if each.protection == "shared" else each
                for each in self.wanted
            ]
        )

    def min_hop_route(self, source: int, target: int) -> Route:
        """The pair's one fixed minimum-hop route: of several, the first in node order."""
        route = self._min_hop_routes.get((source, target))
        if route is None:
            route = self.route_in_tree(self._trees.arcs_into(source), target)
            self._min_hop_routes[source, target] = route
        return route

    def route_in_tree(self, arc_into: list[int], target: int) -> Route:
        """The route from a tree's root, whose entry in `arc_into` is -1."""
        arcs = []
        arc = arc_into[target]
        while arc >= 0:
            arcs.append(arc)
            arc = arc_into[self.tail[arc]]
        return tuple(arcs[::-1])

    def route_of(self, path: Pin) -> Route:
        node, arcs = self.index[path.source], []
        for link in path.links:
            arcs.append(2 * link + (self.tail[2 * link] != node))
            node = self.head[arcs[-1]]
        return tuple(arcs)

    def nodes_of(self, route: Route) -> list[int]:
        return [self.tail[route[0]], *[self.head[arc] for arc in route]]

    def names_of(self, route: Route) -> tuple[str, ...]:
        return tuple([self.names[node] for node in self.nodes_of(route)])

    def fibers_of(self, route: Route) -> Route:
        return route if self.directed else tuple([arc >> 1 for arc in route])

    def length(self, route: Route) -> int:
        if self.objective == "hops" and route != self.spillway:
            return len(route)
        return sum([self.lengths[self.fiber_of[arc]] for arc in route])

    def loads(self, routes: Iterable[Route]) -> list[int]:
        """In slots. On a flexible grid, the routes must be those of a layout."""
        loads = [0] * self.fiber_count
        fiber_of, is_flexible = self.fiber_of, self.is_flexible
        for path, route in enumerate(routes):
            width = self.width(path, route) if is_flexible else 1
            for arc in route:
                loads[fiber_of[arc]] += width
        return loads

    def peak_load(self, routes: Iterable[Route]) -> int:
        """The paper's NWR: the wavelengths that the routes need when every node converts."""
        return self.capacity.needed(self.loads(routes))

    @cached_property
    def _weak_points(self) -> WeakPoints:
        return WeakPoints(self.out, len(self.scenario.links))

    def _denial(self, demand: Demand) -> Unprotected | None:
        if self._weak_points.is_one_block:
            return None
        route = self.min_hop_route(self.index[demand.source], self.index[demand.target])
        links, who = [arc >> 1 for arc in route], (demand.source, demand.target, 1)
        if (bridge := self._weak_points.bridge_on(links)) is not None:
            return Unprotected(*who, no_backup_reason(self.scenario, bridge), link=bridge)
        if self.disjoint == "node" and (at := self._weak_points.cut_node_on(links)) is not None:
            node = self.names_of(route)[at]
            return Unprotected(*who, no_backup_reason(self.scenario, node), node=node)
        return None
