"""The simulator's models written the plain way: with a networkx graph, an event queue, and sets or bitmasks."""

import heapq
import random
from functools import cache
from itertools import accumulate, count, islice, pairwise
from math import ceil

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


def plain_flexible_blocked(
    scenario: Scenario, erlangs: float, warm_up: int, arrivals: int
) -> list[tuple[int, bool]]:
    """Each counted arrival's Gb/s, and whether it was blocked, in the DeepRMSA benchmark with 5 paths by km."""
    graph = nx.DiGraph()
    for link in scenario.links:
        for ends in ((link.source, link.target), (link.target, link.source)):
            # Of paths with equal kilometers, the one with fewer hops comes first.
            graph.add_edge(*ends, km=link.km, rank=(link.km or 0) + 0.001, fiber=graph.number_of_edges())
    paths_of_pairs = []
    for demand in scenario.demands:
        paths = []
        for nodes in islice(nx.shortest_simple_paths(graph, demand.source, demand.target, "rank"), 5):
            km = nx.path_weight(graph, nodes, "km")
            per_slot = max(mode.gbps_per_slot or 0 for mode in scenario.modes if km <= (mode.reach_km or km))
            paths.append(([graph.edges[hop]["fiber"] for hop in pairwise(nodes)], per_slot))
        paths_of_pairs.append(paths)

    chance, every, guard = random.Random(1), (1 << (scenario.channels or 0)) - 1, scenario.guard_slots
    used = [0] * graph.number_of_edges()
    departures: list[tuple[float, list[int], int]] = []
    now, outcomes = 0.0, []
    for _ in range(warm_up + arrivals):
        now += chance.expovariate(erlangs)
        while departures and departures[0][0] <= now:
            _, fibers, mask = heapq.heappop(departures)
            for fiber in fibers:
                used[fiber] ^= mask
        gbps, is_blocked = chance.randint(25, 100), True
        for fibers, per_slot in chance.choice(paths_of_pairs):
            width, taken = ceil(gbps / per_slot) + guard, 0
            for fiber in fibers:
                taken |= used[fiber]
            fits = free = every ^ taken
            for shift in range(1, width):
                fits &= free >> shift
            if fits:
                mask, is_blocked = (fits & -fits) * ((1 << width) - 1), False
                for fiber in fibers:
                    used[fiber] |= mask
                while (holding := chance.expovariate(1)) >= 2:
                    pass
                heapq.heappush(departures, (now + holding, fibers, mask))
                break
        outcomes.append((gbps, is_blocked))
    return outcomes[warm_up:]
