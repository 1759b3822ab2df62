"""From the ledger's proofs to the bounds that a plan states."""

from collections.abc import Iterator
from dataclasses import asdict, replace
from operator import attrgetter

from wavelane.checker.certificates import UPPER, bound_faults, proven_value
from wavelane.checker.charges import RULED
from wavelane.checker.problem import Problem
from wavelane.core.ledger import Ledger
from wavelane.core.network import Network
from wavelane.core.run import Run
from wavelane.model.plan import Bound, Summary
from wavelane.model.reasons import bound_reason

#: With more kinds of lightpaths than this, a solve whose time is up values only its first proof of each bound.
_ALWAYS_VALUED = 3_000


def stated_bounds(network: Network, problem: Problem, summary: Summary, run: Run) -> dict[str, Bound]:
    ledger, scenario, wavelengths, zeros = (
        run.ledger,
        network.scenario,
        summary.wavelengths,
        (0,) * network.fiber_count,
    )
    if scenario.restrictions:
        return _valued(network, problem, summary, run)
    if not network.requests:
        fewest = Bound(value=0, proof="weights", weights=tuple(int(at == 0) for at in range(len(zeros))))
        return {
            "wavelengths": fewest,
            network.objective: Bound(value=0, proof="weights", weights=zeros, scale=1),
        }
    if not ledger.length_proofs:
        return {}
    fewest, shortest = (
        _named(each, bool(network.protected)) for each in (ledger.wavelengths, ledger.length(wavelengths))
    )
    return {
        name: replace(bound, reason=bound_reason(scenario, name, bound, wavelengths))
        for name, bound in (("wavelengths", fewest), (network.objective, shortest))
    }


def _named(bound: Bound, has_backups: bool) -> Bound:
    """The contract's formula for "weights" knows no backups."""
    return replace(bound, proof="protected-weights") if has_backups and bound.proof == "weights" else bound


def _valued(network: Network, problem: Problem, summary: Summary, run: Run) -> dict[str, Bound]:
    """The ledger speaks of the lightpaths that this plan carries, on the routes that a limited search could find.

    A bound must hold for any plan, so the checker tells what the ledger's weights are worth.
    """
    scenario, count = network.scenario, len(network.requests)
    figures = asdict(summary) | {"carried": count}
    with_modes = sum([each.demand in scenario.volumes for each in network.wanted]) if scenario.volumes else 0
    attained = problem.attained(figures, count, with_modes)
    short, kinds = problem.short_count(attained), len(problem.wanted) + len(problem.volumes)
    bounds = {}
    for name, offers in _offers(network, summary, run.ledger, short is not None):
        found = []
        for offer in _readings(problem, offers):
            if offer.proof != "solver":
                offer = replace(offer, value=proven_value(problem, attained, name, offer))
            if offer.cut and any(bound_faults(problem, attained, name, offer, figures[name])):
                offer = replace(offer, cut=None)
            found.append(offer)
            if offer.value == figures[name] or (run.stopped and kinds > _ALWAYS_VALUED):
                break
        best = (min if name in UPPER else max)(found, key=attrgetter("value"))
        bounds[name] = replace(best, reason=bound_reason(scenario, name, best, summary.wavelengths, short))
    return bounds


def _offers(
    network: Network, summary: Summary, ledger: Ledger, is_short: bool
) -> Iterator[tuple[str, list[Bound]]]:
    """Each figure that needs a bound, with the proofs to try."""
    scenario, nothing = (
        network.scenario,
        Bound(value=0, proof="weights", weights=(0,) * network.fiber_count, scale=1),
    )
    tolls = ledger.carried and replace(ledger.carried, scale=None)
    # A solver is given the lightpaths, so it knows nothing of other choices of them.
    trusts_solver = not is_short and not scenario.volumes

    def usable(*offers: Bound | None) -> list[Bound]:
        return [
            each for each in offers if each and (each.weights or (each.proof == "solver" and trusts_solver))
        ]

    if summary.carried is not None and (scenario.lightpath_count or not scenario.volumes):
        yield "carried", [*usable(ledger.carried if is_short else None), nothing]
    if summary.carried_gbps is not None:
        yield "carried_gbps", [*usable(tolls if is_short else None), nothing]
    if scenario.has_cost:
        yield "cost", [Bound(value=0, proof="reach")]
    proofs = ["pins"] * bool(scenario.highest_pinned) + ["width"] * scenario.is_flexible
    weightless = [Bound(value=0, proof=proof) for proof in proofs]
    yield "wavelengths", [*usable(tolls, ledger.wavelengths), *weightless, nothing]
    yield network.objective, [*usable(ledger.carried_length, ledger.length(summary.wavelengths)), nothing]


def _readings(problem: Problem, offers: list[Bound]) -> Iterator[Bound]:
    """Each without the rules, which is the simpler proof, and then with them."""
    for offer in offers:
        yield _named(offer, any(kind != "none" for _, kind in problem.protections))
        if offer.weights:
            yield replace(offer, proof=RULED, cut=None)
