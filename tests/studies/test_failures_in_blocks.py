"""Restorations take whole blocks and obey the reach. Each claim is checked from the documents alone."""

import random
from dataclasses import replace
from itertools import pairwise

import pytest

import wavelane
from tests.studies.test_failures import crosses, slots
from tests.support.networks import random_scenario
from wavelane import Demand, Link, Mode, Node, Pin, Scenario

MODES = (Mode("near", 700, 1, 200, 2), Mode("far", 1300, 2, gbps_per_slot=50))


def blocks(scenario, route, width):
    return {(link, way, low + at) for link, way, low in slots(scenario, route) for at in range(width)}


def random_case(seed):
    rng, scenario = random.Random(seed), random_scenario(seed)
    sizes = [{"lightpaths": 1, "gbps": 250}] * (seed % 2) + [{"slots": 1}, {"slots": 3}]
    scenario = replace(
        scenario,
        nodes=[replace(node, regenerates=rng.random() < 0.8) for node in scenario.nodes],
        links=[
            replace(link, km=rng.randint(100, 600), unavailable=[rng.randint(1, 9)])
            for link in scenario.links
        ],
        demands=[replace(demand, **rng.choice(sizes)) for demand in scenario.demands],
        modes=MODES if seed % 2 else (),
        reach_km=rng.choice([None, 900]),
        channels=rng.choice([None, 30]),
    )
    options = {
        "conversion": rng.choice(["none", "full"]),
        "protection": rng.choice(["none", "none", "dedicated"]),
    }
    return scenario, wavelane.solve(
        scenario, routing="shortest", assignment="first-fit", bounds=False, **options
    )


def check_restoration(scenario, plan, old, route):
    path, waves, regenerators = route["path"], route["wavelengths"], route.get("regenerators", [])
    nodes = {node.name: node for node in scenario.nodes}
    assert (path[0], path[-1], len(set(path))) == (old.source, old.target, len(waves) + 1)
    assert all(nodes[name].regenerates for name in regenerators)
    for hop, position in enumerate(route["links"]):
        link, block = scenario.links[position], range(waves[hop], waves[hop] + old.slots)
        assert {link.source, link.target} == set(path[hop : hop + 2])
        assert 1 <= block[0] <= block[-1] <= (scenario.channels or plan.summary.wavelengths)
        assert set(link.unavailable).isdisjoint(block)
        if hop and plan.options["conversion"] == "none" and path[hop] not in regenerators:
            assert waves[hop] == waves[hop - 1]
    reach = min(scenario.reach_km or 1e9, scenario.mode_named(old.mode).reach_km if old.mode else 1e9)
    for start, end in pairwise([0, *map(path.index, regenerators), len(waves)]):
        assert sum(scenario.links[link].km for link in route["links"][start:end]) <= reach


def test_every_restoration_works():
    wide = regenerated = 0
    for scenario, plan in map(random_case, range(40)):
        documents = plan.to_dict()["lightpaths"]
        for failure in wavelane.failures(scenario, plan).all:
            lost = sum(plan.lightpaths[at].gbps or 0 for at in failure.lost)
            assert failure.lost_gbps == (lost if scenario.volumes else None)
            taken = set()
            for at, each in enumerate(documents):
                for route in filter(
                    None, (each, each.get("backup")) if at not in failure.lost + failure.ended else ()
                ):
                    taken |= blocks(scenario, route, each.get("slots", 1))
            for route in failure.to_dict()["restorable"]:
                old = plan.lightpaths[route["lightpath"]]
                check_restoration(scenario, plan, old, route)
                assert not crosses(route, failure.to_dict())
                block = blocks(scenario, route, old.slots)
                assert taken.isdisjoint(block)
                taken |= block
                wide, regenerated = wide + (old.slots > 1), regenerated + ("regenerators" in route)
    assert min(wide, regenerated) > 20


def triangle(**changes):
    """The lightpath runs straight from A to B, and the way round is twice as long."""
    links = [Link("A", "B", 500), Link("A", "C", 500, unavailable=(3,)), Link("C", "B", 500)]
    scenario = Scenario([Node(name) for name in "ABC"], links, [Demand("A", "B", slots=3)], channels=6)
    return replace(scenario, pinned=[Pin("A", "B", (0,), (1,))], **changes)


@pytest.mark.parametrize(
    ("changes", "restored"),
    [
        ({}, [((4, 4), ())]),
        ({"channels": 5}, []),
        ({"reach_km": 999}, [((4, 1), ("C",))]),
        ({"reach_km": 999, "nodes": [Node("A"), Node("B"), Node("C", regenerates=False)]}, []),
    ],
)
def test_a_restoration_needs_adjacent_slots_and_a_place_to_regenerate(changes, restored):
    scenario = triangle(**changes)
    cut = wavelane.failures(scenario, wavelane.solve(scenario, conversion="none")).links[0]
    assert (cut.link, [(each.wavelengths, each.regenerators) for each in cut.restorable]) == (0, restored)
