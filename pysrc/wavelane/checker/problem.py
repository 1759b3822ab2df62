"""What a plan has to do, and so what its bounds are about. It comes from the scenario and the options alone."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from math import inf
from typing import Any, NamedTuple

from wavelane.checker.connections import Pair, parts_of
from wavelane.checker.distances import Distances
from wavelane.checker.ruled_distances import Least, RuledDistances, Wish
from wavelane.model.choices import check_budget, posed_by, stated_choices
from wavelane.model.pins import Pinned
from wavelane.model.routes import Routes, pair_of
from wavelane.model.scenario import Demand, Scenario


class Wanted(NamedTuple):
    """A kind of lightpath."""

    pair: Pair
    #: What it must get.
    protection: str
    #: Its demand, if that has rules or this is pinned.
    demand: Demand | None = None
    pinned: Pinned | None = None

    def wishes(self) -> list[Wish]:
        """Its working path and, if it must have one, its backup."""
        demand, paths = self.demand or Demand(*self.pair), self.pinned.pin.paths if self.pinned else ()
        routes = [*[path.links for path in paths], (), ()]
        return [Wish(demand, links) for links in routes[: 1 + (self.protection != "none")]]


class Problem:
    def __init__(self, scenario: Scenario, options: Mapping[str, Any]) -> None:
        budget = options.get("wavelength_budget")
        self.scenario = scenario = posed_by(scenario, options)
        self.choices = stated_choices(options)
        self.budget = 0 if budget is None else check_budget(budget, "options.wavelength_budget")
        self.nodes_fail = self.choices["disjoint"] == "node"
        self.fibers_per_link = 2 if scenario.traffic == "directed" else 1
        self.fiber_count = self.fibers_per_link * len(scenario.links)
        self.routes = Routes(scenario)
        self.is_limited = any(scenario.link_channels)
        #: The lightpaths that have a route, or may have one.
        self.wanted: Counter[Wanted] = Counter()
        #: Those that have no path, those whose rules allow none, and those where that could not be decided.
        self.unrouted: Counter[Pair] = Counter()
        self.ruled_out: Counter[Pair] = Counter()
        self.ruled_out_kinds: defaultdict[Pair, list[Wanted]] = defaultdict(list)
        self.undecided: Counter[Pair] = Counter()
        #: Those that ask for a backup where there is none, and where that could not be decided.
        self.unprotected: Counter[Pair] = Counter()
        self.perhaps_unprotected: Counter[Pair] = Counter()
        #: The least costs under each set of weights that was tried.
        self.distances: dict[object, list[tuple[int, int, bool]]] = {}
        self._sort_demands()

    @cached_property
    def protections(self) -> Counter[tuple[Pair, str]]:
        counts: Counter[tuple[Pair, str]] = Counter()
        for wanted, count in self.wanted.items():
            counts[wanted[:2]] += count
        return counts

    @cached_property
    def highest_pinned(self) -> int:
        return max(
            (max(path.wavelengths, default=0) for pin in self.scenario.pinned for path in pin.paths),
            default=0,
        )

    def short_count(self, carried: int) -> int | None:
        """The count, if it falls short of the lightpaths that have a route."""
        return carried if carried < self.wanted.total() else None

    def room(self, fiber: int, wavelengths: float = inf) -> float:
        """How many of the first so many wavelengths the fiber can use."""
        link = fiber // self.fibers_per_link
        last = min(wavelengths, self.scenario.link_channels[link] or inf)
        return last - len({each for each in self.scenario.links[link].unavailable if each <= last})

    def _sort_demands(self) -> None:
        parts, hops = parts_of(self.scenario), Costing(self, [1] * self.fiber_count)
        # In this order the searches from one source come in a row, here and in the bounds.
        for asked, count in sorted((+self._asked()).items(), key=lambda each: each[0].pair):
            pair, alone = (
                asked.pair,
                asked if asked.protection == "none" else asked._replace(protection="none"),
            )
            if parts[pair[0]] != parts[pair[1]]:
                self.unrouted[pair] += count
                continue
            if asked.demand and not asked.pinned and not (single := hops.least(alone)).is_reached:
                (self.undecided if single.cost < inf else self.ruled_out)[pair] += count
                if single.cost == inf:
                    self.ruled_out_kinds[pair].append(alone)
                    continue
            if asked.protection == "none" or (both := hops.least(asked)).is_reached:
                self.wanted[asked] += count
            else:
                self.wanted[alone] += count
                (self.perhaps_unprotected if both.cost < inf else self.unprotected)[pair] += count

    def _asked(self) -> Counter[Wanted]:
        scenario, asked = self.scenario, Counter[Wanted]()
        pins = scenario.pinning(self.choices).by_demand
        for index, demand in enumerate(scenario.demands):
            pair = pair_of(scenario, demand.source, demand.target)
            protection, own = demand.protection or self.choices["protection"], pins.get(index, ())
            ruled = replace(demand, lightpaths=1, protection=None) if demand.has_rules else None
            asked[Wanted(pair, protection, ruled)] += demand.lightpaths - len(own)
            for pinned in own:
                asked[
                    Wanted(pair, pinned.protection if pinned.pin.backup else protection, demand, pinned)
                ] = 1
        return asked


class Costing:
    """The least that a kind of lightpath can cost, with its backup if it must have one."""

    def __init__(self, problem: Problem, costs: Sequence[int]) -> None:
        self._problem, self._costs = problem, costs

    @cached_property
    def plain(self) -> Distances:
        return Distances(self._problem.scenario, self._costs, node_disjoint=self._problem.nodes_fail)

    @cached_property
    def ruled(self) -> RuledDistances:
        return RuledDistances(self._problem.scenario, self._problem.routes, self._costs)

    def least(self, wanted: Wanted, by_rules: bool = True) -> Least:
        problem, (pair, protection, demand, pinned) = self._problem, wanted
        if by_rules and pinned and (protection == "none" or pinned.pin.backup):
            return Least(sum([sum(self._along(wish)) for wish in wanted.wishes()]), True)
        if protection == "none":
            return (
                self.ruled.least(wanted.wishes())
                if by_rules and demand
                else Least(self.plain.one_path(*pair), True)
            )
        cost = self.plain.two_paths(*pair)
        if not self.plain.links_taken:
            return Least(inf, False)
        risks = [name for link in self.plain.links_taken for name in set(problem.scenario.links[link].risks)]
        if not by_rules or (not demand and len(set(risks)) == len(risks)):
            return Least(cost, True)
        found = self.ruled.least(wanted.wishes(), [(0, 1, problem.nodes_fail)])
        return found._replace(cost=max(cost, found.cost))

    def _along(self, wish: Wish) -> Iterator[int]:
        node, per_link = wish.demand.source, self._problem.fibers_per_link
        for at in wish.links:
            link = self._problem.scenario.links[at]
            yield self._costs[per_link * at + (per_link - 1) * (node != link.source)]
            node = link.target if node == link.source else link.source
