"""What a layout costs."""

from collections import Counter

from wavelane.core.network import Layout, Network, Route, Wavelengths
from wavelane.core.stretches import converters_on
from wavelane.model.merit import Merit


def merit_of(network: Network, layout: Layout) -> Merit:
    count = len(network.requests)
    backups = layout.routes[count:], layout.wavelengths[count:]
    return Merit(
        left_out=len(network.left_out),
        wavelengths=layout.wavelength_count,
        length=sum(map(network.length, layout.routes)),
        converters=sum(map(converters_on, layout.wavelengths)),
        reserved=len(slots_in(network, *backups)) if network.shares else sum(map(len, backups[0])),
    )


def slots_in(network: Network, routes: list[Route], wavelengths: list[Wavelengths]) -> set[tuple[int, int]]:
    """Each fiber and wavelength that is held. One that backups share is there once."""
    paths = zip(routes, wavelengths, strict=True)
    return {slot for route, held in paths for slot in zip(network.fibers_of(route), held, strict=False)}


def loads_of(network: Network, layout: Layout) -> list[int]:
    if not network.shares:
        return network.loads(layout.routes)
    used = Counter(fiber for fiber, _ in slots_in(network, *layout))
    return [used[fiber] for fiber in range(network.fiber_count)]
