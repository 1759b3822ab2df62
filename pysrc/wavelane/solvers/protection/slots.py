"""Who holds each fiber's slots. They are only counted, as if every node converted."""

from collections.abc import Iterator
from typing import NamedTuple

from wavelane.core.network import Layout, Network, Route
from wavelane.core.rules import risks_of
from wavelane.core.shared_spectrum import SharedSpectrum
from wavelane.core.spectrum import Spectrum, lowest
from wavelane.model.merit import Merit


class Placement(NamedTuple):
    working: Route
    backup: Route
    #: The slot of each hop, working and then backup.
    slots: tuple[int, ...]


class Slots:
    def __init__(self, network: Network) -> None:
        self.network = network
        self.placed: dict[int, Placement] = {}
        self.holders: list[dict[int, list[int]]] = [{} for _ in range(network.fiber_count)]
        self.length = 0
        self._spectrum = SharedSpectrum(network, is_blank=True)
        #: A pinned slot has its wavelength as its number, so the others are numbered from there on.
        self._unpinned = -1 << network.capacity.highest_pinned

    @property
    def loads(self) -> list[int]:
        return list(map(len, self.holders))

    @property
    def overload(self) -> int:
        capacity = self.network.capacity
        return capacity.overload(self.loads) if capacity.is_limited else 0

    @property
    def peak(self) -> int:
        return self.network.capacity.needed(self.loads)

    @property
    def cost(self) -> Merit:
        """What counts below a cap on the peak."""
        return Merit(length=self.length, reserved=sum(map(int.bit_count, self._spectrum.shared)))

    def joinable(self, request: int, working: Route) -> list[int]:
        """For each fiber, the slots that the route's backup could share."""
        spectrum = self._for_backup(request, working)
        return spectrum.joinable() if spectrum.risks else [0] * len(self.holders)

    def place(self, request: int, working: Route, backup: Route) -> None:
        """Each backup hop joins the lowest slot that it may, so that the high ones empty out."""
        spectrum, fibers_of = self._for_backup(request, working), self.network.fibers_of
        held, backup_held, *_ = *self.network.wanted[request].held, (), ()
        slots = [*held] or [lowest(self._unpinned & ~spectrum.used[fiber]) for fiber in fibers_of(working)]
        for fiber in () if backup_held else fibers_of(backup):
            free = spectrum.free_on_all((fiber,))
            slots.append(lowest(free & spectrum.shared[fiber] or free & self._unpinned))
        self.restore(request, Placement(working, backup, (*slots, *backup_held)))

    def restore(self, request: int, placement: Placement) -> None:
        self.placed[request] = placement
        self.length += self.network.length(placement.working + placement.backup)
        for fiber, slot in self._hops(request, placement):
            self.holders[fiber].setdefault(slot, []).append(request)
            self._spectrum.take((fiber,), slot)

    def remove(self, request: int) -> Placement:
        placement = self.placed.pop(request)
        self.length -= self.network.length(placement.working + placement.backup)
        for fiber, slot in self._hops(request, placement):
            holders = self.holders[fiber][slot]
            holders.remove(request)
            self._spectrum.leave(fiber, slot, is_last=not holders)
            if not holders:
                del self.holders[fiber][slot]
        return placement

    def reset_to(self, placed: dict[int, Placement]) -> None:
        changed = [
            request for request, placement in placed.items() if self.placed.get(request) is not placement
        ]
        for request in self.placed.keys() & changed:
            self.remove(request)
        for request in changed:
            self.restore(request, placed[request])

    def trim(self) -> dict[int, Placement]:
        """Removes lightpaths until the rest fit, and first those that cross the most overloaded fibers."""
        rooms, holders, network = self.network.capacity.rooms(), self.holders, self.network

        def crossings(request: int) -> int:
            working, backup, _ = self.placed[request]
            return sum([len(holders[fiber]) > rooms[fiber] for fiber in network.fibers_of(working + backup)])

        order = (
            sorted(self.placed, key=lambda at: (at in network.pinned, -crossings(at)))
            if self.overload
            else ()
        )
        return {request: self.remove(request) for request in order if crossings(request)}

    def layout(self) -> Layout:
        """Any numbering of each fiber's slots is valid. This one lets long paths keep their wavelength.

        The layout is for the requests that are placed. They must fit.
        """
        placed = [self.placed[request] for request in sorted(self.placed)]
        paths = [(working, slots[: len(working)]) for working, _, slots in placed]
        paths += [(backup, slots[len(working) :]) for working, backup, slots in placed if backup]
        hops = [list(zip(self.network.fibers_of(route), slots, strict=True)) for route, slots in paths]
        spectrum = Spectrum(self.network, self.peak)
        numbers = {
            hop: hop[1] for path in hops for hop in path if hop[1] <= self.network.capacity.highest_pinned
        }
        for path in sorted(hops, key=len, reverse=True):
            wishes = [
                1 << numbers[hop] - 1 if hop in numbers else spectrum.free_on_all(hop[:1]) for hop in path
            ]
            for at, hop in enumerate(path):
                if hop not in numbers:
                    free = wishes[at]
                    for wish in wishes[:at][-1:] + wishes[at + 1 :]:
                        free = free & wish or free
                    numbers[hop], wishes[at] = lowest(free), free & -free
                    spectrum.take(hop[:1], numbers[hop])
        return Layout([route for route, _ in paths], [tuple([numbers[hop] for hop in path]) for path in hops])

    def _for_backup(self, request: int, working: Route) -> SharedSpectrum:
        shares = self.network.protection[request] == "shared"
        self._spectrum.risks = risks_of(self.network, working) if shares else ()
        return self._spectrum

    def _hops(self, request: int, placement: Placement) -> Iterator[tuple[int, int]]:
        """Each fiber and slot. Meanwhile the spectrum has the risks of that hop's path."""
        working, backup, slots = placement
        self._spectrum.risks = ()
        yield from zip(self.network.fibers_of(working), slots, strict=False)
        self._for_backup(request, working)
        yield from zip(self.network.fibers_of(backup), slots[len(working) :], strict=True)
