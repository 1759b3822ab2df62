"""The usual baseline: in turn, each lightpath takes that of its k shortest routes on which first fit ends lowest."""

from itertools import pairwise
from math import inf

from wavelane.core.k_shortest import RouteBook
from wavelane.core.network import Network, Route
from wavelane.core.rules import rules_of
from wavelane.core.run import Run
from wavelane.core.spectrum import Spectrum, lowest, usual_order

DEFAULT_K, MAX_K = 5, 50


def route_k_shortest(network: Network, run: Run, k: int = DEFAULT_K) -> list[Route]:
    """Without conversion, the assignment `first-fit` then finds the very same places."""
    book, spectrum, rules = RouteBook(network), Spectrum(network), rules_of(network)
    routes = [network.pinned.get(path, ()) for path in range(len(network.owners))]

    def end_on(path: int, route: Route) -> float:
        spectrum.turn_to(path, {path: route})
        runs = pairwise((0, *spectrum.regenerators, len(route)))
        return max(
            lowest(spectrum.free_on_all(network.fibers_of(route[start:end]))) or inf for start, end in runs
        )

    for done, path in enumerate(usual_order(network)):
        run.progress(f"Routing: {done:,} of {len(rules):,} lightpaths")
        if not routes[path]:
            choices = book.allowed(rules[path], 1 if run.must_stop() else k) or [rules[path].witness]
            routes[path] = min(choices, key=lambda route: end_on(path, route))
        spectrum.take_along(spectrum.turn_to(path, routes))
    return routes
