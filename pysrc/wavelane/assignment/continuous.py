"""Routes and wavelengths searched together, for networks where some nodes cannot convert."""

from wavelane.assignment.optimize import assign_optimize
from wavelane.network import Layout, Network, Route
from wavelane.run import Run


def search_layout(network: Network, routes: list[Route], run: Run, floor: int) -> Layout:
    return assign_optimize(network, routes, run)
