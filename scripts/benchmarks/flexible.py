"""Reach, widths and Gb/s, each beside the usual baseline: k shortest paths with first fit."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from random import Random

import wavelane
from scripts.benchmarks.instances import timed
from scripts.site.gallery import gallery
from wavelane.cli.table import Cell, table
from wavelane.examples.mode_tables import MODE_TABLES

_WIDTHS = (3, 4, 4, 6, 6, 8, 12)
#: The gallery's germany50 has a lightpath for each unit of its traffic.
_GBPS_PER_UNIT = (1, 40)


def cases() -> Iterator[tuple[str, wavelane.Scenario]]:
    for name, reach in (("nsfnet", 3_000), ("eon", 1_800)):
        yield f"{name}, reach {reach:,} km", replace(wavelane.load(name), reach_km=reach)
    for name in ("nsfnet", "eon", "cost239"):
        scenario, random = wavelane.load(name), Random(1)
        demands = tuple(replace(each, slots=random.choice(_WIDTHS)) for each in scenario.demands)
        yield f"{name}, widths", replace(scenario, demands=demands)
    germany50 = next(each for _, _, each in gallery() if each.name == "germany50")
    for rate in _GBPS_PER_UNIT:
        demands = tuple(
            replace(each, lightpaths=1, gbps=rate * each.lightpaths) for each in germany50.demands
        )
        for name, modes in MODE_TABLES.items():
            yield f"germany50 at {rate} Gb/s, {name}", replace(modes.put_in(germany50), demands=demands)


def main() -> None:
    wavelane.solve(wavelane.load("eon"), routing="exact")  # Loads HiGHS, so that no row pays for that.
    rows: list[list[Cell]] = []
    for name, scenario in cases():
        solve = partial(wavelane.solve, scenario, conversion="none")
        plan, seconds = timed(solve)
        baseline = solve(routing="k-shortest", assignment="first-fit", bounds=False)
        summary, bounds = plan.summary, {name: bound.value for name, bound in plan.bounds.items()}
        cost: list[Cell] = (
            [summary.regenerators or 0, f"{summary.cost:,g}", f"{bounds['cost']:,g}"]
            if summary.cost
            else [""] * 3
        )
        slots = [summary.wavelengths, bounds["wavelengths"], baseline.summary.wavelengths]
        rows.append([name, *cost, *slots, summary.hops, bounds["hops"], seconds])
    print(
        table(
            ["Case", "Regenerators", "Cost", "Bound", "W", "Bound", "First fit", "Hops", "Bound", "Seconds"],
            rows,
        )
    )


if __name__ == "__main__":
    main()
