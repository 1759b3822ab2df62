"""Who holds each slot of the spectrum, and what it costs to eject them.

A fiber's costs for all wavelengths are packed in one integer, a 32-bit lane each. Adding the integers
along a route therefore prices every wavelength at once. A holder that shares several fibers in a row with
the route must count only once, so each turn (two fibers in a row) has an integer to subtract.
"""

from array import array
from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from wavelane.core.failures import Risks
from wavelane.core.network import Network, Route
from wavelane.core.shared_spectrum import SharedSpectrum

LANE_BITS = 32
#: Above any cost, and low enough to leave the top bit of a lane for comparisons.
UNAFFORDABLE = 1 << LANE_BITS - 2
#: What a wavelength costs on a route where it is closed or pinned: nothing can be ejected from there.
SHUT = UNAFFORDABLE >> 1
#: Keeps the cost of the longest possible route affordable.
HIGHEST_STAKE = 1 << 19

#: The packed costs of each fiber and turn.
Costs = list[int] | dict[int, int]


class Option(NamedTuple):
    """A route, prepared for the board."""

    route: Route
    fibers: Route
    turns: tuple[int, ...]
    #: What taking this route costs, besides the holders that it ejects.
    toll: int
    width: int = 1


class Board:
    """Here nothing is shared, so `risks` are always empty."""

    is_too_large = False
    highest_stake = HIGHEST_STAKE

    def __init__(self, network: Network, wavelength_count: int) -> None:
        self.network = network
        #: For each wavelength, the holder on each fiber.
        self._holders: list[dict[int, int]] = [{} for _ in range(wavelength_count + 1)]
        self._costs = [0] * network.fiber_count
        self._turns: dict[tuple[int, int], int] = {}
        self._fixed = SharedSpectrum(network)
        self.resize(wavelength_count)

    def resize(self, wavelength_count: int) -> None:
        """The wavelengths above the new count must be empty."""
        self.wavelength_count = wavelength_count
        self._ones = int.from_bytes(b"\1\0\0\0" * wavelength_count, "little")
        self._tops = self._ones << LANE_BITS - 1
        self._fixed.open = (1 << wavelength_count) - 1
        #: Whether any of its slots is closed or pinned.
        self.has_shut_slots = any(taken & self._fixed.open for taken in self.network.taken)
        #: Whether the sum of the costs along a route is all that there is to its price.
        self.is_plain = not self.has_shut_slots

    def shut(self, fibers: Route, risks: Risks, width: int) -> int:
        """A mask of the wavelengths that a path cannot take on these fibers, whatever it ejects."""
        if not self.has_shut_slots:
            return 0
        self._fixed.risks = risks if self.network.held else ()
        return self._fixed.open ^ self._fixed.free_on_all(fibers)

    def option(self, route: Route, width: int, toll: int = 0) -> Option:
        fibers = self.network.fibers_of(route)
        known, turns = self._turns, []
        for pair in pairwise(fibers):
            if pair not in known:
                known[pair] = known[pair[::-1]] = len(self._costs)
                self._costs.append(0)
            turns.append(known[pair])
        return Option(route, fibers, tuple(turns), toll, width)

    def put(self, holder: int, option: Option, wavelength: int, stake: int, risks: Risks) -> None:
        self._charge(option, stake << (wavelength - 1) * LANE_BITS, risks)
        holders = self._holders[wavelength]
        for fiber in option.fibers:
            holders[fiber] = holder

    def remove(self, holder: int, option: Option, wavelength: int, stake: int, risks: Risks) -> None:
        self._charge(option, -stake << (wavelength - 1) * LANE_BITS, risks)
        holders = self._holders[wavelength]
        for fiber in option.fibers:
            del holders[fiber]

    def rivals(self, wavelength: int, risks: Risks, width: int) -> Callable[[int], int | None]:
        """Tells for a fiber one holder that a path would have to eject there, if there is any."""
        return self._holders[wavelength].get

    def costs(self, risks: Risks) -> Costs:
        return self._costs

    def cheapest(
        self,
        options: Iterable[Option],
        first: int,
        risks: Risks,
        allowed: Callable[[Option], bool] | None = None,
    ) -> tuple[Option, int, int]:
        """The best option, its wavelength and its cost. Ties go to the next wavelength after `first`."""
        costs, ones, tops = self.costs(risks), self._ones, self._tops
        least, toll, bar = UNAFFORDABLE, -1, 0
        for option in options:
            if option.toll >= least:
                continue
            total = 0
            for fiber in option.fibers:
                total += costs[fiber]
            for turn in option.turns:
                total -= costs[turn]
            if not self.is_plain:
                total = self._finished(total, option.fibers, risks, option.width)
            if least < UNAFFORDABLE:
                if option.toll != toll:
                    toll = option.toll
                    bar = (least - toll - 1) * ones | tops
                if not (bar - total) & tops:  # every lane borrowed its top bit: none is cheaper
                    continue
            if allowed and not allowed(option):
                continue
            lanes = self._lanes(total)
            best, best_lanes, least, toll = option, lanes, min(lanes) + option.toll, -1
        try:
            lane = best_lanes.index(least - best.toll, first)
        except ValueError:
            lane = best_lanes.index(least - best.toll)
        return best, self._snug(best_lanes, lane, first) + 1, least

    def cheapest_cut(self, option: Option, hops: Iterable[int], risks: Risks, below: float) -> int:
        """After which of these hops the two parts cost least, each on its own wavelength. 0 if none is `below`."""
        costs = self.costs(risks)
        heads = [0, costs[option.fibers[0]]]
        for fiber, turn in zip(option.fibers[1:], option.turns, strict=True):
            heads.append(heads[-1] + costs[fiber] - costs[turn])
        best = 0
        for hop in hops:
            head, tail = heads[hop], heads[-1] - heads[hop] + costs[option.turns[hop - 1]]
            if not self.is_plain:
                head = self._finished(head, option.fibers[:hop], risks, option.width)
                # A tail that is shut is not as bad as the whole, since it can be cut again.
                tail = self._finished(tail, option.fibers[hop:], risks, option.width, leniency=2)
            if (cost := min(self._lanes(head))) < below:
                cost += min(self._lanes(tail))
                if cost < below:
                    best, below = hop, cost
        return best

    def _snug(self, lanes: "array[int]", lane: int, chance: int) -> int:
        return lane

    def _finished(self, total: int, fibers: Route, risks: Risks, width: int, leniency: int = 0) -> int:
        """From the sum along the fibers to the price of each place."""
        return total | shut_lanes(self.shut(fibers, risks, width)) >> leniency

    def _charge(self, option: Option, packed: int, risks: Risks) -> None:
        costs = self._costs
        for at in option.fibers + option.turns:
            costs[at] += packed

    def _lanes(self, packed: int) -> "array[int]":
        return array("I", packed.to_bytes(4 * self.wavelength_count, "little"))


@lru_cache(maxsize=4_096)
def shut_lanes(mask: int) -> int:
    return SHUT * int(("0" * (LANE_BITS // 4 - 1)).join(f"{mask:b}"), 16)
