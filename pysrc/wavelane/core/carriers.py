"""The ways to run a lightpath, and what each of them takes on a given route."""

from collections.abc import Sequence
from functools import cache
from math import inf
from typing import NamedTuple

from wavelane.model.reach import Reach, onward
from wavelane.model.routes import Routes
from wavelane.model.scenario import Scenario

Arcs = tuple[int, ...]
#: As a number of regenerators: no limit; and no limit, but a search is to find the fewest.
ANY, FEWEST = 1 << 20, 1 << 21


class Carrier(NamedTuple):
    slots: int
    #: In millimeters. 0 means any.
    reach: int
    #: In millionths.
    run_cost: int
    mode: str | None = None
    #: The regenerators that the paths which are not pinned may take together. Below 0, this carrier is too dear.
    most: int = FEWEST
    #: What it can carry in its mode, in millionths.
    gbps: int = 0


class Regeneration:
    """A regenerator is given by the hop that it starts."""

    def __init__(self, scenario: Scenario, routes: Routes, head: list[int]) -> None:
        self._routes, self._head = routes, head
        self._reach, self._names = Reach(scenario, self._routes), [node.name for node in scenario.nodes]
        self.regenerates = [node.regenerates for node in scenario.nodes]
        self.places = cache(self._places)

    @property
    def spans(self) -> list[int]:
        """The millimeters of each link."""
        return self._routes.millimeters

    def count(self, reach: int, *routes: Arcs) -> float:
        """The fewest regenerators; infinite if a route is beyond reach."""
        total = 0
        for route in routes if reach else ():
            signal, spans = (0, 0, 0), self.spans
            for arc in route:
                if not (after := onward(signal, spans[arc >> 1], reach, self.regenerates[self._head[arc]])):
                    return inf
                signal = after
            total += signal[0]
        return total

    def best(self, carriers: Sequence[Carrier], route: Arcs) -> Carrier:
        """The narrowest that is not too dear on this route. On a route of a user's choice, that may leave none."""
        if len(carriers) == 1:
            return carriers[0]
        for each in carriers:
            if each.most >= 0 and self.count(each.reach, route) <= each.most:
                return each
        return min(carriers, key=lambda each: each.run_cost * (1 + self.count(each.reach, route)))

    def _places(self, route: Arcs, reach: int, needed: Arcs = (), welcome: Arcs = ()) -> Arcs:
        nodes = [self._names[self._head[arc]] for arc in (route[0] ^ 1, *route)]
        return self._reach.fewest(nodes, [arc >> 1 for arc in route], reach, needed, welcome) or ()
