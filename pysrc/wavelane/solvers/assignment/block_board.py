"""The board for a flexible grid, where a holder has several lanes.

A block is in the way of those that hold its highest slot, and of those that end on one of its other slots. So each
integer has a second set of lanes, in which a holder stands only at its end. A sliding sum over those prices every
place of a block at once, and counts each holder once.
"""

from array import array
from collections.abc import Callable

from wavelane.core.failures import Risks
from wavelane.core.network import Network, Route
from wavelane.solvers.assignment.board import LANE_BITS, SHUT, Board, Option, shut_lanes

_LANE = (1 << LANE_BITS) - 1


class BlockBoard(Board):
    def __init__(self, network: Network, wavelength_count: int) -> None:
        super().__init__(network, wavelength_count)
        self._offset = wavelength_count * LANE_BITS
        widths = [carrier.slots for each in network.wanted for carrier in each.carriers]
        widest = max(widths or [each.slots for each in network.wanted])
        self.highest_stake = max(1, min(self.highest_stake, SHUT // (network.node_count * widest)))

    def resize(self, wavelength_count: int) -> None:
        super().resize(wavelength_count)
        self._lower_lanes, self.is_plain = (1 << wavelength_count * LANE_BITS) - 1, False
        # Where all widths have a common step and nothing is in the way, blocks lose nothing by keeping to it.
        self._step = step = 1 if self.network.has_gaps else self.network.scenario.slot_step
        self._off_step = self._fixed.open & ~int(("1" + "0" * (step - 1)) * (1 + wavelength_count // step), 2)

    def shut(self, fibers: Route, risks: Risks, width: int) -> int:
        self._fixed.width = width
        return super().shut(fibers, risks, width) | self._off_step | (1 << width - 1) - 1 & self._fixed.open

    def put(self, holder: int, option: Option, wavelength: int, stake: int, risks: Risks) -> None:
        self._charge(option, self._packed(option.width, wavelength, stake), risks)
        places = dict.fromkeys(option.fibers, holder)
        for holders in self._slots(wavelength, option.width):
            holders.update(places)

    def remove(self, holder: int, option: Option, wavelength: int, stake: int, risks: Risks) -> None:
        self._charge(option, -self._packed(option.width, wavelength, stake), risks)
        for holders in self._slots(wavelength, option.width):
            for fiber in option.fibers:
                del holders[fiber]

    def rivals(self, wavelength: int, risks: Risks, width: int) -> Callable[[int], int | None]:
        slots = self._slots(wavelength, width)

        def rival(fiber: int) -> int | None:
            for holders in slots:
                if fiber in holders:
                    return holders[fiber]
            return None

        return rival

    def _snug(self, lanes: "array[int]", lane: int, chance: int) -> int:
        """In the middle of a gap, a block would leave two scraps. So it slides to one end."""
        step = self._step if chance & 1 else -self._step
        while 0 <= lane + step < len(lanes) and lanes[lane + step] == lanes[lane]:
            lane += step
        return lane

    def _finished(self, total: int, fibers: Route, risks: Risks, width: int, leniency: int = 0) -> int:
        ends = total >> self._offset
        within = ((ends << width * LANE_BITS) - (ends << LANE_BITS)) // _LANE
        return total + within & self._lower_lanes | shut_lanes(self.shut(fibers, risks, width)) >> leniency

    def _slots(self, wavelength: int, width: int) -> list[dict[int, int]]:
        return self._holders[max(0, wavelength - width) + 1 : wavelength + 1]

    def _packed(self, width: int, wavelength: int, stake: int) -> int:
        covered = stake * (self._ones & (1 << width * LANE_BITS) - 1) << (wavelength - width) * LANE_BITS
        return covered | stake << (wavelength - 1) * LANE_BITS + self._offset
