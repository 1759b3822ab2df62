"""The true optimum of a tiny scenario, by trying everything. Shares no code with the engine."""

from collections import Counter, defaultdict
from itertools import count, permutations, product


def simple_paths(scenario, source, target, seen=()):
    """Each path as a list of (fiber, link, the node it reaches)."""
    if source == target:
        yield []
        return
    for index, link in enumerate(scenario.links):
        for here, there, way in ((link.source, link.target, 0), (link.target, link.source, 1)):
            if here == source and there not in seen:
                fiber = (index, way if scenario.traffic == "directed" else 0)
                for rest in simple_paths(scenario, there, target, (*seen, source)):
                    yield [(fiber, index, there), *rest]


def least_lengths(scenario, conversion="full", objective="hops"):
    """For each wavelength count that some routing needs, the least length of those routings."""
    converting = {node.name for node in scenario.nodes if node.converts and conversion == "full"}
    choices = [
        list(simple_paths(scenario, demand.source, demand.target))
        for demand in scenario.demands
        for _ in range(demand.lightpaths)
    ]
    least = {}
    for routes in product(*choices):
        length = sum(
            1 if objective == "hops" else scenario.links[hop[1]].km for route in routes for hop in route
        )
        peak = max(Counter(hop[0] for route in routes for hop in route).values())
        if any(fewer <= peak and shorter <= length for fewer, shorter in least.items()):
            continue
        pieces = [piece for route in routes for piece in pieces_of(route, converting)]
        wavelengths = next(each for each in count(peak) if _colorable(pieces, each, []))
        least[wavelengths] = min(length, least.get(wavelengths, length))
    return least


def disjoint_pairs(scenario, demand, disjoint):
    paths = list(simple_paths(scenario, demand.source, demand.target))
    shared = [lambda path: {hop[1] for hop in path}]
    shared += [lambda path: {hop[2] for hop in path[:-1]}] * (disjoint == "node")
    return [
        (one, other) for one, other in permutations(paths, 2) if not any(of(one) & of(other) for of in shared)
    ]


def protected_optimum(scenario, kind, disjoint, conversion="full"):
    """The fewest wavelengths, and the fewest hops at that many, with every node converting or none."""
    choices = [
        disjoint_pairs(scenario, demand, disjoint)
        or [(path, []) for path in simple_paths(scenario, demand.source, demand.target)]
        for demand in scenario.demands
    ]
    everything = {*range(len(scenario.links)), *[node.name for node in scenario.nodes]}
    best = None
    for pairs in product(*choices):
        paths = []
        for working, backup in pairs:
            risks = {hop[1] for hop in working} | {hop[2] for hop in working[:-1] if disjoint == "node"}
            paths += [(working, everything), (backup, risks if kind == "shared" else everything)]
        # Two pieces clash if one failure would have both on one fiber. Pieces of two groups never do.
        groups = defaultdict(list)
        for path, risks in paths:
            for hops in [[hop] for hop in path] if conversion == "full" else [path]:
                groups[conversion == "full" and hops[0][0]].append(
                    set(product([hop[0] for hop in hops], risks))
                )
        wavelengths = max(next(n for n in count(1) if _colorable(users, n, [])) for users in groups.values())
        result = wavelengths, sum(len(path) for path, _ in paths)
        best = min(best or result, result)
    return best


def pieces_of(route, converting):
    piece = set()
    for fiber, _, node in route:
        piece.add(fiber)
        if node in converting:
            yield piece
            piece = set()
    if piece:
        yield piece


def _colorable(pieces, wavelengths, colors):
    if len(colors) == len(pieces):
        return True
    taken = {color for color, other in zip(colors, pieces, strict=False) if other & pieces[len(colors)]}
    return any(
        _colorable(pieces, wavelengths, [*colors, color])
        for color in range(wavelengths)
        if color not in taken
    )
