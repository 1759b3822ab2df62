"""From a volume in Gb/s to lightpaths: the cheapest mix of modes, and the other ways to run each of them."""

from collections.abc import Iterator
from math import gcd

from wavelane.core.carriers import Carrier
from wavelane.core.network import Network
from wavelane.core.requests import Request
from wavelane.model.modes import Offer, capacity_of, cheapest_mix, millionths, width_of
from wavelane.model.scenario import Mode

#: More than the slots that any mix holds on all its hops, so that cost decides first.
_COST_OVER_SLOTS = 10**12
#: Worths are counted as a fiber's slots are, so they must add up to less than `ENDLESS`.
_MOST_WORTH_OF_VOLUMES, _MOST_WORTH_OF_OTHERS = 50_000, 400_000


def mixed(network: Network, volume: int, by_mode: dict[Mode, Request]) -> Iterator[Request]:
    """`by_mode` has a request with one carrier, and with a witness that takes its fewest regenerators."""
    scenario, band = network.scenario, network.capacity.most_channels
    by_mode = {mode: each for mode, each in by_mode.items() if width_of(scenario, mode, 1) <= band} or by_mode
    offers = [Offer(mode, *_charges(network, each)) for mode, each in by_mode.items()]
    mix = [
        (offer.mode, capacity_of(scenario, offer.mode, slots))
        for offer, slots in cheapest_mix(scenario, volume, offers)[1]
    ]
    for mode, capacity in sorted(mix, key=lambda each: -each[1]):
        # One that is wider than the band would fit nowhere.
        most = (mode.gbps_per_slot and capacity_of(scenario, mode, band)) or capacity
        for _ in range(-(-capacity // int(most))):
            if share := min(volume, capacity, int(most)):
                yield _carrying(network, share, mode, by_mode)
                volume, capacity = volume - share, capacity - share


def with_worths(wanted: list[Request]) -> list[Request]:
    """A share of a volume is worth its Gb/s. As far as the numbers allow, any other lightpath outweighs them all."""
    if not (shares := [each.gbps for each in wanted if each.gbps]):
        return wanted
    unit = max(gcd(*shares), sum(shares) // _MOST_WORTH_OF_VOLUMES)
    other = min(1 + sum(shares) // unit, _MOST_WORTH_OF_OTHERS // max(1, len(wanted) - len(shares)))
    return [each._replace(worth=max(1, each.gbps // unit) if each.gbps else other) for each in wanted]


def _charges(network: Network, request: Request) -> tuple[int, int]:
    assert request.terms
    (carrier,), paths = request.terms.carriers, request.terms.witness
    runs = len(paths) + int(network.regeneration.count(carrier.reach, *paths))
    return runs * carrier.run_cost * _COST_OVER_SLOTS, sum(map(len, paths))


def _carrying(network: Network, share: int, chosen: Mode, by_mode: dict[Mode, Request]) -> Request:
    """Another mode that costs no more may be wider, and yet open other routes."""
    request, carriers = by_mode[chosen], list[Carrier]()
    assert request.terms
    budget, _ = _charges(network, request)
    is_bound = request.protection != "none" or request.terms.demand.diverse
    for mode, each in {chosen: request}.items() if is_bound else by_mode.items():
        if each.terms and (mode.gbps_per_slot or millionths(mode.gbps or 0) >= share):
            carrier = each.terms.carriers[0]._replace(slots=width_of(network.scenario, mode, share))
            most = (
                budget // _COST_OVER_SLOTS // carrier.run_cost - 1
                if _charges(network, each)[0] <= budget
                else -1
            )
            carriers.append(carrier if is_bound else carrier._replace(most=most))
    carriers.sort(key=lambda each: (each.slots, -each.most, -each.reach, each.run_cost))
    for at, carrier in enumerate(carriers):
        if any(
            each.most >= carrier.most and not 0 < each.reach < (carrier.reach or 1 + each.reach)
            for each in carriers[:at]
        ):
            carriers[at] = carrier._replace(most=-1)
    slots = min(each.slots for each in carriers if each.most >= 0)
    return request._replace(terms=request.terms._replace(carriers=tuple(carriers)), slots=slots, gbps=share)
