"""Users' own methods: functions of a networkx graph, adapted to the solvers' integers."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from numbers import Integral
from typing import Any

from wavelane.errors import InvalidPlanError, shown
from wavelane.graphs import to_networkx
from wavelane.methods import Assigner, Router
from wavelane.network import Layout, Network, Route
from wavelane.run import Run

#: (graph, [(source, target), ...]) -> a list of node names for each.
RoutingFunction = Callable[[Any, list[tuple[str, str]]], Iterable[Sequence[str]]]
#: (graph, [[(from, to, link), ...], ...]) -> a list of wavelengths for each.
AssignmentFunction = Callable[[Any, list[list[tuple[str, str, int]]]], Iterable[Sequence[int]]]


def as_router(function: RoutingFunction) -> Router:
    def route(network: Network, run: Run) -> list[Route]:
        requests = [(network.names[source], network.names[target]) for source, target in network.requests]
        paths = _one_list_each(function(to_networkx(network.scenario), requests), len(requests), "path")
        loads = [0] * network.fiber_count
        return [_route_along(network, path, loads, f"path {index}") for index, path in enumerate(paths)]

    return route


def as_assigner(function: AssignmentFunction) -> Assigner:
    def assign(network: Network, routes: list[Route], run: Run) -> Layout:
        names, tail, head = network.names, network.tail, network.head
        hops = [[(names[tail[arc]], names[head[arc]], arc >> 1) for arc in route] for route in routes]
        lists = _one_list_each(function(to_networkx(network.scenario), hops), len(routes), "wavelength list")
        for index, (route, wavelengths) in enumerate(zip(routes, lists, strict=True)):
            if len(wavelengths) != len(route) or not all(isinstance(each, Integral) for each in wavelengths):
                raise InvalidPlanError(f"wavelength list {index}: must hold {len(route)} whole numbers")
        return Layout(routes, [tuple(map(int, wavelengths)) for wavelengths in lists])

    return assign


def _one_list_each(result: object, count: int, thing: str) -> list[list[Any]]:
    if not isinstance(result, Iterable):
        raise InvalidPlanError(f"the function must return a {thing} for each lightpath, not {shown(result)}")
    items = list(result)
    if len(items) != count:
        raise InvalidPlanError(f"the function returned {len(items)} {thing}s for {count} lightpaths")
    for index, item in enumerate(items):
        if isinstance(item, str) or not isinstance(item, Iterable):
            raise InvalidPlanError(f"{thing} {index}: must be a list, not {shown(item)}")
    return [list(item) for item in items]


def _route_along(network: Network, path: list[Any], loads: list[int], place: str) -> Route:
    """The arcs along named nodes. Of parallel links, the least loaded is taken."""
    if len(path) < 2:
        raise InvalidPlanError(f"{place}: must name at least two nodes")
    for name in path:
        if not isinstance(name, str) or name not in network.index:
            raise InvalidPlanError(f"{place}: there is no node named {shown(name)}")
    arcs = []
    for here, there in pairwise(path):
        choices = [
            (loads[fiber], arc, fiber)
            for neighbor, arc, fiber in network.out[network.index[here]]
            if neighbor == network.index[there]
        ]
        if not choices:
            raise InvalidPlanError(f"{place}: no link joins {shown(here)} and {shown(there)}")
        _, arc, fiber = min(choices)
        loads[fiber] += 1
        arcs.append(arc)
    return tuple(arcs)
