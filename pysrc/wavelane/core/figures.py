"""What a layout costs."""

from collections import Counter

from wavelane.core.network import Layout, Network, Route, Wavelengths
from wavelane.core.stretches import converters_in
from wavelane.model.merit import Merit
from wavelane.model.modes import from_millionths


def merit_of(network: Network, layout: Layout) -> Merit:
    count = len(network.requests)
    backups = layout.routes[count:], layout.wavelengths[count:]
    costs = [cost_of(network, layout, path) for path in range(len(layout.routes))] if network.has_cost else []
    reserved = [len(route) * network.width(path, route) for path, route in enumerate(backups[0], count)]
    return Merit(
        left_out=sum([not each.gbps for each in network.left_out]),
        left_out_gbps=from_millionths((+unmet(network, layout)).total()),
        cost=from_millionths(sum(costs)),
        wavelengths=layout.wavelength_count,
        length=sum(map(network.length, layout.routes)),
        converters=converters_in(network, layout),
        reserved=len(slots_in(network, *backups)) if network.shares else sum(reserved),
    )


def unmet(network: Network, layout: Layout) -> Counter[int]:
    """What is not carried of each volume, in millionths. Below 0, it has capacity to spare."""
    left = Counter(network.volumes)
    for path, request in enumerate(network.wanted if left else ()):
        if carrier := network.carrier(path, layout.routes[path]):
            left[request.demand] -= carrier.gbps
    return left


def cost_of(network: Network, layout: Layout, path: int) -> int:
    """Of one path's transponders, in millionths."""
    route, held = layout.routes[path], layout.wavelengths[path]
    carrier = network.carrier(path, route)
    return carrier.run_cost * (1 + len(network.regenerators(path, route, held))) if carrier else 0


def slots_in(network: Network, routes: list[Route], wavelengths: list[Wavelengths]) -> set[tuple[int, int]]:
    """Each fiber and wavelength that is held. One that backups share is there once."""
    paths = zip(routes, wavelengths, strict=True)
    return {slot for route, held in paths for slot in zip(network.fibers_of(route), held, strict=False)}


def loads_of(network: Network, layout: Layout) -> list[int]:
    if not network.shares:
        return network.loads(layout.routes)
    used = Counter(fiber for fiber, _ in slots_in(network, *layout))
    return [used[fiber] for fiber in range(network.fiber_count)]
