"""Demands for a network: all pairs, uniformly random, or by the gravity model."""

from collections import Counter
from dataclasses import replace
from itertools import combinations, permutations
from math import floor
from random import Random

from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.modes import from_millionths, millionths
from wavelane.model.scenario import Demand, Scenario


def with_traffic(scenario: Scenario, kind: str, *, lightpaths: int = 1, seed: int = 0) -> Scenario:
    """`lightpaths` is for each pair under `all-pairs`, and the total under `random` and `gravity`."""
    limits.check_whole(lightpaths, 1, limits.MAX_LIGHTPATHS, "lightpaths")
    random = Random(limits.check_seed(seed))
    names = [node.name for node in scenario.nodes]
    if len(names) < 2:
        raise InputError("traffic needs at least two nodes")
    pairs = list((combinations if scenario.traffic == "duplex" else permutations)(names, 2))
    if kind == "all-pairs":
        limits.check_count(len(pairs) * lightpaths, limits.MAX_LIGHTPATHS, "lightpaths")
        counts = Counter(dict.fromkeys(pairs, lightpaths))
    elif kind == "random":
        counts = Counter(random.choices(pairs, k=lightpaths))
    elif kind == "gravity":
        # A pair's share is the product of its nodes' sizes, which are exponentially distributed (Roughan, 2005).
        size = {name: random.expovariate(1) for name in names}
        counts = Counter(
            random.choices(pairs, [size[one] * size[other] for one, other in pairs], k=lightpaths)
        )
    else:
        raise InputError(f"kind: must be all-pairs, random or gravity, not {shown(kind)}")
    return replace(scenario, demands=tuple(Demand(*pair, counts[pair]) for pair in pairs if pair in counts))


def scaled(scenario: Scenario, factor: float) -> Scenario:
    """Every demand times `factor`. Fractions carry over to the next demand, so the total scales truly."""
    limits.check_real(factor, 0, limits.MAX_LIGHTPATHS, "factor")
    demands, wanted, given = [], 0, 0
    for demand in scenario.demands:
        if demand.gbps is not None:
            if gbps := from_millionths(millionths(demand.gbps * factor)):
                demands.append(replace(demand, gbps=gbps))
            continue
        wanted += demand.lightpaths
        if count := floor(wanted * factor + 0.5) - given:
            given += count
            demands.append(replace(demand, lightpaths=count))
    return replace(scenario, demands=tuple(demands))
