"""The least that a plan's lightpaths pay, if each hop costs its fiber's length, and each slot its fiber's weight.

A plan that leaves some out may leave out the dearest, but never one that is pinned.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache, cached_property
from math import ceil, inf, lcm
from typing import NamedTuple

from wavelane.checker.costing import LARGEST_GROUP, Costing
from wavelane.checker.distances import Distances
from wavelane.checker.problem import Attained, Problem
from wavelane.checker.wanted import Volume, Wanted
from wavelane.model.modes import Offer, capacity_of, cheapest_mix, run_cost, width_of
from wavelane.model.plan import Bound

RULED = "rule-weights"
#: Fractions are summed in such parts, because their common denominator would grow without end.
FINE = 10**18


class Tariff(NamedTuple):
    """For the Gb/s that a volume's pins leave. The offers are `parts` times too high, to keep them whole."""

    gbps: int
    offers: list[Offer]
    parts: int


def counted_lightpaths(problem: Problem, bound: Bound) -> Iterator[tuple[Wanted, int]]:
    """A proof by plain "weights" leaves all backups out."""
    for wanted, count in problem.wanted.items():
        yield wanted.alone() if bound.proof == "weights" else wanted, count


def charges_of(problem: Problem, bound: Bound, lengths: Sequence[int] = (), price: int = 0) -> "Charges":
    """Each millionth of the transponders' cost is charged at `price`."""
    key = bound.proof, bound.weights, bound.failure, tuple(lengths), price
    if key not in problem.charges:
        problem.charges[key] = Charges(problem, bound, lengths or [0] * problem.fiber_count, price)
    charges: Charges = problem.charges[key]
    return charges


class Charges:
    def __init__(self, problem: Problem, bound: Bound, lengths: Sequence[int], price: int) -> None:
        self._problem, self._bound, self._price, self._by_rules = problem, bound, price, bound.proof == RULED
        self._has_length, self._has_weight = any(lengths), any(bound.weights)
        fibers = list(zip(lengths, bound.weights, strict=True))
        self._costing = cache(
            lambda slots: problem.costing([one + slots * other for one, other in fibers], price > 0)
        )
        self._weight = problem.costing(bound.weights)
        self._around = cache(lambda: Distances(problem.scenario, bound.weights, without=[bound.failure]))
        self._of_volumes = cache(self._of_volumes_without)

    def of_plans(self, attained: Attained) -> int:
        return self.of_lightpaths(attained.carried) + self._of_volumes(
            self._problem.routable_gbps - attained.gbps
        )

    def of_lightpaths(self, carried: int) -> int:
        if carried >= self._problem.wanted.total():
            return sum([charge * count for charge, count, _ in self.lightpaths]) + self._for_diversity
        total = 0
        for charge, count, _ in sorted(self.lightpaths, key=lambda each: (not each[2], each[0])):
            total += charge * min(count, carried)
            carried -= min(count, carried)
        return total

    @cached_property
    def lightpaths(self) -> list[tuple[int, int, bool]]:
        """Each kind's least charge, its number and whether it is pinned."""
        charges, scenario = [], self._problem.scenario
        is_usual = not scenario.is_flexible and not (self._by_rules and scenario.has_cost)
        plain = self._costing(int(self._has_weight)).plain(0)
        for wanted, count in counted_lightpaths(self._problem, self._bound):
            if is_usual and wanted.protection == "none" and not wanted.demand:  # At its usual speed.
                charges.append((plain.one_path(*wanted.pair), count, False))
            else:
                charge = self._charge(wanted, wanted.slots)
                charges.append(
                    (int(charge) if charge < inf else 0, count, self._by_rules and bool(wanted.pinned))
                )
        return charges

    @cached_property
    def tariffs(self) -> list[Tariff]:
        return [
            self._tariff(volume) for volume in self._problem.volumes.values() if volume.rest and volume.ways
        ]

    @cached_property
    def rates(self) -> list[tuple[Fraction, int]]:
        """For each volume, from the cheapest on: the least charge for a millionth of a Gb/s, and how many it has."""
        scenario, rates = self._problem.scenario, []
        for gbps, offers, parts in self.tariffs:
            # Where a mode takes any width, the best is the widest that is full, or the one that carries all.
            options = [
                Fraction(once + slots * per_slot, parts * min(capacity, gbps))
                for mode, once, per_slot in offers
                for slots in (width_of(scenario, mode, gbps) - 1, width_of(scenario, mode, gbps))
                if (capacity := capacity_of(scenario, mode, slots))
            ]
            rates.append((min(options, default=Fraction(0)), gbps))
        return sorted(rates)

    def _of_volumes_without(self, left_out: int) -> int:
        """No volume loses more than is left out in all. Nor can the rest be cheaper than the cheapest Gb/s."""
        scenario = self._problem.scenario
        by_mixes = sum(
            [
                -(-cheapest_mix(scenario, gbps - left_out, offers)[0] // parts)
                for gbps, offers, parts in self.tariffs
            ]
        )
        by_rates, carried = 0, sum([each.gbps for each in self.tariffs]) - left_out
        for rate, gbps in self.rates if left_out else ():
            by_rates += int(rate * min(gbps, carried) * FINE)
            carried -= min(gbps, carried)
        return max(by_mixes, ceil(Fraction(by_rates, FINE)))

    def _tariff(self, volume: Volume) -> Tariff:
        """A charge is the least of the routes' straight lines in the width, so it lies above any of its chords."""
        scenario, chords = self._problem.scenario, []
        for way in volume.ways:
            way = way.alone() if self._bound.proof == "weights" else way
            assert way.mode
            slots = width_of(scenario, way.mode, volume.rest)
            if (top := self._charge(way, slots)) < inf:
                base = min(top, self._charge(way, 0)) if way.mode.gbps_per_slot else top
                chords.append((way.mode, int(base), int(top), slots))
        parts = lcm(*[slots for *_, slots in chords])
        offers = [
            Offer(mode, base * parts, (top - base) * parts // slots) for mode, base, top, slots in chords
        ]
        return Tariff(volume.rest, offers, parts)

    def _charge(self, wanted: Wanted, slots: int) -> float:
        """A dedicated lightpath holds two paths. A shared one is as long as two, but has only one path's slots to
        itself at a time: those of its way around the bound's failed link.
        """
        if wanted.protection != "shared":
            return self._routed([wanted], slots)
        failure, pinned = self._bound.failure, wanted.pinned if self._by_rules else None
        if failure is None or (pinned and failure not in pinned.pin.links):
            held = self._weight.least(wanted.alone(), self._by_rules).cost
        else:
            held = self._around().one_path(*wanted.pair)
        return inf if held == inf else slots * held + self._routed([wanted], 0)

    def _routed(self, members: list[Wanted], slots: int) -> float:
        """For one lightpath, or for a diverse group of one width and mode."""
        slots *= self._has_weight
        if not (slots or self._has_length or self._price):
            return 0
        # Without lengths, one search serves all widths.
        factor = 1 if self._has_length else slots or 1
        costing: Costing = self._costing(slots // factor)
        cost = costing.together(members) if members[1:] else costing.least(members[0], self._by_rules).cost
        if cost == inf:
            return inf
        runs, distance = divmod(cost, costing.per_run) if self._price else (0, cost)
        return factor * distance + (runs and runs * run_cost(members[0].mode) * self._price)

    @cached_property
    def _for_diversity(self) -> int:
        """What the diverse groups pay on top, to keep their lightpaths apart."""
        groups: defaultdict[object, list[tuple[Wanted, int]]] = defaultdict(list)
        for (wanted, count), (charge, *_) in zip(self._problem.wanted.items(), self.lightpaths, strict=True):
            if self._by_rules and wanted.demand and wanted.demand.diverse and wanted.protection != "shared":
                groups[wanted.demand.diverse, wanted.slots, wanted.mode] += [(wanted, charge)] * count
        extra = 0
        for group in groups.values():
            members = [wanted for wanted, _ in group]
            if 1 < len(group) <= LARGEST_GROUP and (cost := self._routed(members, members[0].slots)) < inf:
                extra += max(0, int(cost) - sum([charge for _, charge in group]))
        return extra
