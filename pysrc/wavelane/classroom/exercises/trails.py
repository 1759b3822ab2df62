"""An answer's paths, followed through the exercise's network."""

from collections.abc import Sequence
from dataclasses import dataclass

from wavelane.classroom.exercises.entries import Entry
from wavelane.core.network import Network, Pair, Route
from wavelane.model.errors import InputError


@dataclass(frozen=True, slots=True)
class Trail:
    """A working path or a backup, as far as it has been drawn."""

    lightpath: int
    is_backup: bool
    nodes: tuple[int, ...]
    target: int
    route: Route
    wavelengths: tuple[int, ...]
    regenerators: tuple[str, ...]
    #: Why the stored links could not be followed to their end.
    flaw: str

    @property
    def links(self) -> tuple[int, ...]:
        return tuple(arc >> 1 for arc in self.route)

    @property
    def entry(self) -> Entry:
        return Entry(self.links, self.wavelengths, regenerators=self.regenerators)

    @property
    def arrives(self) -> bool:
        return self.nodes[-1] == self.target

    @property
    def label(self) -> str:
        return f"{self.lightpath + 1}{'b' if self.is_backup else ''}"

    @property
    def title(self) -> str:
        return f"{'the backup of ' if self.is_backup else ''}lightpath {self.lightpath + 1}"


def follow(network: Network, ends: Pair, links: Sequence[int]) -> tuple[Route, str]:
    """The longest start of `links` that is a path from the source, and what is wrong with the rest."""
    here, route = ends[0], list[int]()
    visited = {here}
    for link in links:
        if link >= len(network.scenario.links):
            return tuple(route), f"uses link {link}, which the exercise does not have"
        arc = 2 * link + (network.tail[2 * link] != here)
        if here == ends[1]:
            return tuple(route), f"runs on past its end, {network.names[here]}"
        if network.tail[arc] != here:
            return tuple(route), f"jumps from {network.names[here]} to link {link_name(network, link)}"
        here = network.head[arc]
        if here in visited:
            return tuple(route), f"visits {network.names[here]} twice"
        visited.add(here)
        route.append(arc)
    return tuple(route), ""


def trails_of(network: Network, given: Sequence[Entry], entries: Sequence[Entry]) -> list[Trail]:
    """Each lightpath's working path, followed by its backup if it needs one."""
    if len(entries) > len(network.requests):
        raise InputError(
            f"lightpaths: lists {len(entries):,}, but the exercise has {len(network.requests):,}"
        )
    known, trails = [*entries, *given[len(entries) :]], []
    for index, (ends, entry) in enumerate(zip(network.requests, known, strict=True)):
        paths = [entry] if network.protection[index] == "none" else [entry, entry.backup or Entry()]
        for at, path in enumerate(paths):
            route, flaw = follow(network, ends, path.links)
            nodes = (ends[0], *(network.head[arc] for arc in route))
            wavelengths = path.wavelengths[: len(route)]
            trails.append(Trail(index, at == 1, nodes, ends[1], route, wavelengths, path.regenerators, flaw))
    return trails


def link_name(network: Network, link: int) -> str:
    return f"{network.names[network.tail[2 * link]]}\N{EN DASH}{network.names[network.head[2 * link]]}"


def fiber_name(network: Network, fiber: int) -> str:
    if not network.directed:
        return link_name(network, fiber)
    return f"{network.names[network.tail[fiber]]}→{network.names[network.head[fiber]]}"


def route_name(network: Network, route: Route) -> str:
    return "\N{EN DASH}".join(network.names_of(route))
