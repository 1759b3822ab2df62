"""Every lightpath on its minimum-hop route, whatever the load."""

from wavelane.network import Network, Route
from wavelane.run import Run


def route_shortest(network: Network, run: Run) -> list[Route]:
    return [network.min_hop_route(source, target) for source, target in network.requests]
