"""A request's rules: which routes it may take, alone or as a protected pair, and the cheapest of them.

The searches ask here and know no rule themselves, so a new rule reaches them all.
"""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from wavelane.core.network import Network, Route
from wavelane.core.pairs import cheapest_pair
from wavelane.core.paths import Tree, cheapest_route, cheapest_tree

#: The failures that would call a shared backup into use. A path that shares nothing has none.
Risks = tuple[int, ...]


class Rules(NamedTuple):
    """Requests with equal rules may take the same routes."""

    network: Network
    source: int
    target: int
    protection: str

    @property
    def protected(self) -> bool:
        return self.protection != "none"

    def turned(self) -> "Rules":
        """The same request from its other end."""
        return self._replace(source=self.target, target=self.source)

    def cheapest(
        self, costs: Sequence[float], tree: Tree | None = None, below: float = inf
    ) -> tuple[float, Route]:
        """The least cost; and its route, if that is under `below`. A pair is the working arcs, then the backup's.

        `tree` is the source's under these costs, for callers that have it.
        """
        network, source, target, protection = self
        tree = tree or cheapest_tree(network, source, costs, target)
        if protection != "none":
            cost, working, backup = cheapest_pair(network, source, target, costs, tree)
            return cost, working + backup if cost < below else ()
        cost = tree[0][target]
        return cost, network.route_in_tree(tree[1], target) if cost < below else ()

    def paths(self, pair: Route) -> tuple[Route, Route]:
        """The two paths of a pair that `cheapest` found."""
        end = 1 + [self.network.head[arc] for arc in pair].index(self.target)
        return pair[:end], pair[end:]

    def barred(self, partner: Route) -> set[int]:
        """The fibers that one path may not take, while the other of its pair, if any, is on `partner`."""
        network, arcs = self.network, list(partner)
        if network.disjoint == "node":
            arcs += [arc for hop in partner[1:] for _, arc, _ in network.out[network.tail[hop]]]
        return {network.fiber_of[way] for arc in arcs for way in (arc, arc ^ 1)}

    def path_costs(self, costs: Sequence[float], partner: Route) -> Sequence[float]:
        """The costs, made infinite on the barred fibers."""
        if barred := self.barred(partner):
            costs = list(costs)
            for fiber in barred:
                costs[fiber] = inf
        return costs

    def cheapest_path(self, costs: Sequence[float], partner: Route = ()) -> Route:
        """One path alone; empty if the partner leaves none."""
        return cheapest_route(self.network, self.source, self.target, self.path_costs(costs, partner))


def rules_of(network: Network) -> list[Rules]:
    """The rules of each request."""
    kinds = list(zip(network.requests, network.protection, strict=True))
    made = {kind: Rules(network, *kind[0], kind[1]) for kind in set(kinds)}
    return [made[kind] for kind in kinds]


def risks_of(network: Network, working: Route) -> Risks:
    """The failures that hit the route: its links and, for node-disjoint protection, its inner nodes."""
    risks = [arc >> 1 for arc in working]
    if network.disjoint == "node":
        risks += [len(network.scenario.links) + network.tail[arc] for arc in working[1:]]
    return tuple(risks)
