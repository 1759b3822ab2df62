"""A stretch is a part of a route with no converting node and no regenerator inside: it must keep one wavelength."""

from collections.abc import Container, Iterable, Iterator
from itertools import accumulate, pairwise

from wavelane.core.network import Layout, Network, Route, Wavelengths


def stretches_of(network: Network, route: Route, regenerators: Container[int] = ()) -> list[Route]:
    converts, tail = network.converts, network.tail
    stretches, start = [], 0
    for hop in range(1, len(route)):
        if converts[tail[route[hop]]] or hop in regenerators:
            stretches.append(route[start:hop])
            start = hop
    stretches.append(route[start:])
    return stretches


def converters_on(wavelengths: Wavelengths) -> int:
    """Every change of wavelength, as if there were no regenerators."""
    if wavelengths.count(wavelengths[0]) == len(wavelengths):
        return 0
    return sum([before != after for before, after in pairwise(wavelengths)])


def converters_in(network: Network, layout: Layout, paths: Iterable[int] | None = None) -> int:
    """Of all its paths, or of these."""
    paths, (routes, assigned) = range(len(layout.routes)) if paths is None else paths, layout
    if not network.has_cost:
        return sum([converters_on(assigned[path]) for path in paths])
    return sum(
        held[hop] != held[hop - 1] and hop not in network.regenerators(path, routes[path], held)
        for path in paths
        if converters_on(held := assigned[path])
        for hop in range(1, len(held))
    )


def pieces_in(network: Network, layout: Layout, *, all_cut: bool) -> Iterator[list[tuple[Route, int]]]:
    """Each path's stretches with their wavelengths. Unless `all_cut`, a path on one wavelength or none is one piece."""
    for path, (route, held) in enumerate(zip(*layout, strict=True)):
        if held and (all_cut or converters_on(held)):
            parts = stretches_of(network, route, network.regenerators(path, route, held))
            starts = accumulate(map(len, parts), initial=0)
            yield [(part, held[start]) for part, start in zip(parts, starts, strict=False)]
        else:
            yield [(route, held[0] if held else 0)]
