"""A range of loads worth simulating, from Erlang's formula on the shortest routes."""

from collections import Counter
from math import ceil, floor, log10

from wavelane.studies.simulation.clocks import load_left
from wavelane.studies.simulation.settings import MAX_ERLANGS, Settings
from wavelane.studies.simulation.ways import Ways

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


def _shares(ways: Ways, settings: Settings) -> Counter[tuple[float, int]]:
    """Of the fibers: the part of the load that each is offered, and how many of its requests it has room for."""
    network, total = ways.network, sum(caller.weight for caller in ways.callers)
    loads, slots = [0.0] * network.fiber_count, [0.0] * network.fiber_count
    for caller in ways.callers:
        paths = [(network.min_hop_route(*caller.ends), 1)]
        if network.scenario.is_flexible:
            _, widths = caller.sizes[len(caller.sizes) // 2]
            paths = [(route, min(widths[at] for at in modes)) for route, modes in ways.routes(caller, 1)]
        for route, width in paths:
            for fiber in network.fibers_of(route):
                loads[fiber] += caller.weight
                slots[fiber] += caller.weight * width
    return Counter(
        (load_left(settings.holding_cap) * load / total, room)
        for load, wanted, taken in zip(loads, slots, network.taken, strict=True)
        if load and (room := int((settings.wavelengths - taken.bit_count()) * load / wanted))
    )


def suggested_range(ways: Ways, settings: Settings) -> tuple[float, float, float]:
    """The first load, the last and the step, in round numbers. A fiber that is always full blocks at any load."""
    shares = _shares(ways, settings)
    if not shares:
        return 1, 10, 1

    def load_at(blocking: float) -> float:
        low, high = 0.0, min(2 * settings.wavelengths / min(shares)[0], 0.8 * MAX_ERLANGS)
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
