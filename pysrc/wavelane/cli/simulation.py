"""The command `simulate`: its flags, its run and its report."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

import wavelane
from wavelane.cli.common import linked_options, search_callbacks
from wavelane.cli.figures import unit_of
from wavelane.cli.progress import notice
from wavelane.cli.reading import load_scenario
from wavelane.cli.streams import emit
from wavelane.cli.table import Cell, table
from wavelane.model.documents import format_json
from wavelane.model.errors import InputError, shown
from wavelane.model.wording import counted
from wavelane.studies.simulation.notices import protection_notice
from wavelane.studies.simulation.results import Point, points_csv
from wavelane.studies.simulation.settings import CHOICES, Settings, checked_rates, load_range
from wavelane.studies.simulation.start import wavelengths_of


def add_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--wavelengths",
        "--channels",
        metavar="N",
        type=int,
        help="on each fiber (default: the scenario's channels)",
    )
    add(
        "--erlangs",
        metavar="X",
        required=True,
        help="the whole network's offered load; for a curve, a list (40,60,90) or FIRST:LAST:STEP",
    )
    for name, summary in (
        ("arrivals", "counted at each load, after the warm-up"),
        ("seed", "for the traffic"),
    ):
        default = getattr(Settings, name)
        add(f"--{name}", metavar="N", type=int, default=default, help=f"{summary} (default: {default})")
    for name, choices in CHOICES.items():
        add(f"--{name}", choices=choices, help=f"(default: {getattr(Settings, name)})")
    add("--k", metavar="N", type=int, help=f"routes for every routing but shortest (default: {Settings.k})")
    add("--gbps", metavar="LOW:HIGH", help="what each arrival asks for (default: what its demand does)")
    add(
        "--holding-cap",
        metavar="MEANS",
        type=float,
        help="draw a holding time again if it is so many means or more, which lowers the true load",
    )
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true", help="print JSON in place of a table")
    output.add_argument("--csv", action="store_true", help="print CSV in place of a table")


def simulate(arguments: Namespace) -> int:
    loads, scenario = _parse_loads(arguments.erlangs), load_scenario(arguments)
    linked = linked_options(arguments)
    scenario = linked.posed(scenario)
    flags = {name: getattr(arguments, name) for name in ("arrivals", "seed", "k", "holding_cap", *CHOICES)}
    flags["gbps"] = checked_rates(arguments.gbps)
    given = {"conversion": linked.conversion} | {
        name: flag for name, flag in flags.items() if flag is not None
    }
    settings = Settings(wavelengths_of(scenario, arguments.wavelengths), **given)  # type: ignore[arg-type]
    if "k" in given and settings.routing == "shortest":
        raise InputError("--k: needs --routing k-shortest, least-loaded or least-spectrum")
    with search_callbacks("Simulating") as callbacks:
        result = wavelane.simulate(scenario, erlangs=loads, **vars(settings), **callbacks)
    if linked.protection != "none":
        result = replace(result, notices=(*result.notices, protection_notice("the link asks")))
    for text in result.notices:
        notice(text)
    if not result.points:
        raise KeyboardInterrupt
    if result.stopped:
        notice("interrupted; these are the points so far")
    if arguments.csv:
        emit(points_csv(result.points))
    else:
        emit(format_json(result.to_dict()) if arguments.json else _report(scenario, result.points))
    return 0


def _parse_loads(text: str) -> list[float]:
    is_range = text.count(":") == 2
    try:
        numbers = [float(part) for part in text.split(":" if is_range else ",")]
    except ValueError:
        raise InputError(
            f"--erlangs: must be a number, a list such as 40,60,90 or a range such as 20:100:10, not {shown(text)}"
        ) from None
    return load_range(*numbers) if is_range else numbers


def _share(share: float | None, low: float | None, high: float | None) -> list[str]:
    if share is None:
        return []
    return [f"{share:#.3g}", f"{low:#.3g} to {high:#.3g}"] if share else ["none seen", f"below {high:#.3g}"]


def _report(scenario: wavelane.Scenario, points: tuple[Point, ...]) -> str:
    first = points[0]
    rows: list[list[Cell]] = [
        [
            int(point.erlangs) if point.erlangs.is_integer() else f"{point.erlangs:,g}",
            *_share(point.blocking, point.low, point.high),
            *_share(point.bandwidth_blocking, point.bandwidth_low, point.bandwidth_high),
            point.blocked,
            point.arrivals,
            point.warm_up,
        ]
        for point in points
    ]
    routes = "" if first.routing == "shortest" else f" (k = {first.k})"
    routes += " by km" * (first.rank == "km")
    rates = " to ".join(f"{each:,}" for each in dict.fromkeys((first.gbps_low, first.gbps_high)) if each)
    traffic = f" in requests of {rates} Gb/s" * bool(rates)
    traffic += f", holding times below {first.holding_cap:g} times the mean" if first.holding_cap else ""
    bandwidth = [f"Blocking of {first.bandwidth_unit}", "95% interval"] * bool(first.bandwidth_unit)
    own = sum(link.channels is not None for link in scenario.links)
    besides = [f"other channels on {counted(own, 'link')}"] * bool(own)
    besides += [counted(len(scenario.pinned), "pinned lightpath")] * bool(scenario.pinned)
    sizes = ", ".join([counted(first.wavelengths, unit_of(scenario)), *besides])
    return (
        f"{scenario.name or 'Scenario'}: {sizes}, {scenario.traffic} traffic{traffic}\n"
        f"Routing {first.routing}{routes}, assignment {first.assignment}, "
        f"conversion {first.conversion}, seed {first.seed}\n\n"
        + table(("Erlangs", "Blocking", "95% interval", *bandwidth, "Blocked", "Arrivals", "Warm-up"), rows)
    )
