"""Arrivals per second against plain simulators of the same models, and blocking in the DeepRMSA benchmark."""

from argparse import ArgumentParser
from collections.abc import Callable
from functools import partial
from math import hypot
from pathlib import Path
from time import process_time
from typing import Any, TypeVar

import wavelane
from scripts.benchmarks import deeprmsa
from scripts.benchmarks.plain_simulation import plain_blocked, plain_flexible_blocked
from wavelane.cli.table import Cell, table
from wavelane.studies.simulation.experiment import warm_up_arrivals
from wavelane.studies.simulation.interval import MOST_BATCHES, Batch, confidence_interval

WAVELENGTHS, ERLANGS, ARRIVALS, REPEATS = 16, 100, 100_000, 3
LONG_RUN = 1_000_000
WARM_UP = warm_up_arrivals(ERLANGS)
#: To the baseline of the DeepRMSA benchmark.
CHANGES: dict[str, dict[str, Any]] = {
    "k-shortest, 5 by km": {},
    "the same, without the cap": {"holding_cap": None},
    "k-shortest, 50 by hops": {"k": 50, "rank": "hops"},
    "least-loaded, 5 by hops": {"routing": "least-loaded", "rank": "hops"},
    "least-spectrum, 50 by hops": {"routing": "least-spectrum", "k": 50, "rank": "hops"},
    "least-spectrum, 100 by hops": {"routing": "least-spectrum", "k": 100, "rank": "hops"},
}
Result = TypeVar("Result")


def rate_of(run: Callable[[], Result], warm_up: int = WARM_UP, repeats: int = REPEATS) -> tuple[Result, int]:
    """Arrivals per second of processor time, set-up included: the best of a few runs."""
    seconds = []
    for _ in range(repeats):
        started = process_time()
        result = run()
        seconds.append(process_time() - started)
    return result, round((warm_up + ARRIVALS) / min(seconds))


def margin_of(blocked: list[bool]) -> float:
    size = ARRIVALS // MOST_BATCHES
    batches = [Batch(size, sum(blocked[start : start + size])) for start in range(0, ARRIVALS, size)]
    low, high = confidence_interval(batches, WAVELENGTHS)
    return (high - low) / 2


def fixed_grid() -> None:
    nsfnet = wavelane.load("nsfnet")
    simulate = partial(wavelane.simulate, nsfnet, wavelengths=WAVELENGTHS, erlangs=ERLANGS, arrivals=ARRIVALS)
    rows: list[list[Cell]] = []
    for conversion in ("full", "none"):
        result, rate = rate_of(partial(simulate, conversion=conversion))
        own_margin = (result.points[0].high - result.points[0].low) / 2
        rows.append([conversion, "Wavelane", f"{result.blocking:.4f} ± {own_margin:.4f}", "", rate, ""])
        for name, keeps_routes in (("plain, routes each arrival", False), ("plain, keeps its routes", True)):
            model = (nsfnet, WAVELENGTHS, ERLANGS, WARM_UP, ARRIVALS, conversion == "full")
            blocked, plain_rate = rate_of(partial(plain_blocked, *model, keeps_routes))
            blocking, margin = sum(blocked) / ARRIVALS, margin_of(blocked)
            agrees = "yes" if abs(blocking - result.blocking) <= hypot(margin, own_margin) else "NO"
            rows.append(
                [conversion, name, f"{blocking:.4f} ± {margin:.4f}", agrees, plain_rate, rate / plain_rate]
            )
    print(f"NSFNET, {WAVELENGTHS} wavelengths, {ERLANGS} Erlangs, shortest routes, first-fit\n")
    print(table(("Conversion", "Simulator", "Blocking", "Agrees", "Arrivals/s", "Wavelane's lead"), rows))
    others: list[list[Cell]] = [
        [
            routing,
            assignment,
            rate_of(partial(simulate, routing=routing, assignment=assignment, conversion="none"))[1],
        ]
        for routing, assignment in (
            ("shortest", "random"),
            ("k-shortest", "first-fit"),
            ("least-loaded", "most-used"),
        )
    ]
    print(table(("Routing, without conversion", "Assignment", "Arrivals/s"), others))


def flexible_speed(scenarios: dict[str, wavelane.Scenario]) -> None:
    rows: list[list[Cell]] = []
    for network, erlangs in deeprmsa.PUBLISHED:
        scenario, warm_up = scenarios[network], warm_up_arrivals(erlangs)
        own = partial(wavelane.simulate, scenario, erlangs=erlangs, arrivals=ARRIVALS, **deeprmsa.SETTINGS)
        rival = partial(plain_flexible_blocked, scenario, erlangs, warm_up, ARRIVALS)
        # In turns, so that a busy moment of the machine slows both.
        turns = [(rate_of(own, warm_up, 1), rate_of(rival, warm_up, 1)) for _ in range(REPEATS)]
        (result, _), (plain, _) = turns[0]
        rate, plain_rate = max(each[0][1] for each in turns), max(each[1][1] for each in turns)
        shares = 100 * result.blocking, 100 * sum(blocked for _, blocked in plain) / ARRIVALS
        rows.append([network, erlangs, *shares, rate, plain_rate, rate / plain_rate])
    print("DeepRMSA, 5 paths by km\n")
    print(table(("Network", "Erlangs", "Blocking, %", "Plain, %", "Arrivals/s", "Plain", "Lead"), rows))


def flexible_blocking(scenarios: dict[str, wavelane.Scenario]) -> None:
    rows: list[list[Cell]] = [
        [f"published, {name}", *["{:.2f} ± {:.2f}".format(*each[at]) for each in deeprmsa.PUBLISHED.values()]]
        for at, name in enumerate(("5 by km", "50 by hops"))
    ]
    for name, change in CHANGES.items():
        rows.append([name])
        for network, erlangs in deeprmsa.PUBLISHED:
            settings = deeprmsa.SETTINGS | change
            point = wavelane.simulate(
                scenarios[network], erlangs=erlangs, arrivals=LONG_RUN, **settings
            ).points[0]
            rows[-1].append(f"{100 * point.blocking:.3f} ± {50 * (point.high - point.low):.3f}")
    print(table(("Blocking, %", *[f"{network} {erlangs}" for network, erlangs in deeprmsa.PUBLISHED]), rows))


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument(
        "--deeprmsa", type=Path, metavar="FOLDER", help="where scripts.benchmarks.deeprmsa wrote"
    )
    parser.add_argument("--blocking", action="store_true", help="also compare the methods on those scenarios")
    arguments = parser.parse_args()
    if arguments.blocking and not arguments.deeprmsa:
        parser.error("--blocking needs --deeprmsa")
    fixed_grid()
    if folder := arguments.deeprmsa:
        scenarios = {name: wavelane.load(folder / f"deeprmsa-{name}.json") for name in deeprmsa.NETWORKS}
        flexible_speed(scenarios)
        if arguments.blocking:
            flexible_blocking(scenarios)


if __name__ == "__main__":
    main()
