from dataclasses import replace
from itertools import product

import pytest

import wavelane
from tests.support.networks import random_scenario
from wavelane.core import run as run_module
from wavelane.planning import pipeline

IMPROVE = ["save_wavelengths", "save_length"]


def stages_of(monkeypatch, scenario, **options):
    """Each stage that ran, with the seconds that it was given on a clock that stands still."""
    given = {}

    def watched(work):
        def run(job):
            given.setdefault(work.__name__, job.run.seconds_left)
            job.run.deadline = float("inf")
            work(job)

        return run

    monkeypatch.setattr(
        pipeline, "_STAGES", [stage._replace(work=watched(stage.work)) for stage in pipeline._STAGES]
    )
    for module in (run_module, wavelane.planning.solving):
        monkeypatch.setattr(module, "monotonic", lambda: 0)
    wavelane.solve(scenario, time_limit=100, **options)
    return given


@pytest.mark.parametrize(
    ("options", "stages"),
    [
        ({}, ["without_conversion", *IMPROVE, "branch", "bound_length"]),
        ({"assignment": "greedy"}, ["bound_length"]),
        ({"routing": "min-hops", "bounds": False}, ["without_conversion"]),
        ({"routing": "min-hops"}, ["bound", "without_conversion", "bound_length"]),
        ({"conversion": "none"}, [*IMPROVE, "branch", "bound_length"]),
    ],
)
def test_a_solve_takes_the_stages_that_apply(monkeypatch, options, stages):
    assert list(stages_of(monkeypatch, wavelane.load("star"), **options)) == ["route", "assign", *stages]


def test_the_search_that_decides_the_wavelengths_gets_most_of_the_time(monkeypatch):
    given = stages_of(monkeypatch, wavelane.load("ring"), protection="shared")
    assert list(given)[:4] == ["route", "bound_sharing", "share", "assign"]
    assert given["share"] == pytest.approx(98 * 30 / 43)


def test_dedicated_pairs_move_in_the_joint_search():
    plan = wavelane.solve(wavelane.load("nsfnet"), protection="dedicated", conversion="none")
    assert (plan.summary.wavelengths, plan.gaps["wavelengths"]) == (30, 0)
    assert all(len(each.links) <= len(each.backup.links) for each in plan.lightpaths)


@pytest.mark.parametrize(("seed", "disjoint"), list(product(range(8), ["link", "node"])))
def test_every_plan_on_the_way_is_valid_whatever_is_protected_and_converts(seed, disjoint):
    scenario = random_scenario(seed, most_demands=12)
    scenario = replace(
        scenario,
        nodes=[replace(node, converts=(at + seed) % 4 == 0) for at, node in enumerate(scenario.nodes)],
        demands=[
            replace(each, protection=None if at % 4 else "none") for at, each in enumerate(scenario.demands)
        ],
    )
    drafts = []
    plan = wavelane.solve(scenario, protection="dedicated", disjoint=disjoint, on_better=drafts.append)
    assert all(wavelane.verify(scenario, each) == [] for each in (*drafts, plan))
    assert all(plan.rank[:2] <= each.rank[:2] for each in drafts)
