"""From a volume in Gb/s to lightpaths: the cheapest mix of modes, and the other ways to run each of them."""

from collections.abc import Iterator
from math import gcd, inf

from wavelane.core.carriers import ANY, FEWEST
from wavelane.core.network import Network
from wavelane.core.requests import Request
from wavelane.model.modes import Offer, capacity_of, cheapest_mix, from_millionths, width_of
from wavelane.model.scenario import Mode

#: More than the slots that any mix holds on all its hops, so that cost decides first.
_COST_OVER_SLOTS = 10**12
#: Worths are counted as a fiber's slots are, so they must add up to less than `ENDLESS`.
_MOST_WORTH_OF_VOLUMES, _MOST_WORTH_OF_OTHERS = 50_000, 400_000


class Volume:
    """`by_mode` has a request for each mode that can serve it, whose witness takes the fewest regenerators."""

    def __init__(self, network: Network, by_mode: dict[Mode, Request]) -> None:
        self._network, self._scenario, self._band = network, network.scenario, network.capacity.most_channels
        fitting = {
            mode: each for mode, each in by_mode.items() if width_of(self._scenario, mode, 1) <= self._band
        }
        self._by_mode = fitting or by_mode

    def cheapest(self, gbps: int) -> Iterator[Request]:
        mix = self._mix(gbps, {mode: mode for mode in self._by_mode})
        if any(capacity > self._most_in(mode) for capacity, mode in mix):
            # One that is wider than the band would fit nowhere, so each mode is offered at its widest.
            mix = self._mix(gbps, {self._at_widest(mode): mode for mode in self._by_mode})
        for capacity, mode in sorted(mix, key=lambda each: -each[0]):
            yield self._at_cost_of(mode, min(gbps, capacity))
            gbps -= capacity

    def narrowest(self, share: int) -> Request:
        """At any cost."""
        requests = [self._in(mode, share, ANY) for mode in self._able(share)]
        return min(requests, key=lambda each: (each.slots, each.carriers[0].run_cost))

    def fullest_first(self, gbps: int) -> list[Request]:
        """Each lightpath that would carry some of it, at any cost."""
        requests = []
        for mode in self._by_mode:
            share, step = (
                min(gbps, self._most_in(mode)),
                capacity_of(self._scenario, mode, width_of(self._scenario, mode, 1)),
            )
            requests += [self._in(mode, min(share, part), ANY) for part in range(step, share + step, step)]
        return sorted(requests, key=lambda each: (-each.gbps, each.carriers[0].run_cost, each.slots))

    def _mix(self, gbps: int, modes: dict[Mode, Mode]) -> list[tuple[int, Mode]]:
        """Each lightpath's capacity and mode. The modes are given by the forms in which they are offered."""
        offers = [
            Offer(form, self._cost(mode) * _COST_OVER_SLOTS, self._hops(mode)) for form, mode in modes.items()
        ]
        _, mix = cheapest_mix(self._scenario, gbps, offers)
        return [(capacity_of(self._scenario, offer.mode, slots), modes[offer.mode]) for offer, slots in mix]

    def _at_widest(self, mode: Mode) -> Mode:
        slots = width_of(self._scenario, mode, most := self._most_in(mode)) - self._scenario.guard_slots
        return Mode(mode.name, gbps=from_millionths(most), slots=slots)

    def _at_cost_of(self, chosen: Mode, share: int) -> Request:
        """Another mode that costs no more may be wider, and yet open other routes."""
        request, budget = self._in(chosen, share, FEWEST), self._cost(chosen)
        if request.protection != "none" or (request.terms and request.terms.demand.diverse):
            return request
        carriers = []
        for mode in self._able(share):
            (carrier,) = self._in(mode, share, -1).carriers
            carriers.append(
                carrier._replace(most=budget // carrier.run_cost - 1)
                if self._cost(mode) <= budget
                else carrier
            )
        carriers.sort(key=lambda each: (each.slots, -each.most, -(each.reach or inf), each.run_cost))
        for at, carrier in enumerate(carriers):
            if any(
                each.most >= carrier.most and (each.reach or inf) >= (carrier.reach or inf)
                for each in carriers[:at]
            ):
                carriers[at] = carrier._replace(most=-1)
        return request.with_carriers(*carriers)

    def _in(self, mode: Mode, share: int, most: int) -> Request:
        request, slots = self._by_mode[mode], width_of(self._scenario, mode, share)
        carrier = request.carriers[0]._replace(
            slots=slots, gbps=capacity_of(self._scenario, mode, slots), most=most
        )
        return request.with_carriers(carrier)._replace(gbps=share)

    def _able(self, share: int) -> list[Mode]:
        return [
            mode
            for mode in self._by_mode
            if capacity_of(self._scenario, mode, width_of(self._scenario, mode, share)) >= share
        ]

    def _most_in(self, mode: Mode) -> int:
        """Of one lightpath."""
        narrowest = width_of(self._scenario, mode, 1)
        return capacity_of(
            self._scenario, mode, max(narrowest, self._band) if mode.gbps_per_slot else narrowest
        )

    def _cost(self, mode: Mode) -> int:
        (carrier,), paths = self._by_mode[mode].carriers, self._witness(mode)
        return carrier.run_cost * (len(paths) + int(self._network.regeneration.count(carrier.reach, *paths)))

    def _hops(self, mode: Mode) -> int:
        return sum(map(len, self._witness(mode)))

    def _witness(self, mode: Mode) -> tuple[tuple[int, ...], ...]:
        terms = self._by_mode[mode].terms
        return terms.witness if terms else ()


def with_worths(wanted: list[Request]) -> list[Request]:
    """A share of a volume is worth its Gb/s. As far as the numbers allow, any other lightpath outweighs them all."""
    if not (shares := [each.gbps for each in wanted if each.gbps]):
        return wanted
    unit = max(gcd(*shares), sum(shares) // _MOST_WORTH_OF_VOLUMES)
    other = min(1 + sum(shares) // unit, _MOST_WORTH_OF_OTHERS // max(1, len(wanted) - len(shares)))
    return [each._replace(worth=max(1, each.gbps // unit) if each.gbps else other) for each in wanted]
