"""What each node must be set up to do: a row for each lightpath that starts, ends or passes there."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from wavelane.formats.spreadsheet import csv_bytes
from wavelane.model.scenario import Scenario

_SIDE = ("link", "wavelength", "THz")
COLUMNS = (
    *("node", "action", "lightpath", "path"),
    *("from", *(f"in {name}" for name in _SIDE)),
    *("to", *(f"out {name}" for name in _SIDE)),
)
_ACTIONS = ("add", "drop", "pass", "convert", "regenerate")
#: A lightpath's number, which of its paths this is, that path, and the node's position on it.
Visit = tuple[int, str, Mapping[str, Any], int]


def block_columns(scenario: Scenario) -> dict[str, Callable[[Mapping[str, Any]], Any]]:
    """What a lightpath has on a flexible grid, by the title of its column."""
    columns: dict[str, Callable[[Mapping[str, Any]], Any]] = {}
    if scenario.is_flexible:
        columns["slots"] = lambda lightpath: lightpath.get("slots", 1)
        columns["GHz"] = lambda lightpath: lightpath.get("slots", 1) * scenario.spacing_ghz
    if scenario.volumes:
        columns["mode"] = lambda lightpath: lightpath.get("mode", "")
        columns["Gb/s"] = lambda lightpath: lightpath.get("gbps", "")
    return columns


def work_order_rows(scenario: Scenario, plan: Mapping[str, Any]) -> Iterator[Sequence[object]]:
    """The header and the rows, from a plan's JSON document. Nodes come in the scenario's order."""
    thz, columns = cache(scenario.frequency_thz), block_columns(scenario)
    widths = [each.get("slots", 1) for each in plan["lightpaths"]]
    blocks = [[cell_of(each) for cell_of in columns.values()] for each in plan["lightpaths"]]

    def side(path: Mapping[str, Any], hop: int, neighbor: int, slots: int) -> tuple[object, ...]:
        if not 0 <= hop < len(path["links"]):
            return "", "", "", ""
        wavelength = path["wavelengths"][hop]
        return path["path"][neighbor], path["links"][hop], wavelength, thz(wavelength, slots)

    yield *COLUMNS, *columns
    for (node, action), visits in _visits(scenario, plan).items():
        for number, kind, path, at in visits:
            slots = widths[number - 1]
            sides = *side(path, at - 1, at - 1, slots), *side(path, at, at + 1, slots)
            yield node, action, number, kind, *sides, *blocks[number - 1]


def work_order_csv(scenario: Scenario, plan: Mapping[str, Any]) -> str:
    return csv_bytes(work_order_rows(scenario, plan)).decode()


def work_order_length(plan: Mapping[str, Any]) -> int:
    return sum(len(path["path"]) for _, _, path in _paths(plan))


def _paths(plan: Mapping[str, Any]) -> Iterator[tuple[int, str, Mapping[str, Any]]]:
    for number, lightpath in enumerate(plan["lightpaths"], start=1):
        yield number, "working", lightpath
        if "backup" in lightpath:
            yield number, f"{lightpath['protection']} backup", lightpath["backup"]


def _visits(scenario: Scenario, plan: Mapping[str, Any]) -> dict[tuple[str, str], list[Visit]]:
    visits: dict[tuple[str, str], list[Visit]] = {
        (node.name, action): [] for node in scenario.nodes for action in _ACTIONS
    }
    for number, kind, path in _paths(plan):
        waves = path["wavelengths"]
        inner = ["pass" if waves[at - 1] == waves[at] else "convert" for at in range(1, len(waves))]
        for node in path.get("regenerators", ()):
            inner[path["path"].index(node) - 1] = "regenerate"
        for at, place in enumerate(zip(path["path"], ["add", *inner, "drop"], strict=True)):
            visits[place].append((number, kind, path, at))
    return visits
