"""Each claim of the failure analysis, checked from the documents alone."""

import json
import random
from dataclasses import replace

import pytest

import wavelane
from tests.support.networks import random_scenario, sketch
from wavelane.cli import main
from wavelane.studies.failures import effort
from wavelane.studies.failures.analyst import Analyst


def slots(scenario, route):
    """(link, the end it is entered from if that matters, wavelength) for each hop."""
    hops = zip(route["links"], route["path"], route["wavelengths"], strict=False)
    return {(link, start if scenario.traffic == "directed" else None, wave) for link, start, wave in hops}


def crosses(route, failure):
    return failure.get("link") in route["links"] or failure.get("node") in route["path"]


def random_case(seed):
    rng = random.Random(seed)
    scenario = random_scenario(seed)
    if seed % 3 == 1:
        nodes = [replace(node, converts=rng.random() < 0.5) for node in scenario.nodes]
        scenario = replace(scenario, nodes=nodes)
    options = {"conversion": "none" if seed % 3 == 2 else "full"}
    if seed % 4:
        options |= {"protection": "shared" if seed % 2 else "dedicated"}
        options |= {"disjoint": rng.choice(["link", "link", "node"])}
    return scenario, wavelane.solve(scenario, routing="shortest", bounds=False, **options).to_dict()


def check_groups(scenario, lightpaths, failure):
    hit = [index for index, each in enumerate(lightpaths) if crosses(each, failure)]
    assert sorted(failure["lost"] + failure["switched"] + failure["ended"]) == hit
    ends = [(each["source"], each["target"]) for each in lightpaths]
    assert failure["ended"] == [index for index in hit if failure.get("node") in ends[index]]
    lit = {slot for each in lightpaths if not crosses(each, failure) for slot in slots(scenario, each)}
    for index in failure["switched"]:
        backup = lightpaths[index]["backup"]
        assert not crosses(backup, failure)
        assert lit.isdisjoint(slots(scenario, backup))
        lit |= slots(scenario, backup)
    for index in failure["lost"]:
        backup = lightpaths[index].get("backup")
        assert not backup or crosses(backup, failure) or lit & slots(scenario, backup)


def check_restorations(scenario, plan, failure):
    """Returns the slots that are taken in the end."""
    lightpaths, dead = plan["lightpaths"], failure["lost"] + failure["ended"]
    survivors = [each for index, each in enumerate(lightpaths) if index not in dead]
    routes = survivors + [each["backup"] for each in survivors if "backup" in each]
    taken = {slot for route in routes for slot in slots(scenario, route)}
    fixed = {n.name for n in scenario.nodes if not n.converts or plan["options"]["conversion"] == "none"}
    restored = [each["lightpath"] for each in failure["restorable"]]
    assert len(set(restored)) == len(restored)
    assert set(restored) <= set(failure["lost"])
    for route in failure["restorable"]:
        path, waves, old = route["path"], route["wavelengths"], lightpaths[route["lightpath"]]
        assert (path[0], path[-1]) == (old["source"], old["target"])
        assert len(set(path)) == len(path) == len(waves) + 1 == len(route["links"]) + 1
        for hop, position in enumerate(route["links"]):
            link = scenario.links[position]
            assert {link.source, link.target} == set(path[hop : hop + 2])
            assert 1 <= waves[hop] <= plan["summary"]["wavelengths"]
            assert hop == 0 or waves[hop] == waves[hop - 1] or path[hop] not in fixed
        assert not crosses(route, failure)
        assert taken.isdisjoint(slots(scenario, route))
        taken |= slots(scenario, route)
    return taken


def is_reachable(scenario, lightpath, failure, taken, waves):
    """Whether some route has one of `waves` free on each hop."""
    reached = [lightpath["source"]]
    for node in reached:
        for position, link in enumerate(scenario.links):
            if node in (link.source, link.target):
                other = link.target if node == link.source else link.source
                hops = [{"path": [node, other], "links": [position], "wavelengths": [w]} for w in waves]
                is_free = any(not crosses(hop, failure) and not taken & slots(scenario, hop) for hop in hops)
                if is_free and other not in reached:
                    reached.append(other)
    return lightpath["target"] in reached


@pytest.mark.parametrize("seed", range(120))
def test_every_claim_holds(seed):
    scenario, plan = random_case(seed)
    analysis = wavelane.failures(scenario, plan).to_dict()
    assert sorted(each["link"] for each in analysis["links"]) == list(range(len(scenario.links)))
    assert {each["node"] for each in analysis["nodes"]} == {node.name for node in scenario.nodes}
    waves = range(1, plan["summary"]["wavelengths"] + 1)
    for ranking in (analysis["links"], analysis["nodes"]):
        losses = [len(failure["lost"]) for failure in ranking]
        assert losses == sorted(losses, reverse=True)
        for failure in ranking:
            check_groups(scenario, plan["lightpaths"], failure)
            taken = check_restorations(scenario, plan, failure)
            # What is left over does not fit, even with converters if every node has them.
            left = set(failure["lost"]) - {each["lightpath"] for each in failure["restorable"]}
            choices = {0: [waves], 1: [], 2: [[wave] for wave in waves]}[seed % 3]
            for lightpath in (plan["lightpaths"][index] for index in left):
                assert not any(is_reachable(scenario, lightpath, failure, taken, each) for each in choices)


def test_a_lost_lightpath_goes_around_the_ring():
    scenario = sketch("AB BC CD DA", "AB")
    analysis = wavelane.failures(scenario, wavelane.solve(scenario))
    worst = analysis.links[0]
    assert (worst.link, worst.lost, worst.restorable[0].path) == (0, (0,), tuple("ADCB"))
    assert [(each.node, each.lost, each.ended) for each in analysis.nodes[:2]] == [
        ("A", (), (0,)),
        ("B", (), (0,)),
    ]


def test_of_two_backups_that_share_a_slot_only_one_gets_it():
    """Both working routes pass M, against whose failure link-disjoint protection promises nothing."""
    scenario = sketch("AM MB CM MD AX CX XY YB YD", "AB CD")

    def route(path, links):
        return {"path": list(path), "links": links, "wavelengths": [1] * len(links)}

    lightpaths = [
        {"source": work[0], "target": work[-1], **route(work, links), "backup": route(*backup)}
        for work, links, backup in [
            ("AMB", [0, 1], ("AXYB", [4, 6, 7])),
            ("CMD", [2, 3], ("CXYD", [5, 6, 8])),
        ]
    ]
    failure = Analyst(scenario, {"summary": {"wavelengths": 1}, "lightpaths": lightpaths}).fail("M")
    assert (failure.switched, failure.lost, failure.restorable) == ((0,), (1,), ())


def test_the_command_ranks_a_saved_plan_and_refuses_a_broken_one(tmp_path, capsys):
    scenario, file = wavelane.load("star"), tmp_path / "plan.json"
    plan = wavelane.solve(scenario).to_dict()
    file.write_text(json.dumps(plan), encoding="utf-8")
    assert main(["failures", "star"]) == 0
    assert capsys.readouterr().out.startswith("The worst link failure loses 2 lightpaths.")
    assert main(["failures", "star", "--plan", str(file), "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == wavelane.failures(scenario, plan).to_dict()
    assert main(["failures", "star", "--plan", str(file), "--seed", "1"]) == 2
    assert "--seed" in capsys.readouterr().err
    plan["summary"]["hops"] += 1
    file.write_text(json.dumps(plan), encoding="utf-8")
    assert main(["failures", "star", "--plan", str(file)]) == 1
    assert "summary.hops" in capsys.readouterr().err


def test_when_the_effort_runs_out_the_worst_failures_have_been_searched(monkeypatch, command):
    monkeypatch.setattr(effort, "_LEAST_WORK", 0)
    monkeypatch.setattr(effort, "_DEFAULT_WORK", 20_000)
    scenario = wavelane.load("nsfnet")
    whole = wavelane.failures(scenario, wavelane.solve(scenario)).to_dict()
    status, printed, said = command("failures", "nsfnet", "--json")
    links = json.loads(printed)["links"]
    searched = [each for each in links if "searched" not in each]
    left = [each for each in links if each.get("searched") is False]
    assert (status, "restorations were not searched for" in said) == (0, True)
    assert all(each in whole["links"] for each in searched)
    assert min(len(each["lost"]) for each in searched) >= max(len(each["lost"]) for each in left)
    assert {each["link"]: each["lost"] for each in links} == {
        each["link"]: each["lost"] for each in whole["links"]
    }
    assert "not searched" in command("failures", "nsfnet")[1]


def test_a_time_limit_takes_the_place_of_the_work_but_leaves_a_small_plan_whole(
    monkeypatch, command, tmp_path
):
    command("solve", "nsfnet", "-o", plan := tmp_path / "plan.json")
    arguments = "failures", "nsfnet", "--plan", plan
    whole = command(*arguments)[1]
    assert command(*arguments, "--time-limit", "1e-9")[1] == whole
    monkeypatch.setattr(effort, "_LEAST_WORK", 0)
    monkeypatch.setattr(effort, "_DEFAULT_WORK", 0)
    assert command(*arguments, "--time-limit", "1000")[1] == whole
    assert "not searched" in command(*arguments, "--time-limit", "1e-9")[1]
