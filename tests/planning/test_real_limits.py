"""Channels, pins and route rules, from the scenario to the checked plan."""

from dataclasses import replace

import pytest

import wavelane
from tests.support.networks import SHARED, needs_shared
from tests.support.ruled import allowed_paths, ruled_case, ruled_optimum
from wavelane import Demand, InputError, Link, Node, Pin, Scenario
from wavelane.model.plan import merit_of_plan
from wavelane.planning.lp_file import lp_text
from wavelane.planning.options import Options
from wavelane.planning.stored_plan import read_plan

NSFNET = wavelane.load("nsfnet")


def network(links, *demands, **more):
    links = [each if isinstance(each, Link) else Link(*each, km=10) for each in links]
    names = sorted({end for link in links for end in (link.source, link.target)})
    return Scenario([Node(name) for name in names], links, demands, **more)


def routes(plan):
    return ["".join(path.path) for each in plan.lightpaths for path in (each, each.backup) if path]


@pytest.mark.parametrize("seed", range(150))
def test_tiny_mixes_of_every_rule_agree_with_brute_force(seed):
    scenario, options = ruled_case(seed)
    if not (best := ruled_optimum(scenario, options)):
        with pytest.raises(InputError, match="no room was found"):
            wavelane.solve(scenario, **options)
        return
    plan = wavelane.solve(scenario, **options)
    figures = len(plan.lightpaths), plan.summary.wavelengths, plan.length
    assert (-figures[0], *figures[1:]) >= (-best[0], *best[1:])
    assert figures == best or not plan.optimal
    *carried, fewest, shortest = (bound.value for bound in plan.bounds.values())
    assert all(most >= best[0] for most in carried)
    assert fewest <= best[1] or figures[0] < best[0]
    assert shortest <= best[2] or figures[:2] != best[:2]
    impossible = {
        (each.source, each.target) for each in plan.unrouted if each.cause in ("rules", "undecided")
    }
    assert impossible == {
        (each.source, each.target) for each in scenario.demands if not allowed_paths(scenario, each)
    }


@pytest.mark.parametrize("seed", range(24))
def test_larger_mixes_are_valid_in_every_draft_and_open_whole(seed):
    scenario, options = ruled_case(seed, most_nodes=8, most_lightpaths=10)
    drafts = []
    plan = wavelane.solve(scenario, **options, on_better=drafts.append)
    for each in (*drafts, plan):
        assert wavelane.verify(scenario, each.to_dict()) == []
    opened, _ = read_plan(scenario, plan.to_dict(), lambda _: None)
    assert (opened.lightpaths, opened.unrouted, opened.full_cuts) == (
        plan.lightpaths,
        plan.unrouted,
        plan.full_cuts,
    )
    assert (opened.summary, opened.unprotected) == (plan.summary, plan.unprotected)


def test_what_does_not_fit_is_left_out_at_a_full_cut():
    line = network(["AB", "BC"], Demand("A", "C", 2), Demand("A", "B", 2), Demand("B", "C", 1), channels=2)
    plan = wavelane.solve(line)
    assert (plan.summary.carried, plan.bounds["carried"].value, plan.optimal) == (3, 3, True)
    assert sorted(routes(plan)) == ["AB", "AB", "BC"]
    [left_out] = plan.unrouted
    assert (left_out.source, left_out.target, left_out.lightpaths, left_out.cause) == ("A", "C", 2, "cut")
    assert plan.full_cuts[left_out.cut].links == (0,)


def test_a_lightpath_with_room_but_no_common_wavelength_says_so():
    links = [Link("A", "B", unavailable=[1]), Link("B", "C", unavailable=[2])]
    scenario = network(links, Demand("A", "C"), channels=2)
    assert wavelane.solve(scenario).lightpaths[0].wavelengths == (2, 1)
    assert [each.cause for each in wavelane.solve(scenario, conversion="none").unrouted] == ["wavelength"]


@pytest.mark.parametrize("protection", ["none", "dedicated", "shared"])
def test_allowing_more_never_carries_less(protection):
    full, none = (
        wavelane.solve(NSFNET, channels=6, protection=protection, conversion=each)
        for each in ("full", "none")
    )
    assert merit_of_plan(full) <= merit_of_plan(none)
    assert 0 < full.summary.carried <= full.bounds["carried"].value < NSFNET.lightpath_count


def test_shared_backups_fit_more_than_dedicated_ones():
    shared, dedicated = (
        wavelane.solve(NSFNET, channels=10, protection=each) for each in ("shared", "dedicated")
    )
    assert shared.summary.carried > dedicated.summary.carried == dedicated.bounds["carried"].value


def test_enough_channels_change_nothing_but_the_version():
    plain, roomy = wavelane.solve(NSFNET), wavelane.solve(NSFNET, channels=13)
    assert (roomy.rank, roomy.optimal, roomy.summary.carried) == (plain.rank, True, 91)
    assert (plain.to_dict()["version"], roomy.to_dict()["version"]) == (1, 2)
    assert "carried" not in plain.to_dict()["summary"]


@pytest.mark.parametrize("routing", ["shortest", "nagatsu", "min-hops"])
@pytest.mark.parametrize("assignment", ["optimize", "first-fit"])
def test_a_routing_that_ignores_channels_carries_less_and_has_the_true_bound(routing, assignment):
    plan, best = (
        wavelane.solve(NSFNET, channels=5, **each)
        for each in ({"routing": routing, "assignment": assignment}, {})
    )
    assert plan.summary.carried < plan.bounds["carried"].value == best.summary.carried


@needs_shared
@pytest.mark.parametrize(("name", "channels", "most"), [("Finland", 10, 444), ("EON", 20, 369)])
def test_public_instances_carry_their_known_optimum(name, channels, most):
    files = [next((SHARED / "minrwa").rglob(f"{name}.{kind}")) for kind in ("net", "trf")]
    plan = wavelane.solve(wavelane.load(*files), channels=channels)
    assert plan.summary.carried == plan.bounds["carried"].value == most


@pytest.mark.parametrize("protection", ["none", "dedicated", "shared"])
@pytest.mark.parametrize("conversion", ["full", "none"])
def test_a_kept_plan_stays_as_it_is_when_lightpaths_are_added(protection, conversion):
    options = {"protection": protection, "conversion": conversion}
    small = replace(NSFNET, demands=NSFNET.demands[::5])
    before = wavelane.solve(small, **options)
    grown = replace(small, demands=(*small.demands, *NSFNET.demands[1:20:5]))
    after = wavelane.solve(grown, keep=before, **options)
    assert after.lightpaths[: len(before.lightpaths)] == before.lightpaths
    assert len(after.lightpaths) == len(before.lightpaths) + 4
    assert wavelane.solve(grown, **after.options) == after


def test_a_new_backup_shares_the_slots_of_a_pinned_one():
    pin = Pin("A", "B", [0], [1], Pin("A", "B", [3, 2, 1], [2, 2, 2]))
    ring = network(["AB", "BC", "CD", "DA"], Demand("A", "B"), Demand("C", "D"), pinned=[pin], channels=2)
    plan = wavelane.solve(ring, protection="shared")
    assert (plan.summary.carried, plan.summary.reserved) == (2, 4)


def test_a_high_pinned_wavelength_is_the_bound():
    plan = wavelane.solve(network(["AB"], Demand("A", "B", 2), pinned=[Pin("B", "A", [0], [7])]))
    assert sorted(each.wavelengths for each in plan.lightpaths) == [(1,), (7,)]
    assert (plan.bounds["wavelengths"].proof, plan.optimal) == ("pins", True)


def test_pinned_routes_that_no_wavelengths_suit_are_refused():
    star = wavelane.load("star")
    pins = [Pin(each.source, each.target, each.links) for each in wavelane.solve(star).lightpaths]
    with pytest.raises(InputError, match=r"pinned\[\d\]: no room was found for its wavelengths"):
        wavelane.solve(replace(star, pinned=pins, channels=2), conversion="none")


@pytest.mark.parametrize("protection", ["dedicated", "shared"])
@pytest.mark.parametrize("routing", ["optimize", "shortest"])
def test_pins_that_leave_no_room_for_their_backups_are_refused(protection, routing):
    full = wavelane.solve(NSFNET, channels=4)
    with pytest.raises(
        InputError, match=r"pinned\[\d+\]: no room was found for its wavelengths or its backup"
    ):
        wavelane.solve(NSFNET, channels=4, keep=full, protection=protection, routing=routing)


def test_the_full_cut_is_that_of_the_proof():
    plan = wavelane.solve(NSFNET, channels=10)
    weighted = tuple(link for link, weight in enumerate(plan.bounds["carried"].weights) if weight)
    assert {cut.links for cut in plan.full_cuts} == {weighted}


def test_pins_with_more_converters_than_the_budget_are_refused():
    star = wavelane.load("star")
    with pytest.raises(InputError, match="converter_budget: no plan that keeps the pins"):
        wavelane.solve(star, keep=wavelane.solve(star), converter_budget=0)


KITE = ["AB", "BE", "AC", "CD", "DE", "BC"]


@pytest.mark.parametrize(
    ("rules", "route"),
    [
        ({"via": ["D"]}, "ACDE"),
        ({"via": ["B", "C"]}, "ABCDE"),
        ({"via": ["C", "B"]}, "ACBE"),
        ({"avoid": ["B"]}, "ACDE"),
    ],
)
def test_a_route_follows_its_rules(rules, route):
    assert routes(wavelane.solve(network(KITE, Demand("A", "E", **rules)))) == [route]


@pytest.mark.parametrize(
    ("rules", "named"),
    [
        ({"max_hops": 1, "avoid": ["D"]}, ("max_hops",)),
        ({"max_km": 19.9}, ("max_km",)),
        ({"via": ["D", "C"]}, ("via",)),
        ({"avoid": ["B"], "max_hops": 2}, ("avoid", "max_hops")),
    ],
)
def test_rules_that_cannot_be_met_are_named_and_the_rest_is_planned(rules, named):
    plan = wavelane.solve(network(KITE, Demand("A", "E", 2, **rules), Demand("B", "C")))
    assert routes(plan) == ["BC"]
    assert [(each.cause, each.rules, each.lightpaths) for each in plan.unrouted] == [("rules", named, 2)]
    assert plan.optimal


def test_a_diverse_pair_escapes_the_trap_of_the_shortest_path():
    trap = [Link(*ends, km=km) for ends, km in (("AB", 1), ("BC", 1), ("CD", 1), ("AC", 5), ("BD", 5))]
    plan = wavelane.solve(network(trap, Demand("A", "D", 3, diverse="core")), objective="km")
    assert sorted(routes(plan)) == ["ABD", "ACD"]
    assert [(each.cause, each.lightpaths) for each in plan.unrouted] == [("diverse", 1)]


def test_a_backup_keeps_clear_of_the_working_paths_risks():
    links = [Link("A", "B", risks=["duct"]), Link("A", "C", risks=["duct"]), "CB", "AD", "DE", "EB"]
    assert routes(wavelane.solve(network(links, Demand("A", "B")), protection="dedicated")) == ["AB", "ADEB"]
    [denied] = wavelane.solve(network(links[:3], Demand("A", "B")), protection="dedicated").unprotected
    assert denied.rules == ("risks",)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"routing": "min-hops"}, "routing: 'min-hops' cannot honor 'via'"),
        ({"routing": "exact", "channels": 4}, "routing: 'exact' cannot honor 'channels' and 'via'"),
        ({"assignment": "greedy", "channels": 4}, "assignment: 'greedy' cannot honor 'channels'"),
        ({"routing": lambda graph, ends: []}, "routing: '<lambda>' cannot honor 'via'"),
        ({"channels": 0}, "channels: must be a whole number from 1"),
        ({"keep": "plan.json"}, "keep: must be a plan or a list of its lightpaths"),
    ],
)
def test_a_method_refuses_by_name_what_it_cannot_honor(options, message):
    with pytest.raises(InputError, match=message):
        wavelane.solve(network(KITE, Demand("A", "E", via=["D"])), **options)


def test_the_integer_program_and_the_comparison_leave_no_rule_out():
    scenario = network(KITE, Demand("A", "E", via=["D"]))
    assert [plan.options["routing"] for plan in wavelane.compare(scenario)] == ["shortest", "optimize"]
    with pytest.raises(InputError, match="cannot honor 'via'"):
        lp_text(Options().network(scenario))
