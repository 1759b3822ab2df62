"""Who asks for lightpaths, how often, and for how much."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from wavelane.core.network import Network, Pair
from wavelane.model.errors import InputError
from wavelane.model.modes import millionths, width_of
from wavelane.model.scenario import Scenario
from wavelane.studies.simulation.settings import Rates

#: The slots that a request takes in each of the modes; or its one width, if it is not in Gb/s.
Widths = tuple[int, ...]
#: A request's bandwidth, in slots or in millionths of a Gb/s, and its widths.
Size = tuple[int, Widths]


class Caller(NamedTuple):
    """A demand, as a source of requests."""

    demand: int
    ends: Pair
    has_path: bool
    #: In proportion to its part of the arrivals.
    weight: float
    is_in_gbps: bool
    #: From the smallest to the largest, each as likely as the others.
    sizes: Sequence[Size]


def callers_of(network: Network, rates: Rates | None) -> list[Caller]:
    """Those that have no path come last, which is the order that a seed's figures depend on."""
    scenario = network.scenario
    _check_traffic(scenario, rates)
    counts_gbps = bandwidth_unit(scenario, rates) == "Gb/s"

    @cache
    def size_of(gbps: float) -> Size:
        widths = _widths(scenario, volume := millionths(gbps))
        return volume if counts_gbps else min(widths), widths

    drawn = [size_of(gbps) for gbps in range(rates[0], rates[1] + 1)] if rates else []
    apart = {(each.source, each.target) for each in network.unrouted}
    callers = []
    for at, demand in enumerate(scenario.demands):
        if weight := demand.lightpaths if demand.gbps is None else demand.gbps:
            ends = network.index[demand.source], network.index[demand.target]
            who = at, ends, apart.isdisjoint([(demand.source, demand.target), (demand.target, demand.source)])
            if drawn:
                callers.append(Caller(*who, weight, True, drawn))
            elif demand.gbps:
                callers.append(Caller(*who, 1, True, [size_of(demand.gbps)]))
            else:
                callers.append(Caller(*who, weight, False, [(demand.slots, (demand.slots,))]))
    return sorted(callers, key=lambda caller: not caller.has_path)


def bandwidth_unit(scenario: Scenario, rates: Rates | None) -> str | None:
    """None on the fixed grid, where every request is as large as any other."""
    if rates or (scenario.volumes and not scenario.lightpath_count):
        return "Gb/s"
    return "slots" if scenario.is_flexible else None


def _widths(scenario: Scenario, volume: int) -> Widths:
    """A mode with a fixed rate takes as many lightpaths as it needs, side by side."""
    return tuple(
        width_of(scenario, mode, volume) * (-(-volume // millionths(mode.gbps)) if mode.gbps else 1)
        for mode in scenario.modes
    )


def _check_traffic(scenario: Scenario, rates: Rates | None) -> None:
    if not scenario.lightpath_count and not scenario.volumes:
        raise InputError("the scenario has no traffic to spread the load over; add some demands")
    if rates and not scenario.modes:
        raise InputError("gbps: needs the scenario's 'modes', to be carried in")
    if rates and "slots" in scenario.restrictions:
        raise InputError("gbps: cannot honor the demands' 'slots', since the modes would decide each width")
    if rates and scenario.volumes and scenario.lightpath_count:
        raise InputError("gbps: cannot spread the load over demands in both 'gbps' and 'lightpaths'")
