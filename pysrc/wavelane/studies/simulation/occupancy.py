"""The spectrum under dynamic traffic: what an arrival takes, and gives back when it ends."""

from collections.abc import Callable

from wavelane.core.network import Network
from wavelane.core.spectrum import Spectrum, bits_of

Fibers = tuple[int, ...]
#: A route, cut at the nodes that convert. Each part needs one wavelength on all its fibers.
Stretches = list[Fibers]
#: Each stretch with the bit of its wavelength.
Held = list[tuple[Fibers, int]]


class Occupancy(Spectrum):
    """Its loops are written out, because a call for each hop would slow a simulation down."""

    def __init__(
        self, network: Network, wavelengths: int, assignment: str, random: Callable[[], float]
    ) -> None:
        super().__init__(network, wavelengths)
        #: For each wavelength's bit, the number of fibers that carry it.
        self._usage = {1 << index: 0 for index in range(wavelengths)}
        for taken, closed in zip(network.taken, network.closed, strict=True):
            for bit in bits_of(taken & ~closed):
                self._usage[bit] += 1
        choosers: dict[str, Callable[[int], int]] = {
            "first-fit": lambda free: free & -free,
            "random": lambda free: bits_of(free)[int(random() * free.bit_count())],
            "most-used": lambda free: max(bits_of(free), key=self._usage.__getitem__),
            "least-used": lambda free: min(bits_of(free), key=self._usage.__getitem__),
        }
        self._choose = choosers[assignment]

    def take_first(self, routes: list[Stretches]) -> Held | None:
        """The first route with room."""
        for route in routes:
            if masks := self._free_along(route):
                return self._take(route, masks)
        return None

    def take_least_loaded(self, routes: list[Stretches]) -> Held | None:
        """The route whose fullest stretch has the most wavelengths free; of equals, the first."""
        most, best = 0, None
        for route in routes:
            masks = self._free_along(route)
            if masks and (room := min(map(int.bit_count, masks))) > most:
                most, best = room, (route, masks)
        return self._take(*best) if best else None

    def release(self, held: Held) -> None:
        used = self.used
        for fibers, bit in held:
            self._usage[bit] -= len(fibers)
            for fiber in fibers:
                used[fiber] ^= bit

    def _free_along(self, route: Stretches) -> list[int] | None:
        used, masks = self.used, []
        for fibers in route:
            taken = 0
            for fiber in fibers:
                taken |= used[fiber]
            if taken == self.open:
                return None
            masks.append(self.open ^ taken)
        return masks

    def _take(self, route: Stretches, masks: list[int]) -> Held:
        used, held = self.used, []
        for at, fibers in enumerate(route):
            bit = self._choose(masks[at])
            self._usage[bit] += len(fibers)
            for fiber in fibers:
                used[fiber] |= bit
            held.append((fibers, bit))
        return held
