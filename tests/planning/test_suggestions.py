"""Suggested links, against solving with every link that could be added."""

import json
from dataclasses import replace
from itertools import combinations

import pytest

import wavelane
from tests.support.networks import random_scenario, sketch
from wavelane import Demand, InputError, Link, Node, Pin, Scenario
from wavelane.model import limits
from wavelane.model.plan import merit_of_plan


def ends(suggestion):
    return "".join(sorted(suggestion.link.source + suggestion.link.target))


@pytest.mark.parametrize("seed", range(24))
def test_each_suggestion_is_a_valid_plan_with_the_gain_that_it_claims(seed):
    scenario = random_scenario(seed, most_nodes=7, most_demands=8, connected=seed % 4 > 0)
    options = [{}, {"channels": 2}, {"conversion": "none", "objective": "km"}, {"protection": "dedicated"}]
    found = wavelane.suggest(scenario, **options[seed // 6])
    assert found.plan == wavelane.solve(scenario, **options[seed // 6])
    for each in found.links:
        assert each.scenario == replace(scenario, links=(*scenario.links, each.link))
        assert wavelane.verify(each.scenario, each.plan) == []
        assert each.plan.options == found.plan.options
        assert merit_of_plan(each.plan) < merit_of_plan(found.plan)
        assert each.gain["carried"] == len(each.plan.lightpaths) - len(found.plan.lightpaths)
        assert each.gain["wavelengths"] == found.plan.summary.wavelengths - each.plan.summary.wavelengths


@pytest.mark.parametrize("channels", [None, 3])
@pytest.mark.parametrize("seed", range(8))
def test_the_first_is_the_best_for_its_length_of_all_links(seed, channels):
    scenario = random_scenario(seed, most_nodes=6, most_demands=8)
    nodes = [replace(node, x=at % 3, y=at // 3) for at, node in enumerate(scenario.nodes)]
    links = [replace(link, km=None) for link in scenario.links]
    scenario = replace(scenario, nodes=nodes, links=links, channels=channels)
    places = {node.name: complex(node.x, node.y) for node in nodes}

    def span(link):
        return abs(places[link.source] - places[link.target])

    spans, before = sorted(map(span, links)), merit_of_plan(wavelane.solve(scenario))
    usual = (spans[len(spans) // 2] + spans[(len(spans) - 1) // 2]) / 2

    def worth(link):
        after = merit_of_plan(wavelane.solve(replace(scenario, links=[*links, link])))
        gains = [(at, (after[at] - before[at]) / (span(link) + usual)) for at in (0, 1)]
        return next((each for each in gains if each[1]), (2, 0)) if after < before else (2, 0)

    best = min(worth(Link(*pair)) for pair in combinations(places, 2))
    first = wavelane.suggest(scenario).links[:1]
    assert (worth(first[0].link) if first else (2, 0)) == pytest.approx(best)


def test_a_link_across_the_continent_saves_more_but_does_not_come_first():
    scenario = wavelane.load("nsfnet")
    across = replace(scenario, links=(*scenario.links, Link("Seattle", "Princeton")))
    assert wavelane.solve(across).summary.wavelengths == 10
    found = wavelane.suggest(scenario).links
    assert [(each.plan.summary.wavelengths, each.km < 1_000) for each in found] == [(11, True)] * 3


def test_ends_with_no_path_are_joined_by_the_shortest_link():
    nodes = [Node(name, x=x, y=0) for name, x in zip("ABCD", (0, 10, 30, 40), strict=True)]
    scenario = Scenario(nodes, [Link("A", "B", 120), Link("C", "D", 120)], [Demand("A", "D", 2)])
    best = wavelane.suggest(scenario).links[0]
    assert (best.link, best.gain["carried"]) == (Link("B", "C", 240), 2)


def test_a_link_that_lets_a_rule_be_met_is_found():
    scenario = replace(sketch("AB BC CD DE"), demands=[Demand("A", "E", max_hops=3)])
    best = wavelane.suggest(scenario).links[0]
    assert (best.gain["carried"], len(best.plan.lightpaths[0].links)) == (1, 3)


def test_a_link_that_a_rule_forces_lightpaths_onto_is_doubled():
    scenario = replace(sketch("AB AB BC AC"), demands=[Demand("A", "C", 4, via=("B",))])
    assert [(ends(each), each.gain["wavelengths"]) for each in wavelane.suggest(scenario).links] == [
        ("BC", 2)
    ]


def test_a_new_link_has_the_channels_of_the_others_and_a_second_one_the_risks_of_the_first():
    links = [Link("A", "B", 50, 2, (1,), ("duct",)), Link("B", "C", 50, 2)]
    scenario = replace(sketch("AB BC"), links=links, demands=[Demand("A", "B", 9)])
    found = {ends(each): each for each in wavelane.suggest(scenario).links}
    assert (found["AB"].link, found["AB"].doubles) == (Link("A", "B", 50, 2, (), ("duct",)), 0)
    assert (found["AC"].link, found["AC"].gain["carried"]) == (Link("A", "C", 100, 2), 2)


def test_nothing_is_proposed_where_the_pins_leave_nothing_to_gain():
    scenario = sketch("AB BC", "AC AC")
    assert wavelane.suggest(scenario).links
    assert not wavelane.suggest(scenario, keep=wavelane.solve(scenario)).links
    assert not wavelane.suggest(replace(scenario, pinned=[Pin("A", "C", (0, 1))] * 2)).links


@pytest.mark.parametrize("scenario", [sketch(""), sketch("AB"), sketch("AB", "AB")])
def test_a_network_that_needs_nothing_gets_nothing(scenario):
    assert wavelane.suggest(scenario).to_dict()["suggestions"] == []


def test_stopping_keeps_the_links_that_were_solved(monkeypatch):
    monkeypatch.setattr("wavelane.core.run._SECONDS_BETWEEN_REPORTS", 0)
    lines = []

    def is_at_second_link():
        return len({line.partition(":")[0] for line in lines if line.startswith("With ")}) > 1

    found = wavelane.suggest(wavelane.load("nsfnet"), on_progress=lines.append, should_stop=is_at_second_link)
    assert (found.interrupted, found.tried, len(found.links)) == (True, 1, 1)


def test_what_cannot_be_done_is_refused(monkeypatch):
    star = wavelane.load("star")
    for options, place in (({"count": 0}, "count"), ({"bounds": False}, "bounds")):
        with pytest.raises(InputError, match=f"^{place}: "):
            wavelane.suggest(star, **options)
    monkeypatch.setattr(limits, "MAX_LINKS", len(star.links))
    with pytest.raises(InputError, match="at the limit of 3 links"):
        wavelane.suggest(star)


def test_the_command_prints_a_table_or_the_document(command):
    status, printed, _ = command("suggest", "nsfnet", "--count", 1)
    assert status == 0
    assert "Urbana - Ann Arbor new 445 11 (-2)" in " ".join(printed.split())
    document = json.loads(command("suggest", "nsfnet", "--channels", 8, "--json")[1])
    assert document == wavelane.suggest(wavelane.load("nsfnet"), channels=8).to_dict()
    assert document["suggestions"][0]["gain"]["carried"] > 0
