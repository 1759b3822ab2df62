"""Min-Hops routing: section II of Madhyastha and Balakrishnan. Step numbers are the paper's.

Steps 1, 2, 16 and 17 and the load test are here; `detours.py` builds the candidates of steps 3 to 15.
"Go back to step 1" would test the same detours again after every move, so each fiber remembers the
routes that could not leave it and the fibers that were in their way. The moves are the paper's exactly.
"""

from bisect import insort
from collections.abc import Callable, Iterable
from dataclasses import replace

from wavelane.core.network import Network, Route
from wavelane.core.run import Run
from wavelane.model.trace import Detour
from wavelane.solvers.routing.detours import Candidate, Detours
from wavelane.solvers.routing.shortest import min_hop_routes

Move = tuple[int, Route]


def route_min_hops(network: Network, run: Run) -> list[Route]:
    search = MinHops(network, min_hop_routes(network))
    moves = 0
    while move := search.traced_move(run.on_trace) if run.on_trace else search.next_move(run.must_stop):
        search.apply(*move)  # steps 8a and 14a, and back to step 1
        moves += 1
        if run.must_stop():
            break
        if moves % 64 == 0:
            run.progress(f"Min-Hops: {moves:,} moves, {max(search.loads):,} wavelengths")
    return search.routes


class MinHops:
    def __init__(self, network: Network, routes: list[Route]) -> None:
        self.network = network
        self.detours = Detours(network)
        self.routes = routes
        fibers = range(network.fiber_count)
        self.loads = [0] * network.fiber_count
        #: At index n, the bitmask of the fibers whose load is n or more.
        self._at_least = [(1 << network.fiber_count) - 1] + [0] * len(routes)
        #: The lightpaths on each route, in order. They all have the same detours, so one stands for all.
        self._riders: dict[Route, list[int]] = {}
        self._untested: list[set[Route]] = [set() for _ in fibers]
        self._stuck: list[set[Route]] = [set() for _ in fibers]
        self._in_the_way = [0] * network.fiber_count
        self._known_detours: list[dict[Route, dict[int, Route]]] = [{} for _ in fibers]
        for lightpath, route in enumerate(routes):
            self._add(lightpath, route)

    def next_move(self, must_stop: Callable[[], bool] = lambda: False) -> Move | None:
        """The first lightpath that can leave a link, and its new route."""
        for fiber in self._links():  # steps 1 and 17
            too_full = self._too_full(fiber)
            untested, stuck = self._untested[fiber], self._stuck[fiber]
            if self._in_the_way[fiber] & ~too_full:
                untested |= stuck
                stuck.clear()
                self._in_the_way[fiber] = 0
            if not untested:
                continue
            for route in sorted(untested, key=self._priority):  # steps 2 and 16
                if must_stop():
                    return None
                in_the_way = 0
                for new_fibers, new_route in self._ways_off(fiber, route).items():
                    if not new_fibers & too_full:  # steps 8 and 14
                        return self._riders[route][0], new_route
                    if not new_fibers & too_full & self._in_the_way[fiber]:
                        in_the_way |= new_fibers & too_full
                self._in_the_way[fiber] |= in_the_way
                untested.remove(route)
                stuck.add(route)
        return None

    def traced_move(self, report: Callable[[Detour], None]) -> Move | None:
        """The same move as `next_move`, found the long way so that every refusal is reported."""
        for fiber in self._links():  # steps 1 and 17
            riders = [
                (len(route), lightpath)
                for route in self._untested[fiber] | self._stuck[fiber]
                for lightpath in self._riders[route]
            ]
            for _, lightpath in sorted(riders):  # steps 2 and 16
                route = self.routes[lightpath]
                x = self.network.fibers_of(route).index(fiber)
                for candidate in self.detours.around(route, x):
                    detour = self._judge(lightpath, x, candidate)  # steps 8 and 14
                    report(detour)
                    if detour.outcome == "taken":
                        return lightpath, candidate.route
        return None

    def apply(self, lightpath: int, route: Route) -> None:
        self._remove(lightpath, self.routes[lightpath])
        self._add(lightpath, route)
        self.routes[lightpath] = route

    def _links(self) -> list[int]:
        """LINKS: fullest first, ties in link order."""
        return sorted(range(len(self.loads)), key=self.loads.__getitem__, reverse=True)

    def _priority(self, route: Route) -> tuple[int, int]:
        """ROUTES: fewest hops first, ties in lightpath order."""
        return len(route), self._riders[route][0]

    def _too_full(self, fiber: int) -> int:
        """The fibers whose load, with one more lightpath, would not be strictly below this one's."""
        return self._at_least[max(self.loads[fiber] - 1, 0)]

    def _ways_off(self, fiber: int, route: Route) -> dict[int, Route]:
        """The detours that avoid `fiber`, in order, by the bitmask of the fibers they newly take."""
        ways = self._known_detours[fiber].get(route)
        if ways is None:
            ways = self._known_detours[fiber][route] = {}
            fibers_of = self.network.fibers_of
            held = _bitmask(fibers_of(route))
            for candidate in self.detours.around(route, fibers_of(route).index(fiber)):
                fibers = fibers_of(candidate.route)
                if fiber not in fibers:
                    ways.setdefault(_bitmask(fibers) & ~held, candidate.route)
        return ways

    def _add(self, lightpath: int, route: Route) -> None:
        riders = self._riders.setdefault(route, [])
        for fiber in self.network.fibers_of(route):
            self.loads[fiber] += 1
            self._at_least[self.loads[fiber]] |= 1 << fiber
            if not riders:
                self._untested[fiber].add(route)
        insort(riders, lightpath)

    def _remove(self, lightpath: int, route: Route) -> None:
        riders = self._riders[route]
        riders.remove(lightpath)
        for fiber in self.network.fibers_of(route):
            self._at_least[self.loads[fiber]] ^= 1 << fiber
            self.loads[fiber] -= 1
            if not riders:
                self._untested[fiber].discard(route)
                self._stuck[fiber].discard(route)
                self._known_detours[fiber].pop(route, None)

    def _judge(self, lightpath: int, x: int, candidate: Candidate) -> Detour:
        network, route = self.network, self.routes[lightpath]
        held, names = network.fibers_of(route), network.names_of(route)
        neighbor = network.names[network.head[candidate.arc]]
        detour = Detour(
            step=candidate.step,
            outcome="taken",
            lightpath=lightpath,
            link=route[x] >> 1,
            load=self.loads[held[x]],
            set_a=names[: x + 1],
            set_b=names[x + 1 :],
            old_links=tuple(arc >> 1 for arc in route),
            node=network.names[network.tail[candidate.arc]],
            neighbor=neighbor,
            path=network.names_of(candidate.path) if candidate.path else (neighbor,),
            new_route=network.names_of(candidate.route),
            new_links=tuple(arc >> 1 for arc in candidate.route),
        )
        fibers = network.fibers_of(candidate.route)
        if held[x] in fibers:
            return replace(detour, outcome="uses-link")
        too_full = self._too_full(held[x])
        for link, fiber in zip(detour.new_links, fibers, strict=True):
            if fiber not in held and too_full >> fiber & 1:
                return replace(detour, outcome="too-full", full_link=link, full_load=self.loads[fiber])
        return detour


def _bitmask(fibers: Iterable[int]) -> int:
    mask = 0
    for fiber in fibers:
        mask |= 1 << fiber
    return mask
