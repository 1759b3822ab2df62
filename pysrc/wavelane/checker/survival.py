"""Each lightpath that has a backup survives every single failure."""

from collections.abc import Iterator, Mapping
from typing import Any

from wavelane.checker.connections import Failure, named
from wavelane.checker.lightpaths import fibers_used
from wavelane.checker.problem import Problem
from wavelane.checker.violation import Violation
from wavelane.model.errors import shown


def survival_violations(problem: Problem, plan: Mapping[str, Any]) -> Iterator[Violation]:
    scenario, lightpaths = problem.scenario, plan["lightpaths"]
    failures: list[Failure] = [*range(len(scenario.links)), *(node.name for node in scenario.nodes)]
    bits = {failure: 1 << at for at, failure in enumerate(failures)}
    #: A bit for each failure that switches the lightpath to its backup.
    switching: dict[int, int] = {}
    #: For each fiber and wavelength, the lightpaths whose backups hold it.
    holders: list[dict[int, list[int]]] = [{} for _ in range(problem.fiber_count)]
    for index, lightpath in enumerate(lightpaths):
        if backup := lightpath.get("backup"):
            risks = [*lightpath["links"], *(lightpath["path"][1:-1] if problem.nodes_fail else ())]
            for failure in filter({*backup["links"], *backup["path"]}.__contains__, risks):
                yield Violation(
                    "survival", f"lightpaths[{index}]: is lost when {named(failure)} fails, with its backup"
                )
            switching[index] = sum([bits[failure] for failure in risks])
            for fiber, wavelength in zip(fibers_used(scenario, backup), backup["wavelengths"], strict=True):
                holders[fiber].setdefault(wavelength, []).append(index)
    for fiber, slots in enumerate(holders):
        for wavelength, indexes in slots.items():
            claiming = 0
            for index in indexes:
                if both := claiming & switching[index]:
                    at = both.bit_length() - 1
                    other = next(each for each in indexes if switching[each] >> at & 1)
                    yield Violation(
                        "survival",
                        f"lightpaths[{other}] and lightpaths[{index}] both need wavelength {shown(wavelength)} "
                        f"on link {fiber // problem.fibers_per_link} when {named(failures[at])} fails",
                    )
                claiming |= switching[index]
