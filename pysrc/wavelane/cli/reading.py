"""The flags that name a command's input and say how to read it."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace

import wavelane
from wavelane.cli.progress import notice, progress_line
from wavelane.formats.decisions import CHOICES
from wavelane.formats.roles import COLUMN_ROLES, TABLE_ROLES
from wavelane.model.errors import InputError

_CHOICES = ("traffic", "opposite_arcs", "parallel_links", "positions", "match", "spellings", "decimal")


def add_reading_flags(parser: ArgumentParser) -> None:
    parser.add_argument("--demands", metavar="FILE", help="take the traffic from this file")
    parser.add_argument(
        "--nodes", metavar="FILE", help="take the nodes' names and coordinates from this table"
    )
    group = parser.add_argument_group(
        "reading other tools' files", "Each overrules what the notes say was decided."
    )
    for flag, metavar, roles in (("column", "[TABLE:]COLUMN", COLUMN_ROLES), ("sheet", "TABLE", TABLE_ROLES)):
        group.add_argument(
            f"--{flag}",
            dest=f"{flag}s",
            metavar=f"{metavar}=ROLE",
            type=_name_and_role,
            action="append",
            help=f"what a {flag} holds: {', '.join(roles)}; may be repeated",
        )
    group.add_argument("--capacity", metavar="X", type=float, help="the traffic that one lightpath carries")
    group.add_argument(
        "--modes",
        choices=list(CHOICES["modes"]),
        help="keep the traffic in Gb/s, and carry it in these modes",
    )
    group.add_argument("--encoding", metavar="NAME", help="for text that is not Unicode, such as cp1250")
    for name in _CHOICES:
        group.add_argument(f"--{name.replace('_', '-')}", choices=list(CHOICES[name]))


def scenario_inputs(arguments: Namespace) -> list[str]:
    """What the scenario is read from: files, but perhaps also a link or an example's name."""
    names = arguments.file, arguments.demands, arguments.nodes, getattr(arguments, "keep", None)
    return [name for name in names if name]


def load_scenario(arguments: Namespace) -> wavelane.Scenario:
    choices = {name: getattr(arguments, name) for name in ("capacity", "modes", "encoding", *_CHOICES)}
    choices |= {name: dict(getattr(arguments, name) or ()) or None for name in ("columns", "sheets")}
    scenario = wavelane.load(
        arguments.file, arguments.demands, nodes=arguments.nodes, on_notice=notice, **choices
    )
    for flag, key in (("grid_start", "grid_start_thz"), ("grid_spacing", "grid_spacing_ghz")):
        if (value := getattr(arguments, flag, None)) is not None:
            try:
                scenario = replace(scenario, **{key: value})
            except InputError as error:
                raise InputError(f"--{flag.replace('_', '-')}{str(error).removeprefix(key)}") from None
    progress_line.begin("Working")
    return scenario


def _name_and_role(text: str) -> tuple[str, str]:
    name, equals, role = text.rpartition("=")
    if not equals:
        raise ArgumentTypeError(f"must be a name, '=' and a role, not {text!r}")
    return name, role
