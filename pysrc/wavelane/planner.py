"""Scenario to routes to wavelengths to a verified plan."""

from collections.abc import Callable, Iterable
from typing import Any

from wavelane import custom, methods
from wavelane.checker import verify
from wavelane.errors import InvalidPlanError
from wavelane.network import Network, Route, Wavelengths
from wavelane.plan import Lightpath, Plan, Summary
from wavelane.run import Run
from wavelane.scenario import Scenario
from wavelane.trace import TraceEvent


def solve(
    scenario: Scenario,
    *,
    routing: str | custom.RoutingFunction = methods.DEFAULT_ROUTING,
    assignment: str | custom.AssignmentFunction = methods.DEFAULT_ASSIGNMENT,
    on_progress: Callable[[str], None] | None = None,
    on_trace: Callable[[TraceEvent], None] | None = None,
) -> Plan:
    """Plan a scenario. A method is a name or your own function; the plan has passed the checker.

    >>> import wavelane
    >>> wavelane.solve(wavelane.load("star")).summary
    Summary(wavelengths=2, hops=6, converters=1)
    """
    route = (
        custom.as_router(routing)
        if callable(routing)
        else methods.look_up(methods.ROUTING, routing, "routing")
    )
    assign = (
        custom.as_assigner(assignment)
        if callable(assignment)
        else methods.look_up(methods.ASSIGNMENT, assignment, "assignment")
    )
    network = Network(scenario)
    run = Run(on_progress=on_progress, on_trace=on_trace)
    routes = route(network, run)
    options = {"routing": _name(routing), "assignment": _name(assignment)}
    return _verified_plan(network, *assign(network, routes, run), options)


def compare(
    scenario: Scenario, routings: Iterable[str | custom.RoutingFunction] | None = None, **options: Any
) -> list[Plan]:
    """A plan for each routing method (by default, each built-in one). Other options are `solve`'s."""
    return [solve(scenario, routing=routing, **options) for routing in routings or methods.ROUTING]


def _name(method: object) -> str:
    return method if isinstance(method, str) else getattr(method, "__name__", "custom")


def _verified_plan(
    network: Network, routes: list[Route], assigned: list[Wavelengths], options: dict[str, Any]
) -> Plan:
    names = network.names
    lightpaths = tuple(
        Lightpath(names[source], names[target], network.names_of(route), tuple(a >> 1 for a in route), waves)
        for (source, target), route, waves in zip(network.requests, routes, assigned, strict=True)
    )
    plan = Plan(
        summary=Summary(
            wavelengths=max(map(max, assigned), default=0),
            hops=sum(map(len, routes)),
            converters=sum(len(lightpath.converters) for lightpath in lightpaths),
        ),
        lightpaths=lightpaths,
        unrouted=tuple(network.unrouted),
        loads=tuple(network.loads(routes)),
        options=options,
    )
    if violations := verify(network.scenario, plan):
        more = f" (and {len(violations) - 1:,} more)" if len(violations) > 1 else ""
        raise InvalidPlanError(f"the plan is invalid: {violations[0].message}{more}")
    return plan
