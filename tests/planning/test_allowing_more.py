"""Allowing more never gives a worse plan, and the trade-off shows what converters buy."""

from dataclasses import replace
from itertools import combinations, pairwise
from pathlib import Path
from random import Random

import pytest

import wavelane
from tests.support.networks import random_scenario, sketch
from wavelane import Demand

FAULTS = Path(__file__).parent / "faults"
#: Three wavelengths can stand in for its three converters, one by one.
BUSY_STAR = sketch("HA HB HC", "AB AC BC " * 3)


def case(seed, **sizes):
    """Odd seeds have nodes that cannot convert."""
    rng, scenario = Random(seed), random_scenario(seed, **sizes)
    nodes = [replace(node, converts=seed % 2 == 0 or rng.random() < 0.7) for node in scenario.nodes]
    options = {
        "objective": rng.choice(["hops", "km"]),
        "disjoint": rng.choice(["link", "node"]),
        "seed": seed,
    }
    return replace(scenario, nodes=nodes), options


@pytest.mark.parametrize("seed", range(12))
def test_converters_and_sharing_never_hurt(seed):
    scenario, options = case(seed, most_nodes=8, most_demands=10, most_lightpaths=2)
    ranks = {
        (protection, conversion): wavelane.solve(
            scenario, protection=protection, conversion=conversion, **options
        ).rank
        for protection in ("none", "dedicated", "shared")
        for conversion in ("full", "none")
    }
    for protection in ("none", "dedicated", "shared"):
        assert ranks[protection, "full"] <= ranks[protection, "none"]
    for conversion in ("full", "none"):
        assert ranks["shared", conversion] <= ranks["dedicated", conversion]


@pytest.mark.parametrize("protection", ["none", "dedicated", "shared"])
@pytest.mark.parametrize("seed", range(6))
def test_a_larger_wavelength_budget_never_hurts(seed, protection):
    scenario, options = case(seed, most_nodes=7, most_demands=7, most_lightpaths=2)
    plans = [wavelane.solve(scenario, protection=protection, **options)]
    for extra in range(4):
        budget = plans[0].summary.wavelengths + extra
        plans.append(wavelane.solve(scenario, protection=protection, wavelength_budget=budget, **options))
        assert plans[-1].summary.wavelengths <= budget
    for smaller, larger in pairwise(plans):
        assert (larger.length, larger.rank) <= (smaller.length, smaller.rank)


@pytest.mark.parametrize("seed", range(4))
def test_a_larger_converter_budget_never_hurts(seed):
    rng, star = Random(seed), sketch("HA HB HC HD DE DF")
    pairs = [pair for ends in ("ABC", "HEF") for pair in combinations(ends, 2)]
    scenario = replace(star, demands=[Demand(*pair, rng.randint(2, 4)) for pair in pairs])
    plans = [wavelane.solve(scenario, converter_budget=budget) for budget in (0, 1, 2, 4, None)]
    assert plans[-1].summary.converters > 0
    assert all(plan.summary.converters <= plan.options["converter_budget"] for plan in plans[:-1])
    assert all(larger.rank <= smaller.rank for smaller, larger in pairwise(plans))


@pytest.mark.parametrize(
    ("name", "options", "rank"),
    [
        ("protected-gap", {"protection": "dedicated"}, (4, 15, 0)),
        ("converters-above-minimum", {"protection": "shared", "objective": "km"}, (3, 1265, 0)),
        ("budget-not-given-back", {"protection": "shared", "wavelength_budget": 4}, (3, 15, 0)),
    ],
)
def test_small_cases_that_the_first_release_got_wrong(name, options, rank):
    assert wavelane.solve(wavelane.load(FAULTS / f"{name}.json"), disjoint="node", **options).rank == rank


def test_the_curve_runs_from_the_fewest_wavelengths_to_no_converter():
    plans = list(wavelane.trade_off(BUSY_STAR, against="converters"))
    assert [(plan.summary.wavelengths, plan.summary.converters) for plan in plans] == [
        (6, 3),
        (7, 2),
        (8, 1),
        (9, 0),
    ]
    assert all(wavelane.solve(BUSY_STAR, **plan.options) == plan for plan in plans)


def test_the_command_shows_the_curve_and_keeps_a_budget(command):
    rows = [line.split() for line in command("trade-off", "star", "--against", "converters")[1].splitlines()]
    assert [(row[1], row[5]) for row in rows if row[:1] == ["optimize"]] == [("2", "1"), ("3", "0")]
    assert '"wavelengths": 3' in command("solve", "star", "--converter-budget", "0", "--json")[1]


def test_a_converter_budget_holds_on_the_way_and_after_a_stop():
    drafts = []
    plans = [
        wavelane.solve(BUSY_STAR, converter_budget=1, on_better=drafts.append),
        wavelane.solve(BUSY_STAR, converter_budget=1, should_stop=lambda: True),
    ]
    assert max(plan.summary.converters for plan in plans + drafts) == 1


def test_the_checker_names_a_broken_converter_budget():
    document = wavelane.solve(BUSY_STAR).to_dict()
    document["options"]["converter_budget"] = 2
    [violation] = wavelane.verify(BUSY_STAR, document)
    assert violation.message == "options.converter_budget: is 2, but the plan has 3"


@pytest.mark.parametrize(
    ("make", "options", "message"),
    [
        (wavelane.solve, {"converter_budget": -1}, "converter_budget: must be a whole number from 0"),
        (wavelane.solve, {"converter_budget": 1, "assignment": "greedy"}, "needs assignment 'optimize'"),
        (wavelane.trade_off, {"against": "cost"}, "against: must be one of length, converters"),
        (wavelane.trade_off, {"against": "converters", "assignment": "greedy"}, "assignment: the trade-off"),
        (wavelane.trade_off, {"converter_budget": 1}, "converter_budget: the trade-off sets"),
    ],
)
def test_what_cannot_be_honored_is_refused_by_name(make, options, message):
    with pytest.raises(wavelane.InputError, match=message):
        next(make(BUSY_STAR, **options))
