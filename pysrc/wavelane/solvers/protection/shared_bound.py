"""A bound for shared protection: with any one link cut, the rest must still carry every protected lightpath."""

from collections import Counter
from dataclasses import replace
from functools import cache

from wavelane.core.ledger import Ledger
from wavelane.core.network import Network, Route
from wavelane.core.paths import cheapest_tree
from wavelane.core.rules import Rules, rules_of
from wavelane.core.run import Run
from wavelane.model.plan import Bound, Cut
from wavelane.model.scenario import Demand, Link, Scenario
from wavelane.solvers.routing.optimizer import Optimizer

_MOST_FAILURES = 6
_MOST_WORK = 3_000_000  # failures times demands times fibers


def bound_sharing(network: Network, routes: list[Route], run: Run) -> int:
    """Starts a new ledger, and returns the old bound on wavelengths, which holds only for dedicated backups.

    Of the old proofs, only the length of the shortest pairs is kept.
    """
    if not run.ledger.length_proofs:
        Optimizer(network, run)
    dedicated = run.ledger.wavelengths.value
    fewest = _failure_bound(network, routes, run)
    run.ledger = Ledger(fewest, run.ledger.carried, length_proofs=run.ledger.length_proofs[:1])
    run.ledger.offer_wavelengths(Bound(value=network.capacity.highest_pinned, proof="pins"))
    return dedicated


def _failure_bound(network: Network, routes: list[Route], run: Run) -> Bound:
    """The best of the optimizer's bounds with a link taken out: one of the tightest cut so far, or a full one."""
    loads = network.loads(routes[: len(network.requests)])
    fullest = sorted(range(len(network.tail)), key=lambda arc: -loads[network.fiber_of[arc]])
    known = run.ledger.wavelengths
    suspects = [*(known.cut.links[:2] if known.cut else ()), *[arc >> 1 for arc in fullest]]
    count = min(_MOST_FAILURES, 1 + _MOST_WORK // (len(set(network.requests)) * network.fiber_count))
    ledger = Ledger()
    for link in list(dict.fromkeys(suspects))[:count]:
        ledger.offer_wavelengths(_bound_without(network, link, run))
        if run.must_stop():
            break
    return ledger.wavelengths


def _bound_without(network: Network, failed: int, run: Run) -> Bound:
    scenario, names, per_link = network.scenario, network.names, 1 + network.directed
    kinds = Counter(rules_of(network))
    demands = [Demand(names[rules.source], names[rules.target], count) for rules, count in kinds.items()]
    links = [Link(link.source, link.target) for at, link in enumerate(scenario.links) if at != failed]
    rest = Network(Scenario(scenario.nodes, tuple(links), tuple(demands), scenario.traffic))
    quiet = replace(run, ledger=Ledger(), wavelength_budget=0)
    Optimizer(rest, quiet).search(lengths_too=False)
    found = quiet.ledger.wavelengths
    weights = (*found.weights[: failed * per_link], *[0] * per_link, *found.weights[failed * per_link :])
    value = -(-_distance(network, kinds, weights, failed) // sum(weights))
    bound = Bound(value=value, proof="weights", weights=weights, failure=failed)
    return replace(bound, cut=_cut(network, kinds, found.cut.side, bound)) if found.cut else bound


def _distance(network: Network, kinds: Counter[Rules], weights: tuple[int, ...], failed: int) -> int:
    """A dedicated lightpath holds two paths, a shared one needs a path around the failure, any other one path."""
    barred = list(weights)
    for arc in (2 * failed, 2 * failed + 1):
        barred[network.fiber_of[arc]] = sum(weights) + 1
    tree = cache(lambda source, around: cheapest_tree(network, source, barred if around else weights))
    return sum(
        count * int(tree(rules.source, True)[0][rules.target])
        if rules.protection == "shared"
        else count * int(rules.cheapest(weights, tree(rules.source, False), below=0)[0])
        for rules, count in kinds.items()
    )


def _cut(network: Network, kinds: Counter[Rules], side: tuple[str, ...], bound: Bound) -> Cut | None:
    """The cut, if counting across it tells the whole bound."""
    inside = [name in side for name in network.names]
    links = tuple(
        arc >> 1 for arc, tail in enumerate(network.tail) if inside[tail] and not inside[network.head[arc]]
    )
    crossing = [
        (rules.protection, count)
        for rules, count in kinds.items()
        if inside[rules.source] != inside[rules.target] and (inside[rules.source] or not network.directed)
    ]
    paths = sum(count for _, count in crossing)
    is_all_shared = bound.failure in links and {kind for kind, _ in crossing} == {"shared"}
    is_told = is_all_shared and -(-paths // (len(links) - 1)) == bound.value
    return Cut(side=side, links=links, lightpaths=paths) if is_told else None
