"""Files to scenarios and back. A file's format is told by its content."""

from collections.abc import Callable, Mapping
from os import PathLike
from pathlib import Path

from wavelane.examples import EXAMPLES
from wavelane.formats.decisions import Decisions
from wavelane.formats.importing.joining import read_files
from wavelane.formats.importing.rates import with_chosen_modes
from wavelane.formats.link import is_link, scenario_in_link
from wavelane.formats.output import write_file as write_file
from wavelane.formats.source import Source
from wavelane.formats.writers import scenario_bytes as scenario_bytes
from wavelane.model.errors import InputError
from wavelane.model.scenario import Scenario

FilePath = str | PathLike[str]


def load(
    path: FilePath,
    demands: FilePath | None = None,
    *,
    nodes: FilePath | None = None,
    on_notice: Callable[[str], None] | None = None,
    **choices: str | float | Mapping[str, str] | None,
) -> Scenario:
    """Read a scenario from a file or a share link, or take the example of that name.

    Args:
        path: A file in any format that Wavelane reads, a share link, or a name such as "nsfnet".
        demands: A file whose traffic replaces the scenario's own.
        nodes: A table of nodes, whose names and coordinates are given to the network.
        on_notice: Receives each thing that the reader decided, as a sentence.
        **choices: Overrule those decisions, as the command's flags do: `capacity=100`, `traffic="directed"`,
            `columns={"Length": "mi"}`, `sheets={"Plan 2030": "demands"}`. With `modes="fixed-rates"` or
            `modes="by-efficiency"`, the scenario gets that table of modes, and traffic stays in Gb/s.

    Returns:
        A valid scenario.

    Raises:
        InputError: The input cannot be used. The message names the place and the cause. If two readings
            are plausible, it names the choice that settles it.

    >>> len(load("nsfnet").links)
    21
    """
    name, decisions = str(path), Decisions(choices)
    files = [
        (Source.open(each), role)
        for each, role in ((nodes, "nodes"), (demands, "demands"))
        if each is not None
    ]
    scenario = None
    if name.lower() in EXAMPLES and not Path(path).is_file():
        scenario = EXAMPLES[name.lower()]()
    elif is_link(name):
        scenario = scenario_in_link(name, decisions.say)
    elif name.isidentifier() and not Path(path).exists():
        raise InputError(f"{name}: is neither a file nor an example ({', '.join(EXAMPLES)})")
    else:
        files.insert(0, (Source.open(path), "links"))
    if files or not scenario:
        with decisions.settled():
            scenario = read_files(files, scenario, decisions)
    scenario = with_chosen_modes(scenario, decisions)
    decisions.say_which_were_idle()
    if on_notice:
        for decision in decisions.made:
            on_notice(decision.text)
    return scenario
