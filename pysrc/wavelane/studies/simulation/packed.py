"""The Markov chain of `clocks` for the two commonest cases, with the whole network's state in one integer.

Both need the fixed grid and one route for each pair. They block exactly the arrivals that `general_traffic` blocks.
"""

from collections.abc import Callable
from math import floor
from typing import TypeVar

from wavelane.core.network import Network, Route
from wavelane.core.spectrum import bits_of
from wavelane.studies.simulation.settings import Settings
from wavelane.studies.simulation.traffic import Offer, Tally, random_stream

#: On longer integers the arithmetic costs more than it saves.
_MOST_BITS = 8_192
Packed = TypeVar("Packed")


def packed_traffic(network: Network, settings: Settings, erlangs: float) -> Offer | None:
    scenario = network.scenario
    if settings.routes_per_pair > 1 or network.unrouted or any(d.has_rules for d in scenario.demands):
        return None
    if scenario.is_flexible or scenario.reach_km or settings.rank != "hops" or settings.holding_cap:
        return None
    if all(network.converts):
        fits = network.fiber_count * (settings.wavelengths.bit_length() + 1) <= _MOST_BITS
        return _counting(network, settings, erlangs) if fits else None
    if not any(network.converts) and settings.assignment == "first-fit":
        fits = network.fiber_count * settings.wavelengths <= _MOST_BITS
        return _continuous_first_fit(network, settings, erlangs) if fits else None
    return None


def _counting(network: Network, settings: Settings, erlangs: float) -> Offer:
    """Each fiber has a counter, which starts so high that one lightpath too many sets its top bit."""
    width = settings.wavelengths.bit_length() + 1
    ones = sum(1 << fiber * width for fiber in range(network.fiber_count))
    top_bits = ones << width - 1
    kept = top_bits - ones * (settings.wavelengths + 1)
    kept += sum(mask.bit_count() << fiber * width for fiber, mask in enumerate(network.taken))
    callers = _for_each_caller(network, lambda fibers: sum(1 << fiber * width for fiber in fibers))
    callers_per_erlang = (len(callers) - 1) / erlangs
    random = random_stream(settings.seed)
    active: list[int] = []

    def offer(arrivals: int) -> Tally:
        nonlocal kept
        counters, blocked, up = kept, 0, float(len(active))
        for _ in range(arrivals):
            while (event := random() * (up + erlangs)) < up:
                counters -= active.pop(floor(event))
                up -= 1.0
            route = callers[floor((event - up) * callers_per_erlang)]
            if (after := counters + route) & top_bits:
                blocked += 1
            else:
                counters = after
                active.append(route)
                up += 1.0
        kept = counters
        return blocked, arrivals, blocked

    return offer


def _continuous_first_fit(network: Network, settings: Settings, erlangs: float) -> Offer:
    """Each wavelength, from 1 at the top, has a bit for each fiber and a guard bit above those.

    Subtracting a route's busy bits from the guards borrows the guard of every wavelength that clashes.
    """
    width = network.fiber_count + 1
    ones = sum(1 << wavelength * width for wavelength in range(settings.wavelengths))
    guards = ones << width - 1

    def pack(fibers: Route) -> tuple[int, int]:
        route = sum(1 << fiber for fiber in fibers)
        return route, route * ones

    callers = _for_each_caller(network, pack)
    callers_per_erlang = (len(callers) - 1) / erlangs
    random = random_stream(settings.seed)
    active: list[int] = []
    kept = sum(
        1 << (settings.wavelengths - bit.bit_length()) * width + fiber
        for fiber, mask in enumerate(network.taken)
        for bit in bits_of(mask)
    )

    def offer(arrivals: int) -> Tally:
        nonlocal kept
        busy, blocked, up = kept, 0, float(len(active))
        for _ in range(arrivals):
            while (event := random() * (up + erlangs)) < up:
                busy ^= active.pop(floor(event))
                up -= 1.0
            route, on_every_wavelength = callers[floor((event - up) * callers_per_erlang)]
            if free := (guards - (busy & on_every_wavelength)) & guards:
                held = route << free.bit_length() - width
                busy ^= held
                active.append(held)
                up += 1.0
            else:
                blocked += 1
        kept = busy
        return blocked, arrivals, blocked

    return offer


def _for_each_caller(network: Network, pack: Callable[[Route], Packed]) -> list[Packed]:
    """With the last one twice, since rounding can reach one past the end."""
    packed = {pair: pack(network.fibers_of(network.min_hop_route(*pair))) for pair in set(network.requests)}
    return [packed[pair] for pair in (*network.requests, network.requests[-1])]
