"""Planning a network as it is: what fits into so many channels, and adding to a plan that is in service."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import product
from random import Random

import wavelane
from scripts.benchmarks import rival
from scripts.benchmarks.instances import Instance, parser_with_folder, read_instances, timed, with_total
from scripts.site.gallery import gallery
from wavelane.cli.table import Cell, table

_PARTS = ("carried", "protected", "pinned")
_CHANNELS = (10, 20, 30)
_ADDED, _TRIALS = 3, 5


def carried(instances: list[Instance]) -> str:
    """Each instance with each count of channels that is too few. ATT2 needs far more than any of them."""
    wavelane.solve(wavelane.load("eon"), routing="exact")  # Loads HiGHS, so that no row pays for that.
    rows: list[list[Cell]] = []
    for instance in instances:
        scenario, needed = instance.load(), instance.reference["wavelength_bound"]
        for channels in (each for each in _CHANNELS if each < needed and instance.name != "ATT2"):
            plan, seconds = timed(partial(wavelane.solve, scenario, channels=channels))
            most, rival_seconds, rival_both = rival.seconds_to_most_carried(scenario, channels)
            unconverted, slower = timed(
                partial(wavelane.solve, scenario, channels=channels, conversion="none")
            )
            figures = [
                len(plan.lightpaths),
                plan.bounds["carried"].value,
                most,
                int(plan.optimal),
                plan.summary.converters,
            ]
            times = [seconds, rival_seconds, rival_both]
            rows.append(
                [f"{instance.name} at {channels}", *figures, *times, len(unconverted.lightpaths), slower]
            )
    header = (
        "Case; Carried; Bound; HiGHS; Optimal; Converters; Seconds; HiGHS; With hops; No conversion; Seconds"
    )
    return table(header.split("; "), with_total(rows))


def protected() -> str:
    rows: list[list[Cell]] = []
    for protection, conversion in product(("none", "dedicated", "shared"), ("full", "none")):
        plan, seconds = timed(
            partial(wavelane.solve, _germany50(), channels=96, protection=protection, conversion=conversion)
        )
        rows.append(
            [
                protection,
                conversion,
                len(plan.lightpaths),
                plan.bounds["carried"].value,
                plan.summary.converters,
                seconds,
            ]
        )
    return table(("Protection", "Conversion", "Carried", "Bound", "Converters", "Seconds"), rows)


def pinned() -> str:
    """germany50's plan is kept, and a few lightpaths between random nodes are added."""
    scenario = _germany50()
    before, names = wavelane.solve(scenario), [node.name for node in scenario.nodes]
    rows: list[list[Cell]] = []
    for seed in range(_TRIALS):
        random = Random(seed)
        added = [
            wavelane.Demand(one, other) for one, other in (random.sample(names, 2) for _ in range(_ADDED))
        ]
        grown = replace(scenario, demands=(*scenario.demands, *added))
        row: list[Cell] = [f"seed {seed}"]
        for keep in (before, None):
            plan, seconds = timed(partial(wavelane.solve, grown, keep=keep))
            row += [len(set(before.lightpaths) - set(plan.lightpaths)), plan.summary.wavelengths, seconds]
        rows.append(row)
    return table(["Added", "Kept: moved", "W", "Seconds", "Afresh: moved", "W", "Seconds"], with_total(rows))


def _germany50() -> wavelane.Scenario:
    return next(each for _, _, each in gallery() if each.name == "germany50")


def main() -> None:
    parser = parser_with_folder(__doc__)
    parser.add_argument("--only", nargs="+", choices=_PARTS, default=_PARTS)
    arguments = parser.parse_args()
    parts: dict[str, Callable[[], str]] = {
        "carried": lambda: carried(read_instances(arguments.folder, "real")),
        "protected": protected,
        "pinned": pinned,
    }
    for name in arguments.only:
        print(parts[name](), flush=True)


if __name__ == "__main__":
    main()
