"""Each lightpath that has a backup survives every single failure."""

from collections.abc import Iterator, Mapping
from heapq import heappop, heappush
from typing import Any

from wavelane.checker.lightpaths import fibers_used
from wavelane.checker.problem import Problem
from wavelane.checker.violation import Violation
from wavelane.model.errors import shown
from wavelane.model.routes import hazard_name


def survival_violations(problem: Problem, plan: Mapping[str, Any]) -> Iterator[Violation]:
    scenario, lightpaths = problem.scenario, plan["lightpaths"]
    routes, names = problem.routes, [node.name for node in scenario.nodes]
    failures = list(routes.hazards(range(len(scenario.links)), names))
    bits = {failure: 1 << at for at, failure in enumerate(failures)}
    of_link = [sum([bits[each] for each in routes.hazards([link])]) for link in range(len(scenario.links))]
    of_node = {name: bits["node", name] for name in names}

    def hitting(path: Mapping[str, Any]) -> int:
        mask = sum([of_node[name] for name in path["path"][1:-1]]) if problem.nodes_fail else 0
        for link in path["links"]:
            mask |= of_link[link]
        return mask

    #: A bit for each failure that switches the lightpath to its backup.
    switching: dict[int, int] = {}
    #: For each fiber and wavelength, the lightpaths whose backups start there.
    holders: list[dict[int, list[int]]] = [{} for _ in range(problem.fiber_count)]
    for index, lightpath in enumerate(lightpaths):
        if backup := lightpath.get("backup"):
            switching[index] = hitting(lightpath)
            common = switching[index] & hitting(backup)
            while common:
                common ^= bits[failure := failures[common.bit_length() - 1]]
                yield Violation(
                    "survival",
                    f"lightpaths[{index}]: is lost when {hazard_name(failure)} fails, with its backup",
                )
            for fiber, wavelength in zip(fibers_used(scenario, backup), backup["wavelengths"], strict=True):
                holders[fiber].setdefault(wavelength, []).append(index)
    unit = "slot" if scenario.is_flexible else "wavelength"
    for fiber, starts in enumerate(holders):
        #: The blocks that have started and not ended: where each ends, and its lightpath. No failure needs two.
        running: list[tuple[int, int]] = []
        claiming = 0
        for first in sorted([first for first in starts if scenario.is_flexible or len(starts[first]) > 1]):
            while running and running[0][0] <= first:
                claiming ^= switching[heappop(running)[1]]
            for index in starts[first]:
                if both := claiming & switching[index]:
                    at = both.bit_length() - 1
                    other = next(each for _, each in running if switching[each] >> at & 1)
                    yield Violation(
                        "survival",
                        f"lightpaths[{other}] and lightpaths[{index}] both need {unit} {shown(first)} "
                        f"on link {fiber // problem.fibers_per_link} when {hazard_name(failures[at])} fails",
                    )
                else:
                    claiming |= switching[index]
                    heappush(running, (first + lightpaths[index].get("slots", 1), index))
