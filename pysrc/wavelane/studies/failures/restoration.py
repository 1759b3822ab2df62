"""Greedy restoration: each lost lightpath in turn takes the fewest hops that the spare wavelengths allow."""

from wavelane.core.free_routes import route_with_room
from wavelane.core.network import Route, Wavelengths
from wavelane.core.rules import Rules
from wavelane.core.spectrum import Spectrum
from wavelane.studies.failures.effort import Effort

_WORK_PER_NODE = 10
_WORK_PER_HOP = 20


class _Search:
    """Breadth first from one node, on all wavelengths at once, and no further than it is asked."""

    def __init__(self, spectrum: Spectrum, source: int, effort: Effort) -> None:
        self._effort = effort
        self._network, self._used, self._any = spectrum.network, spectrum.used, spectrum.open
        #: For each number of hops, the nodes reached and the wavelengths on which they can newly be left.
        self._levels = [{source: self._any}]
        self._unseen = [self._any] * self._network.node_count
        self._unseen[source] = 0

    def reaches(self, target: int) -> bool:
        out, converts, used, unseen = self._network.out, self._network.converts, self._used, self._unseen
        while unseen[target] == self._any and self._levels[-1]:
            level: dict[int, int] = {}
            for node, usable in self._levels[-1].items():
                for neighbor, _, fiber in out[node]:
                    if arriving := unseen[neighbor] and unseen[neighbor] & usable & ~used[fiber]:
                        leaving = self._any if converts[neighbor] else arriving
                        unseen[neighbor] &= ~leaving
                        level[neighbor] = level.get(neighbor, 0) | leaving
            self._effort.spend(_WORK_PER_NODE * len(level))
            self._levels.append(level)
        return unseen[target] != self._any

    def enclosed(self) -> list[int]:
        """Once the search has failed: the nodes from which no search can get any further than this one."""
        return [node for level in self._levels for node in level if not self._unseen[node]]

    def route_to(self, target: int) -> Route:
        """Walks back over what is still spare. Empty if that fails, or would visit a node twice."""
        network = self._network
        hops = next(count for count, level in enumerate(self._levels) if target in level)
        self._effort.spend(_WORK_PER_HOP * hops)
        node, visited, arcs, wanted = target, {target}, [], self._any
        for level in reversed(self._levels[:hops]):
            for neighbor, arc, _ in network.out[node]:
                if neighbor in level and neighbor not in visited:
                    usable = level[neighbor] & wanted & ~self._used[network.fiber_of[arc ^ 1]]
                    if usable:
                        break
            else:
                return ()
            visited.add(node := neighbor)
            arcs.append(arc ^ 1)
            wanted = self._any if network.converts[neighbor] else usable
        return tuple(reversed(arcs))


class Restorer:
    """What is restored is taken in the spectrum."""

    def __init__(self, spectrum: Spectrum, effort: Effort) -> None:
        self._spectrum, self._effort = spectrum, effort
        self._dead_ends: dict[int, _Search] = {}
        self._searches: dict[int, _Search] = {}

    def restore(self, source: int, target: int) -> tuple[Route, Wavelengths] | None:
        route = self._route(source, target)
        return (route, self._spectrum.take_along(route)) if route else None

    def restore_ruled(self, rules: Rules, barred: set[int]) -> tuple[Route, Wavelengths] | None:
        """The wavelengths are the lowest slots of its blocks."""
        spectrum = self._spectrum
        self._effort.spend(_WORK_PER_NODE * len(spectrum.used))
        route = route_with_room(rules, [spectrum.open & ~used for used in spectrum.used], barred)
        if not route:
            return None
        spectrum.width, spectrum.regenerators = rules.slots, rules.regenerators(route)
        highest = spectrum.take_along(route)
        spectrum.width, spectrum.regenerators = 1, ()
        return route, tuple([each - rules.slots + 1 for each in highest])

    def _route(self, source: int, target: int) -> Route:
        # Spare wavelengths only dwindle, so an earlier search holds until the route that it found is full.
        if (dead_end := self._dead_ends.get(source)) and not dead_end.reaches(target):
            return ()
        search = self._searches.get(source)
        if search and search.reaches(target) and (route := search.route_to(target)):
            return route
        search = self._searches[source] = _Search(self._spectrum, source, self._effort)
        if search.reaches(target):
            return search.route_to(target)
        self._dead_ends |= dict.fromkeys(search.enclosed(), search)
        return ()
