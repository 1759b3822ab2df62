"""From the ledger's proofs to the bounds that a plan states."""

from collections.abc import Iterator
from dataclasses import replace

from wavelane.checker.certificates import bound_faults, proven_value
from wavelane.checker.problem import Problem
from wavelane.checker.weights import RULED
from wavelane.core.ledger import Ledger
from wavelane.core.network import Network
from wavelane.model.plan import Bound, Summary
from wavelane.model.reasons import bound_reason


def stated_bounds(network: Network, problem: Problem, summary: Summary, ledger: Ledger) -> dict[str, Bound]:
    scenario, wavelengths, zeros = network.scenario, summary.wavelengths, (0,) * network.fiber_count
    if scenario.restrictions:
        return _valued(network, problem, summary, ledger)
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


def _valued(network: Network, problem: Problem, summary: Summary, ledger: Ledger) -> dict[str, Bound]:
    """The ledger speaks of the lightpaths that this plan carries, on the routes that a limited search could find.

    A bound must hold for any plan, so the checker tells what the ledger's weights are worth.
    """
    figures = {
        "carried": len(network.requests),
        "wavelengths": summary.wavelengths,
        network.objective: summary.km or summary.hops,
    }
    short = problem.short_count(figures["carried"])
    nothing = Bound(value=0, proof="weights", weights=(0,) * network.fiber_count, scale=1)
    offers: dict[str, list[Bound | None]] = {
        "carried": [nothing if short is None else ledger.carried or nothing],
        "wavelengths": [
            ledger.wavelengths,
            ledger.carried,
            Bound(value=0, proof="pins") if network.held else nothing,
        ],
        network.objective: [ledger.carried_length, ledger.length(summary.wavelengths), nothing],
    }
    has_backups = any(kind != "none" for _, kind in problem.protections)

    def valued(name: str) -> Iterator[Bound]:
        for offer in dict.fromkeys(
            replace(each, scale=None) if name == "wavelengths" else each for each in offers[name] if each
        ):
            if offer.proof == "solver" and short is None:
                yield offer
            elif offer.weights or offer.proof == "pins" or offer == nothing:
                plain = _named(offer, has_backups)
                for each in (
                    [plain] if offer.proof == "pins" else [plain, replace(offer, proof=RULED, cut=None)]
                ):
                    each = replace(each, value=proven_value(problem, figures, name, each))
                    is_told = not each.cut or not any(bound_faults(problem, figures, name, each))
                    yield each if is_told else replace(each, cut=None)

    bounds = {}
    for name in list(figures)[summary.carried is None :]:
        best = None
        for bound in valued(name):
            if not best or abs(bound.value - figures[name]) < abs(best.value - figures[name]):
                best = bound
            if best.value == figures[name]:
                break
        best = best or nothing
        bounds[name] = replace(
            best, reason=bound_reason(network.scenario, name, best, summary.wavelengths, short)
        )
    return bounds
