"""A job that is too large is refused, and whatever is solved can be read again."""

import json
from base64 import b64encode
from dataclasses import replace

import pytest

import wavelane
from tests.support.networks import random_scenario, sketch
from wavelane import Demand, Link, Node, Scenario
from wavelane.bridge import handle
from wavelane.core.network import Network
from wavelane.core.run import Run
from wavelane.examples.generators import topology
from wavelane.formats.plan_room import plan_room
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.model import limits
from wavelane.model.documents import format_json
from wavelane.solvers.protection import shared_search
from wavelane.solvers.routing.min_hops import route_min_hops

RING = topology("ring", nodes=1000)


@pytest.mark.parametrize("name", ["solve", "failures", "compare", "model"])
def test_too_many_hops_are_refused_but_the_scenario_opens(command, tmp_path, name):
    line = replace(RING, links=RING.links[:-1], demands=[Demand("1", "1000", 200_000)])
    wavelane.save(line, file := tmp_path / "line.json")
    status, _, said = command(name, file)
    assert status == 2
    assert "at least 199,800,000 hops in all, which is past a plan's limit of 20,000,000" in said
    assert command("convert", file)[0] == command("link", file, "--site", "https://example.org")[0] == 0


def test_backups_around_a_ring_count_before_any_is_sought():
    with pytest.raises(wavelane.InputError, match="at least 29,970,000 hops"):
        Network(replace(RING, demands=[Demand("1", "2", 30_000)]), protection="shared", for_plan=True)


@pytest.mark.parametrize("routing", ["optimize", "min-hops"])
def test_detours_that_pass_the_limit_are_refused(monkeypatch, routing):
    monkeypatch.setattr(limits, "MAX_HOPS", 7)
    with pytest.raises(wavelane.InputError, match="at least 8 hops"):
        wavelane.solve(sketch("AB BC CD DA", "AB AB AB AB"), routing=routing)


@pytest.mark.parametrize("seed", range(40))
def test_no_plan_has_fewer_hops_than_the_estimate(seed):
    scenario, protection = random_scenario(seed), "dedicated" if seed % 4 else "none"
    plan = wavelane.solve(
        scenario, routing="shortest", assignment="greedy", protection=protection, bounds=False
    )
    assert Network(scenario, protection=protection).least_hops <= plan.summary.hops


def test_min_hops_can_be_stopped_in_its_search_for_a_move():
    network = Network(sketch("AB BC CD DA", "AB AB AB AB"))
    assert route_min_hops(network, Run(should_stop=lambda: True)) == [(0,)] * 4


def ring_of(names, lightpaths):
    links = [Link(name, names[at - 1]) for at, name in enumerate(names)]
    return Scenario([Node(name) for name in names], links, [Demand(*names[:2], lightpaths)])


@pytest.mark.parametrize("stem", ["", "[{" * 90, "\N{SATELLITE}" * 190], ids=["short", "brackets", "escaped"])
def test_the_room_for_a_plan_grows_with_whatever_makes_it_large(monkeypatch, stem):
    monkeypatch.setattr(limits, "USUAL_ROOM", limits.Room(2000, 20, 20))
    scenario = ring_of([f"{stem}{at}" for at in range(3)], 300)
    text = format_json(wavelane.solve(scenario, routing="shortest", protection="dedicated").to_dict())
    room = plan_room(scenario)
    assert len(text) <= room.bytes
    assert text.count("{") <= room.json_objects
    assert text.count("{") + text.count("[") <= room.json_containers


def test_sharing_backups_on_very_long_routes_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "MAX_SHARING_HOP_PAIRS", 8)
    ring = sketch("AB BC CD DE EF FA", "AD")
    with pytest.raises(wavelane.InputError, match="backup hops come to 9, which is past the limit of 8"):
        wavelane.solve(ring, protection="shared")
    assert wavelane.solve(ring, protection="dedicated").summary.hops == 6


def test_a_stop_before_many_backups_are_shared_leaves_them_unshared(monkeypatch):
    monkeypatch.setattr(shared_search, "_WORK_ALWAYS_DONE", 0)
    summary = wavelane.solve(wavelane.load("ring"), protection="shared", should_stop=lambda: True).summary
    assert (summary.wavelengths, summary.hops) == (28, 224)


def test_a_plan_past_the_usual_file_limit_is_read_only_for_a_scenario_that_needs_it(command, tmp_path):
    scenario = ring_of(["\N{SATELLITE}" * 190 + str(at) for at in range(10)], 700)
    file, plan = tmp_path / "ring.json", tmp_path / "plan.json"
    wavelane.save(scenario, file)
    assert command("solve", file, "--protection", "dedicated", "-o", plan)[0] == 0
    assert plan.stat().st_size > limits.MAX_FILE_BYTES
    assert command("verify", file, plan)[0] == command("failures", file, "--plan", plan)[0] == 0
    assert "larger than the limit of 20 MB" in command("verify", "star", plan)[2]
    assert "larger than the limit of 20 MB" in command("convert", plan)[2]

    def opened_in_page(current):
        files = [{"name": plan.name, "base64": b64encode(plan.read_bytes()).decode()}]
        request = {"op": "read", "files": files, "scenario": scenario_to_dict(current)}
        return json.loads(handle(json.dumps(request), print))

    assert len(opened_in_page(scenario)["result"]["contents"]["plan"]["lightpaths"]) == 700
    assert "open its scenario first" in opened_in_page(wavelane.load("star"))["error"]["message"]
