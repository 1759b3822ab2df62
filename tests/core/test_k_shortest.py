from dataclasses import replace
from itertools import permutations
from random import Random

import networkx as nx
import pytest

from tests.support.networks import random_scenario
from wavelane import Demand
from wavelane.core.k_shortest import RouteBook
from wavelane.core.network import Network


@pytest.mark.parametrize("objective", ["hops", "km"])
@pytest.mark.parametrize("seed", range(10))
def test_the_routes_are_the_shortest_loop_free_ones(seed, objective):
    network = Network(random_scenario(seed, most_nodes=7), objective=objective)
    graph = nx.MultiGraph(
        [(network.tail[arc], network.head[arc], arc) for arc in range(0, len(network.tail), 2)]
    )
    book = RouteBook(network)
    for source, target in permutations(graph, 2):
        routes = book.shortest(source, target, 6)
        every = [tuple(arc for _, _, arc in path) for path in nx.all_simple_edge_paths(graph, source, target)]
        assert list(map(network.length, routes)) == sorted(map(network.length, every))[:6]
        assert len(set(routes)) == len(routes)
        for route in routes:
            nodes = network.nodes_of(route)
            assert [network.tail[arc] for arc in route] + [target] == nodes
            assert (nodes[0], len(set(nodes))) == (source, len(nodes))


@pytest.mark.parametrize("objective", ["hops", "km"])
@pytest.mark.parametrize("seed", range(30))
def test_the_routes_of_a_demand_with_rules_are_the_shortest_of_all_that_obey(seed, objective):
    scenario, random = random_scenario(seed, most_nodes=6), Random(seed)
    source, target, third = random.sample([node.name for node in scenario.nodes], 3)
    rule = [{"via": (third,)}, {"avoid": (third,)}, {"max_hops": 2}, {"max_km": 900}][seed % 4]
    network = Network(
        replace(scenario, demands=[demand := Demand(source, target, **rule)]), objective=objective
    )
    book = RouteBook(network)
    every = book.shortest(*network.requests[0], 1_000)
    allowed = [
        each
        for each in every
        if not network.routes.breach(demand, network.names_of(each), [arc >> 1 for arc in each])
    ]
    routes = book.obeying(0, 4)
    assert len(set(routes) & set(allowed)) == len(routes)
    assert list(map(network.length, routes)) == list(map(network.length, allowed[:4]))
