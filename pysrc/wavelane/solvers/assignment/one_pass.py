"""The one-pass methods: in turn, each lightpath goes as far as one wavelength carries it.

They differ only in which of the wavelengths that go equally far they choose.
"""

from wavelane.core.network import Layout, Network, Route
from wavelane.core.run import Run
from wavelane.core.spectrum import Choice, Spectrum, lowest, usual_order
from wavelane.solvers.assignment.usage import Usage


def assign_first_fit(network: Network, routes: list[Route], run: Run) -> Layout:
    return _in_order(network, routes, lambda free, _: lowest(free))


def assign_random(network: Network, routes: list[Route], run: Run) -> Layout:
    return _in_order(network, routes, lambda free, _: _nth(free, run.random.randrange(free.bit_count())))


def assign_most_used(network: Network, routes: list[Route], run: Run) -> Layout:
    return _in_order(network, routes, Usage().take_most_used)


def assign_least_used(network: Network, routes: list[Route], run: Run) -> Layout:
    return _in_order(network, routes, Usage().take_least_used)


def _in_order(network: Network, routes: list[Route], choose: Choice) -> Layout:
    spectrum = Spectrum(network, network.peak_load(routes))
    assigned = [network.held.get(path, ()) for path in range(len(routes))]
    for path in usual_order(network):
        assigned[path] = spectrum.take_along(spectrum.turn_to(path, routes), choose)
    return Layout(routes, assigned)


def _nth(mask: int, rank: int) -> int:
    """Found by halving, because a mask may hold thousands of wavelengths."""
    wavelength = 1
    while half := mask.bit_length() >> 1:
        lower = mask & (1 << half) - 1
        if rank < (count := lower.bit_count()):
            mask = lower
        else:
            mask, rank, wavelength = mask >> half, rank - count, wavelength + half
    return wavelength
