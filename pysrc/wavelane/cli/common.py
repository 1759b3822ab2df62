"""What the commands share: reading their input and options, and talking to the terminal."""

from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields, replace
from typing import Any

import wavelane
from wavelane.cli import contest
from wavelane.cli.interrupt import stop_on_interrupt
from wavelane.cli.progress import notice, progress_line
from wavelane.cli.reading import load_scenario
from wavelane.formats.link import is_link
from wavelane.formats.plan_room import plan_room
from wavelane.formats.source import Source, located
from wavelane.model.documents import parse_json
from wavelane.model.errors import InputError
from wavelane.model.wording import counted
from wavelane.planning.link_contents import LinkContents
from wavelane.planning.options import Options


@contextmanager
def search_callbacks(step: str = "Planning") -> Iterator[dict[str, Any]]:
    progress_line.begin(step)
    with stop_on_interrupt() as should_stop:
        yield {"on_progress": progress_line.detail, "should_stop": should_stop}
    progress_line.begin("Writing")


def linked_options(arguments: Namespace) -> Options:
    return LinkContents.from_link(arguments.file).options if is_link(arguments.file) else Options()


def chosen_options(arguments: Namespace) -> Options:
    """Flags win over a link's options, and those over the defaults."""
    linked = linked_options(arguments)
    flags = {each.name: getattr(arguments, each.name, None) for each in fields(Options)}
    if flags["routing"]:
        linked = replace(linked, wavelength_budget=None)
    if flags["assignment"]:
        linked = replace(linked, converter_budget=None)
    given = {
        name: value
        for name, value in flags.items()
        if value is not None and not contest.is_python_file(value)
    }
    try:
        return Options.from_dict(linked.to_dict() | given)
    except InputError as error:
        name, _, cause = str(error).partition(": ")
        if name not in given:
            raise
        raise InputError(f"--{name.replace('_', '-')}: {cause}") from None


def load_for_planning(arguments: Namespace) -> wavelane.Scenario:
    scenario = load_scenario(arguments)
    if not scenario.lightpath_count:
        notice("the scenario has no traffic; add some with --demands FILE")
    elif arguments.disjoint and not chosen_options(arguments).protections_in(scenario):
        notice("--disjoint has no effect, since nothing is protected; add --protection dedicated or shared")
    return scenario


def read_plan(path: str, scenario: wavelane.Scenario) -> Any:
    progress_line.begin("Reading the plan")
    source = Source.open(path, plan_room(scenario))
    with located(path):
        if path.lower().endswith((".csv", ".xlsx")):
            raise InputError("a plan is read only as JSON; save it with 'solve -o plan.json'")
        document = parse_json(source.text, source.room)
    progress_line.begin("Checking the plan")
    return document


def completeness(unrouted: int) -> int:
    if unrouted:
        notice(f"the plan is incomplete: no path for {counted(unrouted, 'demand')}")
    return 1 if unrouted else 0
