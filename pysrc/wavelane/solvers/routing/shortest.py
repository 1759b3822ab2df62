"""Every lightpath on its shortest route, in hops or kilometers, whatever the load."""

from wavelane.core.commodities import Commodities
from wavelane.core.network import Network, Route
from wavelane.core.run import Run
from wavelane.solvers.search.flow import Flow


def route_shortest(network: Network, run: Run) -> list[Route]:
    if network.objective == "km" or network.protected or network.has_terms:
        return Flow.shortest(Commodities(network)).routes()
    return min_hop_routes(network)


def min_hop_routes(network: Network) -> list[Route]:
    return [network.min_hop_route(source, target) for source, target in network.requests]
