"""Each bound follows from its weights, in whole numbers, and "optimal" is said only where the bounds are met."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from heapq import heappop, heappush
from typing import Any

from wavelane.checker.violation import Violation
from wavelane.errors import shown
from wavelane.geography import link_lengths
from wavelane.scenario import Scenario

Record = Mapping[str, Any]


def bound_violations(scenario: Scenario, plan: Record) -> Iterator[Violation]:
    bounds, summary = plan.get("bounds", {}), plan["summary"]
    for name, bound in bounds.items():
        for problem in _problems(scenario, plan, name, bound):
            yield Violation("bound", f"bounds.{name}: {problem}")
    met = {name for name, bound in bounds.items() if bound["value"] == summary[name]}
    if plan.get("optimal") and not ("wavelengths" in met and len(met) > 1):
        yield Violation("bound", "optimal: is claimed, but the plan does not meet its bounds")


def _problems(scenario: Scenario, plan: Record, name: str, bound: Record) -> Iterator[str]:
    value, summary = bound["value"], plan["summary"]
    if value > summary[name]:
        yield f"says at least {shown(value)}, but this very plan has {shown(summary[name])}"
        return
    if bound["proof"] == "solver":
        return
    per_link = 2 if scenario.traffic == "directed" else 1
    weights, scale = bound["weights"], bound.get("scale", 1)
    if len(weights) != per_link * len(scenario.links) or min(weights, default=0) < 0 or scale < 1:
        yield f"needs {per_link * len(scenario.links):,} weights of 0 or more, and a scale of 1 or more"
        return
    if name == "wavelengths":
        proven = -(-_total_distance(scenario, plan, weights) // sum(weights)) if any(weights) else 0
    else:
        lengths = link_lengths(scenario) if name == "km" else [1] * len(scenario.links)
        costs = [scale * lengths[fiber // per_link] + weight for fiber, weight in enumerate(weights)]
        proven = -((summary["wavelengths"] * sum(weights) - _total_distance(scenario, plan, costs)) // scale)
    if value > max(proven, 0):
        yield f"says at least {shown(value)}, but its weights prove only {shown(proven)}"
    if "cut" in bound and not _cut_is_true(scenario, plan, bound["cut"]):
        yield "its cut does not list the links and count the lightpaths that leave its side"


def _cut_is_true(scenario: Scenario, plan: Record, cut: Record) -> bool:
    side = set(cut["side"])
    border = [at for at, link in enumerate(scenario.links) if (link.source in side) != (link.target in side)]
    crossing = sum(
        1
        for each in plan["lightpaths"]
        if (each["source"] in side) != (each["target"] in side)
        and (scenario.traffic == "duplex" or each["source"] in side)
    )
    return bool(sorted(cut["links"]) == border and cut["lightpaths"] == crossing)


def _total_distance(scenario: Scenario, plan: Record, costs: Sequence[int]) -> int:
    """dist(costs): the sum of every lightpath's least cost."""
    position = {node.name: at for at, node in enumerate(scenario.nodes)}
    exits: list[list[tuple[int, int]]] = [[] for _ in scenario.nodes]
    for at, link in enumerate(scenario.links):
        there, back = costs[2 * at : 2 * at + 2] if scenario.traffic == "directed" else [costs[at]] * 2
        exits[position[link.source]].append((position[link.target], there))
        exits[position[link.target]].append((position[link.source], back))
    wanted: defaultdict[int, Counter[int]] = defaultdict(Counter)
    for lightpath in plan["lightpaths"]:
        wanted[position[lightpath["source"]]][position[lightpath["target"]]] += 1
    total = 0
    for source, targets in wanted.items():
        least = {source: 0}
        queue = [(0, source)]
        while targets:
            distance, node = heappop(queue)
            if distance == least[node]:
                total += distance * targets.pop(node, 0)
                for neighbor, cost in exits[node]:
                    if neighbor not in least or distance + cost < least[neighbor]:
                        least[neighbor] = distance + cost
                        heappush(queue, (distance + cost, neighbor))
    return total
