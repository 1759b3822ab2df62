"""The default methods against the published figures, against HiGHS alone, in the browser, and at scale."""

import json
from collections.abc import Callable
from functools import partial
from statistics import median
from time import perf_counter

import wavelane
from scripts.benchmarks import rival
from scripts.benchmarks.browser_engine import browser_plans
from scripts.benchmarks.instances import Instance, parser_with_folder, read_instances, timed, with_total
from scripts.benchmarks.scaling import scaling
from wavelane.bridge import handle
from wavelane.cli.table import Cell, table
from wavelane.core.network import Network
from wavelane.core.run import Run
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.planning.options import Options
from wavelane.planning.solving import make_plan

_PARTS = ("real", "browser", "scaling", "race")


def real_set(instances: list[Instance]) -> str:
    rows: list[list[Cell]] = []
    for instance in instances:
        scenario = instance.load()
        plan, seconds = timed(lambda: wavelane.solve(scenario))  # noqa: B023
        *optimum, rival_seconds = rival.seconds_to_optimum(scenario)
        expected = [instance.reference["wavelength_bound"], instance.reference["hop_bound"]]
        matches = list(plan.rank[:2]) == optimum == expected
        unconverted = wavelane.solve(scenario, conversion="none").summary.wavelengths
        figures = [*plan.rank, int(matches), int(plan.optimal), unconverted]
        rows.append([instance.name, *figures, seconds, rival_seconds])
    header = (
        "Real set",
        "W",
        "Hops",
        "Converters",
        "Optimum",
        "Proven",
        "W, no conversion",
        "Seconds",
        "HiGHS",
    )
    return table(header, with_total(rows))


def race(instances: list[Instance], limit: float) -> str:
    """How soon HiGHS reaches the count of wavelengths that Wavelane does."""
    rows: list[list[Cell]] = []
    speedups = []
    for instance in instances:
        scenario = instance.load()
        wavelengths, reached = _solve_watching(scenario, limit)
        rival_seconds = rival.seconds_to_reach(scenario, wavelengths, limit)
        speedups.append(rival_seconds / reached)
        rows.append([instance.name, wavelengths, reached, rival_seconds])
    header = ("Large set", "W", "Seconds to W", "HiGHS to W")
    return table(header, rows) + f"Median speed-up to that wavelength count: {median(speedups):.1f}\n"


def in_browser(instances: list[Instance]) -> str:
    requests = [
        json.dumps({"op": "solve", "scenario": scenario_to_dict(instance.load()), "options": {}})
        for instance in instances
    ]
    rows: list[list[Cell]] = []
    for instance, request, (plan, seconds) in zip(instances, requests, browser_plans(requests), strict=True):
        answer, native = timed(partial(handle, request, lambda event: None))
        rows.append([instance.name, int(plan == json.loads(answer)["result"]["plan"]), seconds, native])
    *_, browser, cpython = with_total(rows)[-1]
    ratio = f"The browser takes {float(browser) / float(cpython):.2f} times CPython's time.\n"
    return table(("In the browser", "Same plan", "Seconds", "CPython"), with_total(rows)) + ratio


def _solve_watching(scenario: wavelane.Scenario, limit: float) -> tuple[int, float]:
    """The plan's wavelengths, and the time at which routes that need no more were first found."""
    network, started = Network(scenario), perf_counter()
    found = []
    run = Run(on_better=lambda routes, _: found.append((routes, perf_counter() - started)))
    count = make_plan(scenario, Options(time_limit=limit), run).summary.wavelengths
    return count, next(at for routes, at in found if network.peak_load(routes) <= count)


def main() -> None:
    parser = parser_with_folder(__doc__)
    parser.add_argument("--time-limit", type=float, default=60)
    parser.add_argument("--only", nargs="+", choices=_PARTS, default=_PARTS)
    arguments = parser.parse_args()
    real = read_instances(arguments.folder, "real")
    limit = arguments.time_limit
    parts: dict[str, Callable[[], str]] = {
        "real": lambda: real_set(real),
        "browser": lambda: in_browser(real),
        "scaling": lambda: scaling(limit),
        "race": lambda: race(read_instances(arguments.folder, "large"), limit),
    }
    for name in arguments.only:
        print(parts[name](), flush=True)


if __name__ == "__main__":
    main()
