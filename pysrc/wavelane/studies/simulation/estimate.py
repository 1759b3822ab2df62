"""A range of loads worth simulating, from Erlang's formula on the shortest routes."""

from collections import Counter
from math import ceil, floor, log10

from wavelane.core.network import Network
from wavelane.studies.simulation.settings import MAX_ERLANGS

_LOWEST_BLOCKING, _HIGHEST_BLOCKING = 0.000_3, 0.2
_MOST_STEPS = 10


def erlang_b(wavelengths: int, erlangs: float) -> float:
    """
    >>> erlang_b(2, 1.0)
    0.2
    """
    blocking = 1.0
    for count in range(1, wavelengths + 1):
        blocking = erlangs * blocking / (count + erlangs * blocking)
    return blocking


def suggested_range(network: Network, wavelengths: int) -> tuple[float, float, float]:
    """The first load, the last and the step, in round numbers. A fiber that is always full blocks at any load."""
    loads = network.loads(network.min_hop_route(*pair) for pair in network.requests)
    shares = Counter(
        (load / network.scenario.lightpath_count, room)
        for load, taken in zip(loads, network.taken, strict=True)
        if load and (room := wavelengths - taken.bit_count())
    )
    if not shares:
        return 1, 10, 1

    def load_at(blocking: float) -> float:
        low, high = 0.0, min(2 * wavelengths / min(shares)[0], 0.8 * MAX_ERLANGS)
        while high - low > 0.01 * high:
            middle = (low + high) / 2
            lost = sum(
                count * share * erlang_b(room, middle * share) for (share, room), count in shares.items()
            )
            low, high = (middle, high) if lost < blocking else (low, middle)
        return high

    last = load_at(_HIGHEST_BLOCKING)
    first = min(load_at(_LOWEST_BLOCKING), 0.8 * last)
    least_step = (last - first) / _MOST_STEPS
    unit = 10.0 ** floor(log10(least_step))
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= least_step)
    return round(max(1, floor(first / step)) * step, 9), round(ceil(last / step) * step, 9), round(step, 9)
