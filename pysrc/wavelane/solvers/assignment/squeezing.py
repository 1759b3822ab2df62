"""Where every node converts, blocks always fit into the peak load: a fiber's scattered gaps can be pushed together."""

from bisect import bisect_left
from itertools import accumulate

from wavelane.core.network import Layout, Network
from wavelane.core.spectrum import block, ends, lowest


def can_squeeze(network: Network) -> bool:
    return network.is_flexible and all(network.converts) and not network.has_gaps


def squeezed(network: Network, layout: Layout, count: int) -> Layout:
    """Finds a place within `count` slots for each hop that has none there. The loads must fit."""
    fibers = list(map(network.fibers_of, layout.routes))
    widths = [network.width(path, route) for path, route in enumerate(layout.routes)]
    tops = [
        [top * (top <= count) for top in held] or [0] * len(route)
        for route, held in zip(*layout, strict=True)
    ]
    free = [block(1, count) & ~closed for closed in network.closed]
    rooms = list(map(int.bit_length, free))
    holders: list[list[tuple[int, int]]] = [[] for _ in rooms]

    def flip(path: int, hop: int) -> None:
        free[fibers[path][hop]] ^= block(tops[path][hop] - widths[path] + 1, widths[path])

    def make_room(fiber: int, width: int) -> None:
        """Pushes down the fewest neighboring blocks whose gaps add up to the width."""
        row = sorted(holders[fiber], key=lambda each: tops[each[0]][each[1]])
        edges = [0, *[tops[path][hop] for path, hop in row], rooms[fiber]]
        filled = accumulate([0, *[widths[path] for path, _ in row], 0])
        spare = [edge - taken for edge, taken in zip(edges, filled, strict=True)]
        beyond = [bisect_left(spare, each + width) for each in spare]
        size, first = min((end - at - 1, at) for at, end in enumerate(beyond) if end < len(spare))
        edge = edges[first]
        for path, hop in row[first : first + size]:
            flip(path, hop)
            edge = tops[path][hop] = edge + widths[path]
            flip(path, hop)

    hops = [(path, hop) for path, held in enumerate(tops) for hop in range(len(held))]
    for path, hop in sorted(hops, key=lambda each: (not tops[each[0]][each[1]], -widths[each[0]])):
        fiber, width, held = fibers[path][hop], widths[path], tops[path]
        if not held[hop]:
            if not ends(free[fiber], width):
                make_room(fiber, width)
            places = ends(free[fiber], width)
            for other in range(max(0, hop - 1), len(held)):
                wish = 1 << held[other] - 1 if held[other] else ends(free[fibers[path][other]], width)
                places = places & wish or places
            held[hop] = lowest(places)
        flip(path, hop)
        holders[fiber].append((path, hop))
    return Layout(layout.routes, list(map(tuple, tops)))
