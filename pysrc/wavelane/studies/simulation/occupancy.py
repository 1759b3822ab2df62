"""The spectrum under dynamic traffic: what an arrival takes, and gives back when it ends."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from itertools import takewhile

from wavelane.core.network import Network
from wavelane.core.spectrum import Spectrum, bits_of, block, lowest
from wavelane.studies.simulation.settings import BY_USAGE

Fibers = tuple[int, ...]
#: A route, cut at the nodes that convert or regenerate. Each part needs one block on all its fibers.
Stretches = list[Fibers]
#: Each stretch with the mask of its block.
Held = list[tuple[Fibers, int]]


@dataclass(slots=True)
class Way:
    """A route, and the width that a request has on it."""

    stretches: Stretches
    #: The block at the lowest slots, and the steps by which `starts` finds where it fits.
    ones: int
    shifts: tuple[int, ...]
    #: The slots that it takes on all its fibers together.
    area: int


#: A way that has room, with the slots at which its block can start on each stretch.
Fit = tuple[Way, list[int]]


def way_of(stretches: Stretches, width: int) -> Way:
    return Way(stretches, block(1, width), _shifts(width), width * sum(map(len, stretches)))


@cache
def _shifts(width: int) -> tuple[int, ...]:
    return tuple(min(1 << step, width - (1 << step)) for step in range((width - 1).bit_length()))


class Occupancy(Spectrum):
    """Its loops are written out, because a call for each hop would slow a simulation down."""

    def __init__(
        self, network: Network, wavelengths: int, assignment: str, random: Callable[[], float]
    ) -> None:
        super().__init__(network, wavelengths)
        #: For each wavelength's bit, the number of fibers that carry it. Empty unless the assignment needs it.
        self._usage: dict[int, int] = {}
        if assignment in BY_USAGE:
            self._usage = {1 << index: 0 for index in range(wavelengths)}
            for taken, closed in zip(network.taken, network.closed, strict=True):
                for bit in bits_of(taken & ~closed):
                    self._usage[bit] += 1
        choosers: dict[str, Callable[[int], int]] = {
            "random": lambda free: bits_of(free)[int(random() * free.bit_count())],
            "most-used": lambda free: max(bits_of(free), key=self._usage.__getitem__),
            "least-used": lambda free: min(bits_of(free), key=self._usage.__getitem__),
        }
        #: None for first-fit.
        self._choose = choosers.get(assignment)

    def take_first(self, ways: list[Way]) -> Held | None:
        """The first with room."""
        fit = self._next_fit(ways)
        return fit and self._take(fit)

    def take_least_loaded(self, ways: list[Way]) -> Held | None:
        """The one whose fullest stretch has the most places for its block; of equals, the first."""
        most, best, rest = 0, None, iter(ways)
        while fit := self._next_fit(rest):
            if (room := min(map(int.bit_count, fit[1]))) > most:
                most, best = room, fit
        return best and self._take(best)

    def take_least_spectrum(self, ways: list[Way]) -> Held | None:
        """Of ways in the order of their areas, the smallest with room; of equals, the one with the lowest block."""
        if not (first := self._next_fit(rest := iter(ways))):
            return None
        fits, equals = [first], takewhile(lambda way: way.area == first[0].area, rest)
        while fit := self._next_fit(equals):
            fits.append(fit)
        return self._take(min(fits, key=lambda fit: max(map(lowest, fit[1]))))

    def release(self, held: Held) -> None:
        used = self.used
        for fibers, mask in held:
            for fiber in fibers:
                used[fiber] ^= mask
            if self._usage:
                self._usage[mask] -= len(fibers)

    def _next_fit(self, ways: Iterable[Way]) -> Fit | None:
        used, every = self.used, self.open
        for way in ways:
            masks = []
            for fibers in way.stretches:
                taken = 0
                for fiber in fibers:
                    taken |= used[fiber]
                free = every ^ taken
                if way.shifts:
                    for shift in way.shifts:
                        free &= free >> shift
                if not free:
                    break
                masks.append(free)
            else:
                return way, masks
        return None

    def _take(self, fit: Fit) -> Held:
        way, masks = fit
        used, choose = self.used, self._choose
        held: Held = []
        for fibers in way.stretches:
            free = masks[len(held)]
            mask = way.ones * (choose(free) if choose else free & -free)
            for fiber in fibers:
                used[fiber] |= mask
            if self._usage:
                self._usage[mask] += len(fibers)
            held.append((fibers, mask))
        return held
