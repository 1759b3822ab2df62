"""Shorter routes wherever there is room for them."""

from math import inf

from wavelane.core.run import Run
from wavelane.solvers.search.flow import Flow


def shorten(flow: Flow, cap: int, least_lengths: list[int], run: Run) -> None:
    """Move lightpaths to shorter routes, within `cap` wavelengths, until none can move."""
    network, loads, rooms = flow.network, flow.loads, flow.network.capacity.rooms(cap)
    costs = [length if loads[fiber] < rooms[fiber] else inf for fiber, length in enumerate(network.lengths)]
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
                new = flow.cheapest(commodity, costs, old)
                taken = [fiber for fiber in network.fibers_of(new) if fiber not in held]
                if network.length(new) < network.length(old):
                    flow.move(commodity, old, new, min([shares[old], *[rooms[f] - loads[f] for f in taken]]))
                for fiber in (*held, *taken):
                    costs[fiber] = network.lengths[fiber] if loads[fiber] < rooms[fiber] else inf
