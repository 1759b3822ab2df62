"""Files to scenarios and back. A file's format is told by its content."""

from collections.abc import Callable, Sequence
from os import PathLike
from pathlib import Path

from wavelane.documents import field, format_json, parse_json
from wavelane.errors import InputError
from wavelane.examples import EXAMPLES
from wavelane.formats import minrwa
from wavelane.formats.link import is_link, read_link
from wavelane.formats.scenario_json import scenario_from_dict, scenario_to_dict
from wavelane.formats.source import Source, located, write_file
from wavelane.scenario import Scenario

FilePath = str | PathLike[str]
Notice = Callable[[str], None]


def load(path: FilePath, demands: FilePath | None = None, *, on_notice: Notice | None = None) -> Scenario:
    """Read a scenario from a file or a share link, or take the example of that name. `demands` replaces its traffic.

    >>> len(load("nsfnet").links)
    21
    """
    notice = on_notice or (lambda _: None)
    name = str(path)
    if is_link(name):
        scenario = scenario_from_dict(field(read_link(name), "scenario", dict, "link"), notice)
    elif name.lower() in EXAMPLES and not Path(path).is_file():
        scenario = EXAMPLES[name.lower()]()
    elif name.isidentifier() and not Path(path).exists():
        raise InputError(f"{name}: is neither a file nor an example ({', '.join(EXAMPLES)})")
    else:
        scenario = _read_network(Source.open(path), notice)
    return scenario if demands is None else _with_traffic(scenario, Source.open(demands))


def save(scenario: Scenario, path: FilePath) -> None:
    """Write a scenario as JSON."""
    write_file(path, format_json(scenario_to_dict(scenario)).encode())


def read_together(sources: Sequence[Source], notice: Notice) -> Scenario:
    """A network file and perhaps its traffic file, in either order."""
    if not 1 <= len(sources) <= 2:
        raise InputError("open one network file, or a network file and its traffic file")
    network, *traffic = sorted(sources, key=_is_traffic)
    scenario = _read_network(network, notice)
    return _with_traffic(scenario, traffic[0]) if traffic else scenario


def _is_traffic(source: Source) -> bool:
    with located(source.name):
        return minrwa.header_width(source.text) == 1


def _read_network(source: Source, notice: Notice) -> Scenario:
    with located(source.name):
        if source.text.lstrip().startswith(("{", "[")):
            return scenario_from_dict(parse_json(source.text), notice)
        width = minrwa.header_width(source.text)
        if width == 2:
            return minrwa.read_net(source.text, source.stem, notice)
        if width == 1:
            raise InputError("holds only traffic; open it together with its network")
        raise InputError("line 1: starts neither a JSON scenario nor a .net network ('nodes arcs')")


def _with_traffic(scenario: Scenario, source: Source) -> Scenario:
    with located(source.name):
        if minrwa.header_width(source.text) != 1:
            raise InputError("line 1: a .trf traffic file starts with its number of lightpaths")
        return minrwa.with_trf(scenario, source.text)
