"""A quick first spreading of the load: every fiber charges a toll that grows exponentially with its load."""

from functools import cache
from math import exp, fsum
from operator import add

from wavelane.core.network import Route
from wavelane.core.run import Run
from wavelane.solvers.search.flow import Flow

# A large group of lightpaths moves in this many steps at most.
_STEPS_PER_MOVE = 16
_STEEPEST_EXPONENT = 30.0


def balance(flow: Flow, sharpness: float, run: Run) -> list[float]:
    """One pass over the sources; returns the tolls. The sharper, the more the fullest fibers alone count."""
    network, commodities, loads = flow.network, flow.commodities, flow.loads
    lengths, peak = network.lengths, max(loads)
    at_peak = sharpness * sum(lengths) / len(lengths)
    steepness = min(1.5, sharpness / peak)

    @cache
    def toll(load: int) -> float:
        return at_peak * exp(min(steepness * (load - peak), _STEEPEST_EXPONENT))

    def saves(commodity: int, old: Route, new: Route, count: int) -> bool:
        """By what the last of them pays on either route, at the toll for the middle of its block."""
        before, after = set(network.fibers_of(old)), set(network.fibers_of(new))
        was, now = commodities.width(commodity, old), commodities.width(commodity, new)
        left, joined = (was + 1) // 2 - count * was, count * now - now // 2
        saved = fsum([lengths[f] + was * toll(loads[f] + left) for f in before - after])
        saved += fsum([(was - now) * toll(loads[f]) for f in before & after]) if was != now else 0
        return saved > fsum([lengths[f] + now * toll(loads[f] + joined) for f in after - before]) + 1e-9

    sources = list(commodities.by_source)
    run.random.shuffle(sources)
    for source in sources:
        if run.must_stop():
            break
        run.progress(run.activity)
        tolls = list(map(toll, loads))
        for commodity, _, new in commodities.cheapest_from(
            source, list(map(add, lengths, tolls)), per_slot=tolls
        ):
            shares = flow.shares[commodity]
            if (len(shares) == 1 and new in shares) or commodity in commodities.mates:
                continue
            for old, count in list(shares.items()):
                step = -(-count // _STEPS_PER_MOVE)
                while old != new and count >= step and saves(commodity, old, new, step):
                    flow.move(commodity, old, new, step)
                    count -= step
    return [toll(load) for load in loads]
