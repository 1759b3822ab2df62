"""The route rules that a lightpath's restoration must obey too."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from wavelane.checker.problem import Problem
from wavelane.checker.rules import Service
from wavelane.core.network import Network
from wavelane.core.requests import Terms
from wavelane.core.rules import Rules
from wavelane.model.scenario import Scenario
from wavelane.studies.failures.results import Failure, Restoration


class Ruled:
    def __init__(self, network: Network, scenario: Scenario, plan: Mapping[str, Any]) -> None:
        self._lightpaths = plan["lightpaths"]
        #: For each lightpath whose demand has any.
        self.rules: dict[int, Rules] = {}
        self._groups: defaultdict[str | None, list[int]] = defaultdict(list)
        if not any(demand.has_rules for demand in scenario.demands):
            return
        service = Service(Problem(scenario, plan.get("options", {})), self._lightpaths)
        for at, each in enumerate(self._lightpaths):
            if (demand := service.demand_of(at)) and demand.has_rules:
                if demand.source != each["source"]:
                    demand = replace(demand, source=demand.target, target=demand.source, via=demand.via[::-1])
                ends = network.index[demand.source], network.index[demand.target]
                self.rules[at] = Rules(network, *ends, "none", Terms(demand))
                self._groups[demand.diverse] += [at] if demand.diverse else []

    def barred(self, lightpath: int, failure: Failure, restored: list[Restoration]) -> set[int]:
        """The fibers that would fail together with another of its diverse group, where that runs by now."""
        rules = self.rules[lightpath]
        moved = {each.lightpath: each.links for each in restored} if rules.diverse else {}
        mates = [
            (self._lightpaths[at]["backup"] if at in failure.switched else self._lightpaths[at])["links"]
            if at not in failure.lost and at not in failure.ended
            else moved.get(at, ())
            for at in self._groups[rules.diverse]
        ]
        return rules.barred((), [tuple([2 * link for link in links]) for links in mates])
