"""What each command does. Results go to standard output, all else to standard error."""

import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

import wavelane
from wavelane.cli import own, reports
from wavelane.cli.interrupt import stop_on_interrupt
from wavelane.cli.progress import progress_line
from wavelane.documents import format_json, parse_json
from wavelane.errors import InputError, shown
from wavelane.formats.link import is_link
from wavelane.formats.plan_table import plan_csv, plan_xlsx
from wavelane.formats.source import Source, located, write_file
from wavelane.formats.writers import scenario_bytes
from wavelane.options import Options
from wavelane.programs.lp_file import lp_text
from wavelane.wording import counted
from wavelane.workspace import DEFAULT_VIEW, Workspace

READING_CHOICES = ("traffic", "opposite_arcs", "parallel_links", "positions", "match", "decimal")
_SAFE_IN_MAIL = 2_000
_PLAN_WRITERS: dict[str, Callable[[dict[str, Any], wavelane.Scenario], bytes]] = {
    ".json": lambda plan, _: format_json(plan).encode(),
    ".csv": lambda plan, _: plan_csv(plan).encode(),
    ".xlsx": plan_xlsx,
}


def solve(arguments: Namespace) -> int:
    ending = Path(arguments.output or "plan.json").suffix.lower()
    if ending not in _PLAN_WRITERS:
        raise InputError(f"{arguments.output}: a plan's file must end in {', '.join(_PLAN_WRITERS)}")
    scenario, options = _load_for_planning(arguments), _options(arguments)
    with redirect_stdout(sys.stderr):  # For what the user's own code prints.
        chosen = options.to_dict() | own.own_methods(arguments, options.seed)
        with _callbacks() as callbacks:
            plan = wavelane.solve(scenario, **chosen, **callbacks)
    if plan.stopped == "interrupted":
        _notice("interrupted; this is the best plan so far")
    if plan.unprotected:
        _notice(f"no backup is possible for {counted(len(plan.unprotected), 'demand')}")
    if (budget := options.wavelength_budget) and plan.summary.wavelengths > budget:
        _notice(f"no plan was found within the budget of {counted(budget, 'wavelength')}")
    sys.stdout.write(format_json(plan.to_dict()) if arguments.json else reports.plan_report(scenario, plan))
    if arguments.output:
        write_file(arguments.output, _PLAN_WRITERS[ending](plan.to_dict(), scenario))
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
    if arguments.algorithm:
        return _rank(arguments)
    if arguments.seeded_set or arguments.routing:
        raise InputError(f"--{'routing' if arguments.routing else 'seeded-set'}: needs --algorithm FILE.py")
    return _side_by_side(arguments, wavelane.compare, "wavelane-comparison")


def trade_off(arguments: Namespace) -> int:
    return _side_by_side(arguments, wavelane.trade_off, "wavelane-trade-off")


def model(arguments: Namespace) -> int:
    text = lp_text(_options(arguments).network(_load(arguments)))
    if arguments.output:
        write_file(arguments.output, text.encode())
    else:
        sys.stdout.write(text)
    return 0


def link(arguments: Namespace) -> int:
    if not arguments.site.lower().startswith(("http://", "https://")):
        raise InputError(f"--site: must start with https:// or http://, not {shown(arguments.site)}")
    view = arguments.view or (
        Workspace.from_link(arguments.file).view if is_link(arguments.file) else DEFAULT_VIEW
    )
    address = Workspace(_load(arguments), _options(arguments), view).link(arguments.site)
    if len(address) > _SAFE_IN_MAIL:
        _notice(
            f"the link has {len(address):,} characters, which mail may cut; a file from 'convert' is safer"
        )
    print(address)
    return 0


def convert(arguments: Namespace) -> int:
    scenario = _load(arguments)
    if arguments.output:
        wavelane.save(scenario, arguments.output, arguments.to)
    else:
        sys.stdout.buffer.write(scenario_bytes(scenario, arguments.to))
    return 0


def _rank(arguments: Namespace) -> int:
    scenario, options = _load_for_planning(arguments), _options(arguments)
    with redirect_stdout(sys.stderr):
        document = own.rankings(arguments.algorithm, scenario, options, arguments.seeded_set)
    sys.stdout.write(format_json(document) if arguments.json else own.rankings_report(scenario, document))
    return _completeness(len(options.network(scenario).unrouted))


def _side_by_side(
    arguments: Namespace, plan: Callable[..., Iterable[wavelane.Plan]], format_name: str
) -> int:
    scenario = _load_for_planning(arguments)
    with _callbacks() as callbacks:
        plans = list(plan(scenario, **_options(arguments).for_any_routing(), **callbacks))
    if arguments.json:
        results = [each.to_row() for each in plans]
        sys.stdout.write(format_json({"format": format_name, "version": 1, "results": results}))
    else:
        sys.stdout.write(reports.comparison_report(scenario, plans))
    return _completeness(len(plans[0].unrouted))


@contextmanager
def _callbacks() -> Iterator[dict[str, Any]]:
    with progress_line() as progress, stop_on_interrupt() as should_stop:
        yield {"on_progress": progress, "should_stop": should_stop}


def _options(arguments: Namespace) -> Options:
    """Flags win over a link's options, and those over the defaults."""
    linked = Workspace.from_link(arguments.file).options if is_link(arguments.file) else Options()
    flags = {each.name: getattr(arguments, each.name, None) for each in fields(Options)}
    if flags["routing"]:
        linked = replace(linked, wavelength_budget=None)
    given = {
        name: value for name, value in flags.items() if value is not None and not own.is_python_file(value)
    }
    return Options.from_dict(linked.to_dict() | given)


def _notice(message: str) -> None:
    print(f"note: {message}", file=sys.stderr)


def _load(arguments: Namespace) -> wavelane.Scenario:
    choices = {name: getattr(arguments, name) for name in ("capacity", "encoding", *READING_CHOICES)}
    return wavelane.load(arguments.file, arguments.demands, on_notice=_notice, **choices)


def _load_for_planning(arguments: Namespace) -> wavelane.Scenario:
    scenario = _load(arguments)
    if not scenario.lightpath_count:
        _notice("the scenario has no traffic; add some with --demands FILE")
    return scenario


def _completeness(unrouted: int) -> int:
    if unrouted:
        _notice(f"the plan is incomplete: no path for {counted(unrouted, 'demand')}")
    return 1 if unrouted else 0
