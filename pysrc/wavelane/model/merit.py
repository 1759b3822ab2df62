"""The order of merit, by which every search, comparison and ranking tells a better plan from a worse one."""

from collections.abc import Mapping
from typing import NamedTuple

from wavelane.model.wording import counted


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


def cost_in_words(costs: Mapping[str, int]) -> str:
    """Of what a plan loses in each figure, only the first tells: one that carries more may well take more hops."""
    name, cost = next((each for each in costs.items() if each[1]), ("", 0))
    unit = {"carried": "carried lightpath", "km": "kilometer"}.get(name, name.removesuffix("s"))
    return counted(cost, unit) if cost > 0 else ""
