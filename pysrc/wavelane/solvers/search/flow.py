"""How many of each commodity's lightpaths take each route."""

from collections.abc import Sequence
from functools import cache
from math import inf

from wavelane.core.commodities import Commodities
from wavelane.core.network import Route
from wavelane.core.rules import CostsOf
from wavelane.model import limits


class Flow:
    def __init__(self, commodities: Commodities) -> None:
        self.commodities = commodities
        self.network = commodities.network
        self.shares: list[dict[Route, int]] = [{} for _ in commodities.pairs]
        self.loads = [0] * self.network.fiber_count
        self.length = 0

    @classmethod
    def shortest(cls, commodities: Commodities) -> "Flow":
        flow = cls(commodities)
        for source in commodities.by_source:
            for commodity, _, route in commodities.cheapest_from(source, flow.network.lengths):
                rules = commodities.rules[commodity]
                flow.add(
                    commodity,
                    rules.witness if commodity in commodities.mates else route,
                    commodities.counts[commodity],
                )
        return flow

    @classmethod
    def of_routes(cls, commodities: Commodities, routes: list[Route]) -> "Flow":
        flow = cls(commodities)
        for commodity, route in zip(commodities.of_request, routes, strict=True):
            flow.add(commodity, commodities.turned(route, commodities.pairs[commodity][0]), 1)
        return flow

    @property
    def peak(self) -> int:
        """The wavelengths that it needs."""
        return self.network.capacity.needed(self.loads)

    def cheapest(self, commodity: int, costs: Sequence[float], costs_of: CostsOf, known: Route) -> Route:
        """Clear of the others in its diverse group. A search under rules may find nothing as good as `known`.

        `costs` are for the fixed grid, where the caller can keep them up to date as it goes.
        """
        rules, spillway, own = (
            self.commodities.rules,
            self.network.spillway,
            self.commodities.rules[commodity],
        )
        if not (own.terms or self.network.is_flexible):
            return own.cheapest(costs)[1] or known
        mates = self.commodities.mates.get(commodity, ())
        workings = [rules[at].paths(each)[0] for at in mates for each in self.shares[at] if each != spillway]
        costs_of = cache(costs_of) if self.network.is_flexible else lambda _: costs
        below = own.cost(known, costs_of(own.width(known))) if own.terms else inf
        return own.cheapest_by_width(costs_of, below=below, mates=workings)[1] or known

    def open_costs(self, rooms: list[int], width: int) -> list[float]:
        """The lengths of the fibers that have room for so many more slots."""
        fibers = zip(self.network.lengths, self.loads, rooms, strict=True)
        return [length if load + width <= room else inf for length, load, room in fibers]

    def add(self, commodity: int, route: Route, count: int) -> None:
        """Put lightpaths on a route, or take them off if `count` is negative."""
        shares = self.shares[commodity]
        if total := shares.get(route, 0) + count:
            shares[route] = total
        else:
            shares.pop(route, None)
        self.load(commodity, route, count)
        self.length += count * self.network.length(route)

    def load(self, commodity: int, route: Route, count: int) -> None:
        loads = self.loads
        slots = count * self.commodities.width(commodity, route) if self.network.is_flexible else count
        for fiber in self.network.fibers_of(route):
            loads[fiber] += slots

    def move(self, commodity: int, old: Route, new: Route, count: int = 1) -> None:
        self.add(commodity, old, -count)
        self.add(commodity, new, count)

    def copy(self) -> "Flow":
        twin = Flow(self.commodities)
        twin.shares, twin.loads, twin.length = list(map(dict, self.shares)), self.loads[:], self.length
        return twin

    def check_size(self) -> None:
        limits.check_hops(sum([len(route) * count for each in self.shares for route, count in each.items()]))

    def chosen(self) -> list[Route]:
        """A route of its commodity for each of the network's requests."""
        self.check_size()
        left = [[route for route, count in each.items() for _ in range(count)] for each in self.shares]
        return [left[each].pop() for each in self.commodities.of_request]

    def routes(self) -> list[Route]:
        """As in a layout."""
        return self.commodities.for_requests(self.chosen())
