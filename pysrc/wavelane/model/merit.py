"""The order of merit, by which every search, comparison and ranking tells a better plan from a worse one."""

from typing import NamedTuple


class Merit(NamedTuple):
    """Lower is better, and an earlier figure outweighs all later ones. A search gives the figures that it knows."""

    #: Lightpaths that have a route, and yet are not carried.
    left_out: int = 0
    wavelengths: int = 0
    #: Hops, or kilometers.
    length: int = 0
    converters: int = 0
    #: Backup wavelength-links.
    reserved: int = 0

    @property
    def provable(self) -> tuple[int, int, int]:
        """The figures that have bounds."""
        return self[:3]

    def within(self, budget: int) -> "Merit":
        """Under a budget, so many wavelengths are as good as fewer."""
        return self._replace(wavelengths=max(self.wavelengths, budget))
