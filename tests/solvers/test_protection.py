import random
from dataclasses import replace
from functools import cache, partial

import networkx as nx
import pytest

import wavelane
from tests.support.brute_force import protected_optimum
from tests.support.networks import random_scenario, sketch

OPTIMA = {"nsfnet": (30, 526), "eon": (35, 952), "cost239": (8, 208)}


@cache
def backbone(name, protection):
    return wavelane.solve(wavelane.load(name), protection=protection)


@pytest.mark.parametrize("name", OPTIMA)
def test_dedicated_protection_reaches_and_proves_the_known_optima(name):
    plan = backbone(name, "dedicated")
    assert (plan.rank[:2], plan.optimal) == (OPTIMA[name], True)


@pytest.mark.parametrize("name", OPTIMA)
def test_sharing_saves_over_a_third_of_the_reserve(name):
    dedicated, shared = backbone(name, "dedicated").summary, backbone(name, "shared").summary
    assert shared.wavelengths <= dedicated.wavelengths
    assert shared.reserved <= 0.65 * dedicated.reserved


def test_shared_backups_need_few_converters_or_one_more_wavelength():
    assert backbone("eon", "shared").rank == (34, 950, 0)
    assert backbone("nsfnet", "shared").summary.wavelengths == 17
    assert backbone("nsfnet", "shared").summary.converters < 40
    assert (
        wavelane.solve(wavelane.load("nsfnet"), protection="shared", conversion="none").summary.wavelengths
        <= 18
    )


def assert_survives(scenario, plan, disjoint):
    """Written apart from the checker: fail each thing in turn, and light up what is left."""
    for failed in [
        *range(len(scenario.links)),
        *[node.name for node in scenario.nodes if disjoint == "node"],
    ]:
        slots = []
        for lightpath in plan.lightpaths:
            alive = [
                path
                for path in (lightpath, lightpath.backup)
                if path and failed not in (*path.links, *path.path)
            ]
            assert alive or not lightpath.backup or failed in (lightpath.source, lightpath.target)
            for path in alive[:1]:
                starts = path.path if scenario.traffic == "directed" else [""] * len(path.path)
                slots += zip(path.links, path.wavelengths, starts, strict=False)
        assert len(slots) == len(set(slots))


@pytest.mark.parametrize("disjoint", ["link", "node"])
@pytest.mark.parametrize("conversion", ["full", "none"])
def test_protected_lightpaths_survive_every_single_failure(disjoint, conversion):
    for seed in range(10):
        scenario, rng = (
            random_scenario(seed, most_nodes=7, most_demands=6, connected=seed % 5 > 0),
            random.Random(seed),
        )
        if seed % 2:
            kinds = [None, "none", "dedicated", "shared"]
            scenario = replace(
                scenario,
                nodes=[replace(node, converts=rng.random() < 0.7) for node in scenario.nodes],
                demands=[replace(demand, protection=rng.choice(kinds)) for demand in scenario.demands],
            )
        options = {"disjoint": disjoint, "conversion": conversion, "objective": rng.choice(["hops", "km"])}
        plans = [wavelane.solve(scenario, protection=kind, **options) for kind in ("dedicated", "shared")]
        for plan in plans:
            assert_survives(scenario, plan, disjoint)
            assert wavelane.verify(scenario, plan.to_dict()) == []
        assert seed % 2 or plans[1].summary.wavelengths <= plans[0].summary.wavelengths


@pytest.mark.parametrize("disjoint", ["link", "node"])
@pytest.mark.parametrize("kind", ["dedicated", "shared"])
@pytest.mark.parametrize("conversion", ["full", "none"])
def test_plans_and_bounds_agree_with_brute_force(conversion, kind, disjoint):
    for seed in range(25):
        scenario = random_scenario(seed, most_nodes=4, most_demands=3, most_lightpaths=1)
        optimum = protected_optimum(scenario, kind, disjoint, conversion)
        plan = wavelane.solve(scenario, protection=kind, disjoint=disjoint, conversion=conversion)
        assert plan.bounds["wavelengths"].value <= optimum[0]
        assert plan.rank[:2] == optimum, seed


@pytest.mark.parametrize("disjoint", ["link", "node"])
def test_shortest_pairs_cost_what_a_minimum_cost_flow_does(disjoint):
    for seed in range(30):
        scenario = random_scenario(seed, most_nodes=12, most_demands=6, most_lightpaths=1)
        plan = wavelane.solve(
            scenario,
            protection="dedicated",
            disjoint=disjoint,
            routing="shortest",
            objective="km",
            bounds=False,
        )
        graph = nx.DiGraph()
        for node in scenario.nodes:
            graph.add_edge((node.name, "in"), (node.name, "out"), capacity=1 if disjoint == "node" else 2)
        for index, link in enumerate(scenario.links):
            for one, other in ((link.source, link.target), (link.target, link.source)):
                graph.add_edge((one, "out"), (index, one), capacity=1, weight=link.km)
                graph.add_edge((index, one), (other, "in"))
        for lightpath in plan.lightpaths:
            ends = (lightpath.source, "out"), (lightpath.target, "in")
            assert bool(lightpath.backup) == (nx.maximum_flow_value(graph, *ends) >= 2)
            if lightpath.backup:
                flow = graph.copy()
                nx.set_node_attributes(flow, {ends[0]: -2, ends[1]: 2}, "demand")
                km = sum(scenario.links[link].km for link in lightpath.links + lightpath.backup.links)
                assert km == nx.min_cost_flow_cost(flow)


def test_the_trap_is_avoided():
    [lightpath] = wavelane.solve(wavelane.load("trap")).lightpaths
    assert {"".join(lightpath.path), "".join(lightpath.backup.path)} == {"AEFCD", "ABGHD"}


def test_a_bridge_or_a_cut_node_is_blamed_and_the_demand_still_routed(command):
    plan = wavelane.solve(wavelane.load("bridge"))
    assert [(each.source, each.target, each.link) for each in plan.unprotected] == [
        ("A", "E", 3),
        ("B", "F", 3),
    ]
    assert [bool(each.backup) for each in plan.lightpaths] == [True, True, False, False, True]
    assert "every path crosses the bridge C - D" in command("solve", "bridge")[1]
    bowtie = sketch("AB BC CA CD DE EC", "AE")
    assert wavelane.solve(bowtie, protection="shared").unprotected == ()
    assert wavelane.solve(bowtie, protection="shared", disjoint="node").unprotected[0].node == "C"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"protection": "dedicated", "routing": "min-hops"}, "routing: 'min-hops' finds no backup paths"),
        ({"protection": "shared", "assignment": "greedy"}, "assignment: 'greedy' cannot share"),
        ({"protection": "some"}, "protection: must be one of"),
    ],
)
def test_an_option_that_cannot_be_honored_is_refused_by_name(options, message):
    with pytest.raises(wavelane.InputError, match=message):
        wavelane.solve(sketch("AB AB", "AB"), **options)


@pytest.mark.parametrize("kind", ["dedicated", "shared"])
def test_a_stop_at_any_moment_leaves_a_protected_plan(kind):
    scenario = wavelane.load("cost239")
    for polls in (0, 10, 200, 1500):
        answers, drafts = iter([False] * polls), []
        plan = wavelane.solve(
            scenario, protection=kind, on_better=drafts.append, should_stop=partial(next, answers, True)
        )
        for each in (*drafts, plan):
            assert all(lightpath.backup for lightpath in each.lightpaths)


def two_on_a_triangle():
    """Both work on A-B, and both back up over C."""
    scenario = sketch("AB BC CA", "AB AB")
    backups = [{"path": list("ACB"), "links": [2, 1], "wavelengths": [at, at]} for at in (1, 2)]
    lightpaths = [
        {
            "source": "A",
            "target": "B",
            "path": list("AB"),
            "links": [0],
            "wavelengths": [at],
            "backup": backup,
        }
        for at, backup in enumerate(backups, 1)
    ]
    summary = {"wavelengths": 2, "hops": 6, "converters": 0}
    options = {"protection": "shared"}
    return scenario, {
        "format": "wavelane-plan",
        "version": 1,
        "summary": summary,
        "lightpaths": lightpaths,
        "options": options,
    }


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            lambda plan, second: second["backup"].update(wavelengths=[1, 1]),
            "both need wavelength 1 on link 2 when link 0 fails",
        ),
        (
            lambda plan, second: second["backup"].update(path=list("AB"), links=[0], wavelengths=[3]),
            "is lost when link 0 fails",
        ),
        (
            lambda plan, second: second["backup"].update(links=[1, 2]),
            "lightpaths[1].backup: link 1 does not join",
        ),
        (lambda plan, second: second.pop("backup"), "1 lightpaths lack their protection"),
        (
            lambda plan, second: plan.update(unprotected=[{"source": "A", "target": "B", "link": 0}]),
            "link 0 is not what denies",
        ),
    ],
)
def test_the_checker_names_broken_protection(change, message):
    scenario, plan = two_on_a_triangle()
    assert wavelane.verify(scenario, plan) == []
    change(plan, plan["lightpaths"][1])
    assert message in " ".join(violation.message for violation in wavelane.verify(scenario, plan))


@pytest.mark.parametrize("kind", ["dedicated", "shared"])
def test_the_checker_proves_no_more_than_the_solver_claims(kind):
    scenario = wavelane.load("ring")
    document = wavelane.solve(scenario, protection=kind, routing="shortest", conversion="none").to_dict()
    document["lightpaths"][0]["wavelengths"], document["summary"]["wavelengths"] = [99], 99
    del document["loads"], document["optimal"]
    assert wavelane.verify(scenario, document) == []
    document["bounds"]["wavelengths"]["value"] += 1
    assert "weights prove only" in wavelane.verify(scenario, document)[0].message
