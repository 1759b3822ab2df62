"""What each command does. Results go to standard output, all else to standard error."""

import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import wavelane
from wavelane.cli import reports
from wavelane.cli.interrupt import stop_on_interrupt
from wavelane.cli.progress import progress_line
from wavelane.documents import format_json, parse_json
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.formats.source import Source, located, write_file
from wavelane.network import Network
from wavelane.programs.lp_file import lp_text
from wavelane.wording import counted


def solve(arguments: Namespace) -> int:
    scenario = _load_for_planning(arguments)
    with _search_options(arguments) as options:
        plan = wavelane.solve(
            scenario,
            routing=arguments.routing,
            wavelength_budget=arguments.wavelength_budget,
            bounds=not arguments.no_bounds,
            **options,
        )
    if plan.stopped == "interrupted":
        _notice("interrupted; this is the best plan so far")
    if (budget := arguments.wavelength_budget) and plan.summary.wavelengths > budget:
        _notice(f"no plan was found within the budget of {counted(budget, 'wavelength')}")
    sys.stdout.write(format_json(plan.to_dict()) if arguments.json else reports.plan_report(scenario, plan))
    return _completeness(len(plan.unrouted))


def verify(arguments: Namespace) -> int:
    scenario = _load(arguments)
    source = Source.open(arguments.plan)
    with located(source.name):
        document = parse_json(source.text)
        violations = wavelane.verify(scenario, document)
    sys.stdout.write(reports.verdict_report(document, violations))
    return 1 if violations else _completeness(len(document.get("unrouted", ())))


def compare(arguments: Namespace) -> int:
    return _side_by_side(arguments, wavelane.compare, "wavelane-comparison")


def trade_off(arguments: Namespace) -> int:
    return _side_by_side(arguments, wavelane.trade_off, "wavelane-trade-off")


def model(arguments: Namespace) -> int:
    text = lp_text(Network(_load(arguments), arguments.conversion, arguments.objective))
    if arguments.output:
        write_file(arguments.output, text.encode())
    else:
        sys.stdout.write(text)
    return 0


def convert(arguments: Namespace) -> int:
    scenario = _load(arguments)
    if arguments.output:
        wavelane.save(scenario, arguments.output)
    else:
        sys.stdout.write(format_json(scenario_to_dict(scenario)))
    return 0


def _side_by_side(
    arguments: Namespace, plan: Callable[..., Iterable[wavelane.Plan]], format_name: str
) -> int:
    scenario = _load_for_planning(arguments)
    with _search_options(arguments) as options:
        plans = list(plan(scenario, **options))
    if arguments.json:
        results = [each.to_row() for each in plans]
        sys.stdout.write(format_json({"format": format_name, "version": 1, "results": results}))
    else:
        sys.stdout.write(reports.comparison_report(scenario, plans))
    return _completeness(len(plans[0].unrouted))


@contextmanager
def _search_options(arguments: Namespace) -> Iterator[dict[str, Any]]:
    names = ("assignment", "conversion", "objective", "time_limit", "seed")
    with progress_line() as progress, stop_on_interrupt() as should_stop:
        chosen = {name: getattr(arguments, name) for name in names}
        yield {**chosen, "on_progress": progress, "should_stop": should_stop}


def _notice(message: str) -> None:
    print(f"note: {message}", file=sys.stderr)


def _load(arguments: Namespace) -> wavelane.Scenario:
    return wavelane.load(arguments.file, arguments.demands, on_notice=_notice)


def _load_for_planning(arguments: Namespace) -> wavelane.Scenario:
    scenario = _load(arguments)
    if not scenario.lightpath_count:
        _notice("the scenario has no traffic; add some with --demands FILE")
    return scenario


def _completeness(unrouted: int) -> int:
    if unrouted:
        _notice(f"the plan is incomplete: no path for {counted(unrouted, 'demand')}")
    return 1 if unrouted else 0
