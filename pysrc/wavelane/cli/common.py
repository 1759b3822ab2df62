"""What the commands share: reading their input and options, and talking to the terminal."""

from argparse import Namespace
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, fields
from typing import Any

import wavelane
from wavelane.cli import contest
from wavelane.cli.figures import traffic_in_words
from wavelane.cli.interrupt import stop_on_interrupt
from wavelane.cli.progress import notice, progress_line
from wavelane.cli.reading import load_scenario
from wavelane.formats.link import is_link
from wavelane.formats.plan_room import plan_room
from wavelane.formats.source import Source, located
from wavelane.model.choices import kept_pins
from wavelane.model.documents import check_header, field, parse_json
from wavelane.model.errors import InputError
from wavelane.model.plan import PLAN_FORMAT, PLAN_VERSION, Unrouted
from wavelane.model.wording import counted, listed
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


def chosen_options(arguments: Namespace, scenario: wavelane.Scenario) -> Options:
    """Flags win over a link's options, and those over the defaults."""
    linked = linked_options(arguments).to_dict()
    flags = {each.name: getattr(arguments, each.name, None) for each in fields(Options)}
    if flags["keep"] is not None:
        flags["keep"] = _kept(flags["keep"], scenario)
    if flags["routing"]:
        linked = {name: value for name, value in linked.items() if name not in ("wavelength_budget", "k")}
    if flags["assignment"]:
        linked.pop("converter_budget", None)
    given = {
        name: value
        for name, value in flags.items()
        if value is not None and not contest.is_python_file(value)
    }
    try:
        return Options.from_dict(linked | given)
    except InputError as error:
        name, _, cause = str(error).partition(": ")
        if name not in given:
            raise
        raise InputError(f"--{name.replace('_', '-')}: {cause}") from None


def _kept(path: str, scenario: wavelane.Scenario) -> tuple[wavelane.Pin, ...]:
    document = read_plan(path, scenario)
    with located(path):
        lightpaths = field(check_header(document, PLAN_FORMAT, PLAN_VERSION), "lightpaths", list, "")
        return kept_pins(lightpaths, "lightpaths")


def load_for_planning(arguments: Namespace) -> tuple[wavelane.Scenario, Options]:
    scenario = load_scenario(arguments)
    options = chosen_options(arguments, scenario)
    if not scenario.lightpath_count and not scenario.volumes:
        notice("the scenario has no traffic; add some with --demands FILE")
    elif arguments.disjoint and not options.protections_in(scenario):
        notice("--disjoint has no effect, since nothing is protected; add --protection dedicated or shared")
    if arguments.channels and all(link.channels for link in scenario.links):
        notice("--channels has no effect, since every link has channels of its own")
    return scenario, options


def read_plan(path: str, scenario: wavelane.Scenario) -> Any:
    progress_line.begin("Reading the plan")
    source = Source.open(path, plan_room(scenario))
    with located(path):
        if path.lower().endswith((".csv", ".xlsx")):
            raise InputError("a plan is read only as JSON; save it with 'solve -o plan.json'")
        document = parse_json(source.text, source.room)
    progress_line.begin("Checking the plan")
    return document


def completeness(unrouted: Sequence[Unrouted | Mapping[str, Any]]) -> int:
    """The exit status, for a plan's or a document's `unrouted`."""
    entries = [asdict(each) if isinstance(each, Unrouted) else each for each in unrouted]
    if any(each.get("cause") for each in entries):
        count = sum(each["lightpaths"] for each in entries)
        gbps = round(sum(each.get("gbps") or 0 for each in entries), 6)
        notice(f"the plan is incomplete: it leaves out {listed(traffic_in_words(count, gbps))}")
    elif entries:
        notice(f"the plan is incomplete: no path for {counted(len(entries), 'demand')}")
    return 1 if unrouted else 0
