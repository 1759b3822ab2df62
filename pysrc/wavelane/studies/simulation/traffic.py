"""The run of arrivals, for any routing, assignment and size of request."""

from bisect import bisect
from collections.abc import Callable
from itertools import accumulate, islice
from math import floor
from random import Random
from typing import Any

from wavelane.studies.simulation.callers import Widths
from wavelane.studies.simulation.clocks import capped, memoryless
from wavelane.studies.simulation.occupancy import Occupancy, Way
from wavelane.studies.simulation.settings import Settings
from wavelane.studies.simulation.unbroken import UnbrokenFirstFit
from wavelane.studies.simulation.ways import Ways

#: Of some requests: how many were blocked, the bandwidth of them all, and that of those blocked.
Tally = tuple[int, int, int]
#: Lets so many more requests arrive.
Offer = Callable[[int], Tally]


def random_stream(seed: int, stream: int = 0) -> Callable[[], float]:
    return Random(stream << 64 | seed % 2**64).random


def general_traffic(ways: Ways, settings: Settings, erlangs: float) -> Offer:
    callers = ways.callers
    *edges, total = accumulate([float(caller.weight) for caller in callers])
    weight_per_erlang = total / erlangs
    known: list[dict[Widths, list[Way]]] = [{} for _ in callers]
    sizes = [caller.sizes for caller in callers]
    size_count = len(sizes[0])
    random, sizing = random_stream(settings.seed), random_stream(settings.seed, 2)
    admit, release = _admission(ways, settings)
    cap = settings.holding_cap
    clock, keep = capped(erlangs, random, release, cap) if cap else memoryless(erlangs, random, release)

    def offer(arrivals: int) -> Tally:
        blocked, asked, lost = 0, 0, 0
        for event in islice(clock, arrivals):
            at = bisect(edges, event * weight_per_erlang)
            bandwidth, widths = sizes[at][floor(sizing() * size_count) if size_count > 1 else 0]
            if (choices := known[at].get(widths)) is None:
                choices = known[at][widths] = ways.of(callers[at], widths, settings)
            asked += bandwidth
            if held := admit(choices):
                keep(held)
            else:
                blocked += 1
                lost += bandwidth
        return blocked, asked, lost

    return offer


def _admission(ways: Ways, settings: Settings) -> tuple[Callable[[list[Way]], Any], Callable[[Any], None]]:
    """What admits a request, and what gives back whatever that returned."""
    network, assignment = ways.network, settings.assignment
    # Where every node converts, no choice of a single wavelength blocks more than another.
    if all(network.converts) and not network.scenario.is_flexible:
        assignment = "first-fit"
    occupancy = Occupancy(network, settings.wavelengths, assignment, random_stream(settings.seed, 1))
    if settings.routing == "least-loaded":
        return occupancy.take_least_loaded, occupancy.release
    if settings.routing == "least-spectrum":
        return occupancy.take_least_spectrum, occupancy.release
    if assignment != "first-fit" or any(network.converts) or ways.regenerates:
        return occupancy.take_first, occupancy.release
    unbroken = UnbrokenFirstFit(network, settings.wavelengths)
    return unbroken.take_first, unbroken.release
