"""Reach, widths and Gb/s, mixed with every other rule, against trying everything."""

from dataclasses import replace

import pytest

import wavelane
from tests.support.optimum import Figures, optimum
from tests.support.ruled import flexible_case
from wavelane import InputError
from wavelane.planning.stored_plan import read_plan


def figures_of(plan):
    left_out = sum(each.gbps or 0 for each in plan.unrouted)
    carried, summary = sum(not each.mode for each in plan.lightpaths), plan.summary
    return carried, left_out, summary.cost or 0, summary.wavelengths, plan.length


def check_sound(scenario, plan):
    doubts = wavelane.verify(scenario, plan.to_dict(), strict=True)
    assert [each for each in doubts if "a solver's word" not in each.message] == []
    opened, _ = read_plan(scenario, plan.to_dict(), lambda _: None)
    assert opened == replace(
        plan, bounds={name: each for name, each in plan.bounds.items() if each.proof != "solver"}
    )


def check_against(best, scenario, plan):
    """Returns the plan's figures."""
    carried, left_out, *others = figures_of(plan)
    figures = Figures(carried, scenario.total_gbps - left_out, *others)
    assert figures.rank >= best.rank
    assert figures == best or not plan.optimal
    bounds = {name: bound.value for name, bound in plan.bounds.items()}
    proven = Figures(
        bounds.get("carried", len(plan.lightpaths)) - len(plan.lightpaths) + carried
        if "carried" in bounds
        else best.carried,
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


@pytest.mark.parametrize(("name", "reach", "regenerators"), [("nsfnet", 3000, 24), ("eon", 1800, 60)])
def test_the_fewest_regenerators_are_proven_for_any_routing(name, reach, regenerators):
    plan = wavelane.solve(wavelane.load(name), reach=reach, routing="shortest", assignment="first-fit")
    assert plan.bounds["cost"].value == 2 * (len(plan.lightpaths) + regenerators)
