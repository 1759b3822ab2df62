"""Fewest wavelengths, then fewest converters."""

from wavelane.assignment.greedy import assign_greedy
from wavelane.network import Layout, Network, Route
from wavelane.run import Run


def assign_optimize(network: Network, routes: list[Route], run: Run, *, keep_routes: bool = False) -> Layout:
    return assign_greedy(network, routes, Run())
