import gc
import subprocess
import sys

import networkx as nx
import pytest

import wavelane
from tests.support.networks import random_scenario, sketch
from wavelane.examples import EXAMPLES
from wavelane.planning import methods


@pytest.mark.parametrize("routing", methods.ROUTING)
@pytest.mark.parametrize("assignment", methods.ASSIGNMENT)
def test_every_method_stays_within_nwr_and_accounts_for_every_lightpath(routing, assignment):
    for seed in range(12):
        scenario = random_scenario(seed, connected=seed % 3 > 0)
        plan = wavelane.solve(scenario, routing=routing, assignment=assignment)
        assert plan.summary.wavelengths == max(plan.loads)
        assert (
            len(plan.lightpaths) + sum(each.lightpaths for each in plan.unrouted) == scenario.lightpath_count
        )
        assert plan == wavelane.solve(scenario, routing=routing, assignment=assignment)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_is_planned_whole(name):
    scenario = wavelane.load(name)
    plan = wavelane.solve(scenario)
    assert sum(not each.mode for each in plan.lightpaths) == scenario.lightpath_count
    assert sum(each.gbps or 0 for each in plan.lightpaths) >= scenario.total_gbps
    assert plan.lightpaths
    assert not plan.unrouted


@pytest.mark.parametrize(
    ("name", "size"), [("nsfnet", (14, 21, 91)), ("eon", (19, 37, 171)), ("cost239", (11, 26, 55))]
)
def test_the_backbones_have_their_published_size(name, size):
    scenario = wavelane.load(name)
    assert (len(scenario.nodes), len(scenario.links), scenario.lightpath_count) == size


@pytest.mark.parametrize("routing", methods.ROUTING)
@pytest.mark.parametrize("scenario", [sketch(""), sketch("AB"), sketch("", "AB")])
def test_nothing_to_route_is_an_empty_plan(scenario, routing):
    plan = wavelane.solve(scenario, routing=routing)
    assert (plan.summary.wavelengths, plan.summary.hops, plan.lightpaths) == (0, 0, ())


def test_a_demand_with_no_path_does_not_stop_the_rest():
    plan = wavelane.solve(sketch("AB CD", "AB AC"))
    assert [(each.source, each.target, each.lightpaths) for each in plan.unrouted] == [("A", "C", 1)]
    assert len(plan.lightpaths) == 1


def test_opposite_lightpaths_share_a_wavelength_only_when_directed():
    assert wavelane.solve(sketch("AB", "AB BA", "directed")).loads == (1, 1)
    assert wavelane.solve(sketch("AB", "AB BA", "duplex")).loads == (2,)


def test_an_unknown_method_is_refused_with_the_choices():
    with pytest.raises(wavelane.InputError, match=r"routing: there is no method 'best'.*min-hops"):
        wavelane.solve(sketch("AB"), routing="best")


def test_functions_serve_as_methods():
    def by_hops(graph, requests):
        return [nx.shortest_path(graph, source, target) for source, target in requests]

    def one_each(graph, routes):
        return [[number] * len(route) for number, route in enumerate(routes, 1)]

    plan = wavelane.solve(sketch("AB AB BC", "AC AC"), routing=by_hops, assignment=one_each)
    assert [(each.links, each.wavelengths) for each in plan.lightpaths] == [
        ((0, 2), (1, 1)),
        ((1, 2), (2, 2)),
    ]
    assert plan.options["routing"] == "by_hops"


@pytest.mark.parametrize(
    ("option", "result", "message"),
    [
        ("routing", None, "must return a path"),
        ("routing", [], "0 paths for 2 lightpaths"),
        ("routing", [["A", "C"]] * 2, "no link joins 'A' and 'C'"),
        ("routing", [["A", "Z"]] * 2, "no node named 'Z'"),
        ("routing", [["A", "B"]] * 2, "runs from 'A' to 'B'"),
        ("routing", [list("ABABC")] * 2, "visits 'A' twice"),
        ("assignment", [[1, 1]] * 2, "both hold wavelength 1"),
        ("assignment", [[1], [2]], "must hold 2 whole numbers"),
    ],
)
def test_a_faulty_function_gets_no_plan(option, result, message):
    with pytest.raises(wavelane.InvalidPlanError, match=message):
        wavelane.solve(sketch("AB BC", "AC AC"), **{option: lambda graph, items: result})


def test_the_first_plan_does_not_wait_for_networkx():
    program = "import sys, wavelane.bridge; wavelane.solve(wavelane.load('nsfnet')); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", program], encoding="utf-8").split()
    assert "wavelane.planning.solving" in modules
    assert "networkx" not in modules


def test_the_callers_garbage_collection_is_left_as_it_was():
    before = gc.get_threshold()
    with pytest.raises(wavelane.InputError):
        wavelane.solve(wavelane.load("ring"), routing="exact", channels=1)
    wavelane.solve(wavelane.load("ring"))
    assert gc.get_threshold() == before
