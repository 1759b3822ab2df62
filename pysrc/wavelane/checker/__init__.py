"""The checker. It reads the plan's JSON document and the scenario, and shares no code with the solvers."""

from collections.abc import Mapping
from typing import Any

from wavelane.checker.certificates import bound_violations
from wavelane.checker.demands import demand_violations, protection_violations
from wavelane.checker.fullness import fullness_violations
from wavelane.checker.lightpaths import (
    channel_violations,
    clash_violations,
    conversion_violations,
    route_violations,
)
from wavelane.checker.problem import Problem
from wavelane.checker.rules import Service
from wavelane.checker.shape import check_shape
from wavelane.checker.signals import mode_violations, reach_violations, volume_violations
from wavelane.checker.survival import survival_violations
from wavelane.checker.totals import total_violations
from wavelane.checker.unchecked import unchecked_claims
from wavelane.checker.violation import Violation
from wavelane.model.plan import Plan
from wavelane.model.scenario import Scenario

__all__ = ["Violation", "verify"]


def verify(scenario: Scenario, plan: Plan | Mapping[str, Any], *, strict: bool = False) -> list[Violation]:
    """Check a plan, its figures and its proofs against a scenario.

    Args:
        scenario: What the plan is meant to serve.
        plan: A `Plan`, or its JSON document from any program.
        strict: Whether a claim that cannot be checked, such as a bound on a solver's word, counts as a
            violation too. Its kind is "unchecked".

    Returns:
        Everything that is wrong with the plan; an empty list if it is valid.

    Raises:
        InputError: The document is not a plan at all, or its options are not valid.

    >>> import wavelane
    >>> star = wavelane.load("star")
    >>> document = wavelane.solve(star).to_dict()
    >>> document["summary"]["hops"] = 5
    >>> [violation.message for violation in verify(star, document)]
    ['summary.hops: says 5, but the lightpaths give 6']
    """
    document = plan.to_dict() if isinstance(plan, Plan) else check_shape(plan)
    return violations_of(Problem(scenario, document.get("options", {})), document, strict)


def violations_of(problem: Problem, document: Mapping[str, Any], strict: bool = False) -> list[Violation]:
    """For a document of the right shape."""
    scenario = problem.scenario
    broken_routes = list(route_violations(scenario, document["lightpaths"]))
    violations = [violation for _, violation in broken_routes]
    violations += clash_violations(problem, document, {index for index, _ in broken_routes})
    violations += demand_violations(problem, document)
    violations += mode_violations(problem, document)
    violations += volume_violations(problem, document)
    if not broken_routes:
        violations += reach_violations(problem, document)
        violations += conversion_violations(problem, document)
        violations += channel_violations(problem, document)
        violations += Service(problem, document["lightpaths"]).violations()
        violations += survival_violations(problem, document)
        violations += protection_violations(problem, document)
        violations += total_violations(problem, document)
    if not violations:
        violations += fullness_violations(problem, document)
        violations += bound_violations(problem, document)
    if strict and not violations:
        violations += unchecked_claims(problem, document)
    return violations
