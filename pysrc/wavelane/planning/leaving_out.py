"""Why each lightpath that has a route is left out. The reasons are about the plan as it stands."""

from collections import Counter
from dataclasses import replace
from functools import cache

from wavelane.core.figures import unmet
from wavelane.core.free_routes import FreeRoutes, arrivals
from wavelane.core.granting import rule_names
from wavelane.core.network import Layout, Network
from wavelane.core.requests import Request
from wavelane.model.modes import from_millionths, width_of
from wavelane.model.plan import Bound, FullCut, Unrouted
from wavelane.model.reasons import unrouted_reason
from wavelane.planning.options import Options


def explained(
    network: Network, layout: Layout, options: Options, bound: Bound | None
) -> tuple[list[Unrouted], tuple[FullCut, ...]]:
    """A volume gets one entry for all that it lacks."""
    short = +unmet(network, layout)
    counts = Counter(each._replace(terms=None) for each in network.left_out if not each.gbps)
    counts.update({network.request_for(each.demand): 0 for each in network.left_out if each.demand in short})
    found, cuts = _lacking_room(network, layout, options, bound, counts) if counts else ([], ())
    of_volumes = network.ruled_out | dict(found)
    entries = [entry for at, entry in found if at not in short]
    entries += [
        replace(of_volumes[at], lightpaths=0, gbps=from_millionths(gbps)) for at, gbps in short.items()
    ]
    return entries, cuts


def _lacking_room(
    network: Network, layout: Layout, options: Options, bound: Bound | None, counts: Counter[Request]
) -> tuple[list[tuple[int, Unrouted]], tuple[FullCut, ...]]:
    """Each entry with the position of its demand."""
    scenario = network.scenario
    narrowest = min((width_of(scenario, mode, 1) for mode in scenario.modes), default=1)
    free = FreeRoutes(network, layout)
    any_free = [-bool(mask) for mask in free.free]
    # Where the fibers of the proof are enough to stop a lightpath, they are the cut to show.
    past_proof = [mask or -(not bound or not bound.weights[fiber]) for fiber, mask in enumerate(any_free)]
    sides_of = cache(
        lambda source: [frozenset(arrivals(network, source, each)) for each in (past_proof, any_free)]
    )
    cuts: dict[frozenset[int], int] = {}
    entries = []
    for request, count in counts.items():
        demand = scenario.demands[request.demand]
        source, target = network.index[demand.source], network.index[demand.target]
        cut, names = None, None
        if side := next((each for each in sides_of(source) if target not in each), None):
            cause, cut = "cut", cuts.setdefault(_between(network, side, target), len(cuts))
        elif target not in free.arrivals(source, 1):
            cause = "wavelength"
        elif target not in free.arrivals(source, narrowest if demand.gbps else request.slots):
            cause = "block"
        else:
            cause, names = "room", _in_the_way(network, request, options)
        reason = unrouted_reason(cause, names or ())
        entries.append(
            (request.demand, Unrouted(demand.source, demand.target, count, reason, cause, names, cut))
        )
    return entries, tuple(_full_cut(network, side) for side in cuts)


def _between(network: Network, reached: frozenset[int], target: int) -> frozenset[int]:
    """A side that takes in every part but the target's, so that no link of the cut is beside the point."""
    beyond = [target]
    seen = {target}
    for node in beyond:
        for neighbor, _, _ in network.out[node]:
            if neighbor not in seen and neighbor not in reached:
                seen.add(neighbor)
                beyond.append(neighbor)
    return frozenset(range(network.node_count)) - seen


def _full_cut(network: Network, side: frozenset[int]) -> FullCut:
    links = [
        arc >> 1 for arc, tail in enumerate(network.tail) if tail in side and network.head[arc] not in side
    ]
    return FullCut(tuple(network.names[node] for node in sorted(side)), tuple(links))


def _in_the_way(network: Network, request: Request, options: Options) -> tuple[str, ...]:
    """For a lightpath whose ends still have free wavelengths between them."""
    demand = network.scenario.demands[request.demand]
    names = (
        rule_names(demand)
        + ("diverse",) * bool(demand.diverse)
        + ("reach_km",) * bool(network.scenario.reach_km)
        + ("modes",) * bool(demand.gbps)
        + ("protection",) * (request.protection != "none")
    )
    names += ("converter_budget",) * (options.converter_budget is not None)
    is_sparse = any(network.converts) and not all(network.converts)
    return (
        (*names, "routing") if not options.optimizes or not (names or is_sparse) else names or ("conversion",)
    )
