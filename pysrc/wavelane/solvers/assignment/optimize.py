"""Fewest wavelengths, then fewest converters, by ejection search from the paper's greedy assignment."""

from wavelane.core.figures import merit_of
from wavelane.core.network import Layout, Network, Route
from wavelane.core.run import MOST, Run
from wavelane.core.shared_spectrum import completed
from wavelane.core.stretches import converters_in, pieces_in
from wavelane.solvers.assignment.effort import Effort
from wavelane.solvers.assignment.ejection import Ejection
from wavelane.solvers.assignment.equal_routes import offer_equal_routes
from wavelane.solvers.assignment.fewer_converters import remove_converters
from wavelane.solvers.assignment.fewer_wavelengths import close_wavelengths
from wavelane.solvers.assignment.greedy import assign_greedy
from wavelane.solvers.assignment.squeezing import can_squeeze, squeezed

_WORK = 2_000
_PATIENCE = 0.25


def assign_optimize(network: Network, routes: list[Route], run: Run) -> Layout:
    """A route may give way to one of equal length that does not raise the peak load."""
    layout, peak = first_layout(network, routes), network.peak_load(routes)
    if can_squeeze(network) and not network.capacity.overload(network.loads(routes)):
        layout = squeezed(network, layout, peak)
    if not all(layout.wavelengths):
        return layout
    if (layout.wavelength_count > peak or converters_in(network, layout)) and not run.must_stop():
        layout = _better(network, layout, _swept(network, routes, peak))
    return _improved(network, layout, peak, run)


def assign_slots(network: Network, slots: Layout, run: Run) -> Layout:
    """For shared backups. `slots` is a layout that would do if every node converted."""
    if not slots.wavelengths:
        return first_layout(network, slots.routes)
    routes, peak = slots.routes, slots.wavelength_count
    layout = _longest_first(network, routes, peak)
    if all(network.converts):
        layout = _better(network, layout, slots) if all(layout.wavelengths) else slots
    return _improved(network, layout, peak, run) if all(layout.wavelengths) else layout


def first_layout(network: Network, routes: list[Route]) -> Layout:
    """The paper's assignment, where that can honor the scenario."""
    if any(network.taken) or network.pinned or network.is_flexible or network.has_cost:
        return _longest_first(network, routes, network.peak_load(routes))
    return assign_greedy(network, routes, Run())


def _longest_first(network: Network, routes: list[Route], peak: int) -> Layout:
    order = sorted(
        range(len(routes)), key=lambda path: -len(routes[path]) * network.width(path, routes[path])
    )
    return completed(network, Layout(routes, [()] * len(routes)), peak, order)


def _better(network: Network, layout: Layout, other: Layout) -> Layout:
    return min(layout, other, key=lambda each: merit_of(network, each)) if all(other.wavelengths) else layout


def _improved(network: Network, layout: Layout, peak: int, run: Run) -> Layout:
    if layout.wavelength_count > peak:
        with run.share(MOST if any(network.converts) else 1):
            search = Ejection(network, layout.wavelength_count, Effort(run, network.free_paths, _WORK))
            offer_equal_routes(search, layout.routes, peak)
            if search.load(pieces_in(network, layout, all_cut=True)):
                for better in close_wavelengths(search, peak, _PATIENCE):
                    layout = better
    return remove_converters(network, layout, run)


def _swept(network: Network, routes: list[Route], peak: int) -> Layout:
    """First fit, from one edge of the network to the other. On a line, that never needs a converter."""
    place: dict[int, int] = {}
    for edge in sorted(range(network.node_count), key=lambda node: len(network.out[node])):
        queue = [edge]
        for node in queue:
            if node not in place:
                place[node] = len(place)
                queue += [neighbor for neighbor, _, _ in network.out[node]]
    order = sorted(
        range(len(routes)), key=lambda path: min(map(place.__getitem__, network.nodes_of(routes[path])))
    )
    return completed(network, Layout(routes, [()] * len(routes)), peak, order)
