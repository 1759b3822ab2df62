"""The network that the first arrival finds: each link's channels, less what is unavailable or pinned."""

from dataclasses import replace

from wavelane.core.network import Network
from wavelane.core.spectrum import Spectrum
from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import Scenario
from wavelane.studies.simulation.settings import MAX_WAVELENGTHS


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


def starting_network(scenario: Scenario, wavelengths: int, conversion: str) -> tuple[Network, int]:
    """With the most wavelengths that a fiber has. Its `taken` holds all of those that no arrival can have."""
    if not scenario.restrictions:
        return Network(scenario, conversion), wavelengths
    network = Network(replace(scenario, channels=wavelengths), conversion)
    most = max(filter(None, network.scenario.link_channels), default=wavelengths)
    limits.check_count(most, MAX_WAVELENGTHS, "channels to simulate on one link")
    spectrum = Spectrum(network, most)
    for at, pin in enumerate(scenario.pinned):
        for path in pin.paths:
            if not path.wavelengths and not spectrum.take_along(network.route_of(path)):
                raise InputError(
                    f"pinned[{at}]: has no wavelengths, and first-fit finds none free; give it some"
                )
    network.taken = [mask & spectrum.open for mask in spectrum.used]
    return network, most
