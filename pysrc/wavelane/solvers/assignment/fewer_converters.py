"""Remove converters by an ejection search in which a converter has a price.

A waiting piece is joined to a neighbor, and then placed whole, or cut in two if that saves more than the price.
The price starts beyond reach, and is then steered so that the last piece finds a place as the effort runs out.
"""

from math import exp

from wavelane.core.figures import merit_of
from wavelane.core.network import Layout, Network, Route
from wavelane.core.run import Run
from wavelane.core.shared_spectrum import completed
from wavelane.core.stretches import converters_in, converters_on
from wavelane.solvers.assignment.effort import Effort
from wavelane.solvers.assignment.ejection import Ejection
from wavelane.solvers.assignment.equal_routes import offer_equal_routes
from wavelane.solvers.assignment.squeezing import can_squeeze, squeezed

#: The second try is for a search that did not get everything placed. Shared backups can cause that.
_WORK = (2_000, 10_000)
#: The fractions of the effort at which cutting starts, and by which no piece should be left waiting.
_CUT_FROM, _CUT_UNTIL = 0.35, 0.9
#: Past that, weights must grow fast enough for a short piece to eject a long one.
_URGENT_HASTE = 1_000
_FIRST_PRICE = 120.0
#: Over the whole effort, the logarithm of the price can change by so much.
_STEERING = 15


def remove_converters(network: Network, layout: Layout, run: Run, spare: int = 0) -> Layout:
    """A layout with routes as long as before, no more converters, and at most `spare` more wavelengths."""
    if not converters_in(network, layout, set(range(len(layout.routes))) - network.held.keys()):
        return layout
    count = layout.wavelength_count + spare
    for work in _WORK:
        search = _PricedCuts(network, count, Effort(run, network.free_paths, work))
        offer_equal_routes(search, layout.routes, network.peak_load(layout.routes) + spare)
        if not search.load(
            [(route, 0 if converters_on(held) else held[0])] for route, held in zip(*layout, strict=True)
        ):
            break
        if fitting := [
            each for each in search.layouts() if each.wavelength_count <= count and all(each.wavelengths)
        ]:
            return min(layout, *fitting, key=lambda each: merit_of(network, each).converters)
    return layout


class _PricedCuts(Ejection):
    #: A piece of one hop nearly always finds another place, so what counts is the converters that a piece saves.
    least_weight, weight_per_turn, haste = 1, 40, 100

    def __init__(self, network: Network, wavelength_count: int, effort: Effort) -> None:
        super().__init__(network, wavelength_count, effort)
        self._cuts = 0
        #: A part that is made again keeps the weight that it has gained.
        self._parts: dict[tuple[int, Route, int], int] = {}

    def layouts(self) -> list[Layout]:
        """The best one in which nothing waited, if any, and the last one with its waiting paths fitted in."""
        waiting, effort, random = self.waiting, self.effort, self.effort.run.random
        effort.activity = "Saving converters"
        hardest_first = sorted(waiting, key=self.weights.__getitem__, reverse=True)
        waiting.clear()
        waiting.extend(hardest_first)
        start = len(waiting)
        while waiting and effort.spent < _CUT_FROM and not effort.over:
            self.move_next()
            start = min(start, len(waiting))
        price, spent = _FIRST_PRICE, effort.spent
        best, fewest, free = [], None, list(filter(None, self.paths))
        while not effort.over:
            if not waiting:
                if fewest is None or self._cuts < fewest:
                    best, fewest = [self.layout()], self._cuts
                if not self._cuts:
                    return best
                cut = [pieces for pieces in free if len(pieces) > 1 and self._converts(pieces)]
                effort.spend(len(free) // 8)
                for pieces in random.sample(cut, 1 + len(cut) // 100):
                    self.eject(random.choice(pieces))
            planned = start * max(0, _CUT_UNTIL - effort.spent) / (_CUT_UNTIL - _CUT_FROM)
            lead = (planned + 3) / (len(waiting) + 1)
            price *= exp(_STEERING * (effort.spent - spent) * (1 if lead > 1 else -1))
            spent = effort.spent
            if spent > _CUT_UNTIL and not best:
                self.haste = _URGENT_HASTE
            self._place_or_cut(self._joined(waiting.popleft()), price * min(1, lead) ** 2)
        last = self.layout()
        if can_squeeze(self.network):
            return [*best, squeezed(self.network, last, self.board.wavelength_count)]
        unplaced = [path for path, held in enumerate(last.wavelengths) if 0 in held]
        return [*best, completed(self.network, last, self.board.wavelength_count, unplaced)]

    def _joined(self, piece: int) -> int:
        path = self.path_of[piece]
        pieces = self.paths[path]
        if len(pieces) == 1:
            return piece
        at = pieces.index(piece)
        if at == len(pieces) - 1 or (at and self.effort.run.random.random() < 0.5):
            at -= 1
        one, other = pieces[at : at + 2]
        self.withdraw(other if one == piece else one)
        route = self.options[one].route + self.options[other].route
        self._cuts -= self._converts([one, other])
        # Every path was loaded whole, so a whole path's piece has the path's number.
        pieces[at : at + 2] = [path if len(pieces) == 2 else self._part(path, route)]
        return pieces[at]

    def _place_or_cut(self, first: int, price: float) -> None:
        path, converts, tail = self.path_of[first], self.network.converts, self.network.tail
        pieces = [first]
        for piece in pieces:
            option, wavelength, cost = self.cheapest(piece)
            route, hop = self.options[piece].route, 0
            if cost and (free := self._regenerated(path)):
                hop = next((hop for hop in range(1, len(route)) if route[hop] in free), 0)
            if not hop and cost > price:
                hops = [hop for hop in range(1, len(route)) if converts[tail[route[hop]]]]
                self.effort.spend(6 * len(hops), self.board.wavelength_count)
                hop = self.board.cheapest_cut(self.options[piece], hops, self.risks(piece), cost - price)
            if hop:
                pieces += [self._part(path, route[:hop]), self._part(path, route[hop:])]
                at = self.paths[path].index(piece)
                self.paths[path][at : at + 1] = pieces[-2:]
                self._cuts += self._converts(pieces[-2:])
            else:
                self.place(piece, option, wavelength)

    def _part(self, path: int, route: Route) -> int:
        if (key := (path, route, self.options[path].width)) not in self._parts:
            self._parts[key] = self.add(path, self.board.option(route, key[2]))
        return self._parts[key]

    def _regenerated(self, path: int) -> list[int]:
        """The arcs that start at one of the path's regenerators, where a cut is free."""
        route = self.options[path].route
        return [route[hop] for hop in self.network.regenerators(path, route)]

    def _converts(self, pieces: list[int]) -> bool:
        """Whether a converter stands between any two of these pieces of one path."""
        free = self._regenerated(self.path_of[pieces[0]])
        return not free or any(self.options[piece].route[0] not in free for piece in pieces[1:])
