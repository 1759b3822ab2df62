"""Gives each request its terms, and finds out once whether they can be met."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from itertools import groupby
from operator import attrgetter

from wavelane.core.carriers import FEWEST, Carrier
from wavelane.core.network import Network, Route
from wavelane.core.paths import cheapest_tree
from wavelane.core.requests import Request, Terms
from wavelane.core.ruled_search import Found
from wavelane.core.rules import Rules, cheapest_group
from wavelane.core.volumes import Volume, with_worths
from wavelane.model.modes import capacity_of, reach_of, run_cost
from wavelane.model.parts import ROUTE_RULES
from wavelane.model.pins import Pinned
from wavelane.model.plan import Unprotected, Unrouted
from wavelane.model.reasons import no_backup_reason, unrouted_reason
from wavelane.model.scenario import Demand, Mode

#: Walks times links. The checker gives up several times sooner, so it never finds what was missed here.
_WORK, _LEAST_WALKS = 500_000, 300


def granted(network: Network, choices: Mapping[str, str]) -> Network:
    """Requests whose rules cannot be met go under `unrouted`, and backups that cannot be had are denied."""
    if not set(network.scenario.restrictions) - {"channels", "unavailable", "slots"}:
        return network
    granting = _Granting(network, choices)
    ruled = network.with_requests(with_worths(granting.requests()))
    refused = list(granting.refused())
    ruled.unrouted = network.unrouted + [entry for at, entry in refused if at not in network.volumes]
    ruled.ruled_out = {at: entry for at, entry in refused if at in network.volumes}
    ruled.by_mode = granting.by_mode
    return ruled


def rule_names(demand: Demand) -> tuple[str, ...]:
    return tuple(name for name in ROUTE_RULES if getattr(demand, name) not in ((), None))


class _Granting:
    def __init__(self, network: Network, choices: Mapping[str, str]) -> None:
        self._network, self._scenario = network, network.scenario
        self._pins = self._scenario.pinning(choices).by_demand
        self._walks = _LEAST_WALKS + _WORK // (1 + len(self._scenario.links))
        self._refused: Counter[tuple[int, str, tuple[str, ...], int | None]] = Counter()
        self.by_mode: dict[int, dict[Mode, Request]] = {}
        self._tree = lru_cache(1)(lambda source, costs: cheapest_tree(network, source, costs))
        self._alone = cache(lambda rules: self._found(partial(self._search, rules)))

    def requests(self) -> list[Request]:
        wanted: list[Request] = []
        for _, same in groupby(self._network.wanted, attrgetter("demand")):
            wanted += self._of_demand(list(same))
        for at, volume in self._network.volumes.items():
            wanted += self._of_volume(self._network.request_for(at), volume)
        wanted.sort(key=attrgetter("demand"))
        groups = defaultdict(list)
        for at, each in enumerate(wanted):
            if each.terms and each.terms.demand.diverse:
                groups[each.terms.demand.diverse].append(at)
        members: dict[int, Request | None] = {}
        for group in groups.values():
            group.sort(key=lambda at: (wanted[at].pin is None, wanted[at].gbps > 0))
            members |= zip(group, self._kept_apart([wanted[at] for at in group]), strict=True)
        return [
            self._at_least_cost(kept) for at, asked in enumerate(wanted) if (kept := members.get(at, asked))
        ]

    def refused(self) -> Iterator[tuple[int, Unrouted]]:
        for (at, cause, names, link), count in self._refused.items():
            demand, reason = self._scenario.demands[at], unrouted_reason(cause, names)
            yield at, Unrouted(demand.source, demand.target, count, reason, cause, names, link=link)

    def _of_demand(self, same: list[Request]) -> Iterator[Request]:
        asked, pins = same[0], self._pins.get(same[0].demand, [])
        yield from (self._pinned(asked, each) for each in pins)
        if not (count := len(same) - len(pins)):
            return
        terms = self._terms(asked, None)
        has_risks = asked.protection != "none" and self._network.failures.shared
        if not (terms.demand.has_rules or terms.carriers or has_risks):
            yield from [asked] * count
        elif self._alone(self._rules(terms, "none")).routes:
            yield from [self._with_witness(asked, terms)] * count
        else:
            self._refuse(asked, None, count)

    def _of_volume(self, asked: Request, volume: int) -> Iterator[Request]:
        scenario = self._scenario
        for each in self._pins.get(asked.demand, []):
            request = self._pinned(asked, each)
            yield request._replace(gbps=(share := min(volume, request.carriers[0].gbps)))
            volume -= share
        by_mode = {
            mode: self._with_witness(asked, terms)
            for mode in (scenario.modes if volume else ())
            if self._alone(self._rules(terms := self._terms(asked, mode), "none")).routes
        }
        if by_mode:
            with_backups = {mode: each for mode, each in by_mode.items() if not each.denial}
            self.by_mode[asked.demand] = with_backups or by_mode
            yield from Volume(self._network, with_backups or by_mode).cheapest(volume)
        elif volume:
            self._refuse(asked, max(scenario.modes, key=lambda mode: reach_of(scenario, mode)), 0)

    def _terms(self, asked: Request, mode: Mode | None) -> Terms:
        scenario = self._scenario
        demand = replace(scenario.demands[asked.demand], lightpaths=1, protection=None, gbps=None)
        carrier = Carrier(asked.slots, reach_of(scenario, mode), run_cost(mode))
        if mode:
            carrier = carrier._replace(mode=mode.name, gbps=capacity_of(scenario, mode, asked.slots))
        return Terms(demand, carriers=(carrier,) * scenario.has_cost)

    def _pinned(self, asked: Request, pinned: Pinned) -> Request:
        network, paths, slots = self._network, pinned.pin.paths, pinned.pin.slots or 1
        routes = tuple(map(network.route_of, paths))
        asked = asked._replace(
            pin=pinned.position,
            held=tuple(tuple([lowest + slots - 1 for lowest in path.wavelengths]) for path in paths),
            regenerators=tuple(
                tuple([network.names_of(route).index(name) for name in path.regenerators])
                for path, route in zip(paths, routes, strict=True)
            ),
            slots=slots,
        )
        if pinned.pin.backup:
            asked = asked._replace(protection=pinned.protection)
        terms = self._terms(asked, self._scenario.mode_named(pinned.pin.mode))
        return self._with_witness(asked, terms._replace(pinned=routes))

    def _at_least_cost(self, request: Request) -> Request:
        """Its witness has the fewest regenerators, and no other route may take more."""
        if not (terms := request.terms) or not terms.carriers or terms.carriers[0].most != FEWEST:
            return request
        most = self._network.regeneration.count(terms.carriers[0].reach, *terms.witness[len(terms.pinned) :])
        return request.with_carriers(terms.carriers[0]._replace(most=int(most)))

    def _with_witness(self, asked: Request, terms: Terms) -> Request:
        """For a request that has a route, and perhaps no backup."""
        rules = self._rules(terms, asked.protection)
        if not (routes := terms.pinned if rules.is_fixed else self._alone(rules).routes):
            names = (
                rule_names(terms.demand)
                + self._reach_names(terms)
                + ("risks",) * bool(self._network.failures.shared)
            )
            names += ("pinned",) * bool(terms.pinned)
            reason = no_backup_reason(self._scenario, names)
            denial = Unprotected(terms.demand.source, terms.demand.target, 1, reason, rules=names)
            return self._with_witness(asked._replace(protection="none", denial=denial), terms)
        return asked._replace(terms=terms._replace(witness=tuple(routes)))

    def _refuse(self, asked: Request, mode: Mode | None, count: int) -> None:
        terms, network = self._terms(asked, mode), self._network
        rules, names, link = self._rules(terms, "none"), self._to_blame(terms), None
        if set(names) & set(self._reach_names(terms)):
            links = [arc >> 1 for arc in network.min_hop_route(rules.source, rules.target)]
            link = next(
                (at for at in links if network.regeneration.spans[at] > terms.carriers[0].reach), None
            )
        self._refused[asked.demand, "rules" if self._alone(rules).is_sure else "undecided", names, link] = (
            count
        )

    def _to_blame(self, terms: Terms) -> tuple[str, ...]:
        """A rule that cannot be met even by itself; or else all of them together."""
        demand, plain = terms.demand, Demand(terms.demand.source, terms.demand.target)
        alone = {name: Terms(replace(plain, **{name: getattr(demand, name)})) for name in rule_names(demand)}
        alone |= dict.fromkeys(self._reach_names(terms), terms._replace(demand=plain))
        for name, only in alone.items():
            if not (found := self._alone(self._rules(only, "none"))).routes and found.is_sure:
                return (name,)
        return tuple(alone)

    def _reach_names(self, terms: Terms) -> tuple[str, ...]:
        """The key that sets its reach, if it has any."""
        general = reach_of(self._scenario, None)
        return tuple(
            "reach_km" if each.reach == general else "modes" for each in terms.carriers if each.reach
        )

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
                self._refused[each.demand, "diverse", ("diverse",), None] += 1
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

    def _search(self, rules: Rules, costs: Sequence[float]) -> Found:
        return rules.search(costs, self._walks, self._tree(rules.source, tuple(costs)))

    def _found(self, search: Callable[[Sequence[float]], Found]) -> Found:
        """The shortest routes if they can be found. Counting hops, there are fewer cases to tell apart."""
        found = search(self._network.lengths)
        return (
            found
            if found.is_sure or self._network.objective == "hops"
            else search([1] * self._network.fiber_count)
        )
