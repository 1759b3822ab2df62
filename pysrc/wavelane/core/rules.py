"""A request's rules: which routes it may take, alone or as a protected pair, and the cheapest of them.

The searches ask here and know no rule themselves, so a new rule reaches them all.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate, combinations, pairwise
from math import fsum, inf
from typing import NamedTuple

from wavelane.core.failures import Risks
from wavelane.core.network import Network, Route
from wavelane.core.pairs import cheapest_pair
from wavelane.core.paths import Tree, cheapest_route, cheapest_tree
from wavelane.core.requests import Terms
from wavelane.core.ruled_search import Found, Leg, cheapest_together

#: A search that only tries to improve on a known route gives up after so many walks.
_WALKS = 40
#: The members of a larger diverse group are routed one at a time, around the others.
_LARGEST_GROUP = 8


class Rules(NamedTuple):
    """Requests with equal rules may take the same routes."""

    network: Network
    source: int
    target: int
    protection: str
    terms: Terms | None = None

    @property
    def protected(self) -> bool:
        return self.protection != "none"

    @property
    def pinned(self) -> tuple[Route, ...]:
        return self.terms.pinned[: 1 + self.protected] if self.terms else ()

    @property
    def is_fixed(self) -> bool:
        """Whether every path of it is pinned."""
        return len(self.pinned) > self.protected

    @property
    def work(self) -> int:
        """About how many plain path searches `cheapest` is worth."""
        if not self.terms or self.is_fixed:
            return 1
        return _WALKS if self.terms.demand.via else 3

    @property
    def diverse(self) -> str | None:
        return self.terms.demand.diverse if self.terms else None

    @property
    def witness(self) -> Route:
        """Without its backup, if the request is looked at without its protection."""
        assert self.terms
        paths = self.terms.witness
        return paths[0] + paths[1] if self.protected else paths[0]

    def turned(self) -> "Rules":
        """The same request from its other end. Terms have a direction, so with them it stays as it is."""
        return self if self.terms else self._replace(source=self.target, target=self.source)

    def cheapest(
        self,
        costs: Sequence[float],
        tree: Tree | None = None,
        below: float = inf,
        mates: Sequence[Route] = (),
    ) -> tuple[float, Route]:
        """The least cost; and its route, if that is under `below`. A pair is the working arcs, then the backup's.

        `tree` is the source's under these costs, for callers that have it. `mates` are the working paths of the
        others in its diverse group.
        """
        network, source, target, protection, terms = self
        if terms and self.is_fixed:
            cost, route = self.cost(self.witness, costs), self.witness
        elif terms:
            cost, route = self._cheapest_ruled(costs, tree, below, mates)
        elif protection != "none":
            cost, route = self._cheapest_unruled(costs, tree)
        else:
            tree = tree or cheapest_tree(network, source, costs, target)
            cost = tree[0][target]
            route = network.route_in_tree(tree[1], target) if cost < below else ()
        if network.spillway and costs[-1] < cost and not self.pinned:
            cost, route = costs[-1], network.spillway
        return cost, route if cost < below else ()

    def search(
        self, costs: Sequence[float], walks: int, tree: Tree | None = None, mates: Sequence[Route] = ()
    ) -> Found:
        """For a request with terms."""
        network = self.network
        if not self.pinned and not mates:
            cost, route = self._cheapest_unruled(costs, tree)
            paths = [each for each in self.paths(route) if each] if route else []
            risks = [risk for each in paths for risk in network.failures.hitting(each)]
            if all(map(self.allows, paths)) and len(set(risks)) == len(risks):
                return Found(cost, paths)
        return cheapest_together(
            network, self.legs(mates), [(0, 1, network.disjoint == "node")] * self.protected, costs, walks
        )

    def legs(self, mates: Iterable[Route] = ()) -> list[Leg]:
        assert self.terms
        working, backup, *_ = *self.pinned, (), ()
        first = Leg(self.terms.demand, working, frozenset(self._links_barred((), mates)))
        return [first, Leg(self.terms.demand, backup)] if self.protected else [first]

    def paths(self, pair: Route) -> tuple[Route, Route]:
        """The two paths of a pair that `cheapest` found."""
        end = 1 + [self.network.head[arc] for arc in pair].index(self.target)
        return pair[:end], pair[end:]

    def allows(self, path: Route) -> bool:
        """Whether one path by itself obeys the demand's rules."""
        network, terms = self.network, self.terms
        return not (
            terms and network.routes.breach(terms.demand, network.names_of(path), [arc >> 1 for arc in path])
        )

    def barred(self, partner: Route, mates: Iterable[Route] = ()) -> set[int]:
        """The fibers that one path may not take, while the other of its pair, if any, is on `partner`."""
        links = self._links_barred(partner, mates)
        return {2 * link + way for link in links for way in (0, 1)} if self.network.directed else links

    def cheapest_path(self, costs: Sequence[float], barred: Iterable[int] = ()) -> Route:
        """One path alone, whatever is pinned; empty if none is found."""
        network, costs = self.network, without(costs, barred)
        route = cheapest_route(network, self.source, self.target, costs)
        if not self.terms or not route or self.allows(route):
            return route
        return sum(cheapest_together(network, [Leg(self.terms.demand)], (), costs, _WALKS).routes, ())

    def _links_barred(self, partner: Route, mates: Iterable[Route]) -> set[int]:
        failures = self.network.failures
        risks = [
            *risks_of(self.network, partner),
            *[risk for each in mates for risk in failures.hitting(each)],
        ]
        return {link for risk in risks for link in failures.links[risk]}

    def _cheapest_unruled(self, costs: Sequence[float], tree: Tree | None) -> tuple[float, Route]:
        network, source, target, *_ = self
        tree = tree or cheapest_tree(network, source, costs, target)
        if not self.protected:
            return tree[0][target], network.route_in_tree(tree[1], target)
        cost, working, backup = cheapest_pair(network, source, target, costs, tree)
        return cost, working + backup

    def _cheapest_ruled(
        self, costs: Sequence[float], tree: Tree | None, below: float, mates: Sequence[Route]
    ) -> tuple[float, Route]:
        """If the search gives up, a caller that wants no route gets a lower bound, and any other a fair route."""
        cost, routes, is_sure = self.search(costs, _WALKS, tree, mates)
        if is_sure or cost >= below:
            return cost, sum(routes, ())
        barred, known = self.barred((), mates), self.paths(self.witness)[0]
        choices = [] if mates else [self.witness]
        for working in self.pinned or (self.cheapest_path(costs, barred) if self.protected else (), known):
            if working and barred.isdisjoint(self.network.fibers_of(working)):
                backup = self.cheapest_path(costs, self.barred(working)) if self.protected else ()
                choices += [working + backup] * (self.protected == bool(backup))
        return min([(self.cost(each, costs), each) for each in choices], default=(inf, ()))

    def cost(self, route: Route, costs: Sequence[float]) -> float:
        return fsum([costs[fiber] for fiber in self.network.fibers_of(route)])


def cheapest_group(members: Sequence[Rules], costs: Sequence[float], walks: int = _WALKS) -> Found:
    """For a diverse group: the route or pair of each member, all found together."""
    if len(members) > _LARGEST_GROUP:
        return Found(inf, [], is_sure=False)
    network, legs = members[0].network, [each.legs() for each in members]
    *workings, end = accumulate(map(len, legs), initial=0)
    apart = [
        (at, at + 1, network.disjoint == "node")
        for at, each in zip(workings, members, strict=True)
        if each.protected
    ]
    apart += [(*two, False) for two in combinations(workings, 2)]
    found = cheapest_together(network, [leg for own in legs for leg in own], apart, costs, walks)
    return found._replace(
        routes=[sum(found.routes[slice(*own)], ()) for own in pairwise((*workings, end)) if found.routes]
    )


def rules_of(network: Network) -> list[Rules]:
    """The rules of each request."""
    kinds = [
        (*ends, each.protection, each.terms)
        for ends, each in zip(network.requests, network.wanted, strict=True)
    ]
    made = {kind: Rules(network, *kind) for kind in set(kinds)}
    return [made[kind] for kind in kinds]


def mates_of(rules: Sequence[Rules]) -> dict[int, list[int]]:
    """For each one that is in a diverse group, the positions of the others."""
    groups: dict[str, list[int]] = {}
    for at, each in enumerate(rules):
        if each.terms and each.diverse:
            groups.setdefault(each.diverse, []).append(at)
    return {at: [other for other in group if other != at] for group in groups.values() for at in group}


def risks_of(network: Network, working: Route) -> Risks:
    """The failures that its backup must survive."""
    return network.failures.hitting(working, network.disjoint == "node")


def without(costs: Sequence[float], barred: Iterable[int]) -> Sequence[float]:
    """The costs, made infinite on the barred fibers."""
    if barred:
        costs = list(costs)
        for fiber in barred:
            costs[fiber] = inf
    return costs
