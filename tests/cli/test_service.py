"""The commands on a network with channels and pins."""

import json
from dataclasses import replace

import pytest

import wavelane
from wavelane import Demand
from wavelane.classroom.exercises.course import COURSE


def words(text):
    return " ".join(text.split())


def test_what_does_not_fit_is_reported_with_its_proof_and_its_reason(command, tmp_path):
    status, printed, said = command("solve", "detour", "--channels", 1, "-o", plan := tmp_path / "plan.json")
    assert (status, said) == (1, "note: the plan is incomplete: it leaves out 2 lightpaths\n")
    for part in (
        "2 carried",
        "no plan carries more than 2",
        "a full cut",
        "(cut 1)",
        "Load Usable % full",
        "1 1 100",
    ):
        assert part in words(printed)
    status, printed, _ = command("verify", "detour", plan, "--strict")
    assert (status, "channels 1" in printed, "Bound on carried: 2, proven" in printed) == (1, True, True)
    assert command("failures", "detour", "--plan", plan)[0] == 1
    assert command("solve", "detour", "--channels", 2)[0] == 0


def test_a_kept_plan_does_not_move_when_traffic_is_added(command, tmp_path):
    old, new, grown = tmp_path / "old.json", tmp_path / "new.json", tmp_path / "grown.json"
    command("solve", "nsfnet", "--routing", "shortest", "-o", old)
    nsfnet = wavelane.load("nsfnet")
    wavelane.save(replace(nsfnet, demands=(*nsfnet.demands, Demand("Seattle", "Ithaca", 3))), grown)
    status, printed, _ = command("solve", grown, "--keep", old, "-o", new)
    assert (status, "91 pinned" in printed, "run 'compare'" in printed) == (0, True, True)
    before, after = (json.loads(each.read_text("utf-8"))["lightpaths"] for each in (old, new))
    assert len(after) == len(before) + 3
    assert all(each in after for each in before)
    assert "91 kept lightpaths" in command("verify", grown, new)[1]
    assert command("solve", grown, "--keep", old, "-o", old)[0] == 2


def test_compare_says_what_the_pins_cost(command, tmp_path):
    wavelane.save(COURSE["grow"].exercise.scenario, file := tmp_path / "grow.json")
    command("solve", "star", "-o", plan := tmp_path / "plan.json")
    assert "the pins cost 2 hops." in command("compare", file, "--conversion", "none")[1]
    assert "no better plan" in command("compare", "star", "--keep", plan)[1]
    document = json.loads(command("compare", file, "--conversion", "none", "--json")[1])
    assert document["afresh"]["hops"] == 8
    assert "afresh" not in json.loads(command("compare", "star", "--json")[1])


def test_convert_and_link_put_the_flags_into_the_scenario(command, tmp_path):
    command("solve", "star", "-o", plan := tmp_path / "plan.json")
    flags = "--channels", 4, "--keep", plan, "--grid-start", 193.1, "--grid-spacing", 100
    command("convert", "star", *flags, "-o", file := tmp_path / "star.json")
    scenario = wavelane.load(file)
    assert (scenario.channels, len(scenario.pinned), scenario.grid_spacing_ghz) == (4, 3, 100)
    assert (
        wavelane.load(command("link", "star", *flags, "--site", "https://example.org")[1].strip()) == scenario
    )
    assert "193.2" in command("solve", file)[1]


def test_channels_that_no_link_takes_are_noted(command, tmp_path):
    star = wavelane.load("star")
    wavelane.save(
        replace(star, links=[replace(link, channels=2) for link in star.links]), tmp_path / "star.json"
    )
    status, _, said = command("solve", tmp_path / "star.json", "--channels", 1)
    assert (status, "--channels has no effect" in said) == (0, True)


def test_the_report_gives_each_routes_km_and_frequency(command):
    assert "1 1,300 1 191.35 Seattle > San Francisco" in words(command("solve", "west")[1])


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--channels", 0], "--channels: must be a whole number from 1 to 10,000, not 0"),
        (["--grid-spacing", 30], "--grid-spacing: must be a multiple of 12.5"),
        (["--grid-start", 193.101], "--grid-start: 193.101 is off the ITU grid; the nearest on it is 193.1"),
        (["--keep", "scenario.json"], "scenario.json: format: must be 'wavelane-plan'"),
        (["--keep", "other.json"], "the plan to keep does not fit: lightpaths[0]"),
        (["--keep", "missing.json"], "missing.json"),
    ],
)
def test_a_bad_flag_is_named(command, tmp_path, monkeypatch, flags, message):
    monkeypatch.chdir(tmp_path)
    command("convert", "star", "-o", "scenario.json")
    command("solve", "nsfnet", "-o", "other.json")
    status, printed, said = command("solve", "star", *flags)
    assert (status, printed) == (2, "")
    assert message in said
