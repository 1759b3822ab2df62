"""Shorter routes wherever there is room for them."""

from functools import partial
from math import inf

from wavelane.core.run import Run
from wavelane.solvers.search.flow import Flow


def shorten(flow: Flow, cap: int, least_lengths: list[int], run: Run) -> None:
    """Move lightpaths to shorter routes, within `cap` wavelengths, until none can move."""
    network, loads, rooms = flow.network, flow.loads, flow.network.capacity.rooms(cap)
    costs, costs_of = flow.open_costs(rooms, 1), partial(flow.open_costs, rooms)
    before = None
    while flow.length != before:
        before = flow.length
        for commodity, shares in enumerate(flow.shares):
            for old in [route for route in shares if network.length(route) > least_lengths[commodity]]:
                if run.must_stop():
                    return
                held = set(network.fibers_of(old))
                for fiber in held:
                    costs[fiber] = network.lengths[fiber]
                flow.load(commodity, old, -1)
                new = flow.cheapest(commodity, costs, costs_of, old)
                flow.load(commodity, old, 1)
                taken = [fiber for fiber in network.fibers_of(new) if fiber not in held]
                if network.length(new) < network.length(old):
                    width = flow.commodities.width(commodity, new)
                    most = shares[old] if width <= flow.commodities.width(commodity, old) else 1
                    flow.move(
                        commodity, old, new, min([most, *[(rooms[f] - loads[f]) // width for f in taken]])
                    )
                for fiber in (*held, *taken):
                    costs[fiber] = network.lengths[fiber] if loads[fiber] < rooms[fiber] else inf
