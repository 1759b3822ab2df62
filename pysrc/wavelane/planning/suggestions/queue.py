"""The candidates, in the order in which they are worth solving."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from heapq import heappop, heappush
from math import ceil, inf

from wavelane.core.granting import granted
from wavelane.core.network import Network
from wavelane.core.run import Run
from wavelane.model.choices import posed_by
from wavelane.model.geography import MM_IN_KM
from wavelane.model.modes import MILLION, reach_of
from wavelane.model.plan import Plan, gains_of
from wavelane.model.scenario import Scenario
from wavelane.planning.suggestions.candidates import Candidate, candidates
from wavelane.planning.suggestions.costs import Costs
from wavelane.planning.suggestions.forecasts import Forecast, Forecaster, figures_of

#: Candidates times links times demands, for finding out which links let a rule be met.
_RULE_WORK = 200_000
_CARRIED = ("carried", "carried_gbps")

#: Lower is better.
Worth = tuple[float, ...]


def worth_of(gains: Sequence[float], candidate: Candidate) -> Worth | None:
    """None unless the first figure of merit that changes gets better."""
    first = next((at for at, gain in enumerate(gains) if gain), 0)
    return (first, *[-gain / candidate.price for gain in gains[first:]]) if gains[first] > 0 else None


class Queue:
    """By the best that the proofs so far allow each. That only falls, so only the first is brought up to date."""

    def __init__(self, scenario: Scenario, before: Plan, run: Run) -> None:
        self._run, self._figures = run, figures_of(before)
        scenario, objective = posed_by(scenario, before.options), before.options["objective"]
        network = Network(scenario.without_traffic(), objective=objective)
        self._forecaster = Forecaster(network, scenario, before)
        self._forecasts: list[tuple[str, Forecast]] = [(objective, self._forecaster.length(before))]
        if scenario.has_cost:
            costs = Costs(network, scenario)
            self._forecasts.append(
                ("cost", lambda candidate: self._figures["cost"] - costs.saving(candidate))
            )
        self.learn(before, None)
        wanted = [(network.index[each.source], network.index[each.target]) for each in before.unrouted]
        self._candidates = sorted(
            candidates(network, wanted, _longest_reach(scenario)), key=lambda each: each.price
        )
        self._unforeseen = _unforeseen(scenario, before, self._candidates, run)
        # A hope has the figures that a gain has, so that the two can be compared.
        most = {name: figure for name, figure in self._figures.items() if name in gains_of(before, before)}
        self._heap: list[tuple[Worth, int, int, dict[str, float]]] = [
            ((), at, 0, dict(most)) for at in range(len(self._candidates))
        ]

    def learn(self, plan: Plan, own: Candidate | None) -> None:
        for name in _CARRIED:
            if left_out := self._figures[name]:
                self._forecasts.append((name, self._forecaster.left_out(name, plan, own, left_out)))
        if all(figures_of(plan)[name] == self._figures[name] for name in (*_CARRIED, "cost")):
            self._forecasts.append(("wavelengths", self._forecaster.wavelengths(plan, own)))

    def next(self, to_beat: Worth | None) -> Candidate | None:
        while self._heap and not self._run.must_stop():
            self._run.progress(f"Weighing {len(self._heap):,} links")
            worth, at, seen, gains = heappop(self._heap)
            candidate = self._candidates[at]
            if to_beat and worth[:2] > to_beat[:2]:
                break
            if seen == len(self._forecasts):
                return candidate
            for figure, forecast in self._forecasts[seen:]:
                gains[figure] = max(0, min(gains[figure], self._figures[figure] - forecast(candidate)))
            if hope := worth_of(
                [gain + self._unforeseen[at][name] for name, gain in gains.items()], candidate
            ):
                heappush(self._heap, (hope, at, len(self._forecasts), gains))
        return None


def _longest_reach(scenario: Scenario) -> float:
    modes = [None] * bool(scenario.lightpath_count) + [*scenario.modes] * bool(scenario.volumes)
    return max((reach_of(scenario, mode) / MM_IN_KM or inf for mode in modes), default=inf)


def _unforeseen(scenario: Scenario, plan: Plan, links: list[Candidate], run: Run) -> list[Counter[str]]:
    """What each link may carry of the traffic that is left out for a cause that no weights show.

    Any may be helped by a link between its own ends. The shorter links are also tried against the rules.
    """
    stuck = defaultdict[frozenset[str], Counter[str]](Counter)
    for each in plan.unrouted:
        if each.cause not in (None, "cut"):
            stuck[frozenset((each.source, each.target))].update(
                carried=each.lightpaths, carried_gbps=ceil(each.gbps or 0)
            )
    hopes = [stuck[frozenset((each.link.source, each.link.target))] for each in links]
    pairs = {
        (each.source, each.target)
        for each in plan.unrouted
        if each.cause in ("rules", "undecided", "diverse")
    }
    groups = {each.diverse for each in scenario.demands if (each.source, each.target) in pairs} - {None}
    demands = tuple(
        each for each in scenario.demands if (each.source, each.target) in pairs or each.diverse in groups
    )
    if not demands:
        return hopes

    def routable(*added: Candidate) -> Counter[str]:
        wider = replace(
            scenario, links=(*scenario.links, *[each.link for each in added]), demands=demands, pinned=()
        )
        shares = [each.gbps for each in granted(Network(wider), {}).wanted]
        return Counter(carried=shares.count(0), carried_gbps=ceil(sum(shares) / MILLION))

    now = routable()
    for at, candidate in enumerate(links[: _RULE_WORK // (len(scenario.links) * len(demands))]):
        if run.must_stop():
            break
        run.progress(f"Trying the rules on link {at + 1:,}")
        hopes[at] = hopes[at] | routable(candidate) - now
    return hopes
