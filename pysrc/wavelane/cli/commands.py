"""What each command does. Results go to standard output, all else to standard error."""

import sys
from argparse import Namespace
from collections.abc import Callable
from contextlib import redirect_stdout, suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import wavelane
from wavelane.checker.unchecked import UNCHECKED
from wavelane.cli import contest, reports
from wavelane.cli.common import (
    chosen_options,
    completeness,
    load_for_planning,
    read_plan,
    search_callbacks,
)
from wavelane.cli.figures import unit_of
from wavelane.cli.progress import notice
from wavelane.cli.reading import load_scenario, scenario_inputs
from wavelane.cli.saving import check_ending, check_tables, refuse_lossy_conversion, refuse_overwriting
from wavelane.cli.streams import emit
from wavelane.formats.link import is_link
from wavelane.formats.output import write_file
from wavelane.formats.source import located
from wavelane.formats.writers import format_of, scenario_bytes
from wavelane.model.documents import format_json
from wavelane.model.errors import InputError, shown
from wavelane.model.plan import merit_of_plan
from wavelane.model.wording import counted
from wavelane.planning.link_contents import DEFAULT_VIEW, LinkContents
from wavelane.planning.lp_file import lp_text
from wavelane.planning.options import Options
from wavelane.studies.materials import materials_csv
from wavelane.studies.plan_table import plan_csv, plan_xlsx
from wavelane.studies.work_order import work_order_csv

_SAFE_IN_MAIL = 2_000
_PLAN_WRITERS: dict[str, Callable[[dict[str, Any], wavelane.Scenario], bytes]] = {
    ".json": lambda plan, _: format_json(plan).encode(),
    ".csv": lambda plan, scenario: plan_csv(plan, scenario).encode(),
    ".xlsx": plan_xlsx,
}


def solve(arguments: Namespace) -> int:
    ending = Path(arguments.output or "plan.json").suffix.lower()
    if ending not in _PLAN_WRITERS:
        raise InputError(f"{arguments.output}: a plan's file must end in {', '.join(_PLAN_WRITERS)}")
    own_code = filter(contest.is_python_file, (arguments.routing, arguments.assignment))
    inputs = [*scenario_inputs(arguments), *own_code]
    refuse_overwriting(arguments.output, inputs)
    check_tables(arguments, inputs)
    scenario, options = load_for_planning(arguments)
    with redirect_stdout(sys.stderr):  # For what the user's own code prints.
        chosen = options.to_dict() | contest.own_methods(arguments, options.seed)
        with search_callbacks() as callbacks:
            plan = wavelane.solve(scenario, **chosen, **callbacks)
    if plan.stopped == "interrupted":
        notice("interrupted; this is the best plan so far")
    if plan.unprotected:
        notice(f"no backup is possible for {counted(len(plan.unprotected), 'demand')}")
    if (budget := options.wavelength_budget) and plan.summary.wavelengths > budget:
        notice(f"no plan was found within the budget of {counted(budget, unit_of(scenario))}")
    document = cache(plan.to_dict)
    report = format_json(document()) if arguments.json else reports.plan_report(options.posed(scenario), plan)
    # The file comes first, since the report's reader may leave or never read. If saving fails, the plan is still shown.
    try:
        if arguments.output:
            write_file(arguments.output, _PLAN_WRITERS[ending](document(), scenario))
        for path, write in ((arguments.work_order, work_order_csv), (arguments.materials, materials_csv)):
            if path:
                write_file(path, write(scenario, document()).encode())
    except InputError:
        with suppress(BrokenPipeError, InputError):
            emit(report)
        raise
    emit(report)
    return completeness(plan.unrouted)


def verify(arguments: Namespace) -> int:
    scenario = load_scenario(arguments)
    document = read_plan(arguments.plan, scenario)
    with located(arguments.plan):
        found = wavelane.verify(scenario, document, strict=True)
    violations = [each for each in found if arguments.strict or each.kind != UNCHECKED]
    emit(reports.verdict_report(scenario, document, found, arguments.strict))
    return 1 if violations else completeness(document.get("unrouted", ()))


def compare(arguments: Namespace) -> int:
    if arguments.algorithm:
        return _rank(arguments)
    if arguments.seeded_set or arguments.routing:
        raise InputError(f"--{'routing' if arguments.routing else 'seeded-set'}: needs --algorithm FILE.py")
    scenario, options = load_for_planning(arguments)
    posed, afresh = options.posed(scenario), None
    with search_callbacks() as callbacks:
        plans = wavelane.compare(scenario, **options.for_any_routing(), **callbacks)
        if posed.pinned:
            unpinned = replace(options, keep=None).for_any_routing()
            afresh = wavelane.solve(replace(posed, pinned=()), **unpinned, **callbacks)
    return _side_by_side(arguments, "wavelane-comparison", posed, plans, afresh)


def trade_off(arguments: Namespace) -> int:
    scenario, options = load_for_planning(arguments)
    with search_callbacks() as callbacks:
        plans = list(
            wavelane.trade_off(scenario, against=arguments.against, **options.for_any_routing(), **callbacks)
        )
    return _side_by_side(arguments, "wavelane-trade-off", options.posed(scenario), plans)


def model(arguments: Namespace) -> int:
    refuse_overwriting(arguments.output, scenario_inputs(arguments))
    check_ending(arguments.output, ".lp", refused=".mps")
    scenario = load_scenario(arguments)
    text = lp_text(chosen_options(arguments, scenario).network(scenario))
    if arguments.output:
        write_file(arguments.output, text.encode())
    else:
        emit(text)
    return 0


def link(arguments: Namespace) -> int:
    if not arguments.site.lower().startswith(("http://", "https://")):
        raise InputError(f"--site: must start with https:// or http://, not {shown(arguments.site)}")
    view = arguments.view or (
        LinkContents.from_link(arguments.file).view if is_link(arguments.file) else DEFAULT_VIEW
    )
    scenario, options = _load_posed(arguments)
    # Refuse now the options that the page would refuse. Too much traffic to plan may still be opened and simulated.
    options.check_methods(scenario)
    options.network(scenario.without_traffic())
    address = LinkContents(scenario, options, view).link(arguments.site)
    if len(address) > _SAFE_IN_MAIL:
        notice(
            f"the link has {len(address):,} characters, which mail may cut; a file from 'convert' is safer"
        )
    emit(f"{address}\n")
    return 0


def convert(arguments: Namespace) -> int:
    scenario, _ = _load_posed(arguments)
    output = arguments.output or ""
    data = scenario_bytes(scenario, arguments.to, output)
    if not output:
        emit(data)
        return 0
    refuse_lossy_conversion(arguments, scenario, data)
    write_file(output, data)
    if Path(output).suffix and not (arguments.to or format_of(output)):
        notice(f"{output}: no format has that ending, so it was written as JSON; --to chooses another format")
    return 0


def _load_posed(arguments: Namespace) -> tuple[wavelane.Scenario, Options]:
    """With the channels, the reach and the kept lightpaths in the scenario, where they can be saved and edited."""
    scenario = load_scenario(arguments)
    options = chosen_options(arguments, scenario)
    return options.posed(scenario), replace(options, channels=None, keep=None, reach=None)


def _rank(arguments: Namespace) -> int:
    scenario, options = load_for_planning(arguments)
    with redirect_stdout(sys.stderr):
        document = contest.rankings(arguments.algorithm, scenario, options, arguments.seeded_set)
    if arguments.routing and document["ranks"] == "routing":
        notice(f"--routing has no effect, since {arguments.algorithm} defines route")
    emit(format_json(document) if arguments.json else contest.rankings_report(scenario, document))
    return completeness(options.network(scenario).unrouted)


def _side_by_side(
    arguments: Namespace,
    format_name: str,
    scenario: wavelane.Scenario,
    plans: list[wavelane.Plan],
    afresh: wavelane.Plan | None = None,
) -> int:
    if arguments.json:
        document = {"format": format_name, "version": 1, "results": [each.to_row() for each in plans]}
        emit(format_json(document | ({"afresh": afresh.to_row()} if afresh else {})))
    else:
        emit(reports.comparison_report(scenario, plans, afresh))
    return completeness(min(plans, key=merit_of_plan).unrouted)
