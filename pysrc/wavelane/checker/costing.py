"""The least that a kind of lightpath can cost, with its backup if it must have one."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from itertools import combinations
from math import inf

from wavelane.checker.distances import Distances
from wavelane.checker.ruled_distances import Least, RuledDistances, Wish
from wavelane.checker.wanted import Wanted
from wavelane.model.routes import Routes
from wavelane.model.scenario import Scenario

#: Of the diverse groups that are routed as a whole.
LARGEST_GROUP = 8


class Costing:
    """Where runs count, each costs more than all the fibers of a group's routes, so the fewest runs come first."""

    def __init__(
        self,
        scenario: Scenario,
        routes: Routes,
        nodes_fail: bool,
        costs: Sequence[int],
        counts_runs: bool = False,
    ) -> None:
        self._scenario, self._routes, self._nodes_fail, self._costs = scenario, routes, nodes_fail, costs
        self.per_run = 2 * LARGEST_GROUP * sum(costs) + 1 if counts_runs else 0
        self._per_link = 2 if scenario.traffic == "directed" else 1
        self._all_regenerate = all(node.regenerates for node in scenario.nodes)
        self.plain, self._searched = cache(self._plain), cache(self._search)

    def _plain(self, reach: int) -> Distances:
        """Over the links within reach."""
        long = {at for at, span in enumerate(self._routes.millimeters if reach else ()) if span > reach}
        return Distances(self._scenario, self._costs, node_disjoint=self._nodes_fail, without=long)

    @cached_property
    def _ruled(self) -> RuledDistances:
        return RuledDistances(self._scenario, self._routes, self._costs, self.per_run)

    def _search(self, *wishes: Wish) -> Least:
        """Modes of one reach, and demands of several widths, ask for the same."""
        return self._ruled.least(wishes, [(0, 1, self._nodes_fail)] * (len(wishes) - 1))

    def least(self, wanted: Wanted, by_rules: bool = True) -> Least:
        pair, protection, demand, pinned = wanted[:4]
        reach = wanted.reach if by_rules else 0
        if by_rules and pinned and (protection == "none" or pinned.pin.backup):
            return Least(sum([sum(self._along(wish)) for wish in wanted.wishes()]), True)
        if protection == "none":
            if by_rules and demand:
                return self._searched(*wanted.wishes())
            if reach:
                return self._ruled.least_within(*pair, reach)
            return Least(self.plain(0).one_path(*pair) + self.per_run, True)
        plain = self.plain(reach)
        cost, links = plain.two_paths(*pair) + 2 * self.per_run, plain.links_taken
        if not links:
            return Least(inf, False)
        risks = [name for link in links for name in set(self._scenario.links[link].risks)]
        if not by_rules or (not demand and len(set(risks)) == len(risks) and self._is_moot(reach, links)):
            return Least(cost, True)
        found = self._searched(*wanted.wishes())
        return found._replace(cost=max(cost, found.cost))

    def together(self, members: Sequence[Wanted]) -> float:
        """For the lightpaths of a diverse group."""
        wishes: list[Wish] = []
        workings, apart = [], []
        for member in members:
            workings.append(at := len(wishes))
            wishes += member.wishes()
            apart += [(at, at + 1, self._nodes_fail)] * (member.protection != "none")
        return self._ruled.least(wishes, [*apart, *[(*two, False) for two in combinations(workings, 2)]]).cost

    def _is_moot(self, reach: int, links: set[int]) -> bool:
        """Whether the reach can neither bar a route over these links, nor make it dearer."""
        if not reach or (self._all_regenerate and not self.per_run):
            return True
        return sum([self._routes.millimeters[link] for link in links]) <= reach

    def _along(self, wish: Wish) -> Iterator[int]:
        yield self.per_run * wish.runs
        node, per_link = wish.demand.source, self._per_link
        for at in wish.links:
            link = self._scenario.links[at]
            yield self._costs[per_link * at + (per_link - 1) * (node != link.source)]
            node = link.target if node == link.source else link.source
