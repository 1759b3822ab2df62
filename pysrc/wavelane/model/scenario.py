"""A network and its traffic: immutable, and validated once, when it is made."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from math import gcd
from typing import cast

from wavelane.model import grid, limits, modes
from wavelane.model.errors import InputError, shown
from wavelane.model.parts import (
    PROTECTIONS,
    ROUTE_RULES,
    UNPRINTABLE,
    Demand,
    Link,
    Mode,
    Node,
    Pin,
    Traffic,
    check_name,
    check_protection,
    optional,
    placed_items,
)
from wavelane.model.pins import MATTER_TO_PINS, Pinning
from wavelane.model.wording import listed

__all__ = [
    "PROTECTIONS",
    "UNPRINTABLE",
    "Demand",
    "Link",
    "Mode",
    "Node",
    "Pin",
    "Scenario",
    "Traffic",
    "check_protection",
]

_MAX_COORDINATE = 1e12


@dataclass(frozen=True)
class Scenario:
    """What is to be planned. A link is identified by its position in `links`.

    >>> Scenario((Node("A"), Node("B")), (Link("A", "C"),))
    Traceback (most recent call last):
    wavelane.model.errors.InputError: links[0].target: there is no node named 'C'
    """

    nodes: tuple[Node, ...]
    links: tuple[Link, ...]
    demands: tuple[Demand, ...] = ()
    traffic: Traffic = "duplex"
    name: str = ""
    description: str = ""
    #: How many wavelengths each fiber has. None means as many as it takes.
    channels: int | None = optional()
    #: Lightpaths that are in service. Each is one of those that the demands ask for.
    pinned: tuple[Pin, ...] = optional(())
    #: The frequency of wavelength 1, and the step to the next.
    grid_start_thz: float | None = optional()
    grid_spacing_ghz: float | None = optional()
    #: The longest run without regeneration.
    reach_km: float | None = optional()
    #: The ways to carry the demands that are in Gb/s, and the slots that are added to each such lightpath.
    modes: tuple[Mode, ...] = optional(())
    guard_slots: int = optional(0)

    def __post_init__(self) -> None:
        for part in ("nodes", "links", "demands", "pinned", "modes"):
            object.__setattr__(self, part, tuple(getattr(self, part)))
        limits.check_count(len(self.nodes), limits.MAX_NODES, "nodes")
        limits.check_count(len(self.links), limits.MAX_LINKS, "links")
        limits.check_count(len(self.demands), limits.MAX_LIGHTPATHS, "demands")
        limits.check_count(len(self.pinned), limits.MAX_LIGHTPATHS, "pinned lightpaths")
        if self.channels is not None:
            limits.check_channels(self.channels, "channels")
        grid.check_grid(self.grid_start_thz, self.grid_spacing_ghz)
        if self.reach_km is not None:
            limits.check_reach(self.reach_km, "reach_km")
        modes.check_modes(self)
        if self.traffic not in ("duplex", "directed"):
            raise InputError(f"traffic: must be 'duplex' or 'directed', not {shown(self.traffic)}")
        if self.name != "":
            check_name(self.name, "name")
        if not isinstance(self.description, str):
            raise InputError(f"description: must be text, not {shown(self.description)}")
        names = _check_nodes(self.nodes)
        for index, link in enumerate(self.links):
            _check_ends(link, names, f"links[{index}]")
            _check_link(link, f"links[{index}]")
        for index, demand in enumerate(self.demands):
            _check_ends(demand, names, f"demands[{index}]")
            if demand.protection is not None:
                check_protection(demand.protection, f"demands[{index}].protection")
            if demand.has_rules:
                _check_rules(demand, names, f"demands[{index}]")
            if type(demand.lightpaths) is not int or demand.lightpaths < 0:
                raise InputError(
                    f"demands[{index}].lightpaths: must be a whole number, 0 or more, "
                    f"not {shown(demand.lightpaths)}"
                )
            if demand.gbps is not None or demand.slots != 1 or type(demand.slots) is not int:
                modes.check_size(self, demand, f"demands[{index}]")
        limits.check_count(self.lightpath_count, limits.MAX_LIGHTPATHS, "lightpaths")
        if self.is_flexible:
            modes.check_total_slots(self)
        if self.pinned:
            self.pinning({})

    @property
    def lightpath_count(self) -> int:
        """Of the demands that are not in Gb/s."""
        return sum(demand.lightpaths for demand in self.demands if demand.gbps is None)

    @cached_property
    def volumes(self) -> dict[int, int]:
        """In millionths of a Gb/s, by the position of the first demand that asks for each."""
        return modes.volumes_of(self) if self.modes else {}

    @property
    def total_gbps(self) -> float:
        return modes.from_millionths(sum(self.volumes.values()))

    @cached_property
    def is_flexible(self) -> bool:
        """Whether its wavelengths are slots, of which a lightpath may take several."""
        return bool(self.modes) or any(demand.slots > 1 for demand in self.demands)

    @cached_property
    def slot_step(self) -> int:
        """Every width is a multiple of this, and so is every load."""
        widths = [demand.slots for demand in self.demands if demand.gbps is None and demand.lightpaths]
        widths += [mode.slots + self.guard_slots if mode.slots else 1 for mode in self.modes if self.volumes]
        return gcd(*widths) or 1

    @cached_property
    def whole_pins(self) -> list[Pin]:
        """With their widths and regenerators filled in, in no order."""
        pinning = self.pinning({}).by_demand.values() if self.pinned else ()
        return [each.pin for of_demand in pinning for each in of_demand]

    @cached_property
    def highest_pinned(self) -> int:
        paths = [path for pin in self.whole_pins for path in pin.paths if path.wavelengths]
        return max((max(path.wavelengths) + (path.slots or 1) - 1 for path in paths), default=0)

    @property
    def has_cost(self) -> bool:
        return bool(self.reach_km or self.modes)

    def mode_named(self, name: object) -> Mode | None:
        return next((mode for mode in self.modes if mode.name == name), None)

    def frequency_thz(self, wavelength: int, slots: int = 1) -> float:
        """The middle of a block, given its lowest slot."""
        return grid.frequency_thz(wavelength + (slots - 1) / 2, self.grid_start_thz, self.spacing_ghz)

    @property
    def spacing_ghz(self) -> float:
        return self.grid_spacing_ghz or (grid.SLOT_GHZ if self.is_flexible else grid.USUAL_SPACING_GHZ)

    @cached_property
    def link_channels(self) -> list[int | None]:
        return [link.channels or self.channels for link in self.links]

    @cached_property
    def restrictions(self) -> tuple[str, ...]:
        """The keys in use that restrict a plan beyond its links and its traffic."""
        ruled = [demand for demand in self.demands if demand.has_rules]
        used = {
            "channels": self.channels or any(self.link_channels),
            **{key: any(getattr(link, key) for link in self.links) for key in ("unavailable", "risks")},
            "pinned": self.pinned,
            **{
                key: any(getattr(demand, key) not in ((), None) for demand in ruled)
                for key in (*ROUTE_RULES, "diverse")
            },
            "reach_km": self.reach_km,
            "modes": self.modes,
            "slots": self.is_flexible and any(demand.slots > 1 for demand in self.demands),
            "gbps": self.volumes,
        }
        return tuple(key for key, is_used in used.items() if is_used)

    def check_honored(self, honored: Container[str], who: str) -> None:
        """For code that can honor only some restrictions, and must not ignore the others."""
        if others := [repr(key) for key in self.restrictions if key not in honored]:
            raise InputError(f"{who} cannot honor the scenario's {listed(others)}")

    @property
    def version(self) -> int:
        """Of its documents. An older Wavelane still opens one that uses nothing new."""
        settings = self.grid_start_thz, self.grid_spacing_ghz, self.guard_slots
        return (
            2 if self.restrictions or any(settings) or not all(node.regenerates for node in self.nodes) else 1
        )

    def pinning(self, choices: Mapping[str, str]) -> Pinning:
        """Its pins, checked against the options of a plan. Most of these make no difference to them."""
        key = tuple((name, value) for name, value in choices.items() if (name, value) in MATTER_TO_PINS)
        if key not in (known := vars(self).setdefault("_pinnings", {})):
            known[key] = Pinning(self, self.pinned, dict(key)).check()
        return cast(Pinning, known[key])

    def without_traffic(self) -> "Scenario":
        return replace(self, demands=(), pinned=())


def _check_link(link: Link, place: str) -> None:
    if link.km is not None:
        limits.check_real(link.km, 0, limits.MAX_LINK_KM, f"{place}.km")
    if link.channels is not None:
        limits.check_channels(link.channels, f"{place}.channels")
    for wavelength, at in placed_items(link.unavailable, limits.MAX_CHANNELS, f"{place}.unavailable"):
        limits.check_channels(wavelength, at)
    for risk, at in placed_items(link.risks, limits.MAX_RISKS_OF_LINK, f"{place}.risks"):
        check_name(risk, at)


def _check_rules(demand: Demand, names: Container[str], place: str) -> None:
    roles = {demand.source: "its source", demand.target: "its target"}
    for key in ("via", "avoid"):
        for name, at in placed_items(getattr(demand, key), limits.MAX_NODES, f"{place}.{key}"):
            _check_node_name(name, names, at)
            if name in roles:
                raise InputError(f"{at}: {shown(name)} is also {roles[name]}")
            roles[name] = f"in its {key}"
    if demand.max_hops is not None:
        limits.check_whole(demand.max_hops, 1, limits.MAX_LIGHTPATHS, f"{place}.max_hops")
    if demand.max_km is not None:
        limits.check_real(demand.max_km, 0, limits.MAX_LINK_KM * limits.MAX_NODES, f"{place}.max_km")
    if demand.diverse is not None:
        check_name(demand.diverse, f"{place}.diverse")


def _check_nodes(nodes: tuple[Node, ...]) -> dict[str, int]:
    positions: dict[str, int] = {}
    for index, node in enumerate(nodes):
        place = f"nodes[{index}]"
        check_name(node.name, f"{place}.name")
        if node.name in positions:
            raise InputError(f"{place}.name: {shown(node.name)} is already nodes[{positions[node.name]}]")
        positions[node.name] = index
        for key, value in (("converts", node.converts), ("regenerates", node.regenerates)):
            if not isinstance(value, bool):
                raise InputError(f"{place}.{key}: must be true or false, not {shown(value)}")
        if node.lon is not None or node.lat is not None:
            limits.check_real(node.lon, -180, 180, f"{place}.lon")
            limits.check_real(node.lat, -90, 90, f"{place}.lat")
        if node.x is not None or node.y is not None:
            limits.check_real(node.x, -_MAX_COORDINATE, _MAX_COORDINATE, f"{place}.x")
            limits.check_real(node.y, -_MAX_COORDINATE, _MAX_COORDINATE, f"{place}.y")
    return positions


def _check_ends(item: Link | Demand, names: dict[str, int], place: str) -> None:
    for key, name in (("source", item.source), ("target", item.target)):
        if type(name) is not str or name not in names:
            _check_node_name(name, names, f"{place}.{key}")
    if item.source == item.target:
        raise InputError(f"{place}: is a self-loop: it starts and ends at {shown(item.source)}")


def _check_node_name(name: object, names: Container[str], place: str) -> None:
    if not isinstance(name, str):
        raise InputError(f"{place}: must be a node's name in quotes, not {shown(name)}")
    if name not in names:
        raise InputError(f"{place}: there is no node named {shown(name)}")
