"""The `failures` command."""

from argparse import Namespace
from dataclasses import fields, replace
from math import inf
from time import monotonic

import wavelane
from wavelane.cli.common import completeness, load_for_planning, read_plan, search_callbacks
from wavelane.cli.progress import notice
from wavelane.cli.streams import emit
from wavelane.cli.table import table
from wavelane.core.run import MOST, Run
from wavelane.formats.source import located
from wavelane.model.documents import format_json
from wavelane.model.errors import InputError
from wavelane.model.wording import counted
from wavelane.planning.options import Options
from wavelane.studies.failures import analyst_for
from wavelane.studies.failures.analyst import Analyst
from wavelane.studies.failures.results import Failure
from wavelane.studies.failures.table import columns_for, failure_row

_KEY = """\
lost: cut off, with no backup that helps. switched: moved to their backup.
restorable: those of the lost that a greedy search fits on spare wavelengths.
ending there: these end at the failed node, so no plan could save them.
"""
_LOST_GBPS = "lost Gb/s: what the lost lightpaths can carry together. Failures are ranked by this.\n"
_REGENERATED = (
    "Some restorations need regenerators on their new routes, which the plan's cost does not include.\n"
)


def failures(arguments: Namespace) -> int:
    if arguments.plan:
        _refuse_plan_options(arguments)
    started = monotonic()
    scenario, options = load_for_planning(arguments)
    seconds = options.time_limit
    if arguments.plan:
        plan = read_plan(arguments.plan, scenario)
        with located(arguments.plan):
            analyst = analyst_for(scenario, plan)
    else:
        chosen = replace(options, time_limit=seconds and MOST * seconds).to_dict()
        with search_callbacks() as callbacks:
            plan = wavelane.solve(scenario, **chosen, **callbacks).to_dict()
        analyst = Analyst(scenario, plan)
    with search_callbacks("Trying each failure") as callbacks:
        analysis = analyst.every_failure(Run(deadline=started + (seconds or inf), **callbacks))
    if skipped := sum(not each.searched for each in analysis.all):
        notice(
            f"restorations were not searched for {counted(skipped, 'failure')}; a longer --time-limit reaches more"
        )
    emit(format_json(analysis.to_dict()) if arguments.json else _report(scenario, analysis))
    return completeness(plan.get("unrouted", ()))


def _refuse_plan_options(arguments: Namespace) -> None:
    for option in fields(Options):
        if option.name != "time_limit" and getattr(arguments, option.name, None) is not None:
            flag = "no-bounds" if option.name == "bounds" else option.name.replace("_", "-")
            raise InputError(f"--{flag}: has no effect with --plan, which gives a finished plan")


def _report(scenario: wavelane.Scenario, analysis: wavelane.FailureAnalysis) -> str:
    worst = analysis.links[0] if analysis.links else None
    verdict = (
        f"The worst link failure loses {counted(len(worst.lost), 'lightpath')}{_rate(worst)}."
        if worst and worst.lost
        else "No link failure loses a lightpath."
    )
    if analysis.risks:
        verdict += (
            f" The worst shared risk loses {len(analysis.risks[0].lost) or 'none'}{_rate(analysis.risks[0])}."
        )
    rows = [failure_row(scenario, failure) for failure in analysis.all]
    key = _KEY.replace("wavelengths", "slots") if scenario.is_flexible else _KEY
    key += _LOST_GBPS * bool(scenario.volumes)
    if any(each.regenerators for failure in analysis.all for each in failure.restorable):
        key += _REGENERATED
    return f"{verdict}\n\n{table(columns_for(scenario), rows)}\n{key}"


def _rate(failure: Failure) -> str:
    return f" ({failure.lost_gbps:,} Gb/s)" if failure.lost_gbps else ""
