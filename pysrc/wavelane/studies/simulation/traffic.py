"""The run of arrivals, for any routing, assignment and size of request."""

from bisect import bisect
from collections.abc import Callable
from itertools import accumulate, islice
from math import floor
from random import Random

from wavelane.studies.simulation.callers import Widths
from wavelane.studies.simulation.clocks import capped, memoryless
from wavelane.studies.simulation.occupancy import Occupancy, Way
from wavelane.studies.simulation.settings import Settings
from wavelane.studies.simulation.ways import Ways

#: Of some requests: how many were blocked, the bandwidth of them all, and that of those blocked.
Tally = tuple[int, int, int]
#: Lets so many more requests arrive.
Offer = Callable[[int], Tally]


def random_stream(seed: int, stream: int = 0) -> Callable[[], float]:
    return Random(stream << 64 | seed % 2**64).random


def general_traffic(ways: Ways, settings: Settings, erlangs: float) -> Offer:
    network, callers = ways.network, ways.callers
    *edges, total = accumulate([float(caller.weight) for caller in callers])
    weight_per_erlang = total / erlangs
    known: list[dict[Widths, list[Way]]] = [{} for _ in callers]
    sizes = [caller.sizes for caller in callers]
    size_count = len(sizes[0])
    random, choosing, sizing = (random_stream(settings.seed, stream) for stream in range(3))
    # Where every node converts, no choice of a single wavelength blocks more than another.
    is_moot = all(network.converts) and not network.scenario.is_flexible
    occupancy = Occupancy(
        network, settings.wavelengths, "first-fit" if is_moot else settings.assignment, choosing
    )
    is_unbroken = settings.assignment == "first-fit" and not any(network.converts) and not ways.regenerates
    admit = {
        "least-loaded": occupancy.take_least_loaded,
        "least-spectrum": occupancy.take_least_spectrum,
    }.get(settings.routing, occupancy.take_first_unbroken if is_unbroken else occupancy.take_first)
    clock, keep = (
        capped(erlangs, random, occupancy.release, settings.holding_cap)
        if settings.holding_cap
        else memoryless(erlangs, random, occupancy.release)
    )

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
