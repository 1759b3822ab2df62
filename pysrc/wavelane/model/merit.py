"""The order of merit, by which every search, comparison and ranking tells a better plan from a worse one."""

from collections.abc import Mapping
from typing import NamedTuple

from wavelane.model.wording import counted


class Merit(NamedTuple):
    """Lower is better, and an earlier figure outweighs all later ones. A search gives the figures that it knows."""

    #: Lightpaths that have a route, and yet are not carried.
    left_out: int = 0
    left_out_gbps: float = 0
    #: Of the transponders.
    cost: float = 0
    wavelengths: int = 0
    #: Hops, or kilometers.
    length: int = 0
    converters: int = 0
    #: Backup wavelength-links.
    reserved: int = 0

    @property
    def provable(self) -> tuple[float, ...]:
        """The figures that have bounds."""
        return self[:5]

    def within(self, budget: int) -> "Merit":
        """Under a budget, so many wavelengths are as good as fewer."""
        return self._replace(wavelengths=max(self.wavelengths, budget))


def cost_in_words(losses: Mapping[str, float]) -> str:
    """Of what a plan loses in each figure, only the first tells: one that carries more may well take more hops."""
    name, loss = next((each for each in losses.items() if each[1]), ("", 0))
    if loss <= 0:
        return ""
    if name in ("carried_gbps", "cost"):
        return f"{loss:,.12g} {'more in transponders' if name == 'cost' else 'carried Gb/s'}"
    return counted(int(loss), {"carried": "carried lightpath", "km": "kilometer"}.get(name, name[:-1]))
