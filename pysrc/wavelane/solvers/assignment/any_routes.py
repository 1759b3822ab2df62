"""The menu for the joint search: any route, at a toll for the capacity that its detour takes."""

from collections.abc import Callable, Sequence
from heapq import heappop, heappush
from math import inf
from operator import add

from wavelane.core.failures import Risks
from wavelane.core.figures import loads_of
from wavelane.core.ledger import Ledger
from wavelane.core.network import Layout, Network, Route
from wavelane.core.rules import Rules, without
from wavelane.solvers.assignment.board import HIGHEST_STAKE, Option
from wavelane.solvers.assignment.ejection import Ejection
from wavelane.solvers.assignment.menu import Menu

#: Prices are on the scale of the ejection weights: a hop, and the extra on a full fiber.
_HOP_PRICE, _FULL_EXTRA = 12, 12
_PAIR_CHANCE = 0.08
_MEAN_LENGTH_PRICE = 64
#: A route is kept for all wavelengths, so the holders of the one that it was found on count for less.
_STAKE_DISCOUNT = 6
_SHUT_PRICE = 1_000


def congestion_prices(network: Network, layout: Layout, ledger: Ledger) -> list[int]:
    """The weights of the best bound on length say how many hops a slot on each fiber is worth."""
    loads = loads_of(network, layout)
    peak, mean = max(1, *loads), sum(network.lengths) / network.fiber_count
    worths = [0.0] * len(loads)
    if ledger.length_proofs:
        proof = max(ledger.length_proofs, key=lambda each: each.at(peak).value)
        worths = [weight / proof.scale / mean for weight in proof.weights]
    return [
        round(_HOP_PRICE * (1 + worth) + _FULL_EXTRA * load**4 / peak**4)
        for load, worth in zip(loads, worths, strict=True)
    ]


def length_prices(network: Network) -> list[int]:
    mean = sum(network.lengths) / network.fiber_count
    return [max(1, round(_MEAN_LENGTH_PRICE * length / mean)) for length in network.lengths]


class AnyRoutes(Menu):
    most_options, finds_at_first, visits_per_find = 12, 4, 4

    def __init__(self, search: Ejection, prices: list[int], *, for_length: bool = False) -> None:
        """The prices are for each slot, unless they are `for_length`."""
        super().__init__(search.board, search.effort, prices)
        self._mean_width = 0 if for_length else search.mean_width
        self._stakes = search.stakes
        #: Options above it are left out, if there are others.
        self.highest_toll = inf

    def option(self, route: Route, width: int, least_width: int) -> Option:
        network, prices = self.network, self.prices
        least = self.distances_to(network.head[route[-1]])[network.tail[route[0]]]
        price = sum([prices[fiber] for fiber in network.fibers_of(route)])
        toll = (width * price - least_width * least) / self._mean_width if self._mean_width else price - least
        return self.board.option(route, width, min(round(toll), HIGHEST_STAKE))

    def narrowed(self, options: list[Option], rules: Rules, barred: set[int]) -> list[Option]:
        allowed = super().narrowed(options, rules, barred)
        if self.highest_toll < inf:
            allowed = [option for option in allowed if option.toll <= self.highest_toll]
        if not allowed:
            self.effort.spend(len(self.network.tail))
            if not (route := rules.cheapest_path(self.prices, barred)):
                return options[:1]
            allowed = [self.option(route, rules.width(route), rules.slots)]
            options[1:1] = allowed
        return allowed

    def other_pair(
        self, path: int, alone: Option, partner: Option, cost: float
    ) -> tuple[float, list[Option]]:
        """The cheapest pair under shaken prices, with either path in either role."""
        rules, random = self.rules[path], self.effort.run.random.random
        if alone.toll > self.highest_toll:
            cost = inf
        elif cost <= alone.toll or random() > _PAIR_CHANCE:
            return cost, []
        self.effort.spend(2 * len(self.network.tail))
        shake = 2 * random() ** 2
        _, both = rules.cheapest([price * (1 + shake * random()) for price in self.prices])
        pair = [
            self.option(route, rules.slots, rules.slots)
            for route in rules.paths(both)[:: 1 if random() < 0.5 else -1]
        ]
        return cost, pair if pair[0].toll + pair[1].toll <= self.highest_toll + partner.toll else []

    def find(self, rules: Rules, current: Option, barred: set[int], risks: Risks) -> Route:
        """By prices and ejections. A route that is good on one wavelength is often good on others."""
        network, prices = self.network, without(self.prices, barred)
        wavelength = 1 + int(self.effort.run.random.random() * self.board.wavelength_count)
        rival = self.board.rivals(wavelength, risks, current.width)
        if self.board.has_shut_slots:
            held = (1 << current.width) - 1 << wavelength >> current.width
            prices = [
                price + _SHUT_PRICE * bool(taken & held)
                for price, taken in zip(prices, network.taken, strict=True)
            ]
        is_plain = not rules.terms or (rules.carriers and not rules.terms.demand.has_rules)
        if is_plain and rules.allows(route := self._cheapest(rules, prices, rival)):
            return route
        self.effort.spend(10 * len(network.tail))
        holders = map(rival, range(len(prices)))
        extras = [0 if holder is None else self._stakes[holder] // _STAKE_DISCOUNT for holder in holders]
        return rules.cheapest_path(list(map(add, prices, extras)))

    def _cheapest(self, rules: Rules, prices: Sequence[float], rival: Callable[[int], int | None]) -> Route:
        """A*, with no regard for the rules."""
        network, stakes, source, target = self.network, self._stakes, rules.source, rules.target
        ahead = self.distances_to(target)
        costs = [inf] * network.node_count
        arc_into = [-1] * network.node_count
        costs[source] = 0
        heap: list[tuple[float, float, int, int | None]] = [(0, 0, source, None)]
        scanned = 0
        while True:
            _, cost, node, ejected = heappop(heap)
            if node == target:
                break
            if cost > costs[node]:
                continue
            scanned += len(network.out[node])
            for neighbor, arc, fiber in network.out[node]:
                through = cost + prices[fiber]
                if through < costs[neighbor]:
                    holder = rival(fiber)
                    if holder is not None and holder != ejected:
                        through += stakes[holder] // _STAKE_DISCOUNT
                    if through < costs[neighbor]:
                        costs[neighbor], arc_into[neighbor] = through, arc
                        heappush(heap, (through + ahead[neighbor], through, neighbor, holder))
        self.effort.spend(2 * scanned)
        return network.route_in_tree(arc_into, target)
