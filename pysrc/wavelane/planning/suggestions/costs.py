"""What one more link saves in transponders: the regenerators that it spares, and the modes that it brings in reach.

Every node is taken to regenerate, and backups are not followed.
"""

from collections import Counter
from functools import cache
from heapq import heappop, heappush
from math import inf

from wavelane.core.network import Network
from wavelane.model.geography import millimeters
from wavelane.model.modes import MILLION, Offer, cheapest_mix, reach_of, run_cost
from wavelane.model.reach import onward
from wavelane.model.scenario import Scenario
from wavelane.planning.suggestions.candidates import Candidate

#: Of more demands than this, an even sample stands for all.
_MOST_DEMANDS = 300
_NOWHERE = (inf, 0)


class Costs:
    def __init__(self, network: Network, scenario: Scenario) -> None:
        self._network, self._scenario = network, scenario
        self._signals, self._price = cache(self._signals_from), cache(self._price_of)
        self._reaches = {
            False: [reach_of(scenario, None)],
            True: [reach_of(scenario, mode) for mode in scenario.modes],
        }
        #: By their ends and their volume, which is 0 for a single lightpath.
        demands = Counter[tuple[int, int, int]]()
        for at, each in enumerate(scenario.demands):
            volume, ends = (
                scenario.volumes.get(at, 0),
                (network.index[each.source], network.index[each.target]),
            )
            demands[*ends, volume] += each.lightpaths if each.gbps is None else bool(volume)
        dear = []
        for (source, target, volume), count in demands.items():
            now = self._price(volume, self._regenerators(source, target, volume, None))
            if count and self._price(volume, (0,) * len(self._reaches[volume > 0])) < now < inf:
                dear.append((source, target, volume, count, now))
        self._step = 1 + len(dear) // _MOST_DEMANDS
        self._dear = dear[:: self._step]

    def saving(self, candidate: Candidate) -> float:
        saved = [
            count * (now - self._price(volume, self._regenerators(source, target, volume, candidate)))
            for source, target, volume, count, now in self._dear
        ]
        return self._step * sum(saved) / MILLION

    def _regenerators(
        self, source: int, target: int, volume: int, new: Candidate | None
    ) -> tuple[float, ...]:
        """The fewest, for each reach that the demand can have."""
        counts, span = [], millimeters(new.km or 0) if new else 0
        for reach in self._reaches[volume > 0]:
            if not reach:
                counts.append(0.0)
                continue
            there = self._signals(source, reach)
            fewest = there.get(target, _NOWHERE)[0]
            for start, end in (new.ends, new.ends[::-1]) if new and span <= reach else ():
                (before, lead), (after, tail) = (
                    there.get(start, _NOWHERE),
                    self._signals(target, reach).get(end, _NOWHERE),
                )
                at_its_ends = (lead + span + tail > reach) + (min(lead, tail) + span > reach)
                fewest = min(fewest, before + at_its_ends + after)
            counts.append(fewest)
        return tuple(counts)

    def _signals_from(self, source: int, reach: int) -> dict[int, tuple[float, int]]:
        """At each node in reach: the fewest regenerators on the way, and the shortest run since the last of them."""
        found: dict[int, tuple[float, int]] = {}
        heap, spans = [(0, 0, source)], self._network.regeneration.spans
        while heap:
            count, run, node = heappop(heap)
            if node not in found:
                found[node] = count, run
                for neighbor, arc, _ in self._network.out[node]:
                    if signal := onward((count, run, 0), spans[arc >> 1], reach, regenerates=True):
                        heappush(heap, (*signal[:2], neighbor))
        return found

    def _price_of(self, volume: int, regenerators: tuple[float, ...]) -> float:
        if not volume:
            return run_cost(None) * (1 + regenerators[0])
        offers = [
            Offer(mode, run_cost(mode) * (1 + int(count)), 0)
            for mode, count in zip(self._scenario.modes, regenerators, strict=True)
            if count < inf
        ]
        return cheapest_mix(self._scenario, volume, offers)[0] if offers else inf
