"""An exercise's scenario beyond the paper's: its channels, pins, reach and widths, and which task honors which."""

from dataclasses import replace

from wavelane.classroom.exercises.entries import Entry
from wavelane.core.network import Network
from wavelane.model.errors import InputError
from wavelane.model.scenario import Link, Scenario
from wavelane.planning.options import Options

_ALL = ("channels", "unavailable", "pinned")
#: Where the highest load stands for the wavelengths, none may be out of use.
_HONORED = {
    "route": ("channels",),
    "protect": ("channels",),
    "plan": _ALL,
    "fit": _ALL,
    "regenerate": ("reach_km",),
    "pack": ("channels", "unavailable", "slots"),
}


def bare_network(scenario: Scenario, task: str, options: Options) -> Network:
    """It has a request for every lightpath with a path, whether that is pinned or cannot fit."""
    scenario.check_honored(_HONORED.get(task, ()), f"the task {task!r}")
    if task == "fit" and not any(scenario.link_channels):
        raise InputError("task: everything fits, since no link has a limit; set the channels first")
    if task == "regenerate" and not scenario.reach_km:
        raise InputError("task: nothing needs a regenerator, since there is no reach; set the reach first")
    if task == "pack" and not scenario.is_flexible:
        raise InputError("task: every lightpath is one slot wide; give the demands their slots first")
    if task == "pack" and options.conversion != "none":
        raise InputError("options.conversion: must be 'none', since a block keeps its slots from end to end")
    for at, pin in enumerate(scenario.pinned):
        if pin.backup:
            raise InputError(f"pinned[{at}].backup: an exercise cannot hold a pinned backup")
    links = tuple(Link(link.source, link.target, link.km) for link in scenario.links)
    demands = tuple(replace(demand, slots=1) for demand in scenario.demands)
    return options.network(
        replace(scenario, links=links, demands=demands, channels=None, pinned=(), reach_km=None)
    )


def pinned_entries(scenario: Scenario, network: Network, options: Options) -> dict[int, Entry]:
    """By the lightpath's position. The pinned ones come first in their demand."""
    pins = scenario.pinning({"conversion": options.conversion}).by_demand
    apart = {(each.source, each.target) for each in network.unrouted}
    entries, first = {}, 0
    for index, demand in enumerate(scenario.demands):
        for at, (_, pin, _) in enumerate(pins.get(index, ()), first):
            entries[at] = Entry(pin.links, pin.wavelengths) if pin.wavelengths else Entry.along(pin.links)
        first += 0 if (demand.source, demand.target) in apart else demand.lightpaths
    return entries
