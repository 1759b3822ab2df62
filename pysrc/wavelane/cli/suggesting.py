"""The `suggest` command."""

from argparse import Namespace
from dataclasses import replace

import wavelane
from wavelane.cli.common import load_for_planning, search_callbacks
from wavelane.cli.figures import amount, figure_of, figure_title, totals
from wavelane.cli.progress import notice
from wavelane.cli.reports import heading
from wavelane.cli.streams import emit
from wavelane.cli.table import Cell, table
from wavelane.model.documents import format_json
from wavelane.model.plan import merit_of_plan
from wavelane.model.wording import counted


def suggest(arguments: Namespace) -> int:
    scenario, options = load_for_planning(arguments)
    with search_callbacks() as callbacks:
        found = wavelane.suggest(
            scenario, count=arguments.count, **replace(options, bounds=True).to_dict(), **callbacks
        )
    if found.interrupted:
        notice("interrupted; these are the best links so far")
    emit(format_json(found.to_dict()) if arguments.json else _report(options.posed(scenario), found))
    return 0


def _report(scenario: wavelane.Scenario, found: wavelane.Suggestions) -> str:
    start = f"{heading(scenario)}\nAs it is: {totals(scenario, found.plan.to_row())}\n\n"
    tried = counted(found.tried, "promising link")
    if not found.links:
        return f"{start}No link was found that gives a better plan; {tried} solved.\n"
    merit = merit_of_plan(found.plan)
    short = {"carried": merit.left_out, "carried_gbps": merit.left_out_gbps}
    shown = [name for name in found.links[0].gain if short.get(name, True)]
    rows: list[list[Cell]] = [
        [
            f"{each.link.source} - {each.link.target}",
            "new" if each.doubles is None else f"beside link {each.doubles}",
            "" if each.km is None else each.km,
            *[_change(scenario, each.plan, name, each.gain[name]) for name in shown],
        ]
        for each in found.links
    ]
    return (
        start
        + table(("Link", "Where", "Length (km)", *[figure_title(scenario, name) for name in shown]), rows)
        + f"\nEach row is a verified plan with that one link added, the best for its length first; {tried} solved.\n"
    )


def _change(scenario: wavelane.Scenario, plan: wavelane.Plan, name: str, gain: float) -> str:
    change = gain if name.startswith("carried") else -gain
    return amount(figure_of(scenario, plan, name)) + (f" ({change:+,.15g})" if change else "")
