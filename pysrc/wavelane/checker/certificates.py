"""Each bound follows from its weights, and "optimal" is said only where the objective's bounds are met."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from wavelane.checker.problem import Problem
from wavelane.checker.shape import bounds_in
from wavelane.checker.violation import Violation
from wavelane.checker.weights import counted_lightpaths, least_length, least_wavelengths, most_carried
from wavelane.model.errors import shown
from wavelane.model.geography import objective_lengths
from wavelane.model.plan import Bound, Cut


def bound_violations(problem: Problem, plan: Mapping[str, Any]) -> Iterator[Violation]:
    bounds, summary = bounds_in(plan), {**plan["summary"], "carried": len(plan["lightpaths"])}
    for name, bound in bounds.items():
        for fault in bound_faults(problem, summary, name, bound):
            yield Violation("bound", f"bounds.{name}: {fault}")
    needed = ["carried"] * (summary["carried"] < problem.wanted.total()) + [
        "wavelengths",
        problem.choices["objective"],
    ]
    for name in needed if plan.get("optimal") else ():
        if name not in bounds or bounds[name].value != summary[name]:
            yield Violation("bound", f"optimal: is claimed, but the plan meets no bound on {name}")


def proven_value(problem: Problem, summary: Mapping[str, int], name: str, bound: Bound) -> int:
    if bound.proof == "pins":
        return problem.highest_pinned if name == "wavelengths" else 0
    if name == "carried":
        return most_carried(problem, bound)
    if name == "wavelengths":
        return least_wavelengths(problem, bound, summary["carried"])
    lengths = objective_lengths(problem.scenario, name)
    return max(0, least_length(problem, bound, lengths, summary["wavelengths"], summary["carried"]))


def bound_faults(problem: Problem, summary: Mapping[str, int], name: str, bound: Bound) -> Iterator[str]:
    value, weights = bound.value, bound.weights
    sign, says = (
        (-1, f"says at most {shown(value)}") if name == "carried" else (1, f"says at least {shown(value)}")
    )
    if sign * value > sign * summary[name]:
        yield f"{says}, but this very plan has {shown(summary[name])}"
    elif bound.failure is not None and not 0 <= bound.failure < len(problem.scenario.links):
        yield f"its failure is link {shown(bound.failure)}, but there is no such link"
    elif bound.proof == "solver":
        pass
    elif bound.proof == "pins" and name != "wavelengths":
        yield "has a proof by pins, which can only bound wavelengths"
    elif bound.proof != "pins" and (
        len(weights) != problem.fiber_count
        or min(weights, default=0) < 0
        or (bound.scale is not None and bound.scale < 1)
    ):
        yield f"needs {problem.fiber_count:,} weights of 0 or more, and a scale of 1 or more"
    elif sign * value > sign * (proven := proven_value(problem, summary, name, bound)):
        yield f"{says}, but its {'pins' if bound.proof == 'pins' else 'weights'} prove only {shown(proven)}"
    if bound.cut and (name != "wavelengths" or summary["carried"] < problem.wanted.total()):
        yield "has a cut, which can only bound wavelengths, and only where nothing is left out"
    elif bound.cut:
        yield from _cut_faults(problem, bound, bound.cut)


def _cut_faults(problem: Problem, bound: Bound, cut: Cut) -> Iterator[str]:
    scenario, side = problem.scenario, set(cut.side)
    border = [at for at, link in enumerate(scenario.links) if (link.source in side) != (link.target in side)]
    crossing: Counter[str] = Counter()
    for ((source, target), kind, *_), count in counted_lightpaths(problem, bound):
        if (source in side) != (target in side) and (scenario.traffic == "duplex" or source in side):
            crossing[kind] += 2 * count if kind == "dedicated" else count
    if unknown := side - {node.name for node in scenario.nodes}:
        yield f"its cut has {shown(min(unknown))} on its side, but there is no such node"
    elif sorted(cut.links) != border or cut.lightpaths != crossing.total():
        yield "its cut does not list the links and count the lightpaths that leave its side"
    elif bound.failure is not None and (bound.failure not in border or set(crossing) != {"shared"}):
        yield "its cut cannot count on a failure, unless that is one of its links and all that cross are shared"
    elif bound.value > (told := -(-cut.lightpaths // max(1, len(border) - (bound.failure is not None)))):
        yield f"says at least {shown(bound.value)}, but its cut proves only {told}"
