"""Plans that an earlier checker believed, and others of their kinds."""

import json
import re
from dataclasses import replace
from pathlib import Path

import highspy
import pytest

import wavelane
from tests.released import RELEASES
from tests.support.networks import sketch
from wavelane.model.choices import OPTION_NAMES


@pytest.fixture(autouse=True)
def _among_the_faults(monkeypatch):
    monkeypatch.chdir(Path(__file__).parent / "faults")


@pytest.mark.parametrize(
    ("scenario", "plan", "status", "message"),
    [
        ("ring4-shared.json", "false-bound", 1, "bound: bounds.wavelengths: says at least 4, but"),
        ("ring4.json", "false-bound", 1, "bound: bounds.wavelengths: says at least 4, but"),
        ("triangle.json", "km-optimal-by-hops", 1, "optimal: is claimed, but the plan meets no bound on km"),
        ("triangle.json", "dedicated-without-backup", 1, "protection: says dedicated, but it has no backup"),
        ("star", "conversion-None", 2, "options.conversion: must be one of full, none, not 'None'"),
        ("detour", "solver-made-up", 0, "unchecked: bounds.wavelengths: rests on a solver's word"),
    ],
)
def test_a_false_claim_is_named(command, scenario, plan, status, message):
    given, out, err = command("verify", scenario, f"{plan}.plan.json")
    assert given == status
    assert message in out + err


def test_strict_fails_on_a_solvers_word(command):
    status, out, _ = command("verify", "detour", "solver-made-up.plan.json", "--strict")
    assert (status, out.splitlines()[-1]) == (1, "Unproven plan: 1 claim could not be checked")


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
@pytest.mark.parametrize("name", ["plan.json", "plan-km.json", "plan-shared.json"])
def test_a_released_plan_passes_strictly(command, release, name):
    assert command("verify", release / "scenario.json", release / name, "--strict")[0] == 0


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda plan: plan["bounds"]["hops"].update(reason="No plan has 11."), "bounds.hops.reason: is not"),
        (lambda plan: plan["options"].update(wavelength_budget=4), "optimal: is not proven for the budget"),
        (lambda plan: plan["summary"].update(cost=1), "summary: has the unknown key 'cost'"),
        (lambda plan: plan["lightpaths"][1].update(color=3), "lightpaths[1]: has the unknown key 'color'"),
        (lambda plan: plan.update(rounding="None."), "rounding: is not the note"),
        (lambda plan: plan.update(options={"tool": 1}, bounds={}, optimal=False), "unknown key 'tool'"),
    ],
)
def test_what_cannot_be_checked_counts_only_when_strict(change, message):
    scenario = wavelane.load("detour")
    plan = wavelane.solve(scenario).to_dict()
    change(plan)
    assert wavelane.verify(scenario, plan) == []
    (violation,) = wavelane.verify(scenario, plan, strict=True)
    assert violation.kind == "unchecked"
    assert message in violation.message


def test_bounds_under_an_unknown_option_are_refused():
    star = wavelane.load("star")
    plan = wavelane.solve(star, time_limit=60, wavelength_budget=2, converter_budget=1).to_dict()
    assert {*plan["options"], "channels", "keep", "reach", "k"} == set(OPTION_NAMES)
    plan["options"]["Conversion"] = "none"
    with pytest.raises(wavelane.InputError, match="options: there is no option 'Conversion'"):
        wavelane.verify(star, plan)


def test_a_backup_without_a_label_is_held_to_its_demand():
    triangle = sketch("AB BC CA")
    scenario = replace(triangle, demands=[wavelane.Demand("A", "B", 1, "dedicated")])
    plan = wavelane.solve(scenario).to_dict()
    del plan["lightpaths"][0]["protection"]
    assert wavelane.verify(scenario, plan, strict=True) == []


def test_rounding_is_noted_beside_optimal(command, tmp_path):
    note = "Unrounded, this plan takes 2.4 km, and one up to 2.3 km shorter may exist."
    arguments, plan = ("km-rounding.json", "--objective", "km"), tmp_path / "plan.json"
    assert note in command("solve", *arguments, "-o", plan)[1].partition("Optimal in")[2]
    assert note in json.loads(plan.read_text(encoding="utf-8"))["rounding"]
    assert note in command("verify", "km-rounding.json", plan, "--strict")[1]
    assert "optimal in whole km" in command("compare", *arguments)[1]


@pytest.mark.parametrize(
    ("lengths", "lightpaths"), [((100, 10, 10), 1), ((100.4, 10.3, 9.8), 1), ((100, 10.4, 9.6), 4)]
)
def test_rounding_is_not_noted_where_it_changes_nothing(lengths, lightpaths):
    triangle = sketch("AC AB BC", "AC " * lightpaths)
    links = [replace(link, km=km) for link, km in zip(triangle.links, lengths, strict=True)]
    plan = wavelane.solve(replace(triangle, links=links), objective="km")
    assert plan.optimal
    assert "rounding" not in plan.to_dict()


def test_the_gap_that_the_program_asks_for_gives_the_optimum(command, tmp_path):
    path = tmp_path / "model.lp"
    command("model", "lp-gap.json", "--objective", "km", "-o", path)
    text = path.read_text(encoding="utf-8")
    highs = highspy.Highs()
    highs.silent()
    highs.readModel(str(path))
    highs.setOptionValue("mip_rel_gap", float(re.search(r"gap of 0, or at most (\S+)", text)[1]))
    highs.run()
    assert round(highs.getObjectiveValue()) % int(re.search(r"minimize (\d+) x", text)[1]) == 1_092_332
