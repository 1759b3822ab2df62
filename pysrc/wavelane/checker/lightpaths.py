"""Each lightpath is a loop-free path over real links, and no two share a wavelength on a fiber."""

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
            yield index, f"lightpaths[{index}].backup", {**lightpath["backup"], **ends}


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
    for index, place, path in paths_of(plan["lightpaths"]):
        if index in skip:
            continue
        if place.endswith("backup") and protection_of(problem, plan["lightpaths"][index]) == "shared":
            sharing.add(place)
        for hop, fiber in enumerate(fibers_used(problem.scenario, path)):
            wavelength = path["wavelengths"][hop]
            holder = holders[fiber].setdefault(wavelength, place)
            if holder != place and not (holder in sharing and place in sharing):
                start, end = path["path"][hop : hop + 2]
                yield Violation(
                    "clash",
                    f"{holder} and {place} both hold wavelength {shown(wavelength)} "
                    f"on link {path['links'][hop]} ({shown(start)} to {shown(end)})",
                )


def conversion_violations(problem: Problem, plan: Record) -> Iterator[Violation]:
    nowhere = problem.choices["conversion"] == "none"
    fixed = {node.name for node in problem.scenario.nodes if nowhere or not node.converts}
    for _, place, lightpath in paths_of(plan["lightpaths"] if fixed else ()):
        waves = lightpath["wavelengths"]
        for node, before, after in zip(lightpath["path"][1:], waves, waves[1:], strict=False):
            if before != after and node in fixed:
                yield Violation(
                    "conversion",
                    f"{place}: changes from wavelength {shown(before)} to {shown(after)} "
                    f"at {shown(node)}, which cannot convert",
                )


def channel_violations(problem: Problem, plan: Record) -> Iterator[Violation]:
    scenario = problem.scenario
    if not {"channels", "unavailable"} & set(scenario.restrictions):
        return
    unavailable = [set(link.unavailable) for link in scenario.links]
    for _, place, path in paths_of(plan["lightpaths"]):
        for link, wavelength in zip(path["links"], path["wavelengths"], strict=True):
            uses = f"{place}: uses wavelength {shown(wavelength)} on link {link}"
            if wavelength > (channels := scenario.link_channels[link] or wavelength):
                yield Violation("channels", f"{uses}, which has {counted(channels, 'channel')}")
            elif wavelength in unavailable[link]:
                yield Violation("unavailable", f"{uses}, where it is unavailable")
