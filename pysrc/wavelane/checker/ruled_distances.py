"""The least that routes can cost under rules. That is a hard problem, so after a while a lower bound must do.

Each route takes its cheapest walk by itself. Where two of them meet, or one meets itself, the cases are told apart:
the one side keeps away from that place, or the other does.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from heapq import heappop, heappush
from itertools import count, islice, pairwise, product
from math import inf
from typing import NamedTuple

from wavelane.model.geography import millimeters
from wavelane.model.routes import Routes
from wavelane.model.scenario import Demand, Scenario

#: Searches times stops times links. The planner tries several times as long, so it finds whatever is found here.
_WORK, _LEAST_SEARCHES = 60_000, 40
_MOST_MEETINGS = 6

#: A hazard; or a node, with the number of via nodes that have been passed on arrival.
Bar = tuple[str | int, str | int]


class Wish(NamedTuple):
    demand: Demand
    #: A pin's.
    links: tuple[int, ...] = ()


class Least(NamedTuple):
    cost: float
    #: Whether routes of that cost were found. At an infinite cost, it is proven that there are none.
    is_reached: bool


class _Walk(NamedTuple):
    cost: float
    links: tuple[int, ...] = ()
    visits: tuple[tuple[str, int], ...] = ()


class RuledDistances:
    def __init__(self, scenario: Scenario, routes: Routes, costs: Sequence[int]) -> None:
        self._routes, self._searches = routes, _LEAST_SEARCHES + _WORK // (1 + len(scenario.links))
        self._exits: dict[str, list[tuple[str, int, int]]] = {node.name: [] for node in scenario.nodes}
        self._entries: dict[str, list[tuple[str, int]]] = {name: [] for name in self._exits}
        self._left_to = cache(self._distances_to)
        self._hazards = [routes.hazards([at]) for at in range(len(scenario.links))]
        for at, link in enumerate(scenario.links):
            there, back = costs[2 * at : 2 * at + 2] if scenario.traffic == "directed" else [costs[at]] * 2
            self._exits[link.source].append((link.target, at, there))
            self._exits[link.target].append((link.source, at, back))
            self._entries[link.target].append((link.source, there))
            self._entries[link.source].append((link.target, back))

    def least(self, wishes: Sequence[Wish], apart: Sequence[tuple[int, int, bool]] = ()) -> Least:
        """`apart` lists every two routes that no failure may hit together, and whether nodes fail for them."""
        walk, order, stops = cache(self._walk), count(), 1 + max(len(each.demand.via) for each in wishes)

        def case(
            bars: Sequence[frozenset[Bar]], at: int, bar: Bar
        ) -> tuple[float, int, list[frozenset[Bar]]]:
            bars = [*bars[:at], bars[at] | {bar}, *bars[at + 1 :]]
            return sum([each.cost for each in map(walk, wishes, bars)]), -next(order), bars

        cases, seen = [case([frozenset()] * len(wishes), 0, ("", ""))], set[object]()
        while cases and cases[0][0] < inf and (not seen or walk.cache_info().misses * stops < self._searches):
            cost, _, bars = heappop(cases)
            if (key := frozenset(zip(wishes, bars, strict=True)) if len(wishes) < 3 else tuple(bars)) in seen:
                continue
            seen.add(key)
            meetings = self._meetings(list(map(walk, wishes, bars)), apart)
            splits = [
                sorted(case(bars, *side) for side in sides) for sides in islice(meetings, _MOST_MEETINGS)
            ]
            if not splits:
                return Least(cost, True)
            for each in max(splits, key=lambda split: (split[0][0], split[1][0])):
                heappush(cases, each)
        return Least(cases[0][0] if cases else inf, False)

    def _meetings(
        self, walks: list[_Walk], apart: Sequence[tuple[int, int, bool]]
    ) -> Iterator[Sequence[tuple[int, Bar]]]:
        for at, walk in enumerate(walks):
            first: dict[str, int] = {}
            for node, stage in walk.visits:
                if first.setdefault(node, stage) != stage:
                    yield [(at, (stage, node)), (at, (first[node], node))]
        for one, other, nodes_fail in apart:
            hit, also_hit = (
                self._routes.hazards(each.links, [node for node, _ in each.visits[:-1] if nodes_fail])
                for each in (walks[one], walks[other])
            )
            yield from (list(product((one, other), [hazard])) for hazard in hit if hazard in also_hit)

    def _distances_to(self, goal: str) -> dict[str, int]:
        """Without any rule. They lead each walk toward its next stop."""
        distances, queue = dict[str, int](), [(0, goal)]
        while queue:
            distance, node = heappop(queue)
            if node not in distances:
                distances[node] = distance
                for start, price in self._entries[node]:
                    heappush(queue, (distance + price, start))
        return distances

    def _walk(self, wish: Wish, bars: frozenset[Bar]) -> _Walk:
        demand = wish.demand
        stops = (*demand.via, demand.target)
        closed = {demand.source, *stops, *demand.avoid}
        most_hops, most_mm = (
            demand.max_hops or inf,
            inf if demand.max_km is None else millimeters(demand.max_km),
        )
        queue: list[tuple[float, int, int, str, int, _Walk]] = [(0, 0, 0, demand.source, 0, _Walk(0))]
        settled: dict[tuple[str, int], list[tuple[int, int]]] = {}
        while queue:
            _, hops, mm, node, stage, walk = heappop(queue)
            if stage == len(stops):
                return walk
            spent, better = (hops if demand.max_hops else 0, mm), settled.setdefault((node, stage), [])
            if any(each[0] <= spent[0] and each[1] <= mm for each in better) or hops >= most_hops:
                continue
            better.append(spent)
            left = self._left_to(stops[stage])
            rest = sum([self._left_to(later).get(stop, inf) for stop, later in pairwise(stops[stage:])])
            for end, link, price in self._exits[node]:
                after, length = (
                    stage + (end == stops[stage]),
                    mm + (most_mm < inf and self._routes.millimeters[link]),
                )
                if (
                    (end not in closed or after > stage)
                    and length <= most_mm
                    and wish.links[hops : hops + 1] in ((), (link,))
                    and bars.isdisjoint((("node", end), (after, end), *self._hazards[link]))
                ):
                    longer = _Walk(walk.cost + price, (*walk.links, link), (*walk.visits, (end, after)))
                    heappush(
                        queue, (longer.cost + left.get(end, inf) + rest, hops + 1, length, end, after, longer)
                    )
        return _Walk(inf)
