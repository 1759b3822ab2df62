"""Carry more lightpaths on the wavelengths that there are.

The ejection search looks for places for one lightpath more than it has yet carried. Which lightpaths those are is
free to change: one that waits may step aside for one that is parked, more readily the more capacity that saves.
"""

from heapq import nsmallest
from math import exp

from wavelane.core.carrying import Carried, assembled, placed_in
from wavelane.core.commodities import Commodities
from wavelane.core.network import Network, Route
from wavelane.core.run import Run
from wavelane.core.stretches import pieces_in
from wavelane.solvers.assignment.any_routes import AnyRoutes, congestion_prices
from wavelane.solvers.assignment.effort import Effort
from wavelane.solvers.assignment.ejection import Ejection

_WORK = 7_000
#: The part of the effort that may pass without a gain.
_PATIENCE = 0.12
#: Far below the bound, speed counts. The last lightpaths yield only to a patient search.
_HASTE_PER_LIGHTPATH = 5
_SWAP_CHANCE = 0.1
#: A lightpath that costs so much more, in prices, is `e` times less likely to be swapped in.
_TEMPERATURE = 6
_MOVES_PER_PIECE_BETWEEN_FADES = 20


def carry_more(whole: Network, routed: Carried, most: int, run: Run) -> Carried:
    """`routed` may have paths with no wavelengths; the result has none such. It stops at a worth of `most`."""
    prices = congestion_prices(*assembled(whole, routed), run.ledger)
    network, layout = assembled(whole, routed | _candidates(whole, routed, prices, run))
    search = _Carrying(
        network, _wavelength_count(network, layout.wavelength_count), Effort(run, network.free_paths, _WORK)
    )
    search.menu = AnyRoutes(search, prices)
    best = placed_in(network, layout)
    if search.load(pieces_in(network, layout, all_cut=False)):
        best = search.most_carried(prices, most) or best
    return best


def _wavelength_count(network: Network, used: int) -> int:
    """A lightpath may lack room long before the widest fiber is full."""
    return max(used, min(2 * used + 1, network.capacity.most_channels))


def _candidates(whole: Network, routed: Carried, prices: list[int], run: Run) -> Carried:
    """The cheapest of the others, on their cheapest routes. A diverse one has no route that suits its group."""
    commodities, cheapest = Commodities(whole), dict[int, tuple[float, Route]]()
    for source in commodities.by_source:
        if not run.must_stop():
            for each, cost, route in commodities.cheapest_from(source, prices, per_slot=prices):
                cheapest[each] = cost / commodities.rules[each].worth, route
    others = [
        (cheapest[each], at)
        for at, each in enumerate(commodities.of_request)
        if at not in routed and each in cheapest and not commodities.rules[each].diverse
    ]
    candidates: Carried = {}
    for (_, route), at in nsmallest(1 + len(routed), others):
        paths = filter(None, commodities.rules[commodities.of_request[at]].paths(route))
        candidates[at] = [(commodities.turned(path, whole.requests[at][0]), ()) for path in paths]
    return candidates


class _Carrying(Ejection):
    least_weight = 24

    def most_carried(self, prices: list[int], most: int) -> Carried:
        """Empty if no moment found every pin in place."""
        network, effort, random, waiting = self.network, self.effort, self.effort.run.random, self.waiting
        self._paths_of, owners, wanted = network.paths_of_requests(), network.owners, network.wanted
        cost = [
            sum([prices[fiber] for path in paths for fiber in network.fibers_of(self.route_of(path))])
            * (each.slots / self.mean_width)
            for paths, each in zip(self._paths_of, wanted, strict=True)
        ]
        parked = [
            at
            for at in dict.fromkeys(owners[self.path_of[piece]] for piece in waiting)
            if at not in network.pinned
        ]
        self._park(parked)
        best: Carried = {}
        moves, last_chance = 0, 1.0
        while not effort.over and effort.spent < last_chance:
            if not waiting:
                best = placed_in(network, self.layout())
                missing = most - network.worth + sum([wanted[at].worth for at in parked])
                if missing <= 0 or not parked:
                    break
                bound = "" if network.volumes else f"; the bound is {most:,}"
                effort.activity = f"{len(best):,} lightpaths fit, trying one more{bound}"
                last_chance = effort.spent + _PATIENCE
                self.haste = min(Ejection.haste, _HASTE_PER_LIGHTPATH * (missing - 1))
                parked.sort(key=lambda at: cost[at] / wanted[at].worth, reverse=True)
                self._wake(parked.pop())
            request = owners[self.path_of[waiting[0]]]
            if parked and request not in network.pinned and random.random() < _SWAP_CHANCE:
                other = parked[at := random.randrange(len(parked))]
                chance = exp(min(0, cost[request] - cost[other]) / _TEMPERATURE)
                if random.random() < chance and wanted[other].worth >= wanted[request].worth:
                    self._park([request])
                    self._wake(other)
                    parked[at] = request
            self.move_next()
            if (moves := moves + 1) % (_MOVES_PER_PIECE_BETWEEN_FADES * len(self.options)) == 0:
                self.fade()
        return best

    def _pieces(self, request: int) -> list[int]:
        return [piece for path in self._paths_of[request] for piece in self.paths[path]]

    def _park(self, requests: list[int]) -> None:
        for request in requests:
            for piece in self._pieces(request):
                self.withdraw(piece)

    def _wake(self, request: int) -> None:
        self.waiting.extend(self._pieces(request))
