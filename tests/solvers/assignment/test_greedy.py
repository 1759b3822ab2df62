import pytest

import wavelane
from tests.support.networks import random_scenario, sketch
from tests.support.paper_steps import paper_assignment
from wavelane.checker.lightpaths import fibers_used


@pytest.mark.parametrize("seed", range(80))
def test_assigns_what_the_steps_of_the_paper_assign(seed):
    scenario = random_scenario(seed, most_demands=60)
    events = []
    plan = wavelane.solve(scenario, routing="nagatsu", assignment="greedy", on_trace=events.append)
    fibers = [fibers_used(scenario, lightpath) for lightpath in plan.to_dict()["lightpaths"]]
    assert [lightpath.wavelengths for lightpath in plan.lightpaths] == paper_assignment(fibers)
    assert {(event.lightpath, link): event.wavelength for event in events for link in event.links} == {
        (index, link): wavelength
        for index, lightpath in enumerate(plan.lightpaths)
        for link, wavelength in zip(lightpath.links, lightpath.wavelengths, strict=True)
    }


def test_counts_the_converter_at_its_node_and_on_its_lightpath():
    plan = wavelane.solve(sketch("HA HB HC", "AB AC BC"), routing="shortest", assignment="greedy")
    assert [lightpath.converters for lightpath in plan.lightpaths] == [(), (), ("H",)]
    assert plan.converters_by_node == {"H": 1}


def test_first_fit_goes_in_demand_order_and_greedy_longest_first():
    def wavelengths(assignment):
        plan = wavelane.solve(sketch("AB BC", "AB AC"), routing="shortest", assignment=assignment)
        return [lightpath.wavelengths for lightpath in plan.lightpaths]

    assert wavelengths("first-fit") == [(1,), (2, 2)]
    assert wavelengths("greedy") == [(2,), (1, 1)]


@pytest.mark.parametrize("conversion", ["full", "none"])
def test_the_width_of_a_band_changes_nothing(monkeypatch, conversion):
    options = {"routing": "shortest", "assignment": "greedy", "conversion": conversion, "bounds": False}
    plan = wavelane.solve(wavelane.load("nsfnet"), **options)
    monkeypatch.setattr("wavelane.solvers.assignment.greedy._BAND", 3)
    assert wavelane.solve(wavelane.load("nsfnet"), **options) == plan
