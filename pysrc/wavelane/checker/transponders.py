"""The proofs that need no weights: the least that transponders cost, and the widest lightpath that a plan needs."""

from bisect import bisect_left
from dataclasses import replace
from functools import partial
from math import gcd

from wavelane.checker.charges import RULED, Charges, Tariff, charges_of
from wavelane.checker.problem import Attained, Problem
from wavelane.model.modes import capacity_of, cheapest_mix, from_millionths, run_cost, width_of
from wavelane.model.plan import Bound
from wavelane.model.scenario import Scenario


def cost_charges(problem: Problem) -> Charges:
    return charges_of(problem, Bound(value=0, proof=RULED, weights=(0,) * problem.fiber_count), price=1)


def least_cost(problem: Problem, attained: Attained) -> int:
    """In millionths. Every cost is a sum of whole runs."""
    step = gcd(*map(run_cost, problem.scenario.modes), run_cost(None) * bool(problem.wanted)) or 1
    return -(-cost_charges(problem).of_plans(attained) // step) * step


def least_width(problem: Problem, attained: Attained) -> int:
    widest, carried = 0, attained.carried
    for wanted, count in sorted(problem.wanted.items(), key=lambda each: (not each[0].pinned, each[0].slots)):
        widest, carried = max(widest, wanted.slots) if carried > 0 else widest, carried - count
    unpinned = [volume for volume in problem.volumes.values() if volume.rest and volume.ways]
    if (left_out := problem.routable_gbps - attained.gbps) >= sum([volume.rest for volume in unpinned]):
        return widest
    if left_out:
        return max(widest, min([way.slots for volume in unpinned for way in volume.ways]))
    scenario, charges = problem.scenario, cost_charges(problem)
    spare = attained.cost - charges.of_plans(attained)
    for tariff in charges.tariffs:
        least, mix = cheapest_mix(scenario, tariff.gbps, tariff.offers)
        if (enough := max([slots for _, slots in mix], default=0)) > widest:
            will_do = partial(_will_do, scenario, tariff, least + spare * tariff.parts)
            widest = bisect_left(range(enough), True, widest, key=will_do)
    return widest


def _will_do(scenario: Scenario, tariff: Tariff, most: int, slots: int) -> bool:
    """Whether lightpaths no wider than this carry the volume at no more than this charge."""
    offers = []
    for offer in tariff.offers:
        if width_of(scenario, mode := offer.mode, 1) <= slots:
            if mode.gbps_per_slot:
                gbps = from_millionths(capacity_of(scenario, mode, slots))
                mode = replace(mode, gbps=gbps, slots=slots - scenario.guard_slots, gbps_per_slot=None)
            offers.append(offer._replace(mode=mode))
    return bool(offers) and cheapest_mix(scenario, tariff.gbps, offers)[0] <= most
