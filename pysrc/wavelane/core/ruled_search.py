"""The cheapest routes under rules, by conflict-based search (Sharon, Stern, Felner and Sturtevant, 2015).

Each leg takes its cheapest walk. A walk through via nodes, or off to a regenerator, may pass a node twice, and two legs
may meet in a failure. One of the two sides must then give way, so the search tries both. The problem is hard, and the
effort is limited.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from heapq import heappop, heappush
from itertools import accumulate, islice, pairwise
from math import inf
from typing import NamedTuple

from wavelane.core.carriers import ANY, FEWEST
from wavelane.core.network import Network, Route
from wavelane.core.paths import cheapest_tree, spans_to
from wavelane.model.geography import millimeters
from wavelane.model.reach import Signal, onward
from wavelane.model.scenario import Demand

_MOST_CONFLICTS = 6
#: More than the length of any two routes.
_REGENERATOR_TOLL = 1 << 32

#: What a leg keeps away from: links, arcs as `~arc`, and (node, via nodes passed before it).
Bans = frozenset[int | tuple[int, int]]


class Leg(NamedTuple):
    demand: Demand
    pinned: Route = ()
    bans: Bans = frozenset()
    #: As a carrier has them.
    reach: int = 0
    most: int = 0


class Found(NamedTuple):
    cost: float
    #: One for each leg, or none at all.
    routes: list[Route]
    #: False if the effort ran out first. The cost is then only a lower bound.
    is_sure: bool = True


def cheapest_together(
    network: Network,
    legs: Sequence[Leg],
    apart: Sequence[tuple[int, int, bool]],
    costs: Sequence[float],
    walks: int,
) -> Found:
    """`apart` lists every two legs that no failure may hit together, and whether nodes fail for them.

    A walk counts against `walks` once for each of its stops.
    """
    backward = [costs[fiber ^ 1] for fiber in range(len(network.tail))] if network.directed else costs
    distances_to = cache(lambda node: cheapest_tree(network, node, backward)[0])
    walk = cache(lambda leg: _cheapest_walk(network, leg, costs, distances_to))
    start, seen = tuple(legs), set()

    def total(case: tuple[Leg, ...]) -> float:
        cost = 0.0
        for leg in case:
            cost += walk(leg)[0]
        return cost

    # Of equal cases the newest comes first, which reaches an answer soonest.
    heap = [(total(start), 0, start)]
    while heap and heap[0][0] < inf:
        cost, _, case = heappop(heap)
        routes = [walk(leg)[1] for leg in case]
        forks = [
            [
                (*case[:at], case[at]._replace(bans=case[at].bans | bans), *case[at + 1 :])
                for at, bans in sides
            ]
            for sides in islice(_conflicts(network, case, routes, apart), _MOST_CONFLICTS)
        ]
        if not forks:
            return Found(cost, routes)
        if walk.cache_info().misses * (1 + max(len(leg.demand.via) for leg in legs)) >= walks:
            return Found(cost, [], is_sure=False)
        # The conflict that raises the cost most keeps the tree small.
        for each in max(forks, key=lambda fork: sorted(map(total, fork))):
            if (key := frozenset(each) if len(each) < 3 else each) not in seen:
                seen.add(key)
                heappush(heap, (total(each), -len(seen), each))
    return Found(inf, [])


def _conflicts(
    network: Network, legs: Sequence[Leg], routes: list[Route], apart: Sequence[tuple[int, int, bool]]
) -> Iterator[list[tuple[int, Bans]]]:
    for at, (leg, route) in enumerate(zip(legs, routes, strict=True)):
        passed, visits = 0, dict[int, int]()
        for node in network.nodes_of(route) if leg.demand.via else ():
            if visits.setdefault(node, passed) != passed:
                yield [(at, frozenset([(node, when)])) for when in (passed, visits[node])]
            passed += network.names[node] in leg.demand.via
        entries: dict[int, int] = {}
        for arc in route if leg.reach else ():
            if (first := entries.setdefault(network.head[arc], arc)) != arc:
                yield [(at, frozenset([~each])) for each in (arc, first)]
    failures = network.failures
    for one, other, nodes_fail in apart:
        for risk in sorted(
            {*failures.hitting(routes[one], nodes_fail)} & {*failures.hitting(routes[other], nodes_fail)}
        ):
            yield [(at, frozenset(failures.links[risk])) for at in (one, other)]


def _cheapest_walk(
    network: Network, leg: Leg, costs: Sequence[float], distances_to: Callable[[int], list[float]]
) -> tuple[float, Route]:
    """A*, which settles a node again for a dearer walk that leaves more of a limit or of its reach."""
    (demand, pinned, bans, reach, most), index = leg, network.index
    stops = [index[name] for name in (*demand.via, demand.target)]
    shut = {index[name] for name in (demand.source, *demand.avoid)}.union(stops)
    #: The least that is left to pay from each stop on.
    beyond = [*accumulate([distances_to(later)[stop] for later, stop in pairwise(stops[::-1])], initial=0.0)][
        ::-1
    ]
    hop_limit, span_limit = demand.max_hops or inf, millimeters(demand.max_km or 0)
    spans = None if demand.max_km is None else network.regeneration.spans
    is_limited = bool(demand.max_hops or spans or reach)
    signals = _Signals(network, leg, stops[-1]) if reach else None
    heap: list[tuple[float, float, int, float, int, int, int, Route, Signal]] = [
        (0, 0, 0, 0, 0, 0, index[demand.source], (), (0, 0, 0))
    ]
    spent: dict[tuple[int, int], list[tuple[int, int, float, Signal]]] = {}
    cheapest = [[inf] * network.node_count for _ in stops]
    while heap:
        least, _, hops, cost, span, passed, node, route, signal = heappop(heap)
        if passed == len(stops):
            return least if most == FEWEST else cost, route
        if is_limited:
            earlier = spent.setdefault((node, passed), [])
            if hops >= hop_limit or any(
                fewer <= hops
                and shorter <= span
                and (not signals or signals.beats(paid, other, cost, signal))
                for fewer, shorter, paid, other in earlier
            ):
                continue
            earlier.append((hops if demand.max_hops else 0, span, cost, signal))
        stop, known = stops[passed], cheapest[passed]
        ahead = distances_to(stop)
        for neighbor, arc, fiber in network.out[node]:
            through = cost + costs[fiber]
            if (
                through >= known[neighbor]
                or (neighbor in shut and neighbor != stop)
                or (pinned and arc != pinned[hops])
            ):
                continue
            longer = span + spans[arc >> 1] if spans else 0
            if longer > span_limit or arc >> 1 in bans or (neighbor, passed) in bans or ~arc in bans:
                continue
            toll, strain, after = signals.step(signal, arc) if signals else (0, 0, signal)
            if (least := through + ahead[neighbor] + beyond[passed] + toll) < inf:
                known[neighbor] = inf if is_limited else through
                now_passed = passed + (neighbor == stop)
                heappush(
                    heap,
                    (least, strain, hops + 1, through, longer, now_passed, neighbor, (*route, arc), after),
                )
    return inf, ()


class _Signals:
    """Follows the regenerators of a leg's walks."""

    def __init__(self, network: Network, leg: Leg, target: int) -> None:
        self._reach, self._most, self._head = leg.reach, leg.most, network.head
        self._spans, self._regenerates = network.regeneration.spans, network.regeneration.regenerates
        self._left = spans_to(network, target)
        self._toll = _REGENERATOR_TOLL if leg.most == FEWEST else 0

    def step(self, signal: Signal, arc: int) -> tuple[float, float, Signal]:
        """For a walk that goes on this way: its least toll, the least reach that it will have used, and its signal.

        Under weights many walks cost the same, and the one that uses least reach gets there soonest.
        """
        node, reach = self._head[arc], self._reach
        if not (after := onward(signal, self._spans[arc >> 1], reach, self._regenerates[node])):
            return inf, inf, signal
        strain = after[0] * reach + after[1] + self._left[node]
        least = max(after[0], (strain - 1) // reach)
        return least * self._toll if least <= self._most else inf, strain, after

    def beats(self, cost: float, signal: Signal, other_cost: float, other: Signal) -> bool:
        """With a regenerator in hand, a walk can make its run as short as its tail."""
        return cost <= other_cost and signal[2] <= other[2] and (self._most == ANY or signal[:2] <= other[:2])
