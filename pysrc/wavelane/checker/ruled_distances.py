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
from wavelane.model.reach import Signal, onward
from wavelane.model.routes import Routes
from wavelane.model.scenario import Demand, Scenario

#: Searches times stops times links. The planner tries several times as long, so it finds whatever is found here.
_WORK, _LEAST_SEARCHES = 60_000, 40
_MOST_MEETINGS = 6

#: A hazard; a node, with the number of via nodes that have been passed on arrival; or a link into a node.
Bar = tuple[str | int, ...]
#: A walk's cost, and what it has used up of its hops, its length and its reach.
_Label = tuple[float, int, int, Signal]
_FRESH = (0, 0, 0)


class Wish(NamedTuple):
    demand: Demand
    #: A pin's.
    links: tuple[int, ...] = ()
    #: In millimeters, or 0. A pin has none, because its runs are known.
    reach: int = 0
    runs: int = 1


class Least(NamedTuple):
    cost: float
    #: Whether routes of that cost were found. At an infinite cost, it is proven that there are none.
    is_reached: bool


class _Walk(NamedTuple):
    cost: float
    links: tuple[int, ...] = ()
    visits: tuple[tuple[str, int], ...] = ()


class RuledDistances:
    """A route costs its fibers' `costs`, and `per_run` for each run between regenerations."""

    def __init__(self, scenario: Scenario, routes: Routes, costs: Sequence[int], per_run: int = 0) -> None:
        self._routes, self._searches = routes, _LEAST_SEARCHES + _WORK // (1 + len(scenario.links))
        self._per_run, self._regenerates = per_run, {node.name: node.regenerates for node in scenario.nodes}
        self._trees: dict[int, tuple[str, dict[str, _Walk]]] = {}
        self._exits: dict[str, list[tuple[str, int, int]]] = {node.name: [] for node in scenario.nodes}
        self._entries: dict[str, list[tuple[str, int, int]]] = {name: [] for name in self._exits}
        self._left_to = cache(self._distances_to)
        self._hazards = [routes.hazards([at]) for at in range(len(scenario.links))]
        for at, link in enumerate(scenario.links):
            there, back = costs[2 * at : 2 * at + 2] if scenario.traffic == "directed" else [costs[at]] * 2
            self._exits[link.source].append((link.target, at, there))
            self._exits[link.target].append((link.source, at, back))
            self._entries[link.target].append((link.source, at, there))
            self._entries[link.source].append((link.target, at, back))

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

    def least_within(self, source: str, target: str, reach: int) -> Least:
        """For one route with no rule but its reach. Quick when calls for one source come in a row."""
        if self._trees.get(reach, [None])[0] != source:
            self._trees[reach] = source, self._tree(source, reach)
        walk = self._trees[reach][1].get(target, _Walk(inf))
        if len(set(walk.visits)) < len(walk.visits):
            return self.least([Wish(Demand(source, target), reach=reach)])
        return Least(walk.cost, walk.cost < inf)

    def _meetings(
        self, walks: list[_Walk], apart: Sequence[tuple[int, int, bool]]
    ) -> Iterator[Sequence[tuple[int, Bar]]]:
        for at, walk in enumerate(walks):
            first: dict[str, tuple[int, int]] = {}
            for link, (node, stage) in zip(walk.links, walk.visits, strict=True):
                first_stage, first_link = first.setdefault(node, (stage, link))
                if first_stage != stage:
                    yield [(at, (stage, node)), (at, (first_stage, node))]
                elif first_link != link:  # It has turned aside to be regenerated.
                    yield [(at, ("into", node, link)), (at, ("into", node, first_link))]
        for one, other, nodes_fail in apart:
            hit, also_hit = (
                self._routes.hazards(each.links, [node for node, _ in each.visits[:-1] if nodes_fail])
                for each in (walks[one], walks[other])
            )
            yield from (list(product((one, other), [hazard])) for hazard in hit if hazard in also_hit)

    def _distances_to(self, goal: str, in_mm: bool = False) -> dict[str, int]:
        """Without any rule. They lead each walk toward its next stop."""
        distances, queue = dict[str, int](), [(0, goal)]
        while queue:
            distance, node = heappop(queue)
            if node not in distances:
                distances[node] = distance
                for start, link, price in self._entries[node]:
                    heappush(queue, (distance + (self._routes.millimeters[link] if in_mm else price), start))
        return distances

    def _is_new(self, label: _Label, settled: list[_Label]) -> bool:
        """Settles it, unless an earlier one is as good in every way, if need be with one more regenerator."""
        cost, hops, mm, (_, run, tail) = label
        for its_cost, its_hops, its_mm, (_, its_run, its_tail) in settled:
            is_as_cheap = its_cost + self._per_run * (its_run > run) <= cost
            if is_as_cheap and its_hops <= hops and its_mm <= mm and its_tail <= tail:
                return False
        settled.append(label)
        return True

    def _tree(self, source: str, reach: int) -> dict[str, _Walk]:
        spans, per_run = self._routes.millimeters, self._per_run
        queue: list[tuple[float, Signal, str, tuple[tuple[str, int], ...]]] = [(per_run, _FRESH, source, ())]
        settled: dict[str, list[_Label]] = {name: [] for name in self._exits}
        walks: dict[str, _Walk] = {}
        while queue and len(walks) < len(settled):
            cost, signal, node, visits = heappop(queue)
            if self._is_new((cost, 0, 0, signal), settled[node]):
                visits = (*visits, (node, 0))
                walks.setdefault(node, _Walk(cost, (), visits))
                for end, link, price in self._exits[node]:
                    if after := onward(signal, spans[link], reach, self._regenerates[end]):
                        heappush(queue, (cost + price + per_run * (after[0] - signal[0]), after, end, visits))
        return walks

    def _walk(self, wish: Wish, bars: frozenset[Bar]) -> _Walk:
        demand = wish.demand
        stops = (*demand.via, demand.target)
        closed = {demand.source, *stops, *demand.avoid}
        most_hops, most_mm = (
            demand.max_hops or inf,
            inf if demand.max_km is None else millimeters(demand.max_km),
        )
        reach, per_run = wish.reach, self._per_run
        mm_left = self._left_to(demand.target, True) if reach else {}
        queue: list[tuple[float, int, int, int, str, int, _Walk, Signal]] = [
            (0, 0, 0, 0, demand.source, 0, _Walk(per_run * wish.runs), _FRESH)
        ]
        settled: dict[tuple[str, int], list[_Label]] = {}
        while queue:
            _, _, hops, mm, node, stage, walk, signal = heappop(queue)
            if stage == len(stops):
                return walk
            label = walk.cost, hops if demand.max_hops else 0, mm, signal
            if hops >= most_hops or not self._is_new(label, settled.setdefault((node, stage), [])):
                continue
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
                    cost, later, ahead, runs_ahead = walk.cost + price, signal, 0, 0
                    if reach:
                        span = self._routes.millimeters[link]
                        further = onward(signal, span, reach, self._regenerates[end])
                        if not further or ("into", end, link) in bars:
                            continue
                        later, ahead = further, further[1] + mm_left.get(end, 0)
                        cost, runs_ahead = cost + per_run * (later[0] - signal[0]), max(0, ahead - 1) // reach
                    longer = _Walk(cost, (*walk.links, link), (*walk.visits, (end, after)))
                    hope = cost + per_run * runs_ahead + left.get(end, inf) + rest
                    heappush(
                        queue, (hope, ahead + reach * later[0], hops + 1, length, end, after, longer, later)
                    )
        return _Walk(inf)
