"""The simulator's model written the plain way: a networkx graph, sets of wavelengths and an event queue."""

import heapq
import random
from functools import cache
from itertools import accumulate, count, pairwise

import networkx as nx

from wavelane import Scenario


def plain_blocked(
    scenario: Scenario,
    wavelengths: int,
    erlangs: float,
    warm_up: int,
    arrivals: int,
    converts: bool,
    keeps_routes: bool,
) -> list[bool]:
    """Whether each counted arrival was blocked. Shortest routes and first-fit, for duplex traffic."""
    graph = nx.Graph()
    order = {node.name: index for index, node in enumerate(scenario.nodes)}
    for low, high in sorted(sorted((order[link.source], order[link.target])) for link in scenario.links):
        graph.add_edge(low, high, free=set(range(wavelengths)))
    pairs = [(order[demand.source], order[demand.target]) for demand in scenario.demands]
    weights = list(accumulate(demand.lightpaths for demand in scenario.demands))

    def route(source: int, target: int) -> list[tuple[int, int]]:
        # `nx.shortest_path` breaks ties another way, which changes the loads and so the blocking.
        return list(pairwise(nx.single_source_shortest_path(graph, source)[target]))

    find_route = cache(route) if keeps_routes else route
    chance, tie_breaker = random.Random(1), count()
    departures: list[tuple[float, int, list[tuple[int, int]], list[int]]] = []
    now, blocked = 0.0, []
    for _ in range(warm_up + arrivals):
        now += chance.expovariate(erlangs)
        while departures and departures[0][0] <= now:
            _, _, hops, held = heapq.heappop(departures)
            for hop, wavelength in zip(hops, held, strict=True):
                graph.edges[hop]["free"].add(wavelength)
        hops = find_route(*chance.choices(pairs, cum_weights=weights)[0])
        free = [graph.edges[hop]["free"] for hop in hops]
        usable = free if converts else [set.intersection(*free)] * len(hops)
        blocked.append(not all(usable))
        if not blocked[-1]:
            held = [min(each) for each in usable]
            for each, wavelength in zip(free, held, strict=True):
                each.remove(wavelength)
            heapq.heappush(departures, (now + chance.expovariate(1), next(tie_breaker), hops, held))
    return blocked[warm_up:]
