"""The scenarios over which algorithms are ranked. A seed makes the same ones everywhere."""

from dataclasses import replace
from random import Random
from typing import Any

from wavelane.examples.generators import topology, with_traffic
from wavelane.model.scenario import Scenario
from wavelane.planning.options import Options

#: Topology, its size, the kind of traffic and the lightpaths. Small, so that a ranking takes seconds.
_RECIPES: tuple[tuple[str, dict[str, Any], str, int], ...] = (
    ("ring", {"nodes": 8}, "random", 30),
    ("grid", {"rows": 3, "columns": 4}, "random", 50),
    ("torus", {"rows": 3, "columns": 3}, "gravity", 50),
    ("mesh", {"nodes": 8}, "gravity", 40),
    ("mesh", {"nodes": 10}, "random", 50),
    ("mesh", {"nodes": 12, "degree": 4}, "gravity", 60),
    ("mesh", {"nodes": 14}, "random", 70),
    ("mesh", {"nodes": 16, "degree": 4}, "random", 80),
)


def seeded_set(options: Options) -> tuple[list[Scenario], Options]:
    """The scenarios for the options' seed, and the options for them: their links have no kilometers."""
    random = Random(options.seed)
    scenarios = []
    for kind, size, traffic, lightpaths in _RECIPES:
        seed = random.randrange(2**31)
        network = topology(kind, **size, seed=seed)
        scenarios.append(with_traffic(network, traffic, lightpaths=lightpaths, seed=seed))
    return scenarios, replace(options, objective="hops", reach=None)
