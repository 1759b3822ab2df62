"""Time and memory on seeded random meshes, each in a process of its own."""

from collections import Counter
from random import Random

import wavelane
from scripts.benchmarks.instances import in_new_process, peak_megabytes, timed
from wavelane.cli.table import Cell, table
from wavelane.generators import topology

_SIZES = ((50, 2_000), (150, 6_000), (300, 12_000), (500, 20_000))


def scaling(time_limit: float) -> str:
    rows = [in_new_process(_measure, *size, time_limit) for size in _SIZES]
    return table(("Nodes", "Links", "Lightpaths", "W", "Bound", "Hops", "Bound", "Seconds", "Peak MB"), rows)


def _measure(nodes: int, lightpaths: int, time_limit: float) -> list[Cell]:
    mesh, random = topology("mesh", nodes=nodes, degree=4, seed=1), Random(1)
    names = [node.name for node in mesh.nodes]
    pairs = Counter(tuple(random.sample(names, 2)) for _ in range(lightpaths))
    demands = tuple(wavelane.Demand(source, target, count) for (source, target), count in pairs.items())
    scenario = wavelane.Scenario(mesh.nodes, mesh.links, demands)
    plan, seconds = timed(lambda: wavelane.solve(scenario, time_limit=time_limit))
    figures = [
        plan.summary.wavelengths,
        plan.bounds["wavelengths"].value,
        plan.length,
        plan.bounds["hops"].value,
    ]
    return [nodes, len(mesh.links), lightpaths, *figures, seconds, peak_megabytes()]
