"""Which demands are the same, and which nodes can reach each other."""

from wavelane.model.errors import shown
from wavelane.model.scenario import Scenario

Pair = tuple[str, str]
#: A link by its position, or a node by its name.
Failure = int | str


def named(failure: Failure) -> str:
    return f"link {shown(failure)}" if isinstance(failure, int) else f"node {shown(failure)}"


def between(ends: Pair) -> str:
    return f"{shown(ends[0])} to {shown(ends[1])}"


def parts_of(scenario: Scenario, failure: Failure | None = None) -> dict[str, str]:
    """For each node, one node that stands for its part of the network."""
    neighbors: dict[str, list[str]] = {node.name: [] for node in scenario.nodes}
    for index, link in enumerate(scenario.links):
        if failure not in (index, link.source, link.target):
            neighbors[link.source].append(link.target)
            neighbors[link.target].append(link.source)
    parts: dict[str, str] = {}
    for root in neighbors:
        waiting = [root]
        while waiting:
            if (node := waiting.pop()) not in parts:
                parts[node] = root
                waiting += neighbors[node]
    return parts
