"""Which wavelengths are free on each fiber. Bit 0 of a mask is wavelength 1."""

from collections.abc import Iterable

from wavelane.network import Network


class Spectrum:
    def __init__(self, network: Network, wavelength_count: int) -> None:
        self.free = [(1 << wavelength_count) - 1] * network.fiber_count

    def free_on_all(self, fibers: Iterable[int]) -> int:
        common = -1
        for fiber in fibers:
            common &= self.free[fiber]
        return common

    def take(self, fibers: Iterable[int], wavelength: int) -> None:
        for fiber in fibers:
            self.free[fiber] &= ~(1 << wavelength - 1)


def lowest(mask: int) -> int:
    """The lowest wavelength in a mask that is not empty."""
    return (mask & -mask).bit_length()
