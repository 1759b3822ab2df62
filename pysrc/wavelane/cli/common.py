"""What the commands share: reading their input and options, and talking to the terminal."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields, replace
from typing import Any

import wavelane
from wavelane.cli import own
from wavelane.cli.interrupt import stop_on_interrupt
from wavelane.cli.progress import progress_line
from wavelane.formats.link import is_link
from wavelane.options import Options
from wavelane.wording import counted
from wavelane.workspace import Workspace

READING_CHOICES = ("traffic", "opposite_arcs", "parallel_links", "positions", "match", "decimal")


@contextmanager
def search_callbacks() -> Iterator[dict[str, Any]]:
    with progress_line() as progress, stop_on_interrupt() as should_stop:
        yield {"on_progress": progress, "should_stop": should_stop}


def chosen_options(arguments: Namespace) -> Options:
    """Flags win over a link's options, and those over the defaults."""
    linked = Workspace.from_link(arguments.file).options if is_link(arguments.file) else Options()
    flags = {each.name: getattr(arguments, each.name, None) for each in fields(Options)}
    if flags["routing"]:
        linked = replace(linked, wavelength_budget=None)
    given = {
        name: value for name, value in flags.items() if value is not None and not own.is_python_file(value)
    }
    return Options.from_dict(linked.to_dict() | given)


def notice(message: str) -> None:
    print(f"note: {message}", file=sys.stderr)


def load_scenario(arguments: Namespace) -> wavelane.Scenario:
    choices = {name: getattr(arguments, name) for name in ("capacity", "encoding", *READING_CHOICES)}
    return wavelane.load(arguments.file, arguments.demands, on_notice=notice, **choices)


def load_for_planning(arguments: Namespace) -> wavelane.Scenario:
    scenario = load_scenario(arguments)
    if not scenario.lightpath_count:
        notice("the scenario has no traffic; add some with --demands FILE")
    return scenario


def completeness(unrouted: int) -> int:
    if unrouted:
        notice(f"the plan is incomplete: no path for {counted(unrouted, 'demand')}")
    return 1 if unrouted else 0
