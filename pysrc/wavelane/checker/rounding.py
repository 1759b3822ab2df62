"""Whether a plan that is shortest in whole kilometers might not be so by the links' exact lengths."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from wavelane.checker.charges import RULED
from wavelane.checker.lightpaths import paths_of
from wavelane.checker.problem import Problem
from wavelane.checker.shape import bounds_in
from wavelane.checker.totals import attained_by
from wavelane.checker.weights import least_length
from wavelane.model.geography import MM_IN_KM, exact_lengths, link_lengths, millimeters
from wavelane.model.plan import Bound
from wavelane.model.scenario import Scenario


def rounding_note(scenario: Scenario, plan: Mapping[str, Any]) -> str | None:
    """For a valid plan that meets its bound on km. None where it is proven that the rounding hides no shorter plan."""
    bound = bounds_in(plan).get("km")
    if not bound or not bound.value or bound.value < plan["summary"]["km"]:
        return None
    exact = list(map(millimeters, exact_lengths(scenario)))
    length = sum(exact[link] for _, _, path in paths_of(plan["lightpaths"]) for link in path["links"])
    least = 0
    for proven in _lower_bounds(scenario, plan, bound, exact):
        if (least := max(least, proven)) >= length:
            return None
    return (
        f"Links are rounded to whole kilometers. Unrounded, this plan takes {_km(length)}, "
        f"and one up to {_km(length - least)} shorter may exist."
    )


def _lower_bounds(
    scenario: Scenario, plan: Mapping[str, Any], bound: Bound, exact: list[int]
) -> Iterator[int]:
    """On the millimeters of any plan that is as good in the earlier figures. The quickest comes first."""
    # No plan shrinks by more than the link that shrinks most.
    yield min(bound.value * mm // km for mm, km in zip(exact, link_lengths(scenario), strict=True))
    problem = Problem(scenario, plan.get("options", {}))
    proof, attained = RULED if bound.proof == RULED else "protected-weights", attained_by(problem, plan)
    shortest_paths = Bound(value=0, proof=proof, weights=(0,) * problem.fiber_count)
    yield least_length(problem, shortest_paths, exact, attained)
    if any(bound.weights):
        in_mm = replace(bound, weights=tuple(weight * MM_IN_KM for weight in bound.weights))
        yield least_length(problem, in_mm, exact, attained)


def _km(mm: int) -> str:
    """Up to the next meter, so that a small difference does not read as none."""
    return f"{-(-mm // 1000) / 1000:,.3f}".rstrip("0").rstrip(".") + " km"
