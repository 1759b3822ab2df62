"""The spectrum: which slots are held on each fiber. Every assignment, restoration and simulation asks here.

A set of wavelengths is a mask, whose bit 0 is wavelength 1. A `Spectrum` names a block by its highest slot.
"""

from collections.abc import Callable, Iterable, Mapping

from wavelane.core.network import Network, Route, Wavelengths
from wavelane.core.stretches import stretches_of

#: Given a mask of free wavelengths and the number of hops that it is for, the wavelength to take.
Choice = Callable[[int, int], int]


class Spectrum:
    def __init__(self, network: Network, wavelength_count: int | None = None) -> None:
        """Without a count, the wavelengths have no end. What is closed or pinned is used from the start."""
        self.network = network
        self.open = -1 if wavelength_count is None else (1 << wavelength_count) - 1
        self.used = network.taken[:]
        #: Those of the path that is being placed.
        self.width = 1
        self.regenerators: tuple[int, ...] = ()

    def turn_to(self, path: int, routes: Mapping[int, Route] | list[Route]) -> Route:
        """Gets ready for a layout's path, and returns its route."""
        network, route = self.network, routes[path]
        if network.is_flexible or network.has_cost:
            self.width, self.regenerators = network.width(path, route), network.regenerators(path, route)
        return route

    def free_on_all(self, fibers: Iterable[int]) -> int:
        used, taken = self.used, 0
        for fiber in fibers:
            taken |= used[fiber]
        return self.open & (~taken if self.width == 1 else ends(~taken, self.width))

    def free_ever(self, fibers: Iterable[int]) -> int:
        """Whether or not they are open yet."""
        opened, self.open = self.open, -1
        free, self.open = self.free_on_all(fibers), opened
        return free

    def free_or_new(self, fibers: Route) -> int:
        """The wavelengths free on all the fibers. If there is none, more are opened, as long as there are any."""
        free = self.free_on_all(fibers)
        if not free and (free := self.free_ever(fibers)):
            free &= -free
            self.open |= 2 * free - 1
        return free

    def take(self, fibers: Iterable[int], wavelength: int) -> None:
        used, bits = self.used, (1 << self.width) - 1 << wavelength - self.width
        for fiber in fibers:
            used[fiber] |= bits

    def flip(self, fibers: Iterable[int], wavelengths: Iterable[int]) -> None:
        """Take a wavelength on each fiber, or give it back if it is taken."""
        for fiber, wavelength in zip(fibers, wavelengths, strict=True):
            self.used[fiber] ^= 1 << wavelength - 1

    def take_along(self, route: Route, choose: Choice = lambda free, _: lowest(free)) -> Wavelengths:
        """Converting as late as possible gives the fewest converters that the free wavelengths allow.

        If a stretch has no room, nothing is taken.
        """
        fibers = self.network.fibers_of(route)
        free = 0 if self.regenerators else self.free_on_all(fibers)
        wavelengths: Wavelengths = ()
        if not free:
            hops, stretches = 0, stretches_of(self.network, route, self.regenerators)
            if self.network.capacity.is_limited and not all(
                self.free_ever(self.network.fibers_of(each)) for each in stretches
            ):
                return ()
            for stretch in stretches:
                free_here = self.free_or_new(fibers[hops : hops + len(stretch)])
                if hops and (not free & free_here or hops in self.regenerators):
                    wavelengths += self._take_one(fibers[len(wavelengths) : hops], free, choose)
                    free = 0
                free = free & free_here or free_here
                hops += len(stretch)
        return wavelengths + self._take_one(fibers[len(wavelengths) :], free, choose)

    def _take_one(self, fibers: Route, free: int, choose: Choice) -> Wavelengths:
        wavelength = choose(free, len(fibers))
        self.take(fibers, wavelength)
        return (wavelength,) * len(fibers)


def usual_order(network: Network) -> Iterable[int]:
    """The paths in demand order; but on a flexible grid the widest first, and of those the ones with far ends."""

    def size(path: int) -> tuple[int, int]:
        request = network.owners[path]
        return -network.wanted[request].slots, -len(network.min_hop_route(*network.requests[request]))

    paths = range(len(network.owners))
    return network.pins_first(sorted(paths, key=size) if network.is_flexible else paths)


def lowest(mask: int) -> int:
    """The lowest wavelength in a mask that is not empty."""
    return mask and (mask ^ mask - 1).bit_length()


def block(wavelength: int, width: int) -> int:
    """The mask of so many slots, from this one up."""
    return (1 << width) - 1 << wavelength - 1


def starts(free: int, width: int) -> int:
    """The slots at which a block of this width is free."""
    covered = 1
    while covered < width:
        free &= free >> min(covered, width - covered)
        covered *= 2
    return free


def ends(free: int, width: int) -> int:
    """The highest slots of those blocks."""
    return starts(free, width) << width - 1


def bits_of(mask: int) -> list[int]:
    bits = []
    while mask:
        bits.append(bit := mask & -mask)
        mask ^= bit
    return bits
