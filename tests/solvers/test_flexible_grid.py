"""What the planner makes of widths, a reach and Gb/s. The comparison with brute force is in tests/planning."""

from dataclasses import replace
from itertools import islice
from random import Random

import networkx
import pytest

import wavelane
from tests.support.networks import SHARED, needs_shared, random_scenario, sketch
from wavelane import Demand, InputError, InvalidPlanError, Link, Mode, Node, Scenario
from wavelane.core.network import Network
from wavelane.solvers.assignment.block_board import BlockBoard

ANY_WIDTH = (Mode("far", reach_km=1_000, gbps_per_slot=25), Mode("near", reach_km=300, gbps_per_slot=100))


def spans(links, demands, **more):
    """`spans("AB100 BC250", ...)`: each link with its kilometers."""
    bare = sketch(" ".join(word[:2] for word in links.split()))
    return replace(
        bare, links=[Link(*word[:2], km=int(word[2:])) for word in links.split()], demands=demands, **more
    )


def with_widths(scenario, seed):
    random = Random(seed)
    return replace(scenario, demands=[replace(each, slots=random.randint(1, 5)) for each in scenario.demands])


@pytest.mark.parametrize("seed", range(10))
def test_the_board_finds_the_block_whose_holders_weigh_least(seed):
    random, count = Random(seed), 14
    network = Network(
        replace(sketch("AB BC CD DE"), demands=[Demand("A", "E", slots=width) for width in (1, 5)])
    )
    board, held = BlockBoard(network, count), []

    def any_option():
        first, last = sorted(random.sample(range(5), 2))
        return board.option(tuple(range(2 * first, 2 * last, 2)), random.randint(1, 5))

    def slots(option, top):
        return {(fiber, top - down) for fiber in option.fibers for down in range(option.width)}

    def price(option, top):
        return sum(stake for taken, stake in held if taken & slots(option, top))

    for holder in range(60):
        option = any_option()
        _, top, cost = board.cheapest([option], random.randrange(count), ())
        assert (
            cost == price(option, top) == min(price(option, each) for each in range(option.width, count + 1))
        )
        if not cost:
            held.append((slots(option, top), stake := random.randint(1, 99)))
            board.put(holder, option, top, stake, ())


@pytest.mark.parametrize("seed", range(8))
def test_the_baseline_is_k_shortest_paths_with_first_fit(seed):
    random = Random(seed)
    graph = networkx.connected_watts_strogatz_graph(8, 4, 0.3, seed=seed)
    networkx.set_edge_attributes(graph, {edge: random.randint(1, 10**5) for edge in graph.edges}, "km")
    asked = [(*random.sample(range(8), 2), width) for width in range(12, 0, -1)]
    scenario = Scenario(
        [Node(str(node)) for node in graph],
        [Link(str(one), str(other), km) for one, other, km in graph.edges(data="km")],
        [Demand(str(one), str(other), slots=width) for one, other, width in asked],
    )
    taken, expected = set(), []

    def block(path, start, width):
        return {(frozenset(hop), start + at) for hop in networkx.utils.pairwise(path) for at in range(width)}

    for one, other, width in asked:
        paths = list(islice(networkx.shortest_simple_paths(graph, one, other, "km"), 3))
        start, path = next(
            (at, path) for at in range(1, 99) for path in paths if not block(path, at, width) & taken
        )
        taken |= block(path, start, width)
        expected.append((tuple(map(str, path)), start))
    options = {
        "routing": "k-shortest",
        "k": 3,
        "assignment": "first-fit",
        "conversion": "none",
        "objective": "km",
    }
    plan = wavelane.solve(scenario, **options, bounds=False)
    assert [(each.path, each.wavelengths[0]) for each in plan.lightpaths] == expected


@pytest.mark.parametrize("seed", range(10))
def test_with_converters_blocks_fit_into_the_peak_load(seed):
    scenario = with_widths(random_scenario(seed, most_nodes=6), seed)
    plan = wavelane.solve(scenario, routing="shortest", bounds=False, should_stop=lambda: True)
    assert plan.summary.wavelengths == max(plan.loads)


def test_a_regenerator_changes_the_wavelength_without_a_converter():
    star = wavelane.load("star")
    star = replace(star, links=[replace(link, km=100) for link in star.links])
    near, far = (wavelane.solve(star, conversion="none", reach=reach).summary for reach in (150, 200))
    assert (near.wavelengths, near.regenerators, near.converters) == (2, 3, 0)
    assert (far.wavelengths, far.regenerators) == (3, 0)


def test_a_route_does_not_turn_back_from_a_regenerator():
    scenario = spans("AB90 BC90 BR5 AD95 DE95 EC95", [Demand("A", "C")], reach_km=100)
    scenario = replace(
        scenario, nodes=[replace(node, regenerates=node.name != "B") for node in scenario.nodes]
    )
    (lightpath,) = (plan := wavelane.solve(scenario)).lightpaths
    assert (lightpath.regenerators, plan.optimal) == (("D", "E"), True)


def test_diverse_lightpaths_take_the_regenerators_that_keep_them_apart():
    scenario = spans("AB100 AC90 CB90", [Demand("A", "B", 2, diverse="twins")], reach_km=100)
    assert sorted(each.regenerators for each in wavelane.solve(scenario).lightpaths) == [(), ("C",)]


def test_the_mode_follows_the_route():
    scenario = spans(
        "AB200 AC200 CB200",
        [Demand("A", "B", gbps=100), Demand("A", "B", slots=4, max_hops=1)],
        modes=ANY_WIDTH,
    )
    plan = wavelane.solve(scenario)
    assert (plan.lightpaths[0].mode, plan.lightpaths[0].slots, plan.summary.wavelengths) == ("far", 4, 4)


@pytest.mark.parametrize(("channels", "mode", "cost"), [(8, "far", 2), (7, "near", 4)])
@pytest.mark.parametrize("protection", ["none", "dedicated"])
def test_carrying_more_comes_before_cost(channels, mode, cost, protection):
    scenario = spans("AB250 BC250 AD250 DC250", [Demand("A", "C", gbps=200)], modes=ANY_WIDTH)
    plan = wavelane.solve(scenario, channels=channels, protection=protection)
    assert plan.summary.carried_gbps == 200
    assert plan.summary.cost == cost * (1 + (protection != "none"))
    assert [each.mode for each in plan.lightpaths] == [mode]


def test_only_those_that_must_take_a_dearer_route():
    scenario = spans("AB100 AC90 CB90", [Demand("A", "B", 3)], reach_km=100, channels=2)
    assert wavelane.solve(scenario).summary.regenerators == 1


def test_a_volume_that_does_not_fit_is_carried_in_part():
    scenario = spans("AB100", [Demand("A", "B", gbps=500)], modes=ANY_WIDTH)
    scenario = replace(scenario, links=[Link("A", "B", 100, channels=5, unavailable=[3])])
    plan = wavelane.solve(scenario)
    assert (plan.summary.carried_gbps, [each.gbps for each in plan.unrouted]) == (400, [100])


def test_a_volume_gets_no_lightpath_that_it_does_not_need():
    modes = [Mode("wide", gbps=150, slots=2), Mode("narrow", cost=2.5, gbps=200, slots=1)]
    scenario = spans("AB4", [Demand("A", "B", gbps=160), Demand("A", "B")], modes=modes, channels=4)
    plan = wavelane.solve(scenario)
    assert [each.mode for each in plan.lightpaths if each.mode] == ["narrow"]
    assert wavelane.solve(scenario, keep=plan).summary == plan.summary


def test_kept_lightpaths_stay_with_their_volumes():
    demands = [Demand("B", "A", gbps=300), Demand("B", "A", gbps=100, avoid=["C"])]
    plan = wavelane.solve(scenario := spans("AB100 AC100 CB100", demands, modes=ANY_WIDTH))
    assert wavelane.solve(scenario, keep=plan.to_dict()).lightpaths == plan.lightpaths


@pytest.mark.parametrize("assignment", ["first-fit", "random", "optimize"])
@pytest.mark.parametrize("routing", ["shortest", "k-shortest"])
def test_the_simple_methods_honor_widths_and_a_reach(routing, assignment):
    scenario = with_widths(wavelane.load("nsfnet"), 3)
    plan = wavelane.solve(scenario, routing=routing, assignment=assignment, reach=3_000, bounds=False)
    assert plan.summary.regenerators
    assert not wavelane.verify(scenario, plan, strict=True)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"routing": "min-hops", "reach": 500}, "'min-hops' cannot honor 'reach_km' and 'slots'"),
        ({"routing": "nagatsu"}, "'nagatsu' cannot honor 'slots'"),
        ({"routing": "exact"}, "'exact' cannot honor 'slots'"),
        ({"assignment": "greedy"}, "'greedy' cannot honor 'slots'"),
        ({"assignment": "most-used"}, "'most-used' cannot honor 'slots'"),
        ({"protection": "shared"}, "'shared' cannot honor 'slots'"),
        ({"k": 3}, "k: needs routing 'k-shortest'"),
    ],
)
def test_what_cannot_be_honored_is_refused_by_name(options, words):
    with pytest.raises(InputError, match=words):
        wavelane.solve(spans("AB1 BC1 CA1", [Demand("A", "B", slots=2)]), **options)


def test_a_reach_names_the_links_that_have_no_length():
    with pytest.raises(
        InputError, match=r"links\[0\]: 'A' to 'B' has no length; to keep within a reach.*2 links"
    ):
        wavelane.solve(sketch("AB BC", "AC"), reach=100)


def test_the_baseline_keeps_a_pin_with_its_backup():
    scenario = spans("AB1 BC1 CA1", [Demand("A", "B", slots=2)])
    kept = wavelane.solve(scenario, protection="dedicated")
    grown = replace(scenario, demands=[Demand("A", "B", 2, slots=2)])
    assert wavelane.solve(grown, routing="k-shortest", keep=kept).lightpaths[0] == kept.lightpaths[0]


def test_a_comparison_gives_k_to_the_baseline_or_refuses_it():
    scenario = spans("AB1 BC1 CA1", [Demand("A", "B", 2, slots=2)])
    assert [plan.summary.wavelengths for plan in wavelane.compare(scenario, k=1)] == [4, 4, 2]
    with pytest.raises(InputError, match="k: needs"):
        wavelane.compare(scenario, ["optimize"], k=1)


def test_your_own_route_gets_its_mode_and_regenerators_or_is_refused():
    scenario = spans("AB100 AC1500 AC900 CB900 AD100 DB1200", [Demand("A", "B", gbps=100)], modes=ANY_WIDTH)
    (lightpath,) = wavelane.solve(scenario, routing=lambda *_: [list("ACB")]).lightpaths
    assert (lightpath.mode, lightpath.slots, lightpath.regenerators) == ("far", 4, ("C",))
    with pytest.raises(InvalidPlanError, match="path 0: is beyond its reach"):
        wavelane.solve(scenario, routing=lambda *_: [list("ADB")])


@needs_shared
def test_the_reference_widths_are_packed_close_to_their_bounds():
    files = [SHARED / f"flexgrid/widths-{name}.json" for name in ("nsfnet", "eon", "cost239")]
    plans = [wavelane.solve(wavelane.load(file), conversion="none") for file in files]
    assert [plan.bounds["wavelengths"].value for plan in plans] == [80, 106, 24]
    assert sum(plan.summary.wavelengths for plan in plans) <= 213
