"""Every figure that a plan states is the one that its lightpaths give."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from wavelane.checker.lightpaths import fibers_used, paths_of
from wavelane.checker.problem import Attained, Problem
from wavelane.checker.signals import capacities
from wavelane.checker.violation import Violation
from wavelane.model.choices import check_converter_budget
from wavelane.model.errors import shown
from wavelane.model.geography import link_lengths
from wavelane.model.modes import from_millionths, run_cost
from wavelane.model.reach import Reach


def total_violations(problem: Problem, plan: Mapping[str, Any]) -> Iterator[Violation]:
    for _, place, lightpath in paths_of(plan["lightpaths"]):
        if "converters" in lightpath and lightpath["converters"] != _converters(lightpath):
            yield Violation("total", f"{place}.converters: are not where its wavelength changes")
    counted = totals(problem, plan, with_km="km" in plan["summary"])
    if (budget := plan.get("options", {}).get("converter_budget")) is not None:
        used = counted["summary"]["converters"]
        if used > check_converter_budget(budget, "options.converter_budget"):
            yield Violation("total", f"options.converter_budget: is {budget:,}, but the plan has {used:,}")
    for key, actual in counted.pop("summary").items():
        stated = plan["summary"].get(key, actual)
        if (round(stated, 6) if isinstance(stated, float) else stated) != round(actual, 6):
            yield Violation(
                "total", f"summary.{key}: says {shown(stated)}, but the lightpaths give {shown(actual)}"
            )
    for key, detail in counted.items():
        if plan.get(key, detail) != detail:
            yield Violation("total", f"{key}: differs from what the lightpaths give")


def totals(problem: Problem, plan: Mapping[str, Any], *, with_km: bool) -> dict[str, Any]:
    """The summary, the loads and the converters by node, counted from sound routes."""
    scenario, loads = problem.scenario, [0] * problem.fiber_count
    converters: Counter[str] = Counter()
    highest = 0
    links: list[int] = []
    #: The first and the last slot of each block that backups hold on a fiber.
    blocks: list[set[tuple[int, int]]] = [set() for _ in loads]
    for _, place, lightpath in paths_of(plan["lightpaths"]):
        waves, slots = lightpath["wavelengths"], lightpath.get("slots", 1)
        links += lightpath["links"]
        if place.endswith("backup"):
            for fiber, first in zip(fibers_used(scenario, lightpath), waves, strict=True):
                blocks[fiber].add((first, first + slots - 1))
        else:
            for fiber in fibers_used(scenario, lightpath):
                loads[fiber] += slots
        if (top := max(waves) + slots - 1) > highest:
            highest = top
        if changes := _converters(lightpath):
            converters.update(changes)
    reserved = list(map(_covered, blocks))
    summary: dict[str, Any] = {"wavelengths": highest, "hops": len(links), "converters": converters.total()}
    summary |= {
        "reserved": sum(reserved),
        "carried": len(plan["lightpaths"]),
        **_of_transponders(problem, plan),
    }
    if with_km:
        lengths = link_lengths(scenario)
        summary["km"] = sum(lengths[link] for link in links)
    return {
        "summary": summary,
        "loads": list(map(sum, zip(loads, reserved, strict=True))),
        "converters_by_node": dict(converters),
        "long_links": list(Reach(scenario, problem.routes).long_links()) if scenario.has_cost else [],
    }


def attained_by(problem: Problem, plan: Mapping[str, Any]) -> Attained:
    """For a valid plan."""
    lightpaths, summary = plan["lightpaths"], {"wavelengths": plan["summary"]["wavelengths"]}
    with_modes = sum(["mode" in each for each in lightpaths]) if problem.volumes else 0
    return problem.attained(summary | _of_transponders(problem, plan), len(lightpaths), with_modes)


def _of_transponders(problem: Problem, plan: Mapping[str, Any]) -> dict[str, Any]:
    scenario = problem.scenario
    if not scenario.has_cost:
        return {}
    runs: Counter[str | None] = Counter()
    regenerators = 0
    for _, _, path in paths_of(plan["lightpaths"]):
        regenerators += (count := len(path.get("regenerators", ())))
        runs[path.get("mode")] += 1 + count
    cost = sum([count * run_cost(scenario.mode_named(name)) for name, count in runs.items()])
    figures = {"regenerators": regenerators, "cost": from_millionths(cost)}
    if problem.volumes:
        given = capacities(problem, plan)
        figures["carried_gbps"] = from_millionths(
            sum([min(given[at], gbps) for at, gbps in scenario.volumes.items()])
        )
    return figures


def _covered(blocks: set[tuple[int, int]]) -> int:
    count = top = 0
    for first, last in sorted(blocks):
        if last > top:
            count, top = count + last - (first - 1 if first > top else top), last
    return count


def _converters(lightpath: Mapping[str, Any]) -> list[str]:
    waves = lightpath["wavelengths"]
    if waves.count(waves[0]) == len(waves):
        return []
    changes = [lightpath["path"][hop + 1] for hop in range(len(waves) - 1) if waves[hop] != waves[hop + 1]]
    regenerators = lightpath.get("regenerators")
    return [node for node in changes if node not in regenerators] if regenerators else changes
