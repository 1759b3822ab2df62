"""Each bound follows from its weights, and "optimal" is said only where the objective's bounds are met."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from wavelane.checker.charges import counted_lightpaths
from wavelane.checker.problem import Attained, Problem
from wavelane.checker.shape import bounds_in
from wavelane.checker.totals import attained_by
from wavelane.checker.transponders import least_cost, least_width
from wavelane.checker.violation import Violation
from wavelane.checker.weights import least_length, least_wavelengths, most_carried, most_gbps
from wavelane.model.errors import shown
from wavelane.model.geography import objective_lengths
from wavelane.model.modes import from_millionths
from wavelane.model.plan import WEIGHTLESS, Bound, Cut

#: The figures of which more is better.
UPPER = ("carried", "carried_gbps")
#: For each proof without weights: the one figure that it can bound, and what it argues from.
_ONLY_FOR = {
    "pins": ("wavelengths", "pins"),
    "width": ("wavelengths", "widths"),
    "reach": ("cost", "fewest runs"),
}


def bound_violations(problem: Problem, plan: Mapping[str, Any]) -> Iterator[Violation]:
    bounds, summary = bounds_in(plan), {**plan["summary"], "carried": len(plan["lightpaths"])}
    attained = attained_by(problem, plan)
    for name, bound in bounds.items():
        for fault in bound_faults(problem, attained, name, bound, summary[name]):
            yield Violation("bound", f"bounds.{name}: {fault}")
    needed = {
        "carried": attained.carried < problem.wanted.total(),
        "carried_gbps": attained.gbps < problem.routable_gbps,
        "cost": problem.scenario.has_cost,
        "wavelengths": True,
        problem.choices["objective"]: True,
    }
    for name, is_needed in needed.items() if plan.get("optimal") else ():
        if is_needed and (name not in bounds or round(bounds[name].value - summary[name], 6)):
            yield Violation("bound", f"optimal: is claimed, but the plan meets no bound on {name}")


def proven_value(problem: Problem, attained: Attained, name: str, bound: Bound) -> Any:
    if bound.proof == "pins":
        return problem.scenario.highest_pinned
    if bound.proof == "width":
        return least_width(problem, attained)
    if name == "cost":
        return from_millionths(least_cost(problem, attained))
    if name == "carried":
        return most_carried(problem, bound) + attained.others
    if name == "carried_gbps":
        return from_millionths(most_gbps(problem, bound, attained.carried))
    if name == "wavelengths":
        return least_wavelengths(problem, bound, attained)
    return max(0, least_length(problem, bound, objective_lengths(problem.scenario, name), attained))


def bound_faults(
    problem: Problem, attained: Attained, name: str, bound: Bound, figure: float
) -> Iterator[str]:
    """`figure` is the plan's own."""
    value, weights, scenario = bound.value, bound.weights, problem.scenario
    sign, says = (
        (-1, f"says at most {shown(value)}") if name in UPPER else (1, f"says at least {shown(value)}")
    )
    only_for, grounds = _ONLY_FOR.get(bound.proof, (name, "weights"))
    if round(sign * (value - figure), 6) > 0:
        yield f"{says}, but this very plan has {shown(figure)}"
    elif bound.failure is not None and not 0 <= bound.failure < len(scenario.links):
        yield f"its failure is link {shown(bound.failure)}, but there is no such link"
    elif (name == "cost" and not scenario.has_cost) or (name == "carried_gbps" and not scenario.volumes):
        yield "is about a figure that this scenario does not have"
    elif bound.proof == "solver":
        pass
    elif name != only_for:
        yield f"has a proof by {bound.proof}, which can only bound {only_for}"
    elif name == "cost" and bound.proof != "reach":
        yield f"has a proof by {bound.proof}, which cannot bound a cost"
    elif bound.proof not in WEIGHTLESS and (
        len(weights) != problem.fiber_count
        or min(weights, default=0) < 0
        or (bound.scale is not None and bound.scale < 1)
    ):
        yield f"needs {problem.fiber_count:,} weights of 0 or more, and a scale of 1 or more"
    elif round(sign * (value - (proven := proven_value(problem, attained, name, bound))), 6) > 0:
        yield f"{says}, but its {grounds} prove only {shown(proven)}"
    if bound.cut and (name != "wavelengths" or attained.carried < problem.wanted.total()):
        yield "has a cut, which can only bound wavelengths, and only where nothing is left out"
    elif bound.cut:
        yield from _cut_faults(problem, bound, bound.cut)


def _cut_faults(problem: Problem, bound: Bound, cut: Cut) -> Iterator[str]:
    scenario, side = problem.scenario, set(cut.side)
    border = [at for at, link in enumerate(scenario.links) if (link.source in side) != (link.target in side)]
    crossing, slots = Counter[str](), 0
    for wanted, count in counted_lightpaths(problem, bound):
        (source, target), kind = wanted[:2]
        if (source in side) != (target in side) and (scenario.traffic == "duplex" or source in side):
            crossing[kind] += (paths := 2 * count if kind == "dedicated" else count)
            slots += paths * wanted.slots
    if unknown := side - {node.name for node in scenario.nodes}:
        yield f"its cut has {shown(min(unknown))} on its side, but there is no such node"
    elif sorted(cut.links) != border or cut.lightpaths != crossing.total():
        yield "its cut does not list the links and count the lightpaths that leave its side"
    elif (cut.lightpaths if cut.slots is None else cut.slots) != slots:
        yield f"its cut does not count the {slots:,} slots that leave its side"
    elif bound.failure is not None and (bound.failure not in border or set(crossing) != {"shared"}):
        yield "its cut cannot count on a failure, unless that is one of its links and all that cross are shared"
    elif bound.value > (told := -(-slots // max(1, len(border) - (bound.failure is not None)))):
        yield f"says at least {shown(bound.value)}, but its cut proves only {told}"
