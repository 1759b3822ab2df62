"""The bill of materials: the transponders and regenerators that each node needs, by mode."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from wavelane.formats.spreadsheet import csv_bytes
from wavelane.model.modes import from_millionths, run_cost
from wavelane.model.scenario import Scenario

COLUMNS = ("node", "mode", "transponders", "regenerators", "cost")


def material_rows(scenario: Scenario, plan: Mapping[str, Any]) -> list[tuple[str | float, ...]]:
    """In the scenario's order, and then the total. A regenerator costs as much as two transponders."""
    ends, inner = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
    for lightpath in plan["lightpaths"]:
        mode = lightpath.get("mode", "")
        for path in filter(None, (lightpath, lightpath.get("backup"))):
            ends.update([(lightpath["source"], mode), (lightpath["target"], mode)])
            inner.update([(node, mode) for node in path.get("regenerators", ())])
    prices = {"": run_cost(None) // 2} | {mode.name: run_cost(mode) // 2 for mode in scenario.modes}
    costs = {
        (node.name, mode): count * price
        for node in scenario.nodes
        for mode, price in prices.items()
        if (count := ends[node.name, mode] + 2 * inner[node.name, mode])
    }
    return [
        *[(*place, ends[place], inner[place], from_millionths(cost)) for place, cost in costs.items()],
        ("total", "", ends.total(), inner.total(), from_millionths(sum(costs.values()))),
    ]


def materials_csv(scenario: Scenario, plan: Mapping[str, Any]) -> str:
    return csv_bytes([COLUMNS, *material_rows(scenario, plan)]).decode()
