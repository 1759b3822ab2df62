"""The simulator with widths, Gb/s, a reach and capped holding times."""

import csv
import json
from dataclasses import replace
from math import ceil, exp, log
from random import Random
from statistics import fmean, stdev

import networkx as nx
import pytest

import wavelane
from scripts.benchmarks import deeprmsa
from tests.studies.simulation.test_theory import LINK, assert_agrees, erlang_b, point_of
from tests.support.networks import SHARED, needs_shared, random_scenario, sketch
from wavelane import Demand, InputError, Link, Mode, Node, Pin
from wavelane.bridge.simulation import OPERATIONS
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.studies.simulation.packed import packed_traffic
from wavelane.studies.simulation.settings import Settings, load_range
from wavelane.studies.simulation.start import prepared
from wavelane.studies.simulation.traffic import general_traffic, random_stream

MODES = (Mode("far", reach_km=2_000, gbps_per_slot=25), Mode("near", reach_km=500, gbps_per_slot=50))


def line(*kms, demand=None, **keys):
    """From A on, with one demand from end to end."""
    names = "ABCDE"[: len(kms) + 1]
    links = [Link(*names[at : at + 2], km=km) for at, km in enumerate(kms)]
    return wavelane.Scenario(map(Node, names), links, [Demand("A", names[-1], **demand or {})], **keys)


def room_of(scenario, **given):
    """How many requests fit at once: they come so fast that none ends in between."""
    ways, most = prepared(scenario, settings := Settings(scenario.channels, **given))
    settings = replace(settings, wavelengths=most)
    offer = packed_traffic(ways.network, settings, 1e12) or general_traffic(ways, settings, 1e12)
    return 50 - offer(50)[0]


def kaufman_roberts(slots, loads):
    """The blocking of each width, given its Erlangs."""
    states = [1.0]
    for used in range(1, slots + 1):
        states.append(sum(load * w * states[used - w] for w, load in loads.items() if w <= used) / used)
    return {width: sum(states[slots - width + 1 :]) / sum(states) for width in loads}


@pytest.mark.parametrize("holding_cap", [None, 1])
def test_a_link_that_cannot_fragment_follows_kaufman_roberts(holding_cap):
    """Four slots hold two narrow requests and nothing else, or one wide one."""
    scenario = replace(LINK, demands=[Demand("A", "B", 3, slots=2), Demand("A", "B", 1, slots=4)])
    mean = (1 - 2 / exp(1)) / (1 - 1 / exp(1)) if holding_cap else 1
    lost = kaufman_roberts(4, {2: 0.75 * mean, 4: 0.25 * mean})
    settings = {"wavelengths": 4, "erlangs": 1, "holding_cap": holding_cap}
    assert_agrees(0.75 * lost[2] + 0.25 * lost[4], scenario, **settings)
    exact = 0.6 * lost[2] + 0.4 * lost[4]
    points = [point_of(scenario, arrivals=1_000, seed=seed, **settings) for seed in range(100)]
    shares = [point.bandwidth_blocking for point in points]
    assert fmean(shares) == pytest.approx(exact, rel=0.02)
    assert sum(point.bandwidth_low <= exact <= point.bandwidth_high for point in points) >= 90
    assert fmean(point.bandwidth_high - point.bandwidth_low for point in points) < 6 * stdev(shares)


def test_a_cap_changes_erlang_b_only_through_the_mean():
    chance = Random(0)
    kept = [time for time in (chance.expovariate(1) for _ in range(100_000)) if time < 2]
    assert_agrees(erlang_b(8, 10 * sum(kept) / len(kept)), LINK, wavelengths=8, erlangs=10, holding_cap=2)
    result = wavelane.simulate(LINK, wavelengths=8, erlangs=1, arrivals=100, holding_cap=2)
    assert "the true load is 68.7%" in result.notices[0]


def plain_outcomes(scenario, routing, erlangs, count):
    """With sets of slots, and the same random numbers. It looks at every simple path."""
    graph, used, ends, now = nx.MultiGraph(), set(), [], 0
    graph.add_edges_from((link.source, link.target, at) for at, link in enumerate(scenario.links))
    random, sizing = random_stream(0), random_stream(0, 2)

    def km_of(path):
        return sum(scenario.links[link].km for *_, link in path)

    for _ in range(count):
        now -= log(1 - random()) / erlangs
        end = now - log(1 - random() * (1 - exp(-2)))
        demand, gbps = scenario.demands[int(random() * len(scenario.demands))], 20 + int(sizing() * 81)
        used -= {slot for time, slots in ends if time <= now for slot in slots}
        ends = [each for each in ends if each[0] > now]
        fits = []
        for path in sorted(nx.all_simple_edge_paths(graph, demand.source, demand.target), key=km_of)[:3]:
            width = 1 + ceil(gbps / (50 if km_of(path) <= 500 else 25))
            fibers = [hop if scenario.traffic == "directed" else hop[2] for hop in path]
            blocks = [{(f, at + up) for f in fibers for up in range(width)} for at in range(13 - width)]
            if free := [(at, block) for at, block in enumerate(blocks) if not block & used]:
                order = {"least-loaded": -len(free), "least-spectrum": (len(free[0][1]), free[0][0])}
                fits.append((order.get(routing, 0), len(fits), free[0][1]))
        if fits:
            used |= min(fits)[2]
            ends.append((end, min(fits)[2]))
        yield not fits, gbps


@pytest.mark.parametrize("routing", ["k-shortest", "least-loaded", "least-spectrum"])
@pytest.mark.parametrize("seed", range(4))
def test_it_blocks_the_same_arrivals_as_a_plain_reference(seed, routing):
    scenario = random_scenario(seed, most_nodes=6, most_lightpaths=1)
    scenario = replace(scenario, modes=[replace(MODES[0], reach_km=None), MODES[1]], guard_slots=1)
    settings = Settings(12, routing=routing, conversion="none", rank="km", gbps=(20, 100), holding_cap=2)
    offer = general_traffic(prepared(scenario, settings)[0], settings, 15)
    expected = list(plain_outcomes(scenario, routing, 15, 300))
    assert [offer(1) for _ in expected] == [(no, gbps * 10**6, no * gbps * 10**6) for no, gbps in expected]
    assert 0 < sum(no for no, _ in expected) < 300


@pytest.mark.parametrize(
    ("kms", "keys", "room"),
    [
        ((250, 250), {}, 10),
        ((250, 251), {}, 6),
        ((400, 400), {"guard_slots": 0}, 7),
        ((1_500, 1_500), {}, 6),
        ((400, 400), {"reach_km": 450}, 10),
        ((400, 2_001), {}, 0),
        ((9,), {"modes": [Mode("small", gbps=40, slots=1), Mode("large", gbps=400, slots=6)]}, 5),
        ((9,), {"modes": [Mode("small", gbps=40, slots=1), Mode("large", gbps=400, slots=4)]}, 6),
    ],
)
def test_a_request_takes_the_fewest_regenerators_and_then_the_fewest_slots(kms, keys, room):
    assert (
        room_of(line(*kms, demand={"gbps": 100}, channels=30, **{"modes": MODES, "guard_slots": 1} | keys))
        == room
    )


def test_a_regenerator_may_change_the_wavelength_but_only_stands_where_it_is_needed_and_allowed():
    links = [Link("A", "B", 600, unavailable=(1, 2)), Link("B", "C", 600, unavailable=(3, 4))]
    scenario = replace(line(600, 600), links=links, channels=5)
    assert [room_of(replace(scenario, reach_km=km), conversion="none") for km in (1_200, 1_199)] == [1, 3]
    barred = replace(scenario, reach_km=1_199, nodes=[Node(name, regenerates=False) for name in "ABC"])
    result = wavelane.simulate(barred, erlangs=1, arrivals=100)
    assert result.blocking == 1
    assert "no route within reach was found for 1 demand, such as A - C: 100%" in result.notices[0]


@pytest.mark.parametrize("shortcut", [[Link("A", "D", 900)], [Link("A", "X", 400), Link("X", "D", 400)]])
def test_the_shortest_route_is_the_shortest_within_reach(shortcut):
    scenario = line(400, 400, 400, reach_km=500, channels=4)
    nodes = [*scenario.nodes, Node("X", regenerates=False)]
    links = [*scenario.links, *[replace(link, channels=9) for link in shortcut]]
    scenario = replace(scenario, nodes=nodes, links=links)
    assert (room_of(scenario), room_of(replace(scenario, reach_km=None))) == (4, 9)


def test_routes_rank_by_hops_or_by_km_and_then_hops():
    links = [Link("A", "B", 1), Link("B", "C", 1), Link("C", "D", 1), Link("A", "D", 9, channels=7)]
    scenario = replace(sketch("AB CD", "AD"), links=links, channels=2)
    tied = replace(scenario, links=[*links[:3], replace(links[3], km=3)])
    assert [room_of(scenario), room_of(scenario, rank="km"), room_of(tied, rank="km")] == [7, 2, 7]


def test_km_break_a_tie_in_hops_where_they_decide_the_mode():
    links = [Link("A", "B", 400), Link("B", "D", 400), Link("A", "C", 200), Link("C", "D", 200)]
    scenario = replace(line(1, 1, 1, demand={"gbps": 100}, modes=MODES, channels=12), links=links)
    assert room_of(scenario) == 6


def test_pins_hold_their_whole_blocks_and_unavailable_slots_break_up_the_rest():
    scenario = line(9, demand={"lightpaths": 2, "slots": 3}, channels=17)
    pinned = replace(scenario, pinned=[Pin("A", "B", (0,)), Pin("A", "B", (0,), (3,))])
    broken = replace(pinned, links=[Link("A", "B", unavailable=(14,))])
    assert [room_of(each) for each in (scenario, pinned, broken)] == [5, 3, 2]
    with pytest.raises(InputError, match=r"pinned\[0\]: has no wavelengths, and first-fit finds none"):
        wavelane.simulate(pinned, wavelengths=7, erlangs=1)


def test_drawn_rates_are_spread_by_volume_and_own_rates_by_demand():
    demands = [Demand("A", "B", gbps=300), Demand("A", "C", gbps=100)]
    scenario = replace(line(9), nodes=map(Node, "ABC"), demands=demands, modes=MODES, channels=500)
    own, drawn = (point_of(scenario, erlangs=1, arrivals=10_000, gbps=gbps) for gbps in (None, (10, 90)))
    shares = own.blocking, own.bandwidth_blocking, drawn.blocking, drawn.bandwidth_blocking
    assert shares == pytest.approx((0.5, 0.25, 0.25, 0.25), abs=0.02)


def test_what_can_never_fit_or_is_not_used_is_named():
    wide, unused = wavelane.simulate(
        line(9, demand={"slots": 5}, modes=MODES), wavelengths=4, erlangs=1, arrivals=100
    ).notices
    assert "no fiber has enough slots for 1 demand" in wide
    assert "the modes are not used" in unused


@pytest.mark.parametrize(
    ("keys", "settings", "message"),
    [
        *[
            ({}, {"gbps": gbps}, "gbps: must be a whole number from 1 to 10,000")
            for gbps in (0, 2.5, True, (9, 8), (1, 2, 3), [], "a:b", "1:10001", "")
        ],
        *[({}, {"holding_cap": cap}, "holding_cap: must be a number") for cap in (0, "2", float("nan"))],
        ({}, {"rank": "miles"}, "rank: must be one of hops, km"),
        ({"modes": ()}, {"gbps": 40}, "gbps: needs the scenario's 'modes'"),
        ({"demands": [Demand("A", "B", slots=2)]}, {"gbps": 40}, "cannot honor the demands' 'slots'"),
        ({"demands": [Demand("A", "B"), Demand("A", "B", gbps=9)]}, {"gbps": 40}, "both 'gbps' and 'light"),
        ({}, {"assignment": "most-used"}, "assignment: most-used cannot honor the scenario's 'modes'"),
        ({"links": [Link("A", "B")]}, {"gbps": 40}, r"links\[0\]: 'A' to 'B' has no length"),
        ({"links": [Link("A", "B")]}, {"rank": "km"}, r"links\[0\]: 'A' to 'B' has no length"),
    ],
)
def test_what_cannot_be_simulated_is_refused_by_name(keys, settings, message):
    with pytest.raises(InputError, match=message):
        wavelane.simulate(replace(line(9, modes=MODES), **keys), wavelengths=8, erlangs=1, **settings)


def test_the_command_reports_bandwidth_only_on_a_flexible_grid(command, tmp_path):
    wavelane.save(scenario := line(9, modes=MODES, channels=8), file := tmp_path / "line.json")
    run = ("--erlangs", 5, "--arrivals", 500)
    flags = (*run, "--gbps", "25:100", "--rank", "km", "--holding-cap", 2)
    point = point_of(scenario, erlangs=5, arrivals=500, gbps=(25, 100), rank="km", holding_cap=2)
    assert json.loads(command("simulate", file, *flags, "--json")[1])["points"] == [vars(point)]
    rows = csv.DictReader(command("simulate", file, *flags, "--csv")[1].removeprefix("\ufeff").splitlines())
    assert list(rows) == [{name: str(value) for name, value in vars(point).items()}]
    text = command("simulate", file, *flags)[1]
    for part in (
        "8 slots",
        "25 to 100 Gb/s",
        "by km",
        "Blocking of Gb/s",
        f"{point.bandwidth_blocking:#.3g}",
    ):
        assert part in text
    plain = command("simulate", "nsfnet", "--channels", 4, *run, "--csv")[1]
    assert plain.splitlines()[0].endswith(",conversion,seed")


@pytest.mark.parametrize("given", [{}, {"gbps": "200:400", "holding_cap": 1}])
def test_the_suggested_loads_allow_for_widths_and_the_cap(given):
    scenario = line(400, 400, demand={"gbps": 100}, modes=MODES, channels=100)
    loads = load_range(**OPERATIONS["suggest_loads"]({"scenario": scenario_to_dict(scenario), **given}, None))
    first, last = wavelane.simulate(scenario, erlangs=[loads[0], loads[-1]], arrivals=5_000, **given).points
    assert first.blocking < 0.02
    assert 0.1 < last.blocking < 0.4


@needs_shared
@pytest.mark.parametrize(("network", "erlangs"), deeprmsa.PUBLISHED)
def test_the_deeprmsa_baseline_is_within_two_deviations_of_the_published_figure(network, erlangs):
    scenario = wavelane.load(SHARED / "flexgrid" / f"deeprmsa-{network}.json")
    (mean, deviation), _ = deeprmsa.PUBLISHED[network, erlangs]
    point = point_of(scenario, erlangs=erlangs, **deeprmsa.SETTINGS)
    assert abs(100 * point.blocking - mean) <= 2 * deviation


@needs_shared
@pytest.mark.parametrize(("network", "key"), [("nsfnet", "distance"), ("cost239", "weight")])
def test_the_benchmark_is_rebuilt_from_its_topologies(network, key, tmp_path):
    scenario = wavelane.load(SHARED / "flexgrid" / f"deeprmsa-{network}.json")
    graph = {
        "nodes": [{"id": int(node.name)} for node in scenario.nodes],
        "links": [
            {"source": int(each.source), "target": int(each.target), key: each.km} for each in scenario.links
        ],
    }
    (tmp_path / f"{network}_deeprmsa_undirected.json").write_text(json.dumps(graph), encoding="utf-8")
    assert deeprmsa.read_scenario(tmp_path, network) == scenario
