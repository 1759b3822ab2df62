"""`Occupancy.take_first` in fewer steps, for the usual baseline: first-fit, on ways that are all one stretch."""

from wavelane.core.network import Network
from wavelane.studies.simulation.occupancy import Fibers, Way


class UnbrokenFirstFit:
    """It keeps what is free, with slot 1 at the top bit, since a number's highest bit is the quickest to find."""

    def __init__(self, network: Network, wavelengths: int) -> None:
        self._every = every = (1 << wavelengths) - 1
        self._free = [int(f"{every & ~taken:0{wavelengths}b}"[::-1], 2) for taken in network.taken]

    def take_first(self, ways: list[Way]) -> tuple[Fibers, int] | None:
        free_on = self._free
        for way in ways:
            fibers, free = way.stretches[0], self._every
            for fiber in fibers:
                free &= free_on[fiber]
            for shift in way.shifts:
                free &= free >> shift
            if free:
                mask = way.ones << free.bit_length() - 1
                for fiber in fibers:
                    free_on[fiber] ^= mask
                return fibers, mask
        return None

    def release(self, held: tuple[Fibers, int]) -> None:
        free_on, (fibers, mask) = self._free, held
        for fiber in fibers:
            free_on[fiber] ^= mask
