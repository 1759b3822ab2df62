"""The ways open to a request: its routes in order, each with the best mode and the regenerators that it needs."""

from copy import copy
from math import inf
from operator import attrgetter

from wavelane.core.k_shortest import RouteBook
from wavelane.core.network import Network, Route
from wavelane.core.stretches import stretches_of
from wavelane.model.geography import MM_IN_KM
from wavelane.model.modes import reach_of
from wavelane.model.reach import Reach
from wavelane.studies.simulation.callers import Caller, Widths, callers_of
from wavelane.studies.simulation.occupancy import Stretches, Way, way_of
from wavelane.studies.simulation.settings import Rates, Settings

#: Where some of the shortest routes have no place for a regenerator that they need, so many more are looked at.
_SPARE_ROUTES = 30
#: For a link that is too long: more than any route's length in the ranking, so that those over it come last.
_BARRED = 10**14
#: For one route: the positions of the modes that need the fewest regenerators, each with its stretches.
Reaching = dict[int, Stretches]


class Ways:
    """Of all the callers, by the network's hops or kilometers. Routes are found when they are first asked for."""

    def __init__(self, network: Network, rates: Rates | None = None) -> None:
        scenario = network.scenario
        self.network, self.callers = network, callers_of(network, rates)
        self._reach = Reach(scenario, network.routes)
        #: For requests in Gb/s and for the others, the reach of each of their modes.
        self._reaches = {
            is_in_gbps: [
                reach_of(scenario, mode) or inf for mode in (scenario.modes if is_in_gbps else [None])
            ]
            for is_in_gbps in {caller.is_in_gbps for caller in self.callers}
        }
        is_measured = min(map(min, self._reaches.values())) < inf
        self._spans = network.routes.millimeters if is_measured else [0] * len(scenario.links)
        self._books = {kind: self._book(reaches) for kind, reaches in self._reaches.items()}
        shortest = min(map(max, self._reaches.values()))
        #: Whether some route may need a regenerator.
        self.regenerates = shortest < sum(self._spans)
        self._lacks_places = self.regenerates and not all(self._reach.regenerates.values())
        #: Whether some route may be beyond reach.
        self.has_limits = self._lacks_places or shortest < max(self._spans, default=0)
        self._known: dict[tuple[int, int], list[tuple[Route, Reaching]]] = {}

    def of(self, caller: Caller, widths: Widths, settings: Settings) -> list[Way]:
        """In the order in which they are tried. The most efficient mode is the one that takes the fewest slots."""
        ways = []
        for _, modes in self.routes(caller, settings.routes_per_pair):
            mode = min(modes, key=widths.__getitem__)
            if widths[mode] <= settings.wavelengths:
                ways.append(way_of(modes[mode], widths[mode]))
        return sorted(ways, key=attrgetter("area")) if settings.routing == "least-spectrum" else ways

    def routes(self, caller: Caller, count: int) -> list[tuple[Route, Reaching]]:
        """The shortest that obey its rules and are within reach."""
        if (key := (caller.demand, count)) not in self._known:
            found = self._within_reach(caller, count)
            if self._lacks_places and len(found) < count:
                found = self._within_reach(caller, count + _SPARE_ROUTES)
            self._known[key] = found[:count]
        return self._known[key]

    def _book(self, reaches: list[float]) -> RouteBook:
        """Hops break a tie in kilometers, and the reverse where a shorter route may allow a better mode."""
        network, lengths = self.network, self.network.lengths
        spans = [span for span in self._spans for _ in range(1 + network.directed)]
        if network.objective == "km":
            lengths = [km * network.node_count + 1 for km in lengths]
        elif len(set(reaches)) > 1:
            hop = sum(spans) // MM_IN_KM + 1
            lengths = [hop + span // MM_IN_KM for span in spans]
        lengths = [
            length + _BARRED * (span > max(reaches)) for length, span in zip(lengths, spans, strict=True)
        ]
        if lengths != network.lengths:
            network = copy(network)
            network.objective, network.lengths = "km", lengths
        return RouteBook(network)

    def _within_reach(self, caller: Caller, count: int) -> list[tuple[Route, Reaching]]:
        book = self._books[caller.is_in_gbps]
        if self.network.scenario.demands[caller.demand].has_rules:
            routes = book.obeying(caller.demand, count)
        else:
            routes = book.shortest(*caller.ends, count)
        reaches = self._reaches[caller.is_in_gbps]
        return [(route, modes) for route in routes if (modes := self._reaching(route, reaches))]

    def _reaching(self, route: Route, reaches: list[float]) -> Reaching:
        length = sum([self._spans[arc >> 1] for arc in route])
        if direct := [at for at, reach in enumerate(reaches) if length <= reach]:
            return dict.fromkeys(direct, self._stretches(route, ()))
        nodes, links = self.network.names_of(route), [arc >> 1 for arc in route]
        places = [self._reach.fewest(nodes, links, int(reach)) for reach in reaches]
        fewest = min(map(len, filter(None, places)), default=0)
        return {
            at: self._stretches(route, each) for at, each in enumerate(places) if each and len(each) == fewest
        }

    def _stretches(self, route: Route, regenerators: tuple[int, ...]) -> Stretches:
        return [self.network.fibers_of(part) for part in stretches_of(self.network, route, regenerators)]
