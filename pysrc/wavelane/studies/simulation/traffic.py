"""The traffic's Markov chain, for any routing and assignment.

Holding times are exponential, so no clock or event queue is needed. With `n` lightpaths up and `A` Erlangs
offered, the next event ends each of them with probability 1 / (n + A), and is otherwise an arrival. One random
number decides the event and whom it is for. It takes no logarithm, so every platform gives the same figures.
"""

from collections.abc import Callable
from random import Random

from wavelane.core.k_shortest import RouteBook
from wavelane.core.network import Network, Pair
from wavelane.core.stretches import stretches_of
from wavelane.studies.simulation.occupancy import Held, Occupancy, Stretches
from wavelane.studies.simulation.settings import Settings

#: Lets so many more lightpaths arrive, and returns how many of them were blocked.
Offer = Callable[[int], int]
#: A lightpath's ends; the position of its demand, if that has rules; or None where there is no path.
Caller = Pair | int | None


def callers_of(network: Network) -> list[Caller]:
    """One for each demanded lightpath. An arrival is any one of them."""
    ruled = {at for at, demand in enumerate(network.scenario.demands) if demand.has_rules}
    requests = zip(network.wanted, network.requests, strict=True)
    callers: list[Caller] = [each.demand if each.demand in ruled else ends for each, ends in requests]
    return [*callers, *[None] * sum(demand.lightpaths for demand in network.unrouted)]


def random_stream(seed: int, stream: int = 0) -> Callable[[], float]:
    return Random(stream << 64 | seed % 2**64).random


def general_traffic(network: Network, book: RouteBook, settings: Settings, erlangs: float) -> Offer:
    callers = callers_of(network)
    callers_per_erlang = len(callers) / erlangs
    callers.append(callers[-1])  # Rounding can reach one past the end.
    random = random_stream(settings.seed)
    # Where every node converts, no choice of wavelength blocks more than another.
    assignment = "first-fit" if all(network.converts) else settings.assignment
    occupancy = Occupancy(network, settings.wavelengths, assignment, random_stream(settings.seed, 1))
    admit = occupancy.take_least_loaded if settings.routing == "least-loaded" else occupancy.take_first
    release = occupancy.release
    choices: dict[Caller, list[Stretches]] = {None: []}
    active: list[Held] = []

    def routes_of(caller: Caller) -> list[Stretches]:
        if caller is not None:
            count = settings.routes_per_pair
            routes = book.obeying(caller, count) if isinstance(caller, int) else book.shortest(*caller, count)
            choices[caller] = [
                [network.fibers_of(part) for part in stretches_of(network, each)] for each in routes
            ]
        return choices[caller]

    def offer(arrivals: int) -> int:
        blocked, up = 0, len(active)
        for _ in range(arrivals):
            while (event := random() * (up + erlangs)) < up:
                release(active.pop(int(event)))
                up -= 1
            caller = callers[int((event - up) * callers_per_erlang)]
            if held := admit(choices.get(caller) or routes_of(caller)):
                active.append(held)
                up += 1
            else:
                blocked += 1
        return blocked

    return offer
