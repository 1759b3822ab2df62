"""Which slots each lightpath of a valid plan holds, and the spectrum that is left when some of them let go."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from math import inf
from typing import Any

from wavelane.checker.lightpaths import fibers_used
from wavelane.core.network import Network
from wavelane.core.spectrum import Spectrum
from wavelane.model import limits
from wavelane.model.scenario import Scenario

#: A fiber and a wavelength.
Slot = tuple[int, int]
#: The fiber and the wavelength of each slot that a path holds.
Path = tuple[Sequence[int], Sequence[int]]


class Holdings:
    def __init__(self, network: Network, plan: Mapping[str, Any]) -> None:
        def path(route: Mapping[str, Any] | None, width: int) -> Path:
            fibers, lowest = (
                (fibers_used(network.scenario, route), route["wavelengths"]) if route else ((), ())
            )
            if width == 1:
                return fibers, lowest
            return [*fibers] * width, [each + above for above in range(width) for each in lowest]

        self._network = network
        self.working = [path(each, each.get("slots", 1)) for each in plan["lightpaths"]]
        self.backups = [path(each.get("backup"), each.get("slots", 1)) for each in plan["lightpaths"]]
        #: A plan from elsewhere may number its wavelengths in the billions, so positions here stand for them.
        self.numbers, self._open = _usable_wavelengths(network.scenario, self.working + self.backups, plan)
        self._places = {number: (at >> 3, 1 << (at & 7)) for at, number in enumerate(self.numbers)}
        held, links = self._masks(self.working + self.backups), range(len(network.scenario.links))
        closed = list(map(self._closed, links))
        self._used = [held.get(at, 0) | closed[at >> network.directed] for at in range(network.fiber_count)]
        holders: defaultdict[Slot, list[int]] = defaultdict(list)
        for lightpath, backup in enumerate(self.backups):
            for slot in zip(*backup, strict=True):
                holders[slot].append(lightpath)
        #: The slots that several backups hold, with their lightpaths.
        self.sharers = {slot: sharers for slot, sharers in holders.items() if len(sharers) > 1}

    def hops_of(self, lightpaths: Iterable[int]) -> int:
        return sum([len(self.working[each][0]) + len(self.backups[each][0]) for each in lightpaths])

    def spectrum_without(self, dead: set[int], dark: set[int]) -> Spectrum:
        """The spectrum once the dead have let go of what no survivor holds."""
        paths = [self.working[each] for each in dead]
        for each in dead:
            if freed := [
                slot
                for slot in zip(*self.backups[each], strict=True)
                if dead.issuperset(self.sharers.get(slot, ()))
            ]:
                paths.append(([fiber for fiber, _ in freed], [wavelength for _, wavelength in freed]))
        spectrum = Spectrum(self._network, self._open)
        spectrum.used = self._used[:]
        for fiber, mask in self._masks(paths).items():
            spectrum.used[fiber] ^= mask
        for fiber in dark:
            spectrum.used[fiber] = spectrum.open
        return spectrum

    def _closed(self, link: int) -> int:
        scenario, count = self._network.scenario, len(self.numbers)
        within = bisect_right(self.numbers, scenario.link_channels[link] or inf)
        gaps = [each for each in scenario.links[link].unavailable if each in self._places]
        return (1 << count) - (1 << within) | self._masks([([0] * len(gaps), gaps)]).get(0, 0)

    def _masks(self, paths: Iterable[Path]) -> dict[int, int]:
        """By way of bytes, because setting one bit of a long integer copies all of it."""
        places, size = self._places, len(self.numbers) // 8 + 1
        rows: defaultdict[int, bytearray] = defaultdict(lambda: bytearray(size))
        for fibers, wavelengths in paths:
            for fiber, wavelength in zip(fibers, wavelengths, strict=True):
                byte, bit = places[wavelength]
                rows[fiber][byte] |= bit
        return {fiber: int.from_bytes(row, "little") for fiber, row in rows.items()}


def _usable_wavelengths(
    scenario: Scenario, paths: list[Path], plan: Mapping[str, Any]
) -> tuple[list[int], int]:
    """Those in use, and of the others within the channels or the plan's count, no more than could be taken.

    Then how many of these may be taken. For blocks, it is only the first ones, among which no number is skipped.
    """
    used = {wavelength for _, wavelengths in paths for wavelength in wavelengths}
    count = max([plan["summary"]["wavelengths"], *filter(None, scenario.link_channels)])
    if any(each.get("slots", 1) > 1 for each in plan["lightpaths"]):
        enough = min(count, 2 * limits.MAX_SLOTS)
        return sorted(used.union(range(1, enough + 1))), enough
    spoiled = used.union(*[link.unavailable for link in scenario.links])
    enough = min(count, len(spoiled) + sum([bool(fibers) for fibers, _ in paths]))
    numbers = sorted(used.union(range(1, enough + 1)))
    return numbers, len(numbers)
