"""Routes through the slots that a layout leaves free."""

from functools import reduce
from math import inf
from operator import and_

from wavelane.core.network import Layout, Network, Route, Wavelengths
from wavelane.core.rules import Rules, risks_of
from wavelane.core.shared_spectrum import SharedSpectrum
from wavelane.core.spectrum import bits_of
from wavelane.core.stretches import stretches_of


class FreeRoutes:
    def __init__(self, network: Network, layout: Layout) -> None:
        self._network = network
        self._spectrum = SharedSpectrum(network, layout.wavelength_count)
        self._spectrum.hold(layout)
        #: For each fiber, the wavelengths that a working path could take.
        self.free = self._free_now()
        self._arrivals: dict[int, dict[int, int]] = {}

    def arrivals(self, source: int) -> dict[int, int]:
        """The nodes that a working path can reach, each with the wavelengths on which it can arrive."""
        if source not in self._arrivals:
            self._arrivals[source] = arrivals(self._network, source, self.free)
        return self._arrivals[source]

    def take(self, rules: Rules, mates: list[Route]) -> list[tuple[Route, Wavelengths]]:
        """The request's paths, or none if no room is found."""
        if rules.target not in self.arrivals(rules.source):
            return []
        spectrum, routes = self._spectrum, self._routes(rules, mates)
        paths = []
        for at, route in enumerate(routes):
            spectrum.risks = risks_of(self._network, routes[0]) if at and rules.protection == "shared" else ()
            paths.append((route, spectrum.take_along(route)))
        spectrum.risks = ()
        if paths:
            self.free, self._arrivals = self._free_now(), {}
        return paths

    def _routes(self, rules: Rules, mates: list[Route]) -> list[Route]:
        working = route_with_room(rules, self.free, rules.barred((), mates))
        if not working or not rules.protected:
            return [working] if working else []
        if backup := self._backup(rules, working):
            return [working, backup]
        # The shortest path may be a trap.
        both = rules.cheapest(_costs(self._network, self.free, -1), mates=mates)[1]
        working = both and rules.paths(both)[0]
        backup = self._backup(rules, working) if working and _fits(self._network, working, self.free) else ()
        return [working, backup] if backup else []

    def _backup(self, rules: Rules, working: Route) -> Route:
        self._spectrum.risks = risks_of(self._network, working) if rules.protection == "shared" else ()
        return route_with_room(rules, self._free_now(), rules.barred(working))

    def _free_now(self) -> list[int]:
        return [self._spectrum.free_ever((fiber,)) for fiber in range(self._network.fiber_count)]


def route_with_room(rules: Rules, free: list[int], barred: set[int]) -> Route:
    """The shortest with room, if it can change wavelength where it must; or else one on a single wavelength."""
    network, free = rules.network, [0 if fiber in barred else mask for fiber, mask in enumerate(free)]
    route = rules.cheapest_path(_costs(network, free, -1))
    if not route or _fits(network, route, free):
        return route
    arriving = arrivals(network, rules.source, free).get(rules.target, 0)
    # Past the highest wavelength that tells two fibers apart, one is as good as another.
    choices = bits_of(arriving & (2 << max(map(int.bit_length, free))) - 1)
    return next((found for bit in choices if (found := rules.cheapest_path(_costs(network, free, bit)))), ())


def _fits(network: Network, route: Route, free: list[int]) -> bool:
    stretches = map(network.fibers_of, stretches_of(network, route))
    return all(reduce(and_, [free[fiber] for fiber in each]) for each in stretches)


def _costs(network: Network, free: list[int], among: int) -> list[float]:
    return [length if mask & among else inf for length, mask in zip(network.lengths, free, strict=True)]


def arrivals(network: Network, source: int, free: list[int]) -> dict[int, int]:
    masks, queue = {source: -1}, [source]
    for node in queue:
        leaving = -1 if network.converts[node] else masks[node]
        for neighbor, _, fiber in network.out[node]:
            if new := leaving & free[fiber] & ~masks.get(neighbor, 0):
                masks[neighbor] = masks.get(neighbor, 0) | new
                queue.append(neighbor)
    return masks
