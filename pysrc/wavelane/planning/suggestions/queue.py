"""The candidates, in the order in which they are worth solving."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from heapq import heappop, heappush

from wavelane.core.granting import granted
from wavelane.core.network import Network
from wavelane.core.run import Run
from wavelane.model.choices import posed_by
from wavelane.model.plan import Plan, merit_of_plan
from wavelane.model.scenario import Scenario
from wavelane.planning.suggestions.candidates import Candidate, candidates
from wavelane.planning.suggestions.forecasts import Forecast, Forecaster

#: Candidates times links times demands, for finding out which links let a rule be met.
_RULE_WORK = 200_000
_LEFT_OUT, _WAVELENGTHS, _LENGTH = range(3)

#: Lower is better.
Worth = tuple[float, ...]


def worth_of(gains: Sequence[float], candidate: Candidate) -> Worth | None:
    """None unless the first figure of merit that changes gets better."""
    first = next((at for at, gain in enumerate(gains) if gain), 0)
    return (first, *[-gain / candidate.price for gain in gains[first:]]) if gains[first] > 0 else None


class Queue:
    """By the best that the proofs so far allow each. That only falls, so only the first is brought up to date."""

    def __init__(self, scenario: Scenario, before: Plan, run: Run) -> None:
        self._run, self._merit = run, merit_of_plan(before)
        self._figures = self._merit.left_out, self._merit.wavelengths, self._merit.length
        scenario = posed_by(scenario, before.options)
        network = Network(scenario.without_traffic(), objective=before.options["objective"])
        self._forecaster = Forecaster(network, scenario)
        self._forecasts: list[tuple[int, Forecast]] = [(_LENGTH, self._forecaster.length(before))]
        self.learn(before, None)
        wanted = [(network.index[each.source], network.index[each.target]) for each in before.unrouted]
        self._candidates = sorted(candidates(network, wanted), key=lambda each: each.price)
        self._unforeseen = _unforeseen(scenario, before, self._candidates, run)
        self._heap: list[tuple[Worth, int, int, list[float]]] = [
            ((), at, 0, list(self._figures)) for at in range(len(self._candidates))
        ]

    def learn(self, plan: Plan, own: Candidate | None) -> None:
        if self._merit.left_out:
            self._forecasts.append((_LEFT_OUT, self._forecaster.left_out(plan, own, self._merit.left_out)))
        if merit_of_plan(plan).left_out == self._merit.left_out:
            self._forecasts.append((_WAVELENGTHS, self._forecaster.wavelengths(plan, own)))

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
            if hope := worth_of([gains[_LEFT_OUT] + self._unforeseen[at], *gains[1:]], candidate):
                heappush(self._heap, (hope, at, len(self._forecasts), gains))
        return None


def _unforeseen(scenario: Scenario, plan: Plan, links: list[Candidate], run: Run) -> list[int]:
    """What each link may carry of the lightpaths that are left out for a cause that no weights show.

    Any may be helped by a link between its own ends. The shorter links are also tried against the rules.
    """
    stuck = Counter[frozenset[str]]()
    for each in plan.unrouted:
        stuck[frozenset((each.source, each.target))] += each.lightpaths * (each.cause not in (None, "cut"))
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

    def routable(*added: Candidate) -> int:
        wider = replace(
            scenario, links=(*scenario.links, *[each.link for each in added]), demands=demands, pinned=()
        )
        return len(granted(Network(wider), {}).requests)

    now = routable()
    for at, candidate in enumerate(links[: _RULE_WORK // (len(scenario.links) * len(demands))]):
        if run.must_stop():
            break
        run.progress(f"Trying the rules on link {at + 1:,}")
        hopes[at] = max(hopes[at], routable(candidate) - now)
    return hopes
