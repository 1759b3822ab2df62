"""The board for shared protection, where what a slot costs depends on who asks.

A working path must eject every holder. A shared backup ejects only those that share nothing, and the backups
that have one of its risks. So each risk keeps costs of its own, and a backup adds up those of its risks.
"""

from collections import defaultdict
from collections.abc import Callable

from wavelane.core.failures import Risks
from wavelane.core.network import Network
from wavelane.solvers.assignment.board import LANE_BITS, Board, Costs, Option

#: What a backup pays for a slot that no other backup holds. It makes them gather.
_NEW_SLOT = 2
_MOST_BYTES = 200_000_000
#: Stands among the risks for the holders that share nothing.
_EXCLUSIVE = -1


class SharedBoard(Board):
    def __init__(self, network: Network, wavelength_count: int) -> None:
        super().__init__(network, wavelength_count)
        self._costs_by_risk: defaultdict[int, defaultdict[int, int]] = defaultdict(lambda: defaultdict(int))
        #: For each wavelength and fiber, the backup that each risk would call on.
        self._claims: list[dict[int, dict[int, int]]] = [{} for _ in self._holders]

    @property
    def is_too_large(self) -> bool:  # type: ignore[override]
        return 4 * self.wavelength_count * sum(map(len, self._costs_by_risk.values())) > _MOST_BYTES

    def put(self, holder: int, option: Option, wavelength: int, stake: int, risks: Risks) -> None:
        if not risks:
            return super().put(holder, option, wavelength, stake, risks)
        shift, claims = (wavelength - 1) * LANE_BITS, self._claims[wavelength]
        self._charge(option, stake << shift, risks)
        for fiber in option.fibers:
            if fiber not in claims:
                claims[fiber] = {}
                self._costs_by_risk[_EXCLUSIVE][fiber] -= _NEW_SLOT << shift
            claims[fiber] |= dict.fromkeys(risks, holder)

    def remove(self, holder: int, option: Option, wavelength: int, stake: int, risks: Risks) -> None:
        if not risks:
            return super().remove(holder, option, wavelength, stake, risks)
        shift, claims = (wavelength - 1) * LANE_BITS, self._claims[wavelength]
        self._charge(option, -stake << shift, risks)
        for fiber in option.fibers:
            for risk in risks:
                del claims[fiber][risk]
            if not claims[fiber]:
                del claims[fiber]
                self._costs_by_risk[_EXCLUSIVE][fiber] += _NEW_SLOT << shift

    def rivals(self, wavelength: int, risks: Risks, width: int) -> Callable[[int], int | None]:
        holders, claims = self._holders[wavelength], self._claims[wavelength]

        def rival(fiber: int) -> int | None:
            if claimed := claims.get(fiber):
                for risk in risks or claimed:
                    if risk in claimed:
                        return claimed[risk]
            return holders.get(fiber)

        return rival

    def costs(self, risks: Risks) -> Costs:
        if not risks:
            return self._costs
        layers = [self._costs_by_risk[risk] for risk in (_EXCLUSIVE, *risks)]
        return _Sums(layers, self.network.fiber_count, _NEW_SLOT * self._ones)

    def _charge(self, option: Option, packed: int, risks: Risks) -> None:
        super()._charge(option, packed, risks)
        places = option.fibers + option.turns
        for risk in risks or (_EXCLUSIVE,):
            costs = self._costs_by_risk[risk]
            for at in places:
                costs[at] += packed


class _Sums(dict[int, int]):
    """Made only for the fibers and turns that are asked for. A holder counts once for each risk in common."""

    def __init__(self, layers: list[defaultdict[int, int]], fiber_count: int, new_slots: int) -> None:
        self._layers, self._fiber_count, self._new_slots = layers, fiber_count, new_slots

    def __missing__(self, at: int) -> int:
        total = self._new_slots if at < self._fiber_count else 0
        for layer in self._layers:
            if at in layer:
                total += layer[at]
        self[at] = total
        return total
