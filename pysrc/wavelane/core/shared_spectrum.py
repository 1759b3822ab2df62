"""A spectrum in which backups share: they may hold one slot if no single failure needs two of them.

Such backups are one slot wide.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from wavelane.core.failures import Risks
from wavelane.core.network import Layout, Network, Route, Wavelengths
from wavelane.core.rules import risks_of
from wavelane.core.spectrum import Spectrum


class SharedSpectrum(Spectrum):
    def __init__(
        self, network: Network, wavelength_count: int | None = None, *, is_blank: bool = False
    ) -> None:
        """A blank one knows nothing of what is closed or pinned."""
        super().__init__(network, wavelength_count)
        #: Those of the path that is being placed or removed.
        self.risks: Risks = ()
        #: For each fiber, the slots that shared backups hold; and for each risk, the ones that it would claim.
        self.shared = [0] * network.fiber_count
        self._claims: defaultdict[int, dict[int, int]] = defaultdict(dict)
        if is_blank:
            self.used = [0] * network.fiber_count
        for path in () if is_blank else network.held.keys() & network.sharing:
            self.hold_path(path, network.pinned, network.held[path])

    def free_on_all(self, fibers: Iterable[int]) -> int:
        if not self.risks:
            return super().free_on_all(fibers)
        taken = 0
        for fiber in fibers:
            taken |= self.used[fiber] ^ self.shared[fiber]
            for risk in self.risks:
                taken |= self._claims[risk].get(fiber, 0)
        return self.open & ~taken

    def joinable(self) -> list[int]:
        """For each fiber, the slots that are held already, and that this backup could hold too."""
        masks = self.shared[:]
        for risk in self.risks:
            for fiber, claimed in self._claims[risk].items():
                masks[fiber] &= ~claimed
        return masks

    def take(self, fibers: Iterable[int], wavelength: int) -> None:
        bits = (1 << self.width) - 1 << wavelength - self.width
        for fiber in fibers:
            self.used[fiber] |= bits
            if self.risks:
                self.shared[fiber] |= bits
                self._flip_claims(fiber, bits)

    def leave(self, fiber: int, wavelength: int, *, is_last: bool) -> None:
        bits = (1 << self.width) - 1 << wavelength - self.width
        self._flip_claims(fiber, bits)
        if is_last:
            self.used[fiber] ^= bits
            self.shared[fiber] &= ~bits

    def turn_to(self, path: int, routes: Mapping[int, Route] | list[Route]) -> Route:
        working = self.network.sharing.get(path)
        self.risks = () if working is None else risks_of(self.network, routes[working])
        return super().turn_to(path, routes)

    def hold(self, layout: Layout) -> None:
        """Takes the slots of each path that has all its wavelengths."""
        for path, held in enumerate(layout.wavelengths):
            if path not in self.network.held and held and all(held):
                self.hold_path(path, layout.routes, held)

    def hold_path(self, path: int, routes: Mapping[int, Route] | list[Route], held: Wavelengths) -> None:
        for fiber, wavelength in zip(self.network.fibers_of(self.turn_to(path, routes)), held, strict=True):
            self.take((fiber,), wavelength)
        self.risks = ()

    def _flip_claims(self, fiber: int, bit: int) -> None:
        for risk in self.risks:
            claims = self._claims[risk]
            claims[fiber] = claims.get(fiber, 0) ^ bit


def completed(network: Network, layout: Layout, wavelength_count: int, order: Iterable[int]) -> Layout:
    """Keeps the paths that have all their wavelengths, and gives the first fit to those in `order`, pins first."""
    spectrum, routes = SharedSpectrum(network, wavelength_count), layout.routes
    assigned = [network.held.get(path, held) for path, held in enumerate(layout.wavelengths)]
    spectrum.hold(layout)
    for path in network.pins_first(order):
        assigned[path] = spectrum.take_along(spectrum.turn_to(path, routes))
    return Layout(routes, assigned)
