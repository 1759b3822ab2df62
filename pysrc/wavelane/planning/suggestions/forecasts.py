"""What a plan's proofs say of one more link, before it is solved.

A proof weighs the fibers, and each lightpath must pay its distance under those weights. A new fiber has no weight, so
it lets off as many lightpaths as it has room for: at best, those that it saves the most. The weights that one
candidate's plan puts on the old fibers are a proof about every other candidate too, so each solve sharpens the rest.

Backups and route rules are not followed here, so each forecast is set to agree with the plan that it comes from.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import accumulate, chain
from math import ceil, inf
from operator import itemgetter, mul

from wavelane.core.capacity import ENDLESS
from wavelane.core.network import Network, Pair
from wavelane.core.paths import cheapest_tree
from wavelane.model.modes import capacity_of, millionths, width_of
from wavelane.model.plan import Plan, merit_of_plan
from wavelane.model.routes import pair_of
from wavelane.model.scenario import Scenario
from wavelane.planning.suggestions.candidates import Candidate

#: Of more pairs of ends than this, an even sample stands for all.
_MOST_PAIRS = 1_500
#: On a flexible grid, a fiber whose load is this share of the highest has only splinters left.
_AS_GOOD_AS_FULL = 0.9

#: The least that a figure of merit can be with a candidate.
Forecast = Callable[[Candidate], float]


class Savings:
    """Under one cost for each fiber. No lightpath pays more than `most`."""

    def __init__(
        self, network: Network, traffic: list[tuple[Pair, int]], costs: Sequence[float], most: float
    ) -> None:
        self._directed = network.directed
        back = [costs[fiber ^ 1] for fiber in range(len(costs))] if network.directed else costs
        self._from = cache(lambda node: cheapest_tree(network, node, costs)[0])
        self._to = (
            cache(lambda node: cheapest_tree(network, node, back)[0]) if network.directed else self._from
        )
        paying = [
            (source, target, min(most, self._from(source)[target]), count)
            for (source, target), count in traffic
        ]
        self._paying = [each for each in paying if 0 < each[2] < inf]
        self.total = sum([paid * count for _, _, paid, count in self._paying])

    def by(self, candidate: Candidate | None, cost: float = 0) -> Callable[[float], float]:
        """The most that it saves, by the room on each of its fibers."""
        ways = [self._shortcut(cost, *candidate.ends[::step]) for step in (1, -1)] if candidate else []
        fibers = [sorted(each, reverse=True) for each in (ways if self._directed else [[*chain(*ways)]])]
        held = [[0, *accumulate(count for _, count in each)] for each in fibers]
        saved = [[0, *accumulate(saving * count for saving, count in each)] for each in fibers]

        def within(room: float) -> float:
            total = 0.0
            for savings, counts, sums in zip(fibers, held, saved, strict=True):
                at = min(bisect_left(counts, room), len(savings))
                total += sums[at] - (max(0, counts[at] - room) * savings[at - 1][0] if at else 0)
            return total

        return within

    def _shortcut(self, cost: float, start: int, end: int) -> list[tuple[float, int]]:
        before, after = self._to(start), self._from(end)
        return [
            (saving, count)
            for source, target, paid, count in self._paying
            if (saving := paid - before[source] - cost - after[target]) > 0
        ]


def figures_of(plan: Plan) -> dict[str, float]:
    """Its figures of merit up to the length, under the names of their gains. Lower is better."""
    names = ("carried", "carried_gbps", "cost", "wavelengths", plan.options["objective"])
    return dict(zip(names, merit_of_plan(plan), strict=False))


def _lightpaths_asked(scenario: Scenario, plan: Plan) -> Iterator[tuple[str, str, int, int]]:
    """Ends, count and width. A volume has those that the plan gives it, and the rest in the narrowest mode."""
    for demand in scenario.demands:
        yield demand.source, demand.target, demand.lightpaths * (demand.gbps is None), demand.slots
    yield from ((each.source, each.target, 1, each.slots) for each in plan.lightpaths if each.mode)
    for short in plan.unrouted:
        if short.gbps:
            width, mode = min(
                [(width_of(scenario, each, 1), each) for each in scenario.modes], key=itemgetter(0)
            )
            yield (
                short.source,
                short.target,
                ceil(millionths(short.gbps) / capacity_of(scenario, mode, width)),
                width,
            )


def _sample(network: Network, counts: Counter[tuple[str, str]]) -> list[tuple[Pair, int]]:
    step = max(1, ceil(len(counts) / _MOST_PAIRS))
    return [
        ((network.index[source], network.index[target]), step * count)
        for (source, target), count in counts.most_common()[step // 2 :: step]
    ]


class Forecaster:
    def __init__(self, network: Network, scenario: Scenario, before: Plan) -> None:
        self._network, self._has_rules = network, any(demand.has_rules for demand in scenario.demands)
        self._is_flexible, self._has_volumes = scenario.is_flexible, bool(scenario.volumes)
        lightpaths, slots = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
        for source, target, count, width in _lightpaths_asked(scenario, before):
            lightpaths[pair := pair_of(scenario, source, target)] += count
            slots[pair] += count * width
        #: How much of each figure a slot stands for.
        self._per_slot = {
            "carried": lightpaths.total() / max(1, slots.total()),
            "carried_gbps": scenario.total_gbps / max(1, slots.total()),
        }
        self._pinned = [0] * network.fiber_count
        for pin in scenario.whole_pins:
            lightpaths[pair := pair_of(scenario, pin.source, pin.target)] -= 1
            slots[pair] -= pin.slots or 1
            for fiber in [fiber for path in pin.paths for fiber in network.fibers_of(network.route_of(path))]:
                self._pinned[fiber] += pin.slots or 1
        self._lightpaths, self._slots = _sample(network, +lightpaths), _sample(network, +slots)

    def left_out(self, figure: str, plan: Plan, own: Candidate | None, before: float) -> Forecast:
        """Ends with no path are infinitely far apart, so a link that joins them saves a whole lightpath."""
        network, bound = self._network, plan.bounds.get(figure)
        weights, scale = (bound.weights, bound.scale or 1) if bound else ((), 1)
        if not any(weights):  # The full cuts stand in.
            full = {link for cut in plan.full_cuts for link in cut.links}
            if self._is_flexible and any(
                each.cause in ("wavelength", "block", "room") for each in plan.unrouted
            ):
                peak = _AS_GOOD_AS_FULL * max(plan.loads)
                full |= {at >> network.directed for at, load in enumerate(plan.loads) if load >= peak}
            weights = tuple(int(at >> network.directed in full) for at in range(network.fiber_count))
        if (
            self._is_flexible
        ):  # Its scale is for lightpaths of many widths, so the dearest fiber stands for a slot.
            scale = max([1, *weights])
        savings = self._savings(self._slots, weights, scale)

        def saved(candidate: Candidate | None) -> float:
            room = (candidate and candidate.link.channels) or network.scenario.channels or ENDLESS
            slots = max(savings.by(candidate)(room), room * self._beside(candidate, weights)) / scale
            return slots * self._per_slot[figure]

        without = min(before, figures_of(plan)[figure] + saved(own))
        return lambda candidate: max(0, without - saved(candidate)) // 1

    def wavelengths(self, plan: Plan, own: Candidate | None) -> Forecast:
        """Branch and bound leaves no weights, so there the fullest fibers stand in."""
        bound, count = plan.bounds.get("wavelengths"), plan.summary.wavelengths
        if not bound or bound.proof == "pins" or (bound.proof == "width" and not self._has_volumes):
            return lambda _: bound.value if bound else 0
        peak = max(plan.loads, default=0)
        weights = (bound.weights or [int(load == peak) for load in plan.loads])[: self._network.fiber_count]
        savings, supply = (
            self._savings(self._slots, weights, inf),
            cache(partial(self._network.capacity.supply, weights)),
        )
        total = savings.total + sum(map(mul, weights, self._pinned))

        def least(candidate: Candidate | None) -> int:
            saved = savings.by(candidate)
            return bisect_left(range(ENDLESS), total, key=lambda room: supply(room) + saved(room))

        def forecast(candidate: Candidate) -> float:
            beside = self._beside(candidate, weights)
            by_room = count * sum(weights) // (sum(weights) + beside) if beside else count
            return min(by_room, round(count * least(candidate) / seen)) if seen else by_room

        seen = least(own)
        return forecast

    def length(self, plan: Plan) -> Forecast:
        """The weights are for each slot, so they do not tell what a wider lightpath pays."""
        network, bound = (
            self._network,
            None if self._is_flexible else plan.bounds.get(self._network.objective),
        )
        scale, weights = (bound and bound.scale) or 1, (bound and bound.weights) or [0] * network.fiber_count
        savings = self._savings(
            self._lightpaths,
            [scale * km + weight for km, weight in zip(network.lengths, weights, strict=True)],
            inf,
        )

        def least(candidate: Candidate) -> float:
            length = (network.objective == "km" and candidate.km) or 1
            return plan.length - ceil(savings.by(candidate, scale * length)(plan.summary.wavelengths) / scale)

        return least

    def _savings(self, traffic: list[tuple[Pair, int]], costs: Sequence[float], most: float) -> Savings:
        return Savings(self._network, traffic, costs[: self._network.fiber_count], most)

    def _beside(self, candidate: Candidate | None, weights: Sequence[int]) -> int:
        """The weight of the link that it doubles. Rules may force lightpaths onto that, whatever their distance."""
        if not self._has_rules or not candidate or candidate.doubles is None:
            return 0
        return sum([weights[fiber] for fiber in {*self._network.fiber_of[2 * candidate.doubles :][:2]}])
