"""The network that the first arrival finds: each link's channels, less what is unavailable or pinned."""

from dataclasses import replace
from itertools import chain

from wavelane.core.network import Network
from wavelane.core.spectrum import Spectrum
from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import Scenario
from wavelane.studies.simulation.settings import MAX_WAVELENGTHS, Settings
from wavelane.studies.simulation.ways import Ways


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
    for at, pin, _ in sorted(chain(*scenario.pinning({}).by_demand.values())):
        for path, whole in zip(scenario.pinned[at].paths, pin.paths, strict=True):
            route, spectrum.width = network.route_of(path), whole.slots or 1
            spectrum.regenerators = tuple(sorted(map(network.names_of(route).index, whole.regenerators)))
            if not path.wavelengths and not spectrum.take_along(route):
                raise InputError(
                    f"pinned[{at}]: has no wavelengths, and first-fit finds none free; give it some"
                )
    return [mask & spectrum.open for mask in spectrum.used]
