"""First fit: in demand order, the lowest wavelength that carries a lightpath farthest."""

from wavelane.assignment.spectrum import Spectrum, lowest
from wavelane.network import Layout, Network, Route
from wavelane.run import Run


def assign_first_fit(network: Network, routes: list[Route], run: Run) -> Layout:
    spectrum = Spectrum(network, network.peak_load(routes))
    assigned = []
    for route in routes:
        fibers = network.fibers_of(route)
        wavelengths: list[int] = []
        while (start := len(wavelengths)) < len(fibers):
            end, free = start + 1, spectrum.free[fibers[start]]
            while end < len(fibers) and free & spectrum.free[fibers[end]]:
                free &= spectrum.free[fibers[end]]
                end += 1
            spectrum.take(fibers[start:end], lowest(free))
            wavelengths += [lowest(free)] * (end - start)
        assigned.append(tuple(wavelengths))
    return Layout(routes, assigned)
