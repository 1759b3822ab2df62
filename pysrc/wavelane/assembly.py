"""From the solvers' integers to a `Plan` that has passed the checker."""

from dataclasses import replace

from wavelane.bounds.reasons import length_reason, wavelength_reason
from wavelane.checker import verify
from wavelane.errors import InvalidPlanError
from wavelane.network import Layout, Network
from wavelane.options import Options
from wavelane.plan import Bound, Lightpath, Plan, Summary
from wavelane.run import Run


def verified_plan(network: Network, layout: Layout, options: Options, run: Run) -> Plan:
    names, routes = network.names, layout.routes
    lightpaths = tuple(
        Lightpath(names[source], names[target], network.names_of(route), tuple(a >> 1 for a in route), waves)
        for (source, target), route, waves in zip(network.requests, *layout, strict=True)
    )
    plan = Plan(
        summary=Summary(
            wavelengths=layout.wavelength_count,
            hops=sum(map(len, routes)),
            converters=sum(len(lightpath.converters) for lightpath in lightpaths),
            km=sum(map(network.length, routes)) if network.objective == "km" else None,
        ),
        lightpaths=lightpaths,
        unrouted=tuple(network.unrouted),
        loads=tuple(network.loads(routes)),
        bounds=_bounds(network, layout.wavelength_count, run) if options.bounds else {},
        stopped=run.stopped,
        options=options.to_dict(),
    )
    if violations := verify(network.scenario, plan):
        more = f" (and {len(violations) - 1:,} more)" if len(violations) > 1 else ""
        raise InvalidPlanError(f"the plan is invalid: {violations[0].message}{more}")
    return replace(plan, stopped=None) if plan.optimal and not plan.summary.converters else plan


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
    return {
        "wavelengths": replace(fewest, reason=wavelength_reason(fewest, network.directed)),
        network.objective: replace(shortest, reason=length_reason(shortest, wavelengths, network.objective)),
    }
