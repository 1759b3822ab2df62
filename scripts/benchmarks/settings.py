"""The plans beyond the default setting: protected, in kilometers, without converters, and very large."""

from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import combinations, pairwise
from typing import Any

import wavelane
from scripts.benchmarks.growth import growth
from scripts.benchmarks.instances import Instance, parser_with_folder, read_instances, timed, with_total
from scripts.benchmarks.published import RECORD_SECONDS
from scripts.site.gallery import gallery
from wavelane.cli.table import Cell, table

_PARTS = ("cases", "large", "growth")
_CASES: tuple[tuple[str, dict[str, Any]], ...] = (
    *[
        (name, {"protection": protection, "conversion": conversion})
        for name in ("nsfnet", "eon", "cost239", "germany50")
        for protection in ("dedicated", "shared")
        for conversion in ("full", "none")
    ],
    *[(name, {"protection": kind}) for name in ("brasil", "Finland") for kind in ("dedicated", "shared")],
    ("germany50", {"objective": "km"}),
)


def cases(real: list[Instance]) -> str:
    scenarios = {name: wavelane.load(name) for name in ("nsfnet", "eon", "cost239")}
    scenarios |= {each.name: each.load() for each in real} | {each.name: each for _, _, each in gallery()}
    wavelane.solve(scenarios["eon"], routing="exact")  # Loads HiGHS, so that no row pays for that.
    rows: list[list[Cell]] = []
    for name, options in _CASES:
        plan, seconds = timed(partial(wavelane.solve, scenarios[name], **options))
        wavelengths, length, converters = plan.rank
        fewest, shortest = (bound.value for bound in plan.bounds.values())
        forced = "" if options.get("protection") == "shared" else _forced_converters(scenarios[name], plan)
        setting = ", ".join(options.values()).replace(", full", "").replace("none", "no conversion")
        figures = [wavelengths, fewest, length, shortest, converters]
        rows.append([name, setting, *figures, forced, plan.summary.reserved or "", seconds])
    header = "Network, Setting, W, Bound, Length, Bound, Converters, Forced, Reserved, Seconds"
    return table(header.split(", "), rows)


def large_set(instances: list[Instance], limit: float) -> str:
    rows: list[list[Cell]] = []
    for instance in instances:
        scenario, known = instance.load(), instance.reference
        wavelengths, hops, converters = wavelane.solve(scenario, time_limit=limit).rank
        unconverted = wavelane.solve(scenario, time_limit=limit, conversion="none").summary.wavelengths
        figures = [wavelengths, known["wavelength_bound"], hops, known["hop_bound"], converters, unconverted]
        rows.append([instance.name, *figures, known["record_wavelengths"], known["sas_ils_wavelengths"]])
    header = "Instance; W; Bound; Hops; Bound; Converters; W, no conversion; Leaderboard; SAS-ILS"
    footer = f"The leaderboard's runs took {RECORD_SECONDS[0]} to {RECORD_SECONDS[1]} s each.\n"
    return table(header.split("; "), with_total(rows)) + footer


def _forced_converters(scenario: wavelane.Scenario, plan: wavelane.Plan) -> int:
    """Duplex paths that pass among three links of a node all meet, so only W of them can pass unconverted."""
    if scenario.traffic == "directed":
        return 0
    turns: dict[str, Counter[frozenset[int]]] = {node.name: Counter() for node in scenario.nodes}
    for path in [path for each in plan.lightpaths for path in (each, each.backup) if path]:
        for node, links in zip(path.path[1:], pairwise(path.links), strict=False):
            turns[node][frozenset(links)] += 1
    forced = 0
    for passing in turns.values():
        triples = combinations(set().union(*passing), 3)
        among = [sum(passing[frozenset(two)] for two in combinations(three, 2)) for three in triples]
        forced += max([plan.summary.wavelengths, *among]) - plan.summary.wavelengths
    return forced


def main() -> None:
    parser = parser_with_folder(__doc__)
    parser.add_argument("--time-limit", type=float, default=60)
    parser.add_argument("--only", nargs="+", choices=_PARTS, default=_PARTS)
    arguments = parser.parse_args()
    parts: dict[str, Callable[[], str]] = {
        "cases": lambda: cases(read_instances(arguments.folder, "real")),
        "large": lambda: large_set(read_instances(arguments.folder, "large"), arguments.time_limit),
        "growth": growth,
    }
    for name in arguments.only:
        print(parts[name](), flush=True)


if __name__ == "__main__":
    main()
