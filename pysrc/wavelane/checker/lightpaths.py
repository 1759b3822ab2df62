"""Each lightpath is a loop-free path over real links, and no two share a wavelength on a fiber."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from itertools import filterfalse
from typing import Any

from wavelane.checker.problem import Problem
from wavelane.checker.violation import Violation
from wavelane.model.errors import shown
from wavelane.model.routes import pair_of
from wavelane.model.scenario import Scenario
from wavelane.model.wording import counted

Record = Mapping[str, Any]


def paths_of(lightpaths: Sequence[Record]) -> Iterator[tuple[int, str, Record]]:
    """Each working path and each backup, with its lightpath's position and its own place."""
    for index, lightpath in enumerate(lightpaths):
        yield index, f"lightpaths[{index}]", lightpath
        if "backup" in lightpath:
            ends = {"source": lightpath["source"], "target": lightpath["target"]}
            signal = {"slots": lightpath.get("slots", 1), "mode": lightpath.get("mode")}
            yield index, f"lightpaths[{index}].backup", {**lightpath["backup"], **ends, **signal}


def protection_of(problem: Problem, lightpath: Record) -> str:
    """What its backup is held to: what its label says, or else the most that its pair asks for."""
    if "backup" not in lightpath:
        return "none"
    if (label := lightpath.get("protection")) in ("dedicated", "shared"):
        return str(label)
    pair = pair_of(problem.scenario, lightpath["source"], lightpath["target"])
    return "dedicated" if (pair, "dedicated") in problem.protections else "shared"


def route_violations(scenario: Scenario, lightpaths: Sequence[Record]) -> Iterator[tuple[int, Violation]]:
    hops = {(at, link.source, link.target) for at, link in enumerate(scenario.links)}
    hops |= {(at, target, source) for at, source, target in hops}
    for index, place, path in paths_of(lightpaths):
        for kind, problem in _route_problems(scenario, hops, path):
            yield index, Violation(kind, f"{place}: {problem}")


def _route_problems(
    scenario: Scenario, hops: set[tuple[int, str, str]], lightpath: Record
) -> Iterator[tuple[str, str]]:
    path, links, wavelengths = lightpath["path"], lightpath["links"], lightpath["wavelengths"]
    if not links or len(path) != len(links) + 1 or len(wavelengths) != len(links):
        counts = f"{len(path)} nodes, {len(links)} links and {len(wavelengths)} wavelengths"
        yield "lengths", f"has {counts}; it needs a link and a wavelength for each hop"
        return
    if (path[0], path[-1]) != (lightpath["source"], lightpath["target"]):
        ends = f"{shown(lightpath['source'])} to {shown(lightpath['target'])}"
        yield "ends", f"its path runs from {shown(path[0])} to {shown(path[-1])}, not from {ends}"
    if len(set(path)) < len(path):
        first: dict[str, int] = {}
        repeated = next(name for at, name in enumerate(path) if first.setdefault(name, at) != at)
        yield "loop", f"visits {shown(repeated)} twice"
    for position, start, end in filterfalse(hops.__contains__, zip(links, path, path[1:], strict=False)):
        if 0 <= position < len(scenario.links):
            yield "link", f"link {position} does not join {shown(start)} and {shown(end)}"
        else:
            yield "link", f"there is no link {shown(position)}"
    if min(wavelengths) < 1:
        yield "wavelength", f"uses wavelength {shown(min(wavelengths))}, but wavelengths count from 1"


def fibers_used(scenario: Scenario, route: Record) -> list[int]:
    if scenario.traffic == "duplex":
        return list(route["links"])
    return [
        2 * link + (scenario.links[link].source != start)
        for link, start in zip(route["links"], route["path"], strict=False)
    ]


def clash_violations(problem: Problem, plan: Record, skip: set[int]) -> Iterator[Violation]:
    """Only shared backups may hold a slot together; `survival.py` checks that no failure needs two."""
    holders: list[dict[int, str]] = [{} for _ in range(problem.fiber_count)]
    sharing = set()
    #: On a flexible grid, the blocks on each fiber.
    blocks: list[list[tuple[int, int, str, int, Record]]] = [[] for _ in holders]
    is_flexible = problem.scenario.is_flexible
    for index, place, path in paths_of(plan["lightpaths"]):
        if index in skip:
            continue
        if place.endswith("backup") and protection_of(problem, plan["lightpaths"][index]) == "shared":
            sharing.add(place)
        for hop, fiber in enumerate(fibers_used(problem.scenario, path)):
            wavelength = path["wavelengths"][hop]
            if is_flexible:
                blocks[fiber].append((wavelength, wavelength + path.get("slots", 1), place, hop, path))
                continue
            holder = holders[fiber].setdefault(wavelength, place)
            if holder != place and not (holder in sharing and place in sharing):
                yield _clash(holder, place, "wavelength", path, hop)
    for on_fiber in blocks:
        #: Where the blocks so far end, and whose the last is: among all, and among those that are not shared.
        of_all = of_own = 0, ""
        for start, end, place, hop, path in sorted(on_fiber):
            taken, holder = of_own if place in sharing else of_all
            if start < taken:
                yield _clash(holder, place, "slot", path, hop)
            of_all, of_own = (
                max(of_all, (end, place)),
                of_own if place in sharing else max(of_own, (end, place)),
            )


def _clash(holder: str, place: str, unit: str, path: Record, hop: int) -> Violation:
    start, end = path["path"][hop : hop + 2]
    return Violation(
        "clash",
        f"{holder} and {place} both hold {unit} {shown(path['wavelengths'][hop])} "
        f"on link {path['links'][hop]} ({shown(start)} to {shown(end)})",
    )


def conversion_violations(problem: Problem, plan: Record) -> Iterator[Violation]:
    nowhere = problem.choices["conversion"] == "none"
    fixed = {node.name for node in problem.scenario.nodes if nowhere or not node.converts}
    for _, place, lightpath in paths_of(plan["lightpaths"] if fixed else ()):
        waves = lightpath["wavelengths"]
        for node, before, after in zip(lightpath["path"][1:], waves, waves[1:], strict=False):
            if before != after and node in fixed and node not in lightpath.get("regenerators", ()):
                yield Violation(
                    "conversion",
                    f"{place}: changes from wavelength {shown(before)} to {shown(after)} "
                    f"at {shown(node)}, which cannot convert",
                )


def channel_violations(problem: Problem, plan: Record) -> Iterator[Violation]:
    scenario = problem.scenario
    if not {"channels", "unavailable"} & set(scenario.restrictions):
        return
    unavailable = [sorted(link.unavailable) for link in scenario.links]
    unit, units = ("slot", "slot") if scenario.is_flexible else ("wavelength", "channel")
    for _, place, path in paths_of(plan["lightpaths"]):
        beyond = path.get("slots", 1) - 1
        for link, first in zip(path["links"], path["wavelengths"], strict=True):
            last, shut = first + beyond, unavailable[link]
            if last > (channels := scenario.link_channels[link] or last):
                uses = f"{place}: uses {unit} {shown(last)} on link {link}"
                yield Violation("channels", f"{uses}, which has {counted(channels, units)}")
            elif shut and first <= shut[-1] and (slot := shut[bisect_left(shut, first)]) <= last:
                yield Violation(
                    "unavailable", f"{place}: uses {unit} {slot} on link {link}, where it is unavailable"
                )
