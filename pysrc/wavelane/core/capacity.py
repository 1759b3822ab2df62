"""How many slots each fiber has among its first so many wavelengths. Who holds which is the spectrum's matter."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from operator import mul

from wavelane.model.scenario import Scenario

#: More wavelengths than any plan takes.
ENDLESS = 1 << 20


class Capacity:
    def __init__(self, scenario: Scenario) -> None:
        ways = range(2 if scenario.traffic == "directed" else 1)
        #: Each fiber's channels, and those of them that are unavailable.
        self._fibers = [
            (channels or ENDLESS, sorted({each for each in link.unavailable if each <= (channels or each)}))
            for link, channels in zip(scenario.links, scenario.link_channels, strict=True)
            for _ in ways
        ]
        self.is_limited = any(scenario.link_channels)
        self._step = scenario.slot_step
        self._is_even = not self.is_limited and not any(gaps for _, gaps in self._fibers) and self._step == 1
        self.most_channels = max((channels for channels, _ in self._fibers), default=0)
        self.highest_pinned = scenario.highest_pinned

    def closed(self) -> list[int]:
        """For each fiber, a mask of the wavelengths that it lacks."""
        return [
            sum([1 << each - 1 for each in gaps]) | (-1 << channels if channels < ENDLESS else 0)
            for channels, gaps in self._fibers
        ]

    def rooms(self, count: int = ENDLESS) -> list[int]:
        if self._is_even:
            return [count] * len(self._fibers)
        rooms = [min(count, channels) - bisect_right(gaps, count) for channels, gaps in self._fibers]
        return rooms if self._step == 1 else [room - room % self._step for room in rooms]

    def overload(self, loads: Sequence[int], count: int = ENDLESS) -> int:
        return sum([load - room for load, room in zip(loads, self.rooms(count), strict=True) if load > room])

    def needed(self, loads: Sequence[int]) -> int:
        """The wavelengths that these loads need when every node converts. An overloaded fiber needs all that it has."""
        if self._is_even:
            return max(self.highest_pinned, max(loads, default=0))
        most = self.highest_pinned
        for load, (channels, gaps) in zip(loads, self._fibers, strict=True):
            for gap in gaps:
                load += gap <= load
            most = max(most, min(load, channels))
        return most

    def supply(self, weights: Sequence[int], count: int) -> int:
        """What the fibers can collect, at their weight for each slot."""
        return sum(map(mul, weights, self.rooms(count)))

    def least_for(self, weights: Sequence[int], distance: int) -> int:
        """The fewest wavelengths whose supply meets the lightpaths' distance under the weights."""
        if self._is_even:
            return -(-distance // sum(weights))
        return bisect_left(range(ENDLESS), distance, key=lambda count: self.supply(weights, count))


class Spillway(Capacity):
    """All the channels, and one more fiber for the lightpaths that are left out. The count is that fiber's room."""

    def __init__(self, real: Capacity, failed: Sequence[int]) -> None:
        self._rooms = [room * (fiber not in failed) for fiber, room in enumerate(real.rooms())]
        self.is_limited, self._is_even, self.highest_pinned = True, False, 0

    def rooms(self, count: int = ENDLESS) -> list[int]:
        return [*self._rooms, count]

    def needed(self, loads: Sequence[int]) -> int:
        return loads[-1]
