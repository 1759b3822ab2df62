"""What each single failure does to a plan."""

from collections.abc import Mapping
from typing import Any

from wavelane.checker import verify
from wavelane.model.errors import InvalidPlanError
from wavelane.model.plan import Plan
from wavelane.model.scenario import Scenario
from wavelane.model.wording import counted
from wavelane.studies.failures.analyst import Analyst
from wavelane.studies.failures.results import FailureAnalysis

__all__ = ["FailureAnalysis", "failures"]


def failures(scenario: Scenario, plan: Plan | Mapping[str, Any]) -> FailureAnalysis:
    """Cut each link, fail each node, and cut all the links of each shared risk, in turn.

    Args:
        scenario: The network and its traffic.
        plan: A `Plan` for it, or a plan's JSON document.

    Returns:
        For each failure, the lightpaths that are lost, switched to a backup, or restorable. Every restoration
        that is listed works and obeys its demand's rules, but the search is greedy, so a cleverer one
        might restore more. It keeps the lightpath's width and mode, and names the regenerators that it needs.

    Raises:
        InvalidPlanError: The checker refuses the plan.

    >>> import wavelane
    >>> star = wavelane.load("star")
    >>> worst = wavelane.failures(star, wavelane.solve(star)).links[0]
    >>> len(worst.lost), len(worst.switched), len(worst.restorable)
    (2, 0, 0)
    """
    return analyst_for(scenario, plan.to_dict() if isinstance(plan, Plan) else plan).every_failure()


def analyst_for(scenario: Scenario, document: Mapping[str, Any]) -> Analyst:
    if violations := verify(scenario, document):
        problems = counted(len(violations), "problem")
        raise InvalidPlanError(f"the plan is invalid ({problems}): {violations[0].message}")
    return Analyst(scenario, document)
