"""What each command does. Results go to standard output, all else to standard error."""

import sys
from argparse import Namespace
from dataclasses import asdict
from typing import Any

import wavelane
from wavelane.cli import reports
from wavelane.cli.progress import progress_line
from wavelane.documents import format_json, parse_json
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.formats.source import Source, located


def solve(arguments: Namespace) -> int:
    scenario = _load_for_planning(arguments)
    with progress_line() as progress:
        plan = wavelane.solve(
            scenario, routing=arguments.routing, on_progress=progress, **_options(arguments)
        )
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
    scenario = _load_for_planning(arguments)
    with progress_line() as progress:
        plans = wavelane.compare(scenario, on_progress=progress, **_options(arguments))
    if arguments.json:
        results = [{**plan.options, **asdict(plan.summary)} for plan in plans]
        sys.stdout.write(format_json({"format": "wavelane-comparison", "version": 1, "results": results}))
    else:
        sys.stdout.write(reports.comparison_report(scenario, plans))
    return _completeness(len(plans[0].unrouted))


def convert(arguments: Namespace) -> int:
    scenario = _load(arguments)
    if arguments.output:
        wavelane.save(scenario, arguments.output)
    else:
        sys.stdout.write(format_json(scenario_to_dict(scenario)))
    return 0


def _options(arguments: Namespace) -> dict[str, Any]:
    return {"assignment": arguments.assignment}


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
        _notice(f"the plan is incomplete: no path for {reports.counted(unrouted, 'demand')}")
    return 1 if unrouted else 0
