"""Users' own methods: functions of a networkx graph, adapted to the solvers' integers."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import pairwise
from math import inf
from numbers import Integral
from typing import Any

from wavelane.checker.lightpaths import route_violations
from wavelane.core.network import Layout, Network, Route
from wavelane.core.run import Run
from wavelane.formats.graphs import to_networkx
from wavelane.model.errors import InvalidPlanError, shown
from wavelane.model.geography import MM_IN_KM
from wavelane.model.wording import counted
from wavelane.planning.methods import Assigner, Router

#: (graph, [(source, target), ...]) -> a list of node names for each.
RoutingFunction = Callable[[Any, list[tuple[str, str]]], Iterable[Sequence[str]]]
#: (graph, [[(from, to, link), ...], ...]) -> a list of wavelengths for each.
AssignmentFunction = Callable[[Any, list[list[tuple[str, str, int]]]], Iterable[Sequence[int]]]
_HIGHEST_WAVELENGTH = 10**9


def as_router(function: RoutingFunction) -> Router:
    def route(network: Network, run: Run) -> list[Route]:
        requests = [(network.names[source], network.names[target]) for source, target in network.requests]
        return routes_from(network, function(_graph(network, [()] * len(requests)), requests))

    return route


def as_assigner(function: AssignmentFunction) -> Assigner:
    def assign(network: Network, routes: list[Route], run: Run) -> Layout:
        names, tail, head = network.names, network.tail, network.head
        hops = [[(names[tail[arc]], names[head[arc]], arc >> 1) for arc in route] for route in routes]
        return layout_from(network, routes, function(_graph(network, routes), hops))

    return assign


def routes_from(network: Network, result: object) -> list[Route]:
    """What a routing function returned, checked at once: the assignments count on sound routes."""
    paths = _one_list_each(result, len(network.requests), "path")
    loads, has_reach = (
        [0] * network.fiber_count,
        any(carrier.reach for each in network.wanted for carrier in each.carriers),
    )
    routes = [
        _route_along(network, path, loads, has_reach, f"path {index}") for index, path in enumerate(paths)
    ]
    lightpaths = [
        {
            "source": network.names[source],
            "target": network.names[target],
            "path": path,
            "links": [arc >> 1 for arc in route],
            "wavelengths": [1] * len(route),
        }
        for (source, target), path, route in zip(network.requests, paths, routes, strict=True)
    ]
    for _, violation in route_violations(network.scenario, lightpaths):
        raise InvalidPlanError(f"the plan is invalid: {violation.message}")
    for path, route in enumerate(routes if network.has_cost else ()):
        if (carrier := network.carrier(path, route)) and network.regeneration.count(
            carrier.reach, route
        ) == inf:
            raise InvalidPlanError(f"path {path}: is beyond its reach, wherever it is regenerated")
    return routes


def layout_from(network: Network, routes: list[Route], result: object) -> Layout:
    """What an assignment function returned. Clashes are for the checker to find."""
    lists = _one_list_each(result, len(routes), "wavelength list")
    for index, (route, wavelengths) in enumerate(zip(routes, lists, strict=True)):
        if len(wavelengths) != len(route) or not all(isinstance(each, Integral) for each in wavelengths):
            raise InvalidPlanError(
                f"wavelength list {index}: must hold {counted(len(route), 'whole number')}, one for each hop"
            )
        if max(wavelengths) > _HIGHEST_WAVELENGTH:
            raise InvalidPlanError(f"wavelength list {index}: must not go above {_HIGHEST_WAVELENGTH:,}")
    above = [network.width(path, route) - 1 for path, route in enumerate(routes)]
    return Layout(
        routes, [tuple([int(each) + more for each in held]) for held, more in zip(lists, above, strict=True)]
    )


def _graph(network: Network, routes: list[Route]) -> Any:
    """Every node says whether it converts, with the option `conversion` taken into account.

    The graph lists each path's longest reach, and its width: on its route, or the least if it has none yet.
    """
    graph, wanted = to_networkx(network.scenario), [network.wanted[request] for request in network.owners]
    reaches = [[carrier.reach for carrier in each.carriers] for each in wanted]
    for node, converts in zip(network.scenario.nodes, network.converts, strict=True):
        graph.nodes[node.name].update(converts=converts, regenerates=node.regenerates)
    for *_, link, data in graph.edges(keys=True, data=True) if any(map(any, reaches)) else ():
        data["km"] = network.regeneration.spans[link] / MM_IN_KM
    graph.graph["slots"] = [
        network.width(path, route) if route else wanted[path].slots for path, route in enumerate(routes)
    ]
    graph.graph["reach_km"] = [max(each) / MM_IN_KM if each and all(each) else None for each in reaches]
    return graph


def _one_list_each(result: object, count: int, thing: str) -> list[list[Any]]:
    if isinstance(result, Mapping):
        raise InvalidPlanError(
            f"the function must return a list with a {thing} for each lightpath, not a dict"
        )
    if not isinstance(result, Iterable):
        returned = "None" if result is None else shown(result)
        raise InvalidPlanError(f"the function must return a {thing} for each lightpath, not {returned}")
    items = list(result)
    if len(items) != count:
        raise InvalidPlanError(f"the function returned {len(items)} {thing}s for {count} lightpaths")
    for index, item in enumerate(items):
        if isinstance(item, str) or not isinstance(item, Iterable):
            raise InvalidPlanError(f"{thing} {index}: must be a list, not {shown(item)}")
    return [list(item) for item in items]


def _route_along(network: Network, path: list[Any], loads: list[int], has_reach: bool, place: str) -> Route:
    """The arcs along named nodes. Of parallel links, the least loaded is taken, but with a reach the shortest."""
    if len(path) < 2:
        raise InvalidPlanError(f"{place}: must name at least two nodes")
    for name in path:
        if not isinstance(name, str) or name not in network.index:
            raise InvalidPlanError(f"{place}: there is no node named {shown(name)}")
    arcs, spans = [], network.regeneration.spans if has_reach else None
    for here, there in pairwise(path):
        choices = [
            (spans[arc >> 1] if spans else 0, loads[fiber], arc, fiber)
            for neighbor, arc, fiber in network.out[network.index[here]]
            if neighbor == network.index[there]
        ]
        if not choices:
            raise InvalidPlanError(f"{place}: no link joins {shown(here)} and {shown(there)}")
        *_, arc, fiber = min(choices)
        loads[fiber] += 1
        arcs.append(arc)
    return tuple(arcs)
