"""Failure analysis with shared risks, channels, pins and route rules."""

import json
from dataclasses import replace
from random import Random

import pytest

import wavelane
from tests.studies.test_failures import is_reachable, slots
from tests.support.networks import random_scenario, sketch
from wavelane import Demand, Link
from wavelane.bridge import handle
from wavelane.formats.scenario_json import scenario_to_dict


def restored_after_cut(scenario, link=0, **options):
    analysis = wavelane.failures(scenario, wavelane.solve(scenario, **options))
    return next(each for each in analysis.links if each.link == link).restorable


@pytest.mark.parametrize("seed", range(40))
def test_restorations_keep_to_what_each_link_has_and_avoid_all_that_failed(seed):
    scenario, random = random_scenario(seed, most_nodes=7, most_demands=8), Random(seed)
    links = [
        replace(
            link,
            channels=random.choice([None, None, 2, 7]),
            unavailable=tuple(random.sample(range(1, 6), random.randrange(3))),
            risks=tuple(random.sample("xyz", random.randrange(2))),
        )
        for link in scenario.links
    ]
    scenario = replace(scenario, links=links)
    options = {"channels": 4, "conversion": "none" if seed % 2 else "full"}
    plan = wavelane.solve(scenario, **options, protection="none" if seed % 3 else "dedicated").to_dict()
    analysis, lightpaths = wavelane.failures(scenario, plan).to_dict(), plan["lightpaths"]
    assert {each["risk"] for each in analysis.get("risks", ())} == {
        name for link in links for name in link.risks
    }
    for failure in analysis["links"] + analysis.get("risks", []):
        dark = {
            at
            for at, link in enumerate(links)
            if at == failure.get("link") or failure.get("risk") in link.risks
        }
        hit = [at for at, each in enumerate(lightpaths) if dark & set(each["links"])]
        assert failure["switched"] == [at for at in hit if "backup" in lightpaths[at]]
        assert failure["lost"] == [at for at in hit if "backup" not in lightpaths[at]]
        taken = {
            (at, end if scenario.traffic == "directed" else None, wave)
            for at, link in enumerate(links)
            for end in (link.source, link.target)
            for wave in range(1, 9)
            if at in dark or wave in link.unavailable or wave > (link.channels or 4)
        }
        for each in (each for at, each in enumerate(lightpaths) if at not in failure["lost"]):
            taken |= slots(scenario, each) | slots(scenario, each.get("backup", each))
        for route in failure["restorable"]:
            assert max(route["wavelengths"]) < 9
            assert taken.isdisjoint(slots(scenario, route))
            taken |= slots(scenario, route)
        choices = [[wave] for wave in range(1, 9)] if seed % 2 else [range(1, 9)]
        for at in set(failure["lost"]) - {each["lightpath"] for each in failure["restorable"]}:
            assert not any(is_reachable(scenario, lightpaths[at], {}, taken, waves) for waves in choices)


@pytest.mark.parametrize(
    ("rule", "paths"),
    [({}, ["ACB"]), ({"avoid": ("C",)}, ["ADEB"]), ({"avoid": ("C",), "max_hops": 2}, [])],
)
def test_a_restoration_obeys_its_demands_rules(rule, paths):
    scenario = replace(sketch("AB AC CB AD DE EB"), demands=[Demand("A", "B", **rule)])
    assert ["".join(each.path) for each in restored_after_cut(scenario)] == paths


def test_a_restoration_keeps_clear_of_its_diverse_group():
    scenario = replace(sketch("AB AC CB AD DE EB"), demands=[Demand("A", "B", 2, diverse="x")], channels=4)
    assert restored_after_cut(scenario)[0].path == tuple("ADEB")


def test_via_nodes_keep_their_order_when_the_plan_runs_the_other_way():
    scenario = replace(sketch("AB AB BC CD AC BD"), demands=[Demand("A", "D", via=("B", "C"))])
    plan = wavelane.solve(replace(scenario, demands=[Demand("D", "A", via=("C", "B"))])).to_dict()
    assert {each.path for cut in wavelane.failures(scenario, plan).links for each in cut.restorable} == {
        tuple("DCBA")
    }


def test_a_restoration_may_use_the_channels_that_the_plan_left_dark():
    scenario = sketch("AB BC CA", "AB BC")
    assert not restored_after_cut(scenario)
    assert restored_after_cut(scenario, channels=2, keep=wavelane.solve(scenario))[0].wavelengths == (2, 2)


def test_both_fronts_report_a_shared_risk(command):
    links = [Link("A", "B", risks=("duct",)), Link("A", "B", risks=("duct",))]
    scenario = replace(sketch("AB", "AB AB"), links=links)
    request = {"scenario": scenario_to_dict(scenario), "plan": wavelane.solve(scenario).to_dict()}
    answer = handle(json.dumps({"op": "failure", "risk": "duct", **request}), lambda _: None)
    assert '"lost": [0, 1]' in json.dumps(json.loads(answer))
    status, printed, _ = command("failures", "west")
    assert (status, "The worst shared risk loses" in printed, "desert trench" in printed) == (0, True, True)
