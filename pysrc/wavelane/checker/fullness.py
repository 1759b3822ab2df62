"""A lightpath that is said to meet a full cut, or to lack a common wavelength or a free block, truly does."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from wavelane.checker.connections import Pair
from wavelane.checker.lightpaths import fibers_used, paths_of
from wavelane.checker.problem import Problem
from wavelane.checker.violation import Violation
from wavelane.model.routes import pair_of
from wavelane.model.wording import counted


def fullness_violations(problem: Problem, plan: Mapping[str, Any]) -> Iterator[Violation]:
    claims = [
        (at, each)
        for at, each in enumerate(plan.get("unrouted", ()))
        if each.get("cause") in ("cut", "wavelength", "block")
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
        if (node.converts and problem.choices["conversion"] == "full")
        or (node.regenerates and problem.scenario.has_cost)
    }
    widths = _widths_left_out(problem, plan) if problem.scenario.is_flexible else {}

    block_starts = cache(_block_starts)

    @cache
    def reached_from(source: str, slots: int) -> dict[str, int]:
        reached, waiting = {source: -1}, [source]
        while waiting:
            node = waiting.pop()
            for end, _, free in exits[node]:
                if new := reached[node] & block_starts(free, slots) & ~reached.get(end, 0):
                    reached[end] = -1 if end in converting else reached.get(end, 0) | new
                    waiting.append(end)
        return reached

    for at, entry in claims:
        source, target, cut = entry["source"], entry["target"], entry.get("cut", -1)
        if entry["cause"] != "cut":
            is_block = entry["cause"] == "block"
            slots = (
                widths.get((pair_of(problem.scenario, source, target), "gbps" in entry), 1) if is_block else 1
            )
            if source not in exits or target in reached_from(source, slots):
                lack = f"a free block of {counted(slots, 'slot')}" if is_block else "a common wavelength"
                yield Violation("unrouted", f"unrouted[{at}]: is said to lack {lack}, but there is one")
        elif not 0 <= cut < len(cuts) or source not in sides[cut] or target in sides[cut]:
            yield Violation(
                "unrouted",
                f"unrouted[{at}]: names no full cut that has its source inside and its target outside",
            )


def _widths_left_out(problem: Problem, plan: Mapping[str, Any]) -> dict[tuple[Pair, bool], int]:
    """For each pair's lightpaths, and for its volumes. An entry may speak of any of them, so the widest counts."""
    lacking: Counter[tuple[Pair, int]] = Counter()
    for wanted, count in problem.wanted.items():
        lacking[wanted.pair, wanted.slots] += 0 if wanted.mode else count
    for each in plan["lightpaths"]:
        lacking[pair_of(problem.scenario, each["source"], each["target"]), each.get("slots", 1)] -= (
            "mode" not in each
        )
    widths: defaultdict[tuple[Pair, bool], int] = defaultdict(int)
    for pair, slots in +lacking:
        widths[pair, False] = max(widths[pair, False], slots)
    for volume in problem.volumes.values():
        narrowest = min([way.slots for way in volume.ways], default=1)
        widths[volume.kind.pair, True] = max(widths[volume.kind.pair, True], narrowest)
    return widths


def _block_starts(free: int, slots: int) -> int:
    while slots > 1:
        free, slots = free & free >> slots // 2, slots - slots // 2
    return free


def _free_exits(problem: Problem, plan: Mapping[str, Any]) -> dict[str, list[tuple[str, int, int]]]:
    """For each node: a neighbor, the link to it, and a bit for each wavelength that is free that way."""
    scenario, per_link = problem.scenario, problem.fibers_per_link
    # No route that crosses a limited link unconverted can use a higher wavelength than this.
    last = max(filter(None, scenario.link_channels), default=0)
    held = [
        sum({1 << each - 1 for each in link.unavailable}) for link in scenario.links for _ in range(per_link)
    ]
    for _, _, path in paths_of(plan["lightpaths"]):
        block = (1 << min(path.get("slots", 1), last)) - 1
        for fiber, first in zip(fibers_used(scenario, path), path["wavelengths"], strict=True):
            held[fiber] |= block << first - 1 if first <= last else 0
    exits: dict[str, list[tuple[str, int, int]]] = {node.name: [] for node in scenario.nodes}
    for at, (link, channels) in enumerate(zip(scenario.links, scenario.link_channels, strict=True)):
        for fiber, start, end in (
            (per_link * at, link.source, link.target),
            (per_link * at + per_link - 1, link.target, link.source),
        ):
            exits[start].append((end, at, ((1 << channels) - 1 if channels else -1) & ~held[fiber]))
    return exits
