"""Every figure that a plan states is the one that its lightpaths give."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from wavelane.checker.lightpaths import fibers_used, paths_of
from wavelane.checker.violation import Violation
from wavelane.model.choices import check_converter_budget
from wavelane.model.errors import shown
from wavelane.model.geography import link_lengths
from wavelane.model.scenario import Scenario


def total_violations(scenario: Scenario, plan: Mapping[str, Any]) -> Iterator[Violation]:
    for _, place, lightpath in paths_of(plan["lightpaths"]):
        if "converters" in lightpath and lightpath["converters"] != _converters(lightpath):
            yield Violation("total", f"{place}.converters: are not where its wavelength changes")
    counted = totals(scenario, plan, with_km="km" in plan["summary"])
    if (budget := plan.get("options", {}).get("converter_budget")) is not None:
        used = counted["summary"]["converters"]
        if used > check_converter_budget(budget, "options.converter_budget"):
            yield Violation("total", f"options.converter_budget: is {budget:,}, but the plan has {used:,}")
    for key, actual in counted.pop("summary").items():
        if (stated := plan["summary"].get(key, actual)) != actual:
            yield Violation(
                "total", f"summary.{key}: says {shown(stated)}, but the lightpaths give {shown(actual)}"
            )
    for key, detail in counted.items():
        if plan.get(key, detail) != detail:
            yield Violation("total", f"{key}: differs from what the lightpaths give")


def totals(scenario: Scenario, plan: Mapping[str, Any], *, with_km: bool) -> dict[str, Any]:
    """The summary, the loads and the converters by node, counted from sound routes."""
    loads = [0] * (len(scenario.links) * (2 if scenario.traffic == "directed" else 1))
    converters: Counter[str] = Counter()
    highest = 0
    links: list[int] = []
    reserved: set[tuple[int, int]] = set()
    for _, place, lightpath in paths_of(plan["lightpaths"]):
        waves = lightpath["wavelengths"]
        links += lightpath["links"]
        if place.endswith("backup"):
            reserved.update(zip(fibers_used(scenario, lightpath), waves, strict=True))
        else:
            for fiber in fibers_used(scenario, lightpath):
                loads[fiber] += 1
        highest = max(highest, *waves)
        if changes := _converters(lightpath):
            converters.update(changes)
    for fiber, _ in reserved:
        loads[fiber] += 1
    summary = {"wavelengths": highest, "hops": len(links), "converters": converters.total()}
    summary |= {"reserved": len(reserved), "carried": len(plan["lightpaths"])}
    if with_km:
        lengths = link_lengths(scenario)
        summary["km"] = sum(lengths[link] for link in links)
    return {"summary": summary, "loads": loads, "converters_by_node": dict(converters)}


def _converters(lightpath: Mapping[str, Any]) -> list[str]:
    waves = lightpath["wavelengths"]
    if waves.count(waves[0]) == len(waves):
        return []
    return [lightpath["path"][hop + 1] for hop in range(len(waves) - 1) if waves[hop] != waves[hop + 1]]
