from dataclasses import replace
from itertools import pairwise
from random import Random
from time import monotonic

import pytest

import wavelane
from tests.solvers.assignment.layouts import (
    CONVERSIONS,
    check,
    every_layout,
    network_with_routes,
    score,
    sketched,
    stop_after,
    with_min_hop_routes,
)
from tests.support.networks import SHARED, all_pairs, needs_shared
from wavelane.core.network import Network
from wavelane.core.run import Run
from wavelane.solvers.assignment.ejection import Ejection
from wavelane.solvers.assignment.greedy import assign_greedy
from wavelane.solvers.assignment.optimize import assign_optimize
from wavelane.solvers.routing.optimize import route_optimize


@pytest.mark.parametrize("conversion", CONVERSIONS)
@pytest.mark.parametrize("seed", range(24))
def test_is_never_worse_than_greedy_and_keeps_lengths_and_peak_load(seed, conversion):
    network, routes = network_with_routes(seed, conversion)
    layout = assign_optimize(network, list(routes), Run(Random(seed)))
    check(network, routes, layout)
    assert score(layout) <= score(assign_greedy(network, routes, Run()))
    assert list(map(network.length, layout.routes)) == list(map(network.length, routes))
    assert network.peak_load(layout.routes) <= network.peak_load(routes)


@pytest.mark.parametrize("conversion", CONVERSIONS)
@pytest.mark.parametrize("seed", range(12))
def test_matches_brute_force_on_tiny_rings(seed, conversion):
    rng = Random(seed)
    network, routes = with_min_hop_routes(Network(all_pairs(7, [(at, (at + 1) % 7) for at in range(7)])))
    network.converts = [conversion == "full" or (conversion == "some" and at % 2 == 1) for at in range(7)]
    routes = rng.sample([route for route in routes if len(route) > 1], 4)
    network.requests = [(network.tail[route[0]], network.head[route[-1]]) for route in routes]
    network.protection = ["none"] * len(routes)
    count = network.peak_load(routes)
    while not any(every_layout(network, routes, count)):
        count += 1
    least = 0 if count > 3 else min(score(layout)[1] for layout in every_layout(network, routes, count))
    layout = assign_optimize(network, routes, Run())
    check(network, routes, layout)
    assert score(layout) == (count, least)


def test_swaps_a_route_to_save_a_converter():
    network, routes = sketched("AH BH CH BX CX", "AB AC BC")
    assert score(assign_optimize(network, routes, Run())) == (2, 0)
    assert score(assign_greedy(network, routes, Run())) == (2, 1)


def test_a_star_needs_a_converter_for_each_odd_cycle():
    network, routes = sketched("HA HB HC", "AB AC BC " * 3)
    layout = assign_optimize(network, routes, Run())
    check(network, routes, layout)
    assert score(layout) == (6, 3)


@pytest.mark.parametrize("traffic", ["duplex", "directed"])
def test_a_line_needs_no_converter_even_with_no_effort(traffic, monkeypatch):
    monkeypatch.setattr(Ejection, "load", lambda *_: False)
    by_greedy = 0
    for seed in range(30):
        rng = Random(seed)
        line = all_pairs(30, pairwise(rng.sample(range(30), 30)), traffic)
        network, routes = with_min_hop_routes(Network(replace(line, demands=rng.sample(line.demands, 60))))
        by_greedy += score(assign_greedy(network, routes, Run()))[1]
        assert score(assign_optimize(network, routes, Run())) == (network.peak_load(routes), 0)
    assert by_greedy > 0


def test_gives_up_on_a_tiny_case_before_the_time_limit():
    run = Run(deadline=monotonic() + 600)
    assert score(assign_optimize(*sketched("HA HB HC", "AB AC BC"), run)) == (2, 1)
    assert run.stopped is None


@pytest.mark.parametrize("conversion", ["full", "none"])
def test_follows_the_seed_and_may_stop_at_any_point(conversion):
    ring = all_pairs(10, [(at, (at + 1) % 10) for at in range(10)] + [(0, 5)])
    network, routes = with_min_hop_routes(Network(ring, conversion))
    assert assign_optimize(network, routes, Run(Random(3))) == assign_optimize(
        network, routes, Run(Random(3))
    )
    for polls in (1, 2, 3, 5, 20, 50):
        check(network, routes, assign_optimize(network, routes, Run(should_stop=stop_after(polls))))


@needs_shared
def test_colors_the_optimal_routes_of_att_with_no_converter():
    network = Network(wavelane.load(SHARED / "minrwa/ATT.net", SHARED / "minrwa/ATT.trf"))
    routes = route_optimize(network, Run())
    layout = assign_optimize(network, routes, Run())
    check(network, routes, layout)
    assert score(layout) == (20, 0)
