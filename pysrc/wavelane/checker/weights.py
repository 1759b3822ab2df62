"""What a bound's weights prove about a problem, in whole numbers.

The lightpaths of a plan pay at least their charges, and a fiber collects its weight at most once for each wavelength
that it can use.
"""

from bisect import bisect_left
from collections.abc import Sequence
from math import gcd, inf

from wavelane.checker.charges import FINE, RULED, charges_of
from wavelane.checker.problem import Attained, Problem
from wavelane.checker.transponders import cost_charges
from wavelane.model import limits
from wavelane.model.modes import millionths
from wavelane.model.plan import Bound


def most_carried(problem: Problem, bound: Bound) -> int:
    scale, paid = bound.scale or 1, 0
    for distance, count, is_pinned in charges_of(problem, bound).lightpaths:
        paid += count * (scale - distance if is_pinned else max(0, scale - distance))
    supply = _whole_supply(problem, bound)
    return problem.wanted.total() if supply is None else (supply + paid) // scale


def most_gbps(problem: Problem, bound: Bound, carried: int) -> int:
    """In millionths. What the counted lightpaths leave of the supply buys the cheapest Gb/s first."""
    if not any(bound.weights) or (supply := _whole_supply(problem, bound)) is None:
        return problem.routable_gbps
    charges, most, scenario = charges_of(problem, bound), problem.routable_gbps, problem.scenario
    supply = max(0, supply - charges.of_lightpaths(carried)) * FINE
    for rate, gbps in charges.rates:
        bought = min(gbps, supply // (rate * FINE)) if rate else gbps
        supply -= int(rate * bought * FINE)
        most -= gbps - bought
    rates = [millionths(mode.gbps or mode.gbps_per_slot or 0) for mode in scenario.modes]
    return most - most % gcd(*rates, *scenario.volumes.values())


def least_wavelengths(problem: Problem, bound: Bound, attained: Attained) -> int:
    if not any(bound.weights):
        return 0
    total = _least_paid(problem, bound, (), attained)
    if bound.proof != RULED:
        return -(-total // sum(bound.weights))
    counts = range(2 * limits.MAX_LIGHTPATHS + limits.MAX_CHANNELS)
    return bisect_left(counts, total, key=lambda count: _supply(problem, bound, count))


def least_length(problem: Problem, bound: Bound, link_lengths: Sequence[int], attained: Attained) -> int:
    scale = bound.scale or 1
    scaled = [scale * length for length in link_lengths for _ in range(problem.fibers_per_link)]
    return -(
        (_supply(problem, bound, attained.wavelengths) - _least_paid(problem, bound, scaled, attained))
        // scale
    )


def _least_paid(problem: Problem, bound: Bound, lengths: Sequence[int], attained: Attained) -> int:
    """Where no plan costs less, none as good can afford a dearer route or mix.

    So transponders are charged at a price that outweighs all distances, and what the plan's own come to is taken off.
    """
    if bound.proof == RULED and attained.cost and cost_charges(problem).of_plans(attained) == attained.cost:
        price = limits.MAX_SLOTS * (1 + sum(lengths) + sum(bound.weights))
        if (
            paid := charges_of(problem, bound, lengths, price).of_plans(attained) - price * attained.cost
        ) >= 0:
            return paid
    return charges_of(problem, bound, lengths).of_plans(attained)


def _supply(problem: Problem, bound: Bound, wavelengths: float) -> int:
    if bound.proof != RULED and wavelengths < inf:
        return int(wavelengths) * sum(bound.weights)
    step = problem.scenario.slot_step if bound.proof == RULED else 1
    return sum(
        [
            weight * (int(problem.room(at, wavelengths)) // step * step)
            for at, weight in enumerate(bound.weights)
            if weight
        ]
    )


def _whole_supply(problem: Problem, bound: Bound) -> int | None:
    """None if a fiber with a weight has no limit."""
    is_endless = any(weight and problem.room(at) == inf for at, weight in enumerate(bound.weights))
    return None if is_endless else _supply(problem, bound, inf)
