"""From the solvers' integers to a `Plan` that has passed the checker."""

from dataclasses import replace

from wavelane.checker import violations_of
from wavelane.checker.problem import Problem
from wavelane.checker.rounding import rounding_note
from wavelane.checker.violation import first_of
from wavelane.core.figures import loads_of, merit_of
from wavelane.core.network import Layout, Network
from wavelane.core.run import Run
from wavelane.model import limits
from wavelane.model.errors import InvalidPlanError
from wavelane.model.modes import from_millionths, millionths
from wavelane.model.plan import Plan, Summary
from wavelane.model.reach import Reach
from wavelane.planning.leaving_out import explained
from wavelane.planning.lightpaths import lightpaths_of
from wavelane.planning.options import Options
from wavelane.planning.stated_bounds import stated_bounds


def checked_plan(network: Network, layout: Layout, options: Options, run: Run) -> Plan:
    limits.check_hops(hops := sum(map(len, layout.routes)))
    layout = _with_shorter_working(network, layout)
    merit = merit_of(network, layout)
    scenario, lightpaths, unprotected = network.scenario, lightpaths_of(network, layout), network.unprotected
    left_out, full_cuts = explained(network, layout, options, run.ledger.carried)
    carried_gbps = from_millionths(sum(network.volumes.values()) - millionths(merit.left_out_gbps))
    may_fall_short = network.capacity.is_limited or any(each.cause for each in (*network.unrouted, *left_out))
    # The scenario has the kept lightpaths as its pins already.
    problem = Problem(scenario, replace(options, channels=None, keep=None).to_dict())
    summary = Summary(
        wavelengths=merit.wavelengths,
        hops=hops,
        converters=merit.converters,
        km=merit.length if network.objective == "km" else None,
        reserved=merit.reserved if network.protected or unprotected else None,
        carried=len(lightpaths) if may_fall_short else None,
        carried_gbps=carried_gbps if may_fall_short and scenario.volumes else None,
        regenerators=sum(
            [len(path.regenerators) for each in lightpaths for path in (each, each.backup) if path]
        )
        if scenario.has_cost
        else None,
        cost=merit.cost if scenario.has_cost else None,
    )
    plan = Plan(
        summary=summary,
        lightpaths=tuple(lightpaths),
        unrouted=(*network.unrouted, *left_out),
        unprotected=tuple(unprotected),
        loads=tuple(loads_of(network, layout)),
        bounds=stated_bounds(network, problem, summary, run) if options.bounds else {},
        stopped=run.stopped,
        options=options.to_dict(),
        full_cuts=full_cuts,
        long_links=Reach(scenario, network.routes).long_links(),
        version=2 if scenario.restrictions else 1,
    )
    if violations := violations_of(problem, plan.to_dict()):
        raise InvalidPlanError(f"the plan is invalid: {first_of(violations)}")
    if "km" in plan.bounds:
        plan = replace(plan, rounding=rounding_note(network.scenario, plan.to_dict()))
    return replace(plan, stopped=None) if plan.optimal and not plan.summary.converters else plan


def _with_shorter_working(network: Network, layout: Layout) -> Layout:
    """A dedicated pair's paths move one at a time, so its backup may have become the shorter."""
    routes, order = layout.routes, list(range(len(layout.routes)))
    for backup, working in enumerate(network.protected, len(network.requests)):
        terms = network.wanted[working].terms
        may_swap = not network.shares and not (terms and (terms.pinned or terms.demand.diverse))
        if may_swap and network.length(routes[backup]) < network.length(routes[working]):
            order[working], order[backup] = backup, working
    return Layout([routes[at] for at in order], [layout.wavelengths[at] for at in order])
