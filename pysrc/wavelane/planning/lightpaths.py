"""A layout's paths in the words of a plan."""

from collections import Counter
from dataclasses import replace

from wavelane.core.network import Layout, Network
from wavelane.model.modes import from_millionths
from wavelane.model.plan import Lightpath
from wavelane.model.routes import pair_of


def lightpaths_of(network: Network, layout: Layout) -> list[Lightpath]:
    scenario, paths = network.scenario, [_path(network, layout, at) for at in range(len(layout.routes))]
    lightpaths = paths[: len(network.requests)]
    for request, backup in zip(network.protected, paths[len(lightpaths) :], strict=True):
        lightpaths[request] = replace(
            lightpaths[request], protection=network.protection[request], backup=backup
        )
    pairs = {
        at: pair_of(scenario, scenario.demands[at].source, scenario.demands[at].target)
        for at in network.volumes
    }
    volumes_between = Counter(pairs.values())
    for request, each in enumerate(network.wanted if network.has_terms else ()):
        if each.terms and each.terms.demand.diverse:
            lightpaths[request] = replace(lightpaths[request], diverse=each.terms.demand.diverse)
        if each.demand in pairs and volumes_between[pairs[each.demand]] > 1:
            lightpaths[request] = replace(lightpaths[request], demand=each.demand)
    return lightpaths


def _path(network: Network, layout: Layout, at: int) -> Lightpath:
    route, held = layout.routes[at], layout.wavelengths[at]
    names = network.names_of(route)
    path = Lightpath(names[0], names[-1], names, tuple([arc >> 1 for arc in route]), held)
    if network.is_flexible and (slots := network.width(at, route)) > 1:
        path = replace(path, slots=slots, wavelengths=tuple([highest - slots + 1 for highest in held]))
    if network.has_cost and (carrier := network.carrier(at, route)):
        regenerators = tuple([names[hop] for hop in network.regenerators(at, route, held)])
        path = replace(
            path, mode=carrier.mode, gbps=from_millionths(carrier.gbps) or None, regenerators=regenerators
        )
    return path
