"""Gives each request its terms, and finds out once whether they can be met."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import groupby
from operator import attrgetter

from wavelane.core.network import Network, Route
from wavelane.core.requests import Request, Terms
from wavelane.core.ruled_search import Found
from wavelane.core.rules import Rules, cheapest_group
from wavelane.model.parts import ROUTE_RULES
from wavelane.model.pins import Pinned
from wavelane.model.plan import Unprotected, Unrouted
from wavelane.model.reasons import no_backup_reason, unrouted_reason
from wavelane.model.scenario import Demand

#: Walks times links. The checker gives up several times sooner, so it never finds what was missed here.
_WORK, _LEAST_WALKS = 500_000, 300


def granted(network: Network, choices: Mapping[str, str]) -> Network:
    """Requests whose rules cannot be met go under `unrouted`, and backups that cannot be had are denied."""
    if not set(network.scenario.restrictions) - {"channels", "unavailable"}:
        return network
    granting = _Granting(network, choices)
    ruled = network.with_requests(granting.requests())
    ruled.unrouted = network.unrouted + granting.unrouted()
    return ruled


def rule_names(demand: Demand) -> tuple[str, ...]:
    return tuple(name for name in ROUTE_RULES if getattr(demand, name) not in ((), None))


class _Granting:
    def __init__(self, network: Network, choices: Mapping[str, str]) -> None:
        self._network, self._scenario = network, network.scenario
        self._pins = self._scenario.pinning(choices).by_demand
        self._walks = _LEAST_WALKS + _WORK // (1 + len(self._scenario.links))
        self._refused: Counter[tuple[int, str, tuple[str, ...]]] = Counter()
        self._alone = cache(lambda rules: self._found(partial(rules.search, walks=self._walks)))

    def requests(self) -> list[Request]:
        wanted: list[Request] = []
        for _, same in groupby(self._network.wanted, attrgetter("demand")):
            wanted += self._of_demand(list(same))
        groups = defaultdict(list)
        for at, each in enumerate(wanted):
            if each.terms and each.terms.demand.diverse:
                groups[each.terms.demand.diverse].append(at)
        members: dict[int, Request | None] = {}
        for group in groups.values():
            group.sort(key=lambda at: wanted[at].pin is None)
            members |= zip(group, self._kept_apart([wanted[at] for at in group]), strict=True)
        return [kept for at, asked in enumerate(wanted) if (kept := members.get(at, asked))]

    def unrouted(self) -> list[Unrouted]:
        return [
            Unrouted(each.source, each.target, count, unrouted_reason(cause, names), cause, names)
            for (at, cause, names), count in self._refused.items()
            for each in [self._scenario.demands[at]]
        ]

    def _of_demand(self, same: list[Request]) -> Iterator[Request]:
        asked, pins = same[0], self._pins.get(same[0].demand, [])
        demand = self._scenario.demands[asked.demand]
        terms = Terms(replace(demand, lightpaths=1, protection=None))
        yield from (self._pinned(asked, terms, each) for each in pins)
        if not (count := len(same) - len(pins)):
            return
        if not demand.has_rules and (asked.protection == "none" or not self._network.failures.shared):
            yield from [asked] * count
        elif (found := self._alone(self._rules(terms, "none"))).routes:
            yield from [self._with_witness(asked, terms)] * count
        else:
            self._refused[
                asked.demand, "rules" if found.is_sure else "undecided", self._to_blame(terms.demand)
            ] = count

    def _pinned(self, asked: Request, terms: Terms, pinned: Pinned) -> Request:
        paths = pinned.pin.paths
        asked = asked._replace(pin=pinned.position, held=tuple(path.wavelengths for path in paths))
        if pinned.pin.backup:
            asked = asked._replace(protection=pinned.protection)
        return self._with_witness(asked, terms._replace(pinned=tuple(map(self._network.route_of, paths))))

    def _with_witness(self, asked: Request, terms: Terms) -> Request:
        """For a request that has a route, and perhaps no backup."""
        rules = self._rules(terms, asked.protection)
        if not (routes := terms.pinned if rules.is_fixed else self._alone(rules).routes):
            names = rule_names(terms.demand) + ("risks",) * bool(self._network.failures.shared)
            names += ("pinned",) * bool(terms.pinned)
            reason = no_backup_reason(self._scenario, names)
            denial = Unprotected(terms.demand.source, terms.demand.target, 1, reason, rules=names)
            return self._with_witness(asked._replace(protection="none", denial=denial), terms)
        return asked._replace(terms=terms._replace(witness=tuple(routes)))

    def _to_blame(self, demand: Demand) -> tuple[str, ...]:
        """A rule that cannot be met even by itself; or else all of them together."""
        for name in (names := rule_names(demand)):
            only = Terms(Demand(demand.source, demand.target, **{name: getattr(demand, name)}))
            if not (found := self._alone(self._rules(only, "none"))).routes and found.is_sure:
                return (name,)
        return names

    def _kept_apart(self, group: list[Request]) -> list[Request | None]:
        """In order, each member joins if the group can still be routed. The pinned ones come first, and always can."""
        members: dict[int, Rules] = {}
        witnesses: list[Route] = []
        failed = None
        for at, each in enumerate(group):
            assert each.terms
            rules = self._rules(each.terms, each.protection)
            if each is not failed and (found := self._joined([*members.values(), rules], witnesses)):
                members[at], witnesses = rules, found
            else:
                failed = each
                self._refused[each.demand, "diverse", ("diverse",)] += 1
        kept: list[Request | None] = [None] * len(group)
        for (at, rules), witness in zip(members.items(), witnesses, strict=True):
            kept[at] = group[at]._replace(
                terms=rules.terms and rules.terms._replace(witness=rules.paths(witness), member=at)
            )
        return kept

    def _joined(self, members: list[Rules], witnesses: list[Route]) -> list[Route]:
        """Witnesses for all, if any are found. Those given are for all but the last."""
        newest = members[-1]
        if newest.pinned:
            return [*witnesses, newest.witness]
        if (found := self._found(partial(cheapest_group, members, walks=self._walks))).is_sure:
            return found.routes
        mates = [each.paths(witness)[0] for each, witness in zip(members, witnesses, strict=False)]
        routes = self._found(partial(newest.search, walks=self._walks, mates=mates)).routes
        return [*witnesses, sum(routes, ())] if routes else []

    def _rules(self, terms: Terms, protection: str) -> Rules:
        index = self._network.index
        return Rules(self._network, index[terms.demand.source], index[terms.demand.target], protection, terms)

    def _found(self, search: Callable[[Sequence[float]], Found]) -> Found:
        """The shortest routes if they can be found. Counting hops, there are fewer cases to tell apart."""
        found = search(self._network.lengths)
        return (
            found
            if found.is_sure or self._network.objective == "hops"
            else search([1] * self._network.fiber_count)
        )
