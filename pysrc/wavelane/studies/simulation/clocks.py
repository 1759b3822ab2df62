"""When requests arrive and when they end.

A clock ends the lightpaths that are due, and then yields a number from 0 to the Erlangs, which decides whose
request arrives. If the request is admitted, the clock is given what it holds.
"""

from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from math import expm1, floor, inf, log, nextafter
from typing import TypeVar

Held = TypeVar("Held")
Clock = tuple[Iterator[float], Callable[[Held], None]]


def memoryless(erlangs: float, random: Callable[[], float], release: Callable[[Held], None]) -> Clock[Held]:
    """With exponential holding times the traffic is a Markov chain, and needs no queue of events.

    With `n` lightpaths up and `A` Erlangs offered, the next event ends each of them with probability 1 / (n + A),
    and is otherwise an arrival. One random number decides the event and whom it is for.
    """
    active: list[Held] = []

    def arrivals() -> Iterator[float]:
        while True:
            up = float(len(active))
            while (event := random() * (up + erlangs)) < up:
                release(active.pop(floor(event)))
                up -= 1.0
            yield event - up

    return arrivals(), active.append


def capped(
    erlangs: float, random: Callable[[], float], release: Callable[[Held], None], cap: float
) -> Clock[Held]:
    """A lightpath's age now tells when it will end, so the ends wait in a heap. Time is in means before the cap."""
    # Bare times compare faster than pairs would.
    ends = [inf]
    held_until: dict[float, Held] = {}
    # To draw from this lowest part of the distribution is the same as to draw again past the cap.
    kept, end = -expm1(-cap), 0.0

    def arrivals() -> Iterator[float]:
        nonlocal end
        now = 0.0
        while True:
            now -= log(1.0 - random()) / erlangs
            while ends[0] <= now:
                release(held_until.pop(heappop(ends)))
            end = now - log(1.0 - random() * kept)
            yield random() * erlangs

    def keep(held: Held) -> None:
        time = end
        while time in held_until:
            time = nextafter(time, inf)
        held_until[time] = held
        heappush(ends, time)

    return arrivals(), keep


def load_left(cap: float | None) -> float:
    """The share of the stated load that is truly offered: the mean of the capped holding times.

    >>> round(load_left(2), 3)
    0.687
    """
    return 1 - cap / expm1(cap) if cap else 1.0
