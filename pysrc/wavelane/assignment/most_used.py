"""Most used: of the wavelengths that carry a lightpath farthest, the one in use on the most fibers."""

from wavelane.assignment.sequential import assign_in_order
from wavelane.assignment.usage import Usage
from wavelane.network import Layout, Network, Route
from wavelane.run import Run


def assign_most_used(network: Network, routes: list[Route], run: Run) -> Layout:
    return assign_in_order(network, routes, Usage().take_most_used)
