"""The network that the first arrival finds: each link's channels, less what is unavailable or pinned."""

from dataclasses import replace

from wavelane.core.network import Network, Route
from wavelane.core.spectrum import Spectrum, block, lowest, starts
from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import Pin, Scenario
from wavelane.studies.simulation.settings import MAX_WAVELENGTHS, Settings
from wavelane.studies.simulation.ways import Ways, stretches_between


def wavelengths_of(scenario: Scenario, given: object) -> int:
    """Those of each link that has no channels of its own."""
    if given is not None:
        return limits.check_whole(given, 1, MAX_WAVELENGTHS, "wavelengths")
    for at, (link, channels) in enumerate(zip(scenario.links, scenario.link_channels, strict=True)):
        if not channels and any(scenario.link_channels):
            raise InputError(
                f"wavelengths: must be given, since links[{at}], {shown(link.source)} to {shown(link.target)}, "
                "has no channels"
            )
    if not (count := scenario.channels or max(filter(None, scenario.link_channels), default=0)):
        raise InputError("wavelengths: must be given, since the scenario has no channels")
    return limits.check_whole(count, 1, MAX_WAVELENGTHS, "channels")


def prepared(scenario: Scenario, settings: Settings) -> tuple[Ways, int]:
    """With the most wavelengths that a fiber has. The network's `taken` holds those that no arrival can have."""
    most = settings.wavelengths
    if scenario.restrictions:
        scenario = replace(scenario, channels=most)
        most = max(filter(None, scenario.link_channels), default=most)
        limits.check_count(most, MAX_WAVELENGTHS, "channels to simulate on one link")
    network = Network(scenario, settings.conversion, settings.rank)
    network.taken = _with_pins(network, most)
    return Ways(network, settings.gbps), most


def _with_pins(network: Network, wavelengths: int) -> list[int]:
    scenario, spectrum = network.scenario, Spectrum(network, wavelengths)
    wholes = sorted(each for of_demand in scenario.pinning({}).by_demand.values() for each in of_demand)
    paths = [
        (at, path, whole)
        for at, pin, _ in wholes
        for path, whole in zip(scenario.pinned[at].paths, pin.paths, strict=True)
    ]
    for _, path, whole in paths:
        for fiber, start in zip(network.fibers_of(network.route_of(path)), path.wavelengths, strict=False):
            spectrum.used[fiber] |= block(start, whole.slots or 1)
    for at, path, whole in paths:
        if not path.wavelengths and not _take_lowest(spectrum, network.route_of(path), whole):
            raise InputError(f"pinned[{at}]: has no wavelengths, and first-fit finds none free; give it some")
    return [mask & spectrum.open for mask in spectrum.used]


def _take_lowest(spectrum: Spectrum, route: Route, path: Pin) -> bool:
    network, width = spectrum.network, path.slots or 1
    if width == 1 and not path.regenerators:
        return bool(spectrum.take_along(route))
    places = tuple(sorted(map(network.names_of(route).index, path.regenerators)))
    for fibers in stretches_between(network, route, places):
        if not (start := lowest(starts(spectrum.free_on_all(fibers), width))):
            return False
        for fiber in fibers:
            spectrum.used[fiber] |= block(start, width)
    return True
