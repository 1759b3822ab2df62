"""A request's rules: which routes it may take, alone or as a protected pair, and the cheapest of them.

The searches ask here and know no rule themselves, so a new rule reaches them all.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, combinations, pairwise
from math import fsum, inf
from typing import NamedTuple

from wavelane.core.carriers import ANY, FEWEST, Carrier
from wavelane.core.failures import Risks
from wavelane.core.network import Network, Route
from wavelane.core.pairs import cheapest_pair
from wavelane.core.paths import Tree, cheapest_route, cheapest_tree, spans_to
from wavelane.core.requests import Terms
from wavelane.core.ruled_search import Found, Leg, cheapest_together

#: A search that only tries to improve on a known route gives up after so many walks.
_WALKS = 40
#: The members of a larger diverse group are routed one at a time, around the others.
_LARGEST_GROUP = 8

#: What each fiber costs a path of the given width.
CostsOf = Callable[[int], Sequence[float]]


class Rules(NamedTuple):
    """Requests with equal rules may take the same routes."""

    network: Network
    source: int
    target: int
    protection: str
    terms: Terms | None = None
    #: As its request has them.
    slots: int = 1
    worth: int = 1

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
    def carriers(self) -> tuple[Carrier, ...]:
        return self.terms.carriers if self.terms else ()

    @property
    def _limits(self) -> tuple[int, int]:
        """The reach and the most regenerators of its one carrier."""
        return (self.carriers[0].reach, self.carriers[0].most) if self.carriers else (0, ANY)

    @property
    def witness(self) -> Route:
        """Without its backup, if the request is looked at without its protection."""
        assert self.terms
        paths = self.terms.witness
        return paths[0] + paths[1] if self.protected else paths[0]

    def turned(self) -> "Rules":
        """The same request from its other end. Terms have a direction, so with them it stays as it is."""
        return self if self.terms else self._replace(source=self.target, target=self.source)

    def with_carriers(self, *carriers: Carrier) -> "Rules":
        assert self.terms
        return self._replace(terms=self.terms._replace(carriers=carriers), slots=carriers[0].slots)

    def by_carrier(self) -> list["Rules"]:
        """The rules for each way to run it, the narrowest first."""
        if len(self.carriers) < 2:
            return [self]
        return [self.with_carriers(each) for each in self.carriers if each.most >= 0]

    def beside(self, partner: Route) -> "Rules":
        """For one path of a pair: it may take the regenerators that the other leaves."""
        if not partner or self._limits[1] >= ANY or self.pinned:
            return self
        carrier = self.carriers[0]
        taken = min(self.network.regeneration.count(carrier.reach, partner), carrier.most + 1)
        return self.with_carriers(carrier._replace(most=carrier.most - int(taken)))

    def width(self, route: Route) -> int:
        """What it adds to the load of each fiber on the route."""
        if route == self.network.spillway:
            return self.worth
        return self.network.regeneration.best(self.carriers, route).slots if self.carriers else self.slots

    def regenerators(self, route: Route) -> tuple[int, ...]:
        """For a route that is not pinned."""
        regeneration = self.network.regeneration
        return (
            regeneration.places(route, regeneration.best(self.carriers, route).reach) if self.carriers else ()
        )

    def cheapest_by_width(
        self,
        costs_of: CostsOf,
        tree_of: Callable[[int], Tree | None] = lambda _: None,
        below: float = inf,
        mates: Sequence[Route] = (),
    ) -> tuple[float, Route]:
        """As `cheapest`, where a wider path pays more."""
        cost, route = inf, tuple[int, ...]()
        for each in self.by_carrier():
            if not (tree := tree_of(each.slots)) or tree[0][self.target] < cost:
                found = each._cheapest(costs_of(each.slots), tree, min(below, cost), mates)
                cost, route = found if found[0] < cost else (cost, route)
        if self.network.spillway and (lost := costs_of(self.worth)[-1]) < cost and not self.pinned:
            cost, route = lost, self.network.spillway
        return cost, route if cost < below else ()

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
        if self.terms and len(self.terms.carriers) > 1:
            return self.cheapest_by_width(lambda _: costs, lambda _: tree, below, mates)
        cost, route = self._cheapest(costs, tree, below, mates)
        if self.network.spillway and costs[-1] < cost and not self.pinned:
            cost, route = costs[-1], self.network.spillway
        return cost, route if cost < below else ()

    def _cheapest(
        self, costs: Sequence[float], tree: Tree | None, below: float, mates: Sequence[Route]
    ) -> tuple[float, Route]:
        if self.terms and self.is_fixed:
            return self.cost(self.witness, costs), self.witness
        if self.terms:
            return self._cheapest_ruled(costs, tree, below, mates)
        if self.protection != "none":
            return self._cheapest_unruled(costs, tree)
        tree = tree or cheapest_tree(self.network, self.source, costs, self.target)
        cost = tree[0][self.target]
        return cost, self.network.route_in_tree(tree[1], self.target) if cost < below else ()

    def search(
        self, costs: Sequence[float], walks: int, tree: Tree | None = None, mates: Sequence[Route] = ()
    ) -> Found:
        """For a request with terms, and with at most one carrier."""
        network = self.network
        if not self.pinned and not mates:
            cost, route = self._cheapest_unruled(costs, tree)
            paths = [each for each in self.paths(route) if each] if route else []
            risks = [risk for each in paths for risk in network.failures.hitting(each)]
            if self.allows(*paths) and len(set(risks)) == len(risks):
                return Found(cost, paths)
        apart = [(0, 1, network.disjoint == "node")] * self.protected
        return min(
            cheapest_together(network, self.legs(mates, each), apart, costs, walks) for each in self._splits()
        )

    def legs(self, mates: Iterable[Route] = (), first_most: int | None = None) -> list[Leg]:
        """Of a pair's regenerators the working path gets `first_most`, or else as many as its witness has."""
        assert self.terms
        working, backup, *_ = *self.pinned, (), ()
        reach, most = self._limits
        shares = most, most
        if self.protected and not working and most < ANY:
            if first_most is None:
                first_most = int(self.network.regeneration.count(reach, self.terms.witness[0]))
            shares = first_most, most - first_most
        bans = frozenset(self._links_barred((), mates))
        first = Leg(self.terms.demand, working, bans, 0 if working else reach, shares[0])
        second = Leg(self.terms.demand, backup, frozenset(), 0 if backup else reach, shares[1])
        return [first, second] if self.protected else [first]

    def _splits(self) -> Sequence[int]:
        """The regenerators that the working path may get of its pair's."""
        if not self.protected or self.pinned or (most := self._limits[1]) >= ANY:
            return [0]
        least = self._least_regenerators(self.carriers[0])
        return range(least, 1 + (most - least if self.diverse else most // 2))

    def _least_regenerators(self, carrier: Carrier) -> int:
        """Of one path, by the distance alone."""
        span = spans_to(self.network, self.target)[self.source] if carrier.reach else 0
        return int(span and (span - 1) // carrier.reach)

    def paths(self, pair: Route) -> tuple[Route, Route]:
        """The two paths of a pair that `cheapest` found."""
        end = 1 + [self.network.head[arc] for arc in pair].index(self.target)
        return pair[:end], pair[end:]

    def allows(self, *paths: Route) -> bool:
        """Whether each obeys the demand's rules, and together they take no more regenerators than they may."""
        network, terms = self.network, self.terms
        if not terms:
            return True
        for path in paths if terms.demand.has_rules else ():
            if network.routes.breach(terms.demand, network.names_of(path), [arc >> 1 for arc in path]):
                return False
        for each in terms.carriers:
            most = len(paths) * self._least_regenerators(each) if each.most == FEWEST else each.most
            if most >= 0 and network.regeneration.count(each.reach, *paths) <= most:
                return True
        return not terms.carriers

    def barred(self, partner: Route, mates: Iterable[Route] = ()) -> set[int]:
        """The fibers that one path may not take, while the other of its pair, if any, is on `partner`."""
        links = self._links_barred(partner, mates)
        return {2 * link + way for link in links for way in (0, 1)} if self.network.directed else links

    def cheapest_path(self, costs: Sequence[float], barred: Iterable[int] = ()) -> Route:
        """One path alone, whatever is pinned; empty if none is found."""
        network, costs = self.network, without(costs, barred)
        route = cheapest_route(network, self.source, self.target, costs)
        if not self.terms or not route:
            return route
        choices = []
        for each in self.by_carrier():
            if each.allows(route):
                choices.append((each.slots * self.cost(route, costs), route))
                break
            reach, most = each._limits
            found = cheapest_together(
                network, [Leg(self.terms.demand, reach=reach, most=most)], (), costs, _WALKS
            )
            choices += [(each.slots * found.cost, path) for path in found.routes]
        return min(choices, default=(inf, ()))[1]

    def cheapest_backup(self, costs: Sequence[float], working: Route) -> Route:
        return self.beside(working).cheapest_path(costs, self.barred(working))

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
                backup = self.cheapest_backup(costs, working) if self.protected else ()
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
        (*ends, each.protection, each.terms, each.slots, each.worth)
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
