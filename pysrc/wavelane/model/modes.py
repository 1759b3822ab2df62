"""What a mode carries, what it takes and what it costs; and the best mix of modes for a volume.

Gb/s and costs are counted in millionths, so that they add up to the same in any order.
"""

from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import count
from typing import Any, NamedTuple

from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.geography import millimeters
from wavelane.model.parts import Demand, Mode, Parts, check_name

MILLION = 1_000_000


def millionths(amount: float) -> int:
    return round(amount * MILLION)


def from_millionths(amount: int) -> float:
    """A whole number stays one, also in JSON."""
    return amount / MILLION if amount % MILLION else amount // MILLION


def reach_of(scenario: Parts, mode: Mode | None) -> int:
    """In millimeters: the shorter of the scenario's and the mode's. 0 if there is neither."""
    return millimeters(min(filter(None, (scenario.reach_km, mode.reach_km if mode else None)), default=0))


def run_cost(mode: Mode | None) -> int:
    """A run between regenerations has a transponder at each end."""
    return 2 * millionths(mode.cost if mode else 1)


def width_of(scenario: Parts, mode: Mode, volume: int) -> int:
    """The slots of one lightpath, guard included. Only a mode that takes any width minds the volume."""
    return scenario.guard_slots + (mode.slots or -(-volume // millionths(mode.gbps_per_slot or 0)))


def capacity_of(scenario: Parts, mode: Mode, slots: int) -> int:
    """0 if the mode cannot run in that width."""
    if mode.gbps_per_slot:
        return max(0, slots - scenario.guard_slots) * millionths(mode.gbps_per_slot)
    return millionths(mode.gbps or 0) if slots == width_of(scenario, mode, 0) else 0


def volumes_of(scenario: Parts) -> dict[int, int]:
    """By the position of the first demand that asks for it.

    Demands in Gb/s with the same ends and the same rules share their lightpaths, unless they are diverse.
    """
    firsts: dict[object, int] = {}
    volumes: dict[int, int] = {}
    for at, demand in enumerate(scenario.demands):
        if demand.gbps:
            first = at if demand.diverse else firsts.setdefault(_kind(scenario, demand), at)
            volumes[first] = volumes.get(first, 0) + millionths(demand.gbps)
    return volumes


def _kind(scenario: Parts, demand: Demand) -> object:
    stops = (demand.source, *demand.via, demand.target)
    stops = min(stops, stops[::-1]) if scenario.traffic == "duplex" else stops
    return stops, frozenset(demand.avoid), demand.max_hops, demand.max_km, demand.protection


class Offer(NamedTuple):
    """What a lightpath in this mode would be charged: once, and for each of its slots."""

    mode: Mode
    once: int
    per_slot: int


def cheapest_mix(
    scenario: Parts, volume: int, offers: Sequence[Offer]
) -> tuple[int, list[tuple[Offer, int]]]:
    """The least charge for lightpaths that carry the volume, and their offers and widths.

    This is Dijkstra's search over what is left to carry. A step adds a lightpath, or widens the last one.
    """
    steps = []
    for at, offer in enumerate(offers):
        slots = width_of(scenario, offer.mode, 1)
        steps.append(
            (at, offer.once + slots * offer.per_slot, capacity_of(scenario, offer.mode, slots), slots)
        )
    order = count()
    heap: list[tuple[int, int, int, int, int, Any]] = [(0, volume, 0, -1, 0, None)]
    least_left = [volume + 1] * (len(offers) + 1)
    while heap:
        charge, left, _, last, slots, earlier = heappop(heap)
        chain = (offers[last], slots, earlier) if slots else None
        if left <= 0:
            mix = []
            while chain:
                mix.append(chain[:2])
                chain = chain[2]
            return charge, mix
        if left < least_left[-1]:
            least_left[-1] = left
            for at, price, rate, width in steps:
                heappush(heap, (charge + price, left - rate, next(order), at, width, chain))
        if slots and offers[last].mode.gbps_per_slot and left < least_left[last]:
            least_left[last] = left
            heappush(
                heap,
                (
                    charge + offers[last].per_slot,
                    left - steps[last][2],
                    next(order),
                    last,
                    slots + 1,
                    earlier,
                ),
            )
    return 0, []


def check_modes(scenario: Parts) -> None:
    limits.check_count(len(scenario.modes), limits.MAX_MODES, "modes")
    limits.check_whole(scenario.guard_slots, 0, limits.MAX_CHANNELS, "guard_slots")
    names: dict[str, int] = {}
    for index, mode in enumerate(scenario.modes):
        place = f"modes[{index}]"
        if not isinstance(mode, Mode):
            raise InputError(f"{place}: must be a Mode, not {shown(mode)}")
        check_name(mode.name, f"{place}.name")
        if (first := names.setdefault(mode.name, index)) != index:
            raise InputError(f"{place}.name: {shown(mode.name)} is already modes[{first}]")
        if mode.reach_km is not None:
            limits.check_reach(mode.reach_km, f"{place}.reach_km")
        limits.check_positive(mode.cost, limits.MAX_COST, f"{place}.cost")
        if (mode.gbps is None, mode.slots is None) != (mode.gbps_per_slot is not None,) * 2:
            raise InputError(f"{place}: must have either 'gbps' with 'slots', or 'gbps_per_slot'")
        if mode.gbps_per_slot is None:
            limits.check_positive(mode.gbps, limits.MAX_GBPS, f"{place}.gbps")
            limits.check_channels(mode.slots, f"{place}.slots")
        else:
            limits.check_positive(mode.gbps_per_slot, limits.MAX_GBPS, f"{place}.gbps_per_slot")


def check_size(scenario: Parts, demand: Demand, place: str) -> None:
    limits.check_channels(demand.slots, f"{place}.slots")
    if demand.gbps is not None:
        if demand.gbps or isinstance(demand.gbps, bool | str | list | dict):
            limits.check_positive(demand.gbps, limits.MAX_GBPS, f"{place}.gbps")
        if (demand.lightpaths, demand.slots) != (1, 1):
            raise InputError(
                f"{place}: has 'gbps', so the modes decide its 'lightpaths' and 'slots'; leave those out"
            )
        if not scenario.modes:
            raise InputError(f"{place}.gbps: needs the scenario's 'modes', to be carried in")


def check_total_slots(scenario: Parts) -> None:
    """For a volume it counts the most that one mode would take, because that bounds the search for a mix."""
    rates = [capacity_of(scenario, mode, width_of(scenario, mode, 1)) for mode in scenario.modes]
    slots = sum([each.lightpaths * each.slots for each in scenario.demands if each.gbps is None])
    slots += sum([-(-volume // min(rates)) for volume in volumes_of(scenario).values()])
    if slots > limits.MAX_SLOTS:
        raise InputError(
            f"the demands could take {slots:,} slots in all, which is past the limit of {limits.MAX_SLOTS:,}"
        )
