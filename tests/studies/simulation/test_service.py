"""The simulator on networks with channels, pins and route rules."""

from dataclasses import replace

import pytest

import wavelane
from tests.studies.simulation.test_theory import LINK, assert_agrees, erlang_b
from tests.support.networks import sketch
from wavelane import Demand, InputError, Link, Pin
from wavelane.studies.simulation.packed import packed_traffic
from wavelane.studies.simulation.settings import Settings
from wavelane.studies.simulation.start import prepared
from wavelane.studies.simulation.traffic import general_traffic


@pytest.mark.parametrize(
    "methods", [{}, {"conversion": "none"}, {"conversion": "none", "assignment": "most-used"}]
)
def test_a_link_follows_erlang_b_for_what_is_left_of_its_channels(methods):
    scenario = replace(
        LINK,
        links=[Link("A", "B", channels=8, unavailable=(2, 30))],
        demands=[Demand("A", "B", 2)],
        pinned=[Pin("A", "B", (0,), (5,)), Pin("A", "B", (0,))],
    )
    assert_agrees(erlang_b(5, 4), scenario, erlangs=4, **methods)
    assert_agrees(erlang_b(5, 4), scenario, erlangs=4, wavelengths=3, **methods)


def test_without_conversion_only_the_wavelengths_that_all_links_have_count():
    links = [Link("A", "B", unavailable=(1, 2)), Link("B", "C", channels=4)]
    scenario = replace(sketch("AB BC", "AC"), links=links, channels=6)
    assert_agrees(erlang_b(4, 3), scenario, erlangs=3)
    assert_agrees(erlang_b(2, 3), scenario, erlangs=3, conversion="none")


@pytest.mark.parametrize("conversion", ["full", "none"])
def test_the_packed_loops_start_from_the_same_network_as_the_general_one(conversion):
    west = wavelane.load("west")
    west = replace(west, demands=[each for each in west.demands if not each.has_rules])
    ways, most = prepared(west, Settings(8, conversion=conversion))
    settings = Settings(most, conversion=conversion)
    packed, general = packed_traffic(ways.network, settings, 20), general_traffic(ways, settings, 20)
    outcomes = [packed(1) for _ in range(2_000)]
    assert outcomes == [general(1) for _ in outcomes]
    assert 0 < sum(blocked for blocked, *_ in outcomes) < len(outcomes)


def test_the_wavelengths_are_the_channels_unless_they_are_given(command):
    nsfnet, run = wavelane.load("nsfnet"), {"erlangs": 30, "arrivals": 2_000}
    plain = wavelane.simulate(nsfnet, wavelengths=8, **run)
    assert wavelane.simulate(replace(nsfnet, channels=8), **run) == plain
    assert wavelane.simulate(replace(nsfnet, channels=4), wavelengths=8, **run) == plain
    assert "West: 8 wavelengths" in command("simulate", "west", "--erlangs", 5, "--arrivals", 500)[1]
    assert command("simulate", "nsfnet", "--erlangs", 5)[::2] == (
        2,
        "wavelane: wavelengths: must be given, since the scenario has no channels\n",
    )
    with pytest.raises(InputError, match=r"since links\[1\], 'B' to 'C', has no channels"):
        wavelane.simulate(
            replace(sketch("AB BC", "AC"), links=[Link("A", "B", channels=4), Link("B", "C")]), **run
        )
    with pytest.raises(InputError, match=r"pinned\[3\].wavelengths\[0\]: 2 is past the 1 channel"):
        wavelane.simulate(wavelane.load("west"), wavelengths=1, **run)


@pytest.mark.parametrize("routing", ["shortest", "least-loaded"])
def test_arrivals_obey_their_demands_rules(routing):
    links = [Link("A", "C", channels=9), Link("A", "B"), Link("B", "C")]
    scenario = replace(sketch("AB BC"), links=links, demands=[Demand("A", "C", via=("B",))], channels=2)
    assert_agrees(erlang_b(2, 2), scenario, erlangs=2, routing=routing)


def test_what_is_always_blocked_or_not_simulated_is_named():
    scenario = replace(sketch("AB BC"), demands=[Demand("A", "C", max_hops=1), Demand("A", "B", diverse="x")])
    result = wavelane.simulate(scenario, wavelengths=50, erlangs=1, arrivals=5_000)
    assert result.blocking == pytest.approx(0.5, abs=0.03)
    assert "under the rules of 1 demand, such as A - C: 50%" in result.notices[0]
    assert "'diverse' is not simulated" in result.notices[1]
