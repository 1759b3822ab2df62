"""Negotiated congestion: lightpaths leave overloaded fibers, whose price rises for as long as none will."""

from collections.abc import Sequence

from wavelane.core.network import Route
from wavelane.core.rules import cheapest_group
from wavelane.core.run import Run
from wavelane.solvers.search.flow import Flow

# All three are in units of the mean fiber length.
_FIRST_CROWDING_CHARGE = 0.3
_CROWDING_CHARGE_STEP = 0.02
_HISTORY_STEP = 0.02
_TRIES_PER_VISIT = 8
#: The members of a diverse group may stand in each other's way, so at times they all move at once.
_GROUP_CHANCE = 0.25


def negotiate(flow: Flow, cap: int, searches: int, run: Run, prices: Sequence[float] | None = None) -> bool:
    """Try to fit the loads into `cap` wavelengths within so many path searches. `prices` steer the first moves."""
    network, loads, random = flow.network, flow.loads, run.random
    rooms, mates = network.capacity.rooms(cap), flow.commodities.mates
    unit = sum(network.lengths) / len(loads)
    base: list[float] = list(network.lengths)
    if prices:
        base = [length + price for length, price in zip(base, prices, strict=True)]
    crowding = [_FIRST_CROWDING_CHARGE * unit] * len(loads)
    costs = [cost + (loads[fiber] >= rooms[fiber]) * crowding[fiber] for fiber, cost in enumerate(base)]
    # A lightpath that has left a fiber stays listed there until a draw finds it gone.
    riders: list[list[tuple[int, Route]]] = [[] for _ in loads]
    for commodity, shares in enumerate(flow.shares):
        pinned_hops = sum(map(len, flow.commodities.rules[commodity].pinned)) if network.pinned else 0
        for route in shares:
            for fiber in network.fibers_of(route)[pinned_hops:]:
                riders[fiber].append((commodity, route))

    def costs_of(width: int) -> list[float]:
        """Crowding is charged for each slot that finds no room."""
        return [
            length
            + width * (price - length)
            + (charge * min(width, over) if (over := load + width - room) > 0 else 0)
            for length, price, charge, load, room in zip(
                network.lengths, base, crowding, loads, rooms, strict=True
            )
        ]

    def shift(commodity: int, route: Route, count: int) -> None:
        flow.add(commodity, route, count)
        for fiber in network.fibers_of(route):
            costs[fiber] = base[fiber] + crowding[fiber] if loads[fiber] >= rooms[fiber] else base[fiber]

    def draw(fiber: int) -> tuple[int, Route] | None:
        listed = riders[fiber]
        while listed:
            at = random.randrange(len(listed))
            if listed[at][1] in flow.shares[listed[at][0]]:
                return listed[at]
            listed[at] = listed[-1]
            listed.pop()
        return None

    def reroute(commodity: int, old: Route) -> None:
        moving = {commodity: old}
        if commodity in mates and random.random() < _GROUP_CHANCE:
            moving |= {
                at: each for at in mates[commodity] for each in flow.shares[at] if each != network.spillway
            }
        for each in moving.items():
            shift(*each, -1)
        if len(moving) > 1:
            group = [flow.commodities.rules[at] for at in moving]
            found = cheapest_group(group, costs_of(group[0].slots)).routes
        else:
            found = [flow.cheapest(commodity, costs, costs_of, old)]
        for (at, before), new in zip(moving.items(), found or moving.values(), strict=True):
            if new != before and new not in flow.shares[at]:
                for fiber in network.fibers_of(new):
                    riders[fiber].append((at, new))
            shift(at, new, 1)

    while overloaded := [fiber for fiber, load in enumerate(loads) if load > rooms[fiber]]:
        random.shuffle(overloaded)
        for fiber in overloaded:
            if searches <= 0 or run.must_stop():
                return False
            for _ in range(_TRIES_PER_VISIT):
                if loads[fiber] > rooms[fiber]:
                    if not (rider := draw(fiber)):  # The pins alone overload it.
                        return False
                    reroute(*rider)
                    searches -= flow.commodities.rules[rider[0]].work
            if loads[fiber] > rooms[fiber]:
                base[fiber] += _HISTORY_STEP * unit * (1 + random.random())
                crowding[fiber] += _CROWDING_CHARGE_STEP * unit
                costs[fiber] = base[fiber] + crowding[fiber]
    return True
