"""The `suggest` command."""

from argparse import Namespace
from dataclasses import replace

import wavelane
from wavelane.cli.common import load_for_planning, search_callbacks
from wavelane.cli.progress import notice
from wavelane.cli.reports import heading, totals
from wavelane.cli.streams import emit
from wavelane.cli.table import Cell, table
from wavelane.model.documents import format_json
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
    start = f"{heading(scenario)}\nAs it is: {totals(found.plan.to_row())}\n\n"
    tried = counted(found.tried, "promising link")
    if not found.links:
        return f"{start}No link was found that gives a better plan; {tried} solved.\n"
    shown = [name for name in found.links[0].gain if name != "carried" or found.plan.unrouted]
    rows: list[list[Cell]] = [
        [
            f"{each.link.source} - {each.link.target}",
            "new" if each.doubles is None else f"beside link {each.doubles}",
            "" if each.km is None else each.km,
            *[_change(each.plan, name, each.gain[name]) for name in shown],
        ]
        for each in found.links
    ]
    return (
        start
        + table(("Link", "Where", "Length (km)", *map(str.capitalize, shown)), rows)
        + f"\nEach row is a verified plan with that one link added, the best for its length first; {tried} solved.\n"
    )


def _change(plan: wavelane.Plan, name: str, gain: int) -> str:
    value, change = (
        (len(plan.lightpaths), gain) if name == "carried" else (getattr(plan.summary, name), -gain)
    )
    return f"{value:,} ({change:+,})" if change else f"{value:,}"
