"""From the solvers' integers to a `Plan` that has passed the checker."""

from dataclasses import replace

from wavelane.checker import verify
from wavelane.checker.rounding import rounding_note
from wavelane.checker.violation import first_of
from wavelane.core.figures import loads_of, merit_of
from wavelane.core.network import Layout, Network, Route, Wavelengths
from wavelane.core.run import Run
from wavelane.model import limits
from wavelane.model.errors import InvalidPlanError
from wavelane.model.plan import Bound, Lightpath, Plan, Summary
from wavelane.model.reasons import bound_reason
from wavelane.planning.options import Options


def checked_plan(network: Network, layout: Layout, options: Options, run: Run) -> Plan:
    limits.check_hops(hops := sum(map(len, layout.routes)))
    layout = _with_shorter_working(network, layout)
    merit = merit_of(network, layout)
    paths = [_lightpath(network, *each) for each in zip(*layout, strict=True)]
    lightpaths = paths[: len(network.requests)]
    for request, backup in zip(network.protected, paths[len(lightpaths) :], strict=True):
        lightpaths[request] = replace(
            lightpaths[request], protection=network.protection[request], backup=backup
        )
    plan = Plan(
        summary=Summary(
            wavelengths=merit.wavelengths,
            hops=hops,
            converters=merit.converters,
            km=merit.length if network.objective == "km" else None,
            reserved=merit.reserved if network.protected or network.unprotected else None,
        ),
        lightpaths=tuple(lightpaths),
        unrouted=tuple(network.unrouted),
        unprotected=tuple(network.unprotected),
        loads=tuple(loads_of(network, layout)),
        bounds=_bounds(network, merit.wavelengths, run) if options.bounds else {},
        stopped=run.stopped,
        options=options.to_dict(),
    )
    if violations := verify(network.scenario, plan):
        raise InvalidPlanError(f"the plan is invalid: {first_of(violations)}")
    if "km" in plan.bounds:
        plan = replace(plan, rounding=rounding_note(network.scenario, plan.to_dict()))
    return replace(plan, stopped=None) if plan.optimal and not plan.summary.converters else plan


def _with_shorter_working(network: Network, layout: Layout) -> Layout:
    """A dedicated pair's paths move one at a time, so its backup may have become the shorter."""
    routes, order = layout.routes, list(range(len(layout.routes)))
    for backup, working in enumerate(network.protected, len(network.requests)):
        if not network.shares and network.length(routes[backup]) < network.length(routes[working]):
            order[working], order[backup] = backup, working
    return Layout([routes[at] for at in order], [layout.wavelengths[at] for at in order])


def _lightpath(network: Network, route: Route, wavelengths: Wavelengths) -> Lightpath:
    path = network.names_of(route)
    return Lightpath(path[0], path[-1], path, tuple([arc >> 1 for arc in route]), wavelengths)


def _bounds(network: Network, wavelengths: int, run: Run) -> dict[str, Bound]:
    if not network.requests:
        zeros = (0,) * network.fiber_count
        fewest = Bound(value=0, proof="weights", weights=tuple(int(at == 0) for at in range(len(zeros))))
        return {
            "wavelengths": fewest,
            network.objective: Bound(value=0, proof="weights", weights=zeros, scale=1),
        }
    if not run.ledger.length_proofs:
        return {}
    fewest, shortest = run.ledger.wavelengths, run.ledger.length(wavelengths)
    if network.protected:  # The contract's formula for "weights" knows no backups.
        fewest, shortest = (
            replace(bound, proof="protected-weights") if bound.proof == "weights" else bound
            for bound in (fewest, shortest)
        )
    return {
        name: replace(bound, reason=bound_reason(network.scenario, name, bound, wavelengths))
        for name, bound in (("wavelengths", fewest), (network.objective, shortest))
    }
