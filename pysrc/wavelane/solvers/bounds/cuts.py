"""Cuts: a set of nodes whose traffic with the rest must cross a few links. A bound that one can see."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from wavelane.core.commodities import Commodities
from wavelane.core.paths import cheapest_tree
from wavelane.core.run import Run
from wavelane.model.plan import Bound, Cut

_SWEEPS = 8


class CutFinder:
    def __init__(self, commodities: Commodities, run: Run) -> None:
        self.commodities, self._run = commodities, run
        self.network = network = commodities.network
        self._sends, self._gets = [0] * network.node_count, [0] * network.node_count
        self._paths = [
            count * (1 + each.protected)
            for count, each in zip(commodities.counts, commodities.rules, strict=True)
        ]
        between: list[Counter[int]] = [Counter() for _ in self._sends]
        for commodity, (source, target) in enumerate(commodities.pairs):
            count = self._paths[commodity] * commodities.rules[commodity].slots
            self._sends[source] += count
            self._gets[target] += count
            between[source][target] += count
            between[target][source] += count
        #: For each node, the others with the slots between the two, in either direction.
        self._partners = [list(each.items()) for each in between]

    def best(self, prices: Sequence[float]) -> Bound:
        """The tightest cut found by growing regions from the ends of the priciest fibers, and by single nodes."""
        network = self.network
        priciest = sorted(range(len(network.tail)), key=lambda arc: -prices[network.fiber_of[arc]])
        seeds = list(dict.fromkeys(end for arc in priciest for end in (network.tail[arc], network.head[arc])))
        floor = max(prices) * 1e-6 + 1e-12
        by_link = [
            max(prices[fiber], prices[network.fiber_of[arc ^ 1]])
            for arc, fiber in enumerate(network.fiber_of)
        ]
        costs = [floor + price for price in (by_link if network.directed else prices)]
        sides = [_Side(self, [node]) for node in seeds]
        for seed in seeds[:_SWEEPS]:
            distances, _ = cheapest_tree(network, seed, costs)
            sides.append(self._best_prefix(sorted(range(network.node_count), key=distances.__getitem__)))
        return self._bound(max(sides, key=_Side.pressure))

    def _best_prefix(self, order: list[int]) -> "_Side":
        side = _Side(self, [])
        pressures = []
        for node in order:
            side.flip(node)
            pressures.append(side.pressure())
        side = _Side(self, order[: pressures.index(max(pressures)) + 1])
        side.improve()
        return side

    def _bound(self, side: "_Side") -> Bound:
        network = self.network
        sending = side.inside if side.leaving >= side.entering else [not inside for inside in side.inside]
        arcs = [
            arc for arc, tail in enumerate(network.tail) if sending[tail] and not sending[network.head[arc]]
        ]
        weights = [0] * network.fiber_count
        for arc in arcs:
            weights[network.fiber_of[arc]] = 1
        if not arcs:
            return Bound(value=0, proof="weights", weights=tuple(weights))
        names = tuple(name for name, sends in zip(network.names, sending, strict=True) if sends)
        cut = Cut(side=names, links=tuple(arc >> 1 for arc in arcs), lightpaths=side.crossing())
        if network.is_flexible:
            paths = [
                count
                for count, (source, target) in zip(self._paths, self.commodities.pairs, strict=True)
                if sending[source] != sending[target] and (sending[source] or not network.directed)
            ]
            cut = replace(cut, lightpaths=sum(paths), slots=side.crossing())
        # A lightpath may be forced across more than once; the bound is then higher than the cut tells.
        crossings = (
            side.crossing() if self._run.must_stop() else self.commodities.total_distance(weights, weights)
        )
        value = network.capacity.least_for(weights, crossings)
        told = -(-side.crossing() // len(arcs)) == value
        return Bound(value=value, proof="weights", weights=tuple(weights), cut=cut if told else None)


class _Side:
    """A set of nodes, with running counts of the links and slots that cross its border."""

    def __init__(self, finder: CutFinder, nodes: Iterable[int]) -> None:
        self._finder = finder
        self.inside = [False] * finder.network.node_count
        self.links = self.leaving = self.entering = 0
        for node in nodes:
            self.flip(node)

    def flip(self, node: int) -> None:
        inside, finder = self.inside, self._finder
        sign = -1 if inside[node] else 1
        self.links += sign * sum([-1 if inside[other] else 1 for other, _, _ in finder.network.out[node]])
        within = sum([count for other, count in finder._partners[node] if inside[other]])
        self.leaving += sign * (finder._sends[node] - within)
        self.entering += sign * (finder._gets[node] - within)
        inside[node] = not inside[node]

    def crossing(self) -> int:
        directed = self._finder.network.directed
        return max(self.leaving, self.entering) if directed else self.leaving + self.entering

    def pressure(self) -> float:
        return self.crossing() / self.links if self.links else 0.0

    def improve(self) -> None:
        """Move nodes at the border across it while that tightens the cut."""
        best, before = self.pressure(), -1.0
        while best > before:
            before = best
            for node, exits in enumerate(self._finder.network.out):
                if any(self.inside[other] != self.inside[node] for other, _, _ in exits):
                    self.flip(node)
                    if self.pressure() > best:
                        best = self.pressure()
                    else:
                        self.flip(node)
