from random import Random

import pytest

import wavelane
from wavelane.core.network import Network
from wavelane.studies.simulation.clocks import capped
from wavelane.studies.simulation.estimate import suggested_range
from wavelane.studies.simulation.occupancy import Occupancy, way_of
from wavelane.studies.simulation.packed import packed_traffic
from wavelane.studies.simulation.settings import Settings, load_range
from wavelane.studies.simulation.traffic import general_traffic
from wavelane.studies.simulation.ways import Ways


@pytest.mark.parametrize("conversion", ["full", "none"])
@pytest.mark.parametrize("wavelengths", [1, 3, 4, 7, 8, 33])
@pytest.mark.parametrize("name", ["nsfnet", "twin"])
def test_the_packed_loops_block_the_same_arrivals_as_the_general_one(name, wavelengths, conversion):
    network, settings = Network(wavelane.load(name), conversion), Settings(wavelengths)
    packed = packed_traffic(network, settings, 8.0 * wavelengths)
    general = general_traffic(Ways(network), settings, 8.0 * wavelengths)
    outcomes = [packed(1) for _ in range(3_000)]
    assert outcomes == [general(1) for _ in range(3_000)]
    assert 0 < sum(blocked for blocked, *_ in outcomes) < 3_000


@pytest.mark.parametrize(
    ("assignment", "bits"),
    [("first-fit", {1}), ("most-used", {2}), ("least-used", {4}), ("random", {1, 2, 4})],
)
def test_each_assignment_takes_its_wavelength(assignment, bits):
    occupancy = Occupancy(Network(wavelane.load("star")), 3, assignment, Random(0).random)
    occupancy._take((way_of([(0,), (0, 1)], 1), [0b001, 0b010]))
    taken = set()
    for _ in range(30):
        held = occupancy.take_first([way_of([(2,)], 1)])
        taken.add(held[0][1])
        occupancy.release(held)
    assert taken == bits


def test_least_loaded_alternates_where_k_shortest_fills_the_first_route():
    routes = [way_of([(0,)], 1), way_of([(1, 2)], 1)]
    for take, order in ((Occupancy.take_first, [0, 0, 1, 1]), (Occupancy.take_least_loaded, [0, 1, 0, 1])):
        occupancy = Occupancy(Network(wavelane.load("star")), 2, "first-fit", Random(0).random)
        assert [take(occupancy, routes)[0][0][0] for _ in range(4)] == order
        assert take(occupancy, routes) is None


@pytest.mark.parametrize("wavelengths", [1, 16, 200])
@pytest.mark.parametrize("name", ["nsfnet", "star"])
def test_the_suggested_loads_run_from_little_blocking_to_much(name, wavelengths):
    scenario = wavelane.load(name)
    loads = load_range(*suggested_range(Ways(Network(scenario)), Settings(wavelengths)))
    ends = wavelane.simulate(
        scenario, wavelengths=wavelengths, erlangs=[loads[0], loads[-1]], arrivals=20_000
    )
    assert 4 <= len(loads) <= 13
    assert ends.points[0].blocking < 0.05
    assert 0.1 < ends.points[1].blocking < 0.4


def test_two_lightpaths_that_end_at_the_same_time_are_both_released():
    released = []
    clock, keep = capped(1, iter([0, 0.5, 0, 0, 0.5, 0, 0.99, 0, 0]).__next__, released.append, 2)
    for held in "ab":
        next(clock)
        keep(held)
    assert released == []
    next(clock)
    assert released == ["a", "b"]
