"""Scenario to routes to wavelengths to a verified plan."""

import gc
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from random import Random
from time import monotonic
from typing import Any

from wavelane.core.network import Layout, Network, Route, Wavelengths
from wavelane.core.run import Run
from wavelane.core.stretches import converters_in
from wavelane.model.limits import OBJECTS_BETWEEN_COLLECTIONS
from wavelane.model.plan import Plan, merit_of_plan
from wavelane.model.scenario import Scenario
from wavelane.model.trace import TraceEvent
from wavelane.planning import methods
from wavelane.planning.checked_plan import checked_plan
from wavelane.planning.options import Options
from wavelane.planning.pipeline import run_pipeline
from wavelane.planning.user_functions import AssignmentFunction, RoutingFunction
from wavelane.solvers.assignment.optimize import first_layout

# Finishing and checking a plan walks the network as setting it up does, this many times over at most.
# With a reach, setting up is mostly the search for each lightpath's regenerators, which checking repeats a few times.
_FINISHING_COST, _FINISHING_COST_WITH_REACH = 25, 6
_LEAST_FINISHING_SHARE = 0.02
# It also handles each path and each hop, which setting up does not. These are measured on a usual computer.
_SECONDS_PER_PATH, _SECONDS_PER_HOP = 25e-6, 2e-6

#: Builds a plan that was found on the way, which takes time. Gives None if it is no better than an earlier one.
Draft = Callable[[], Plan | None]


def solve(
    scenario: Scenario,
    *,
    routing: str | RoutingFunction = methods.DEFAULT_ROUTING,
    k: int | None = None,
    assignment: str | AssignmentFunction = methods.DEFAULT_ASSIGNMENT,
    conversion: str = "full",
    objective: str = "hops",
    protection: str = "none",
    disjoint: str = "link",
    wavelength_budget: int | None = None,
    converter_budget: int | None = None,
    channels: int | None = None,
    keep: Plan | Mapping[str, Any] | Sequence[Any] | None = None,
    reach: float | None = None,
    time_limit: float | None = None,
    seed: int = 0,
    bounds: bool = True,
    should_stop: Callable[[], bool] | None = None,
    on_better: Callable[[Plan], None] | None = None,
    on_progress: Callable[[str], None] | None = None,
    on_trace: Callable[[TraceEvent], None] | None = None,
) -> Plan:
    """Give every lightpath of a scenario a route and wavelengths.

    Args:
        scenario: The network and its traffic, as from `load`.
        routing: "optimize", "exact", "min-hops", "nagatsu", "shortest" or "k-shortest". Or your own function of a
            networkx graph and the (source, target) of each lightpath, which returns a list of node names for each.
        k: The routes that "k-shortest" chooses from; 5 by default.
        assignment: "optimize", "greedy", "first-fit", "random", "most-used" or "least-used". Or your own function
            of the graph and each route's (from, to, link) hops, which returns a wavelength for each hop.
        conversion: "full" lets a lightpath change wavelength at each node that `converts`; "none" at no node.
        objective: What to save after wavelengths: "hops" or "km".
        protection: "none", "dedicated" or "shared", for each demand that does not say otherwise.
        disjoint: What a backup may not have in common with its working path: "link" or "node".
        wavelength_budget: Spend up to so many wavelengths on shorter routes.
        converter_budget: Use at most so many converters, even if that takes more wavelengths.
        channels: The wavelengths that each fiber has, in place of the scenario's own `channels`.
        keep: A plan, its JSON document or some of that document's lightpaths, to be pinned.
        reach: The longest run without regeneration in km, in place of the scenario's own `reach_km`.
        time_limit: Seconds to search. Without it, effort is counted in work, and a seed always gives one plan.
        seed: For every random choice.
        bounds: Whether to prove how good the plan is.
        should_stop: Asked often. Once it returns true, the best plan so far is returned.
        on_better: Receives each better plan that is found on the way.
        on_progress: Receives a line on what the search is doing, a few times a second.
        on_trace: Receives each `Detour` of Min-Hops and each `WavelengthChoice` of the greedy assignment.

    Returns:
        A plan that has passed the checker. Lightpaths with no path or no room are under its `unrouted`.

    Raises:
        InputError: An option is unknown, the chosen method cannot honor it, or the plan would be too large.
        InvalidPlanError: Your own function returned something that is not a valid plan.

    >>> import wavelane
    >>> plan = wavelane.solve(wavelane.load("nsfnet"))
    >>> plan.summary, plan.optimal
    (Summary(wavelengths=13, hops=195, converters=0), True)
    >>> plan.bounds["wavelengths"].reason
    '49 lightpaths must cross these 4 links, so at least 13 wavelengths.'
    """
    if not isinstance(scenario, Scenario):
        raise TypeError(f"solve takes a Scenario, as from wavelane.load, not {type(scenario).__name__}")
    options = Options(
        routing=routing,
        k=k,
        assignment=assignment,
        conversion=conversion,
        objective=objective,
        protection=protection,
        disjoint=disjoint,
        wavelength_budget=wavelength_budget,
        converter_budget=converter_budget,
        channels=channels,
        keep=keep,
        reach=reach,
        time_limit=time_limit,
        seed=seed,
        bounds=bounds,
    )
    run = Run(should_stop=should_stop, on_progress=on_progress, on_trace=on_trace)
    report = (lambda draft: (plan := draft()) and on_better(plan)) if on_better else None
    return make_plan(scenario, options, run, report)


@contextmanager
def _rare_collections() -> Iterator[None]:
    usual, *older = gc.get_threshold()
    gc.set_threshold(usual and max(usual, OBJECTS_BETWEEN_COLLECTIONS), *older)
    try:
        yield
    finally:
        gc.set_threshold(usual, *older)


@_rare_collections()
def make_plan(
    scenario: Scenario,
    options: Options,
    run: Run,
    on_draft: Callable[[Draft], object] | None = None,
) -> Plan:
    """`solve` for callers that have options and a run."""
    started = monotonic()
    network = options.network(scenario)
    run.random = Random(options.seed)
    run.wavelength_budget = options.wavelength_budget or 0
    if limit := options.time_limit:
        factor = _FINISHING_COST_WITH_REACH if network.has_cost else _FINISHING_COST
        finishing = max(_LEAST_FINISHING_SHARE * limit, factor * (monotonic() - started))
        handling = (
            _SECONDS_PER_PATH * (len(network.requests) + len(network.protected))
            + _SECONDS_PER_HOP * network.least_hops
        )
        run.deadline = started + limit - max(min(finishing, limit / 2), handling)

    best: Plan | None = None

    def build(network: Network, routes: list[Route], wavelengths: list[Wavelengths] | None) -> Plan | None:
        nonlocal best
        layout = Layout(routes, wavelengths) if wavelengths else first_layout(network, routes)
        if not all(layout.wavelengths) or options.is_over_budget(converters_in(network, layout)):
            return None
        plan = checked_plan(network, layout, options, run)
        # Better routes can make a worse plan where nodes cannot convert.
        if best and merit_of_plan(plan) >= merit_of_plan(best):
            return None
        best = plan
        return plan

    return run_pipeline(network, options, run, on_draft and (lambda *found: on_draft(partial(build, *found))))


def compare(
    scenario: Scenario, routings: Iterable[str | RoutingFunction] | None = None, **options: Any
) -> list[Plan]:
    """Plan a scenario with several routing methods.

    Args:
        scenario: The network and its traffic.
        routings: Names or functions, as for `solve`. By default, each method that applies, except "exact".
        **options: Any other arguments of `solve`. They apply to every plan, but `k` only to "k-shortest".

    Returns:
        A plan for each routing, in the order given.

    >>> import wavelane
    >>> [plan.summary.wavelengths for plan in compare(wavelane.load("detour"), ["shortest", "min-hops"])]
    [4, 2]
    """
    if isinstance(routings, str):
        routings = [routings]
    problem = {name: options[name] for name in ("protection", "channels", "keep", "reach") if name in options}
    routings = list(routings or Options(**problem).compared_routings(scenario))
    baseline = dict(options)
    if "k-shortest" in routings:
        options.pop("k", None)
    return [
        solve(scenario, routing=each, **(baseline if each == "k-shortest" else options)) for each in routings
    ]
