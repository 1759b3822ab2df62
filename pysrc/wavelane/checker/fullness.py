"""A lightpath that is said to meet a full cut, or to lack a common wavelength, truly does."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from wavelane.checker.lightpaths import fibers_used, paths_of
from wavelane.checker.problem import Problem
from wavelane.checker.violation import Violation


def fullness_violations(problem: Problem, plan: Mapping[str, Any]) -> Iterator[Violation]:
    claims = [
        (at, each)
        for at, each in enumerate(plan.get("unrouted", ()))
        if each.get("cause") in ("cut", "wavelength")
    ]
    cuts = plan.get("full_cuts", ())
    if not claims and not cuts:
        return
    exits = _free_exits(problem, plan)
    sides = [set(cut["side"]) for cut in cuts]
    for at, (cut, side) in enumerate(zip(cuts, sides, strict=True)):
        leaving = {link: free for node in side for end, link, free in exits.get(node, ()) if end not in side}
        if not side <= exits.keys() or sorted(leaving) != sorted(cut["links"]) or any(leaving.values()):
            yield Violation(
                "unrouted", f"full_cuts[{at}]: does not list the links that leave its side, all of them full"
            )
    converting = {
        node.name
        for node in problem.scenario.nodes
        if node.converts and problem.choices["conversion"] == "full"
    }

    @cache
    def reached_from(source: str) -> dict[str, int]:
        reached, waiting = {source: -1}, [source]
        while waiting:
            node = waiting.pop()
            for end, _, free in exits[node]:
                if new := reached[node] & free & ~reached.get(end, 0):
                    reached[end] = -1 if end in converting else reached.get(end, 0) | new
                    waiting.append(end)
        return reached

    for at, entry in claims:
        source, target, cut = entry["source"], entry["target"], entry.get("cut", -1)
        if entry["cause"] == "wavelength":
            if source not in exits or target in reached_from(source):
                yield Violation(
                    "unrouted", f"unrouted[{at}]: is said to lack a common wavelength, but there is one"
                )
        elif not 0 <= cut < len(cuts) or source not in sides[cut] or target in sides[cut]:
            yield Violation(
                "unrouted",
                f"unrouted[{at}]: names no full cut that has its source inside and its target outside",
            )


def _free_exits(problem: Problem, plan: Mapping[str, Any]) -> dict[str, list[tuple[str, int, int]]]:
    """For each node: a neighbor, the link to it, and a bit for each wavelength that is free that way."""
    scenario, per_link = problem.scenario, problem.fibers_per_link
    held = [set(link.unavailable) for link in scenario.links for _ in range(per_link)]
    for _, _, path in paths_of(plan["lightpaths"]):
        for fiber, wavelength in zip(fibers_used(scenario, path), path["wavelengths"], strict=True):
            held[fiber].add(wavelength)
    # No route that crosses a limited link unconverted can use a higher wavelength than this.
    last = max(filter(None, scenario.link_channels), default=0)
    exits: dict[str, list[tuple[str, int, int]]] = {node.name: [] for node in scenario.nodes}
    for at, (link, channels) in enumerate(zip(scenario.links, scenario.link_channels, strict=True)):
        for fiber, start, end in (
            (per_link * at, link.source, link.target),
            (per_link * at + per_link - 1, link.target, link.source),
        ):
            taken = sum([1 << each - 1 for each in held[fiber] if each <= last])
            exits[start].append((end, at, ((1 << channels) - 1 if channels else -1) & ~taken))
    return exits
