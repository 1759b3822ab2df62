"""Where not every lightpath fits, a layout belongs to a network that has only the requests that it carries."""

from wavelane.core.network import Layout, Network, Route, Wavelengths

#: The working path and any backup of each request, by its position in the whole network.
Carried = dict[int, list[tuple[Route, Wavelengths]]]


def by_request(network: Network, layout: Layout) -> Carried:
    return {
        origin: [(layout.routes[path], layout.wavelengths[path]) for path in paths]
        for origin, paths in zip(network.origins, network.paths_of_requests(), strict=True)
    }


def placed_in(network: Network, layout: Layout) -> Carried:
    """Only the requests that have a wavelength on every hop."""
    everything = by_request(network, layout).items()
    return {origin: paths for origin, paths in everything if all(held and all(held) for _, held in paths)}


def assembled(whole: Network, carried: Carried) -> tuple[Network, Layout]:
    paths = [
        carried[origin][role] for role in (0, 1) for origin in sorted(carried) if role < len(carried[origin])
    ]
    return whole.carrying(carried), Layout([route for route, _ in paths], [held for _, held in paths])
