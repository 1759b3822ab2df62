"""What a bound's weights prove about a problem, in whole numbers.

The lightpaths of a plan pay at least their distances, and a fiber collects its weight at most once for each wavelength
that it can use. A plan that leaves some out may leave out the dearest, but never one that is pinned.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations
from math import inf

from wavelane.checker.distances import Distances
from wavelane.checker.problem import Costing, Problem, Wanted
from wavelane.checker.ruled_distances import Wish
from wavelane.model import limits
from wavelane.model.plan import Bound

RULED = "rule-weights"
_LARGEST_GROUP = 8


def counted_lightpaths(problem: Problem, bound: Bound) -> Iterator[tuple[Wanted, int]]:
    """A proof by plain "weights" leaves all backups out."""
    for wanted, count in problem.wanted.items():
        is_cut_down = bound.proof == "weights" and wanted.protection != "none"
        yield wanted._replace(protection="none") if is_cut_down else wanted, count


def most_carried(problem: Problem, bound: Bound) -> int:
    scale, paid = bound.scale or 1, 0
    for distance, count, is_pinned in _distances(problem, bound, [0] * problem.fiber_count):
        paid += count * (scale - distance if is_pinned else max(0, scale - distance))
    supply = sum([weight * problem.room(fiber) for fiber, weight in enumerate(bound.weights) if weight])
    return problem.wanted.total() if supply == inf else (int(supply) + paid) // scale


def least_wavelengths(problem: Problem, bound: Bound, carried: int) -> int:
    if not any(bound.weights):
        return 0
    total = _total_distance(problem, bound, [0] * problem.fiber_count, carried)
    if bound.proof != RULED:
        return -(-total // sum(bound.weights))
    counts = range(2 * limits.MAX_LIGHTPATHS + limits.MAX_CHANNELS)
    return bisect_left(counts, total, key=lambda count: _supply(problem, bound, count))


def least_length(
    problem: Problem, bound: Bound, link_lengths: Sequence[int], wavelengths: int, carried: int
) -> int:
    """Of any plan with at most so many wavelengths."""
    scale = bound.scale or 1
    scaled = [scale * length for length in link_lengths for _ in range(problem.fibers_per_link)]
    return -(
        (_supply(problem, bound, wavelengths) - _total_distance(problem, bound, scaled, carried)) // scale
    )


def _supply(problem: Problem, bound: Bound, wavelengths: int) -> int:
    if bound.proof != RULED:
        return wavelengths * sum(bound.weights)
    return sum(
        [weight * int(problem.room(at, wavelengths)) for at, weight in enumerate(bound.weights) if weight]
    )


def _total_distance(problem: Problem, bound: Bound, lengths: Sequence[int], carried: int) -> int:
    total, distances = 0, _distances(problem, bound, lengths, with_groups=carried >= problem.wanted.total())
    if carried >= problem.wanted.total():
        return sum([distance * count for distance, count, _ in distances])
    for distance, count, _ in sorted(distances, key=lambda each: (not each[2], each[0])):
        total += distance * min(count, carried)
        carried -= min(count, carried)
    return total


def _distances(
    problem: Problem, bound: Bound, lengths: Sequence[int], with_groups: bool = False
) -> list[tuple[int, int, bool]]:
    """Each kind's least cost, its number and whether it is pinned. A fiber costs its length, and a slot its weight.

    A dedicated lightpath holds two paths. A shared one is as long as two, but has only one path's slots to
    itself at a time: those of its way around the bound's failed link.
    """
    key = bound.proof, bound.weights, bound.failure, tuple(lengths), with_groups
    if key not in problem.distances:
        problem.distances[key] = _measured(problem, bound, lengths, with_groups)
    return problem.distances[key]


def _measured(
    problem: Problem, bound: Bound, lengths: Sequence[int], with_groups: bool
) -> list[tuple[int, int, bool]]:
    by_rules, has_length = bound.proof == RULED, any(lengths)
    whole = Costing(problem, [sum(both) for both in zip(lengths, bound.weights, strict=True)])
    length, weight = Costing(problem, lengths), Costing(problem, bound.weights)
    around = cache(lambda: Distances(problem.scenario, bound.weights, without=bound.failure))
    distances: list[tuple[int, int, bool]] = []
    groups: defaultdict[str, list[tuple[Wanted, int]]] = defaultdict(list)
    for wanted, count in counted_lightpaths(problem, bound):
        pinned = wanted.pinned if by_rules else None
        if wanted.protection == "none" and not wanted.demand:  # The usual case, at its usual speed.
            distances.append((whole.plain.one_path(*wanted.pair), count, False))
            continue
        if wanted.protection != "shared":
            cost = whole.least(wanted, by_rules).cost
        elif bound.failure is None or (pinned and bound.failure not in pinned.pin.links):
            cost = weight.least(wanted._replace(protection="none"), by_rules).cost
        else:
            cost = around().one_path(*wanted.pair)
        if wanted.protection == "shared":
            cost += length.least(wanted, by_rules).cost if has_length else 0
        elif by_rules and with_groups and wanted.demand and wanted.demand.diverse:
            groups[wanted.demand.diverse] += [(wanted, len(distances))] * count
        distances.append((int(cost) if cost < inf else 0, count, bool(pinned)))
    for members in groups.values():
        if (
            len(members) <= _LARGEST_GROUP
            and (cost := _together(problem, whole, [each for each, _ in members])) < inf
        ):
            extra = int(cost) - sum([distances[at][0] for _, at in members])
            first, count, is_pinned = distances[members[0][1]]
            distances[members[0][1]] = first, count - 1, is_pinned
            distances.append((first + max(0, extra), 1, is_pinned))
    return distances


def _together(problem: Problem, costing: Costing, members: list[Wanted]) -> float:
    wishes: list[Wish] = []
    workings, apart = [], []
    for member in members:
        workings.append(at := len(wishes))
        wishes += member.wishes()
        apart += [(at, at + 1, problem.nodes_fail)] * (member.protection != "none")
    return costing.ruled.least(wishes, [*apart, *[(*two, False) for two in combinations(workings, 2)]]).cost
