"""Routes through the slots that a layout leaves free."""

from functools import reduce
from math import inf
from operator import and_

from wavelane.core.network import Layout, Network, Route, Wavelengths
from wavelane.core.rules import Rules, risks_of
from wavelane.core.shared_spectrum import SharedSpectrum
from wavelane.core.spectrum import bits_of, ends
from wavelane.core.stretches import stretches_of


class FreeRoutes:
    def __init__(self, network: Network, layout: Layout) -> None:
        self.network, self._layout = network, layout
        self._spectrum = SharedSpectrum(network, layout.wavelength_count)
        self._spectrum.hold(layout)
        self._refresh()

    def arrivals(self, source: int, width: int) -> dict[int, int]:
        """The nodes that a working path can reach, each with the wavelengths on which it can arrive."""
        if (source, width) not in self._arrivals:
            self._arrivals[source, width] = arrivals(self.network, source, _blocks(self.free, width))
        return self._arrivals[source, width]

    def take(self, rules: Rules, mates: list[Route]) -> list[tuple[Route, Wavelengths]]:
        """The request's paths, or none if no room is found."""
        spectrum, paths = self._spectrum, []
        routes = next(filter(None, (self._routes(each, mates) for each in rules.by_carrier())), [])
        for at, route in enumerate(routes):
            spectrum.risks = risks_of(self.network, routes[0]) if at and rules.protection == "shared" else ()
            spectrum.width, spectrum.regenerators = rules.width(route), rules.regenerators(route)
            paths.append((route, spectrum.take_along(route)))
        if paths:
            self._refresh()
        return paths

    def moved(self, paths: list[int], rules: Rules, mates: list[Route]) -> list[tuple[Route, Wavelengths]]:
        """As `take`, in place of these paths of the layout. They stay if no room is found."""
        spectrum, (routes, assigned) = self._spectrum, self._layout
        for path in paths:
            for hop in zip(
                self.network.fibers_of(spectrum.turn_to(path, routes)), assigned[path], strict=True
            ):
                spectrum.leave(*hop, is_last=not spectrum.risks)
        self._refresh()
        if not (found := self.take(rules, mates)):
            for path in paths:
                spectrum.hold_path(path, routes, assigned[path])
            self._refresh()
        return found

    def _refresh(self) -> None:
        self._spectrum.risks = ()
        #: For each fiber, the slots that a working path could take.
        self.free = self._free_now()
        self._arrivals: dict[tuple[int, int], dict[int, int]] = {}

    def _routes(self, rules: Rules, mates: list[Route]) -> list[Route]:
        if rules.target not in self.arrivals(rules.source, rules.slots):
            return []
        working = route_with_room(rules, self.free, rules.barred((), mates))
        if not working or not rules.protected:
            return [working] if working else []
        if backup := self._backup(rules, working):
            return [working, backup]
        # The shortest path may be a trap.
        free = _blocks(self.free, rules.slots)
        both = rules.cheapest(_costs(self.network, free, -1), mates=mates)[1]
        working = both and rules.paths(both)[0]
        backup = self._backup(rules, working) if working and _fits(rules, working, free) else ()
        return [working, backup] if backup else []

    def _backup(self, rules: Rules, working: Route) -> Route:
        self._spectrum.risks = risks_of(self.network, working) if rules.protection == "shared" else ()
        return route_with_room(rules.beside(working), self._free_now(), rules.barred(working))

    def _free_now(self) -> list[int]:
        self._spectrum.width = 1
        return [self._spectrum.free_ever((fiber,)) for fiber in range(self.network.fiber_count)]


def route_with_room(rules: Rules, free: list[int], barred: set[int]) -> Route:
    """The shortest with room, if it can change wavelength where it must; or else one on a single wavelength.

    `free` has each fiber's free slots, and the rules have at most one carrier.
    """
    network = rules.network
    free = [0 if fiber in barred else mask for fiber, mask in enumerate(_blocks(free, rules.slots))]
    route = rules.cheapest_path(_costs(network, free, -1))
    if not route or _fits(rules, route, free):
        return route
    arriving = arrivals(network, rules.source, free).get(rules.target, 0)
    # Past the highest wavelength that tells two fibers apart, one is as good as another.
    choices = bits_of(arriving & (2 << max(map(int.bit_length, free))) - 1)
    return next((found for bit in choices if (found := rules.cheapest_path(_costs(network, free, bit)))), ())


def _blocks(free: list[int], width: int) -> list[int]:
    return free if width == 1 else [ends(mask, width) for mask in free]


def _fits(rules: Rules, route: Route, free: list[int]) -> bool:
    stretches = map(rules.network.fibers_of, stretches_of(rules.network, route, rules.regenerators(route)))
    return all(reduce(and_, [free[fiber] for fiber in each]) for each in stretches)


def _costs(network: Network, free: list[int], among: int) -> list[float]:
    return [length if mask & among else inf for length, mask in zip(network.lengths, free, strict=True)]


def arrivals(network: Network, source: int, free: list[int]) -> dict[int, int]:
    """Any node that may regenerate is taken to change the wavelength, so with a reach some are out of reach."""
    masks, queue, regenerates = {source: -1}, [source], network.regeneration.regenerates
    for node in queue:
        leaving = -1 if network.converts[node] or (network.has_cost and regenerates[node]) else masks[node]
        for neighbor, _, fiber in network.out[node]:
            if new := leaving & free[fiber] & ~masks.get(neighbor, 0):
                masks[neighbor] = masks.get(neighbor, 0) | new
                queue.append(neighbor)
    return masks
