"""Routes and wavelengths searched together, for networks where some or all nodes cannot convert."""

from collections.abc import Iterator

from wavelane.core.network import Layout, Network
from wavelane.core.run import Run
from wavelane.core.stretches import pieces_in
from wavelane.solvers.assignment.any_routes import AnyRoutes, congestion_prices, length_prices
from wavelane.solvers.assignment.effort import Effort
from wavelane.solvers.assignment.ejection import Ejection
from wavelane.solvers.assignment.fewer_wavelengths import close_wavelengths
from wavelane.solvers.assignment.shorter_routes import shorten_routes

_CLOSING_WORK = 5_000
_SHORTENING_WORK = 1_500
#: Blocks are harder to pack than single slots, so up to here the work is for each of their slots.
_MOST_SLOTS = 700


def with_fewer_wavelengths(network: Network, layout: Layout, run: Run) -> Layout:
    run.better(*layout)
    floor = run.wavelength_floor
    paths = network.free_paths
    size = max(paths, min(int(paths * network.mean_width), _MOST_SLOTS))
    search = Ejection(network, layout.wavelength_count, Effort(run, size, _CLOSING_WORK))
    search.menu = AnyRoutes(search, congestion_prices(network, layout, run.ledger))
    return _last_of(close_wavelengths(search, floor, patience=1), search, layout)


def with_shorter_routes(network: Network, layout: Layout, run: Run, enough: int) -> Layout:
    """Stops at a total length of `enough`."""
    search = Ejection(network, layout.wavelength_count, Effort(run, network.free_paths, _SHORTENING_WORK))
    search.menu = menu = AnyRoutes(search, length_prices(network), for_length=True)
    return _last_of(shorten_routes(search, menu, enough), search, layout)


def _last_of(improvements: Iterator[Layout], search: Ejection, layout: Layout) -> Layout:
    """Runs a search from the layout. A path that changes its wavelength keeps its route."""
    if search.load(pieces_in(search.network, layout, all_cut=False)):
        for better in improvements:
            layout = better
            search.effort.run.better(*better)
    return layout
