"""Reach, widths and Gb/s, mixed with every other rule, against trying everything."""

from dataclasses import replace
from random import Random

import pytest

import wavelane
from tests.support.optimum import Figures, optimum
from tests.support.ruled import flexible_case
from wavelane import InputError
from wavelane.planning.stored_plan import read_plan


def check_sound(scenario, plan):
    doubts = wavelane.verify(scenario, plan.to_dict(), strict=True)
    assert [each for each in doubts if "a solver's word" not in each.message] == []
    opened, _ = read_plan(scenario, plan.to_dict(), lambda _: None)
    assert opened == replace(
        plan, bounds={name: each for name, each in plan.bounds.items() if each.proof != "solver"}
    )


def check_against(best, scenario, plan):
    """Returns the plan's figures."""
    summary, with_modes = plan.summary, sum(bool(each.mode) for each in plan.lightpaths)
    gbps = scenario.total_gbps - sum(each.gbps or 0 for each in plan.unrouted)
    figures = Figures(
        len(plan.lightpaths) - with_modes, gbps, summary.cost or 0, summary.wavelengths, plan.length
    )
    assert figures.rank >= best.rank
    assert figures == best or not plan.optimal
    bounds = {name: bound.value for name, bound in plan.bounds.items()}
    proven = Figures(
        bounds.get("carried", best.carried + with_modes) - with_modes,
        bounds.get("carried_gbps", best.gbps),
        bounds.get("cost", 0),
        bounds["wavelengths"],
        bounds[plan.options["objective"]],
    )
    # Each bound is for the plans that are as good in the figures before it.
    for at in range(len(best)):
        assert proven.rank[at] <= best.rank[at] or figures[:at] != best[:at]
    if not any(scenario.link_channels) and not any(demand.diverse for demand in scenario.demands):
        assert figures[:3] == best[:3] == (*best[:2], proven.cost)
    return figures


@pytest.mark.parametrize("seed", range(80))
def test_no_bound_beats_the_true_optimum(seed):
    scenario, options = flexible_case(seed)
    if best := optimum(scenario, options):
        check_sound(scenario, plan := wavelane.solve(scenario, **options))
        check_against(best, scenario, plan)
    else:
        with pytest.raises(InputError, match="no room was found"):
            wavelane.solve(scenario, **options)


@pytest.mark.parametrize("seed", range(8))
def test_larger_mixes_are_valid_in_every_draft_and_can_be_kept(seed):
    scenario, options = flexible_case(seed, most_nodes=8, most_lightpaths=10)
    drafts = []
    plan = wavelane.solve(scenario, **options, on_better=drafts.append)
    check_sound(scenario, plan)
    assert not any(wavelane.verify(scenario, each.to_dict()) for each in drafts)
    kept = wavelane.solve(scenario, **options, keep=plan)
    check_sound(scenario, kept)
    assert set(plan.lightpaths) <= set(kept.lightpaths)


def check_rounding(seed):
    """Returns whether a plan that is optimal in whole kilometers is longer than it need be."""
    scenario, options = flexible_case(seed)
    random, options = Random(seed), options | {"objective": "km"}
    links = [replace(link, km=link.km // 4 + random.randint(1, 7) / 8) for link in scenario.links]
    scenario = replace(scenario, links=links, pinned=(), reach_km=3)
    plan = wavelane.solve(scenario, **options)
    paths = [path for each in plan.lightpaths for path in (each, each.backup) if path]
    length = sum(links[link].km for path in paths for link in path.links)
    excess = length - optimum(scenario, options).length if plan.optimal else 0
    assert excess <= (float(plan.rounding.split()[-5]) if plan.rounding else 0)
    return excess > 0


def test_the_rounding_note_owns_up_to_any_shorter_plan():
    assert sum(map(check_rounding, range(12))) > 0


@pytest.mark.parametrize(("name", "reach", "regenerators"), [("nsfnet", 3000, 24), ("eon", 1800, 60)])
@pytest.mark.parametrize("routing", ["optimize", "k-shortest"])
def test_the_fewest_regenerators_are_proven_for_any_routing(name, reach, regenerators, routing):
    plan = wavelane.solve(wavelane.load(name), reach=reach, routing=routing)
    assert plan.summary.regenerators == regenerators or routing != "optimize"
    assert plan.bounds["cost"].value == 2 * (len(plan.lightpaths) + regenerators)
