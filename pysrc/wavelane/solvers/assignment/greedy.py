"""The converter-saving assignment: section III of Madhyastha and Balakrishnan, with its step numbers."""

from wavelane.core.network import Layout, Network, Route, Wavelengths
from wavelane.core.run import Run
from wavelane.core.spectrum import Spectrum, lowest
from wavelane.core.stretches import stretches_of
from wavelane.model.trace import WavelengthChoice
from wavelane.solvers.assignment.usage import Usage

#: Work on a mask takes time by its length, so the sweep takes so many wavelengths at a time.
_BAND = 4_096


def assign_greedy(network: Network, routes: list[Route], run: Run) -> Layout:
    count = network.peak_load(routes)
    spectrum = Spectrum(network, count)
    assigned: list[Wavelengths] = [()] * len(routes)
    longest_first = sorted(range(len(routes)), key=lambda lightpath: -len(routes[lightpath]))  # ROUTES

    # Steps 1 to 5 sweep ROUTES once for each wavelength. A lightpath gets the first wavelength that no
    # lightpath before it holds on its links, so one sweep over all wavelengths at once does the same.
    bands = [Spectrum(network, min(_BAND, count - below)) for below in range(0, count, _BAND)]
    full_bands: dict[Route, int] = {}
    for lightpath in longest_first:
        fibers = network.fibers_of(routes[lightpath])
        for at in range(full_bands.get(fibers, 0), len(bands)):
            if free := bands[at].free_on_all(fibers):  # step 3
                bands[at].take(fibers, lowest(free))
                assigned[lightpath] = (at * _BAND + lowest(free),) * len(fibers)
                break
            full_bands[fibers] = at + 1
    for at, band in enumerate(bands):
        spectrum.used = [low | high << at * _BAND for low, high in zip(spectrum.used, band.used, strict=True)]
    if run.on_trace:
        for lightpath in sorted(filter(assigned.__getitem__, longest_first), key=lambda at: assigned[at][0]):
            links = tuple(arc >> 1 for arc in routes[lightpath])
            wavelength = assigned[lightpath][0]
            run.on_trace(WavelengthChoice(step=3, lightpath=lightpath, wavelength=wavelength, links=links))

    for lightpath in longest_first:  # steps 6 and 10
        if not assigned[lightpath]:
            assigned[lightpath] = _assign_in_pieces(network, spectrum, lightpath, routes[lightpath], run)
    return Layout(routes, assigned)


def _assign_in_pieces(
    network: Network, spectrum: Spectrum, lightpath: int, route: Route, run: Run
) -> Wavelengths:
    # The paper's unit is the hop. Hops joined by a node that cannot convert act as one.
    stretches = stretches_of(network, route)
    fibers = [network.fibers_of(stretch) for stretch in stretches]
    free = [spectrum.free_or_new(held) for held in fibers]
    wavelengths = [0] * len(stretches)
    while waiting := [at for at, wavelength in enumerate(wavelengths) if not wavelength]:  # step 9
        wavelength = _free_most_often([free[at] for at in waiting])  # step 7
        served = [at for at in waiting if free[at] >> wavelength - 1 & 1]  # step 8
        for at in served:
            spectrum.take(fibers[at], wavelength)
            wavelengths[at] = wavelength
        if run.on_trace:
            links = tuple(arc >> 1 for at in served for arc in stretches[at])
            run.on_trace(WavelengthChoice(step=8, lightpath=lightpath, wavelength=wavelength, links=links))
    return tuple([wavelengths[at] for at, stretch in enumerate(stretches) for _ in stretch])


def _free_most_often(masks: list[int]) -> int:
    """The lowest of the wavelengths that are in the most masks."""
    usage = Usage()
    for mask in masks:
        usage.add(mask)
    return lowest(usage.most_used(-1))
