"""The route rules, the width and the reach that a lightpath's restoration must obey too."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from wavelane.checker.problem import Problem
from wavelane.checker.rules import Service
from wavelane.core.carriers import ANY, Carrier
from wavelane.core.network import Network
from wavelane.core.requests import Terms
from wavelane.core.rules import Rules
from wavelane.model.modes import reach_of
from wavelane.model.scenario import Demand, Scenario
from wavelane.studies.failures.results import Failure, Restoration


class Ruled:
    def __init__(self, network: Network, scenario: Scenario, plan: Mapping[str, Any]) -> None:
        self._lightpaths = plan["lightpaths"]
        #: For each lightpath that has any.
        self.rules: dict[int, Rules] = {}
        self._groups: defaultdict[str | None, list[int]] = defaultdict(list)
        has_rules, posed = any(demand.has_rules for demand in scenario.demands), network.scenario
        if not (has_rules or scenario.is_flexible or posed.has_cost):
            return
        service = Service(Problem(scenario, plan.get("options", {})), self._lightpaths) if has_rules else None
        for at, each in enumerate(self._lightpaths):
            demand = (service and service.demand_of(at)) or Demand(each["source"], each["target"])
            slots, reach = each.get("slots", 1), reach_of(posed, posed.mode_named(each.get("mode")))
            if demand.has_rules or slots > 1 or reach:
                if demand.source != each["source"]:
                    demand = replace(demand, source=demand.target, target=demand.source, via=demand.via[::-1])
                ends = network.index[demand.source], network.index[demand.target]
                carriers = (Carrier(slots, reach, run_cost=0, most=ANY),) if reach else ()
                self.rules[at] = Rules(network, *ends, "none", Terms(demand, carriers=carriers), slots)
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
