"""What a scenario is made of. The scenario validates them, because only it can name their places."""

import re
from dataclasses import dataclass, field
from typing import Any, Literal, Protocol

from wavelane.model import limits
from wavelane.model.errors import InputError, shown

Traffic = Literal["duplex", "directed"]
PROTECTIONS = ("none", "dedicated", "shared")
#: What a demand can ask of each of its routes.
ROUTE_RULES = ("via", "avoid", "max_hops", "max_km")

# Control characters could rewrite a terminal, and lone surrogates cannot be saved as UTF-8.
UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def optional(default: Any = None) -> Any:
    """A field that is seldom used, and so stays out of the repr."""
    return field(default=default, repr=False)


@dataclass(frozen=True, slots=True)
class Node:
    """A cross-connect, placed by `lon` and `lat` in degrees, by `x` and `y` (y down), or not at all."""

    name: str
    lon: float | None = None
    lat: float | None = None
    x: float | None = None
    y: float | None = None
    #: Whether a lightpath may change its wavelength here.
    converts: bool = True
    #: Whether a lightpath may be regenerated here.
    regenerates: bool = optional(True)


@dataclass(frozen=True, slots=True)
class Link:
    """A connection between two nodes, usable in both directions."""

    source: str
    target: str
    km: float | None = None
    #: How many wavelengths its fibers have, in place of the scenario's `channels`.
    channels: int | None = optional()
    #: Wavelengths that cannot be used here, in either direction.
    unavailable: tuple[int, ...] = optional(())
    #: Links that have one of these names in common fail together.
    risks: tuple[str, ...] = optional(())

    def __post_init__(self) -> None:
        _freeze(self, "unavailable", "risks")


@dataclass(frozen=True, slots=True)
class Demand:
    """A number of lightpaths, or a volume, wanted between two nodes. Its rules hold for their backups too."""

    source: str
    target: str
    lightpaths: int = 1
    #: "none", "dedicated" or "shared" overrules the option `protection` for this demand.
    protection: str | None = optional()
    #: Nodes that its routes must pass, in this order, and nodes that they must not.
    via: tuple[str, ...] = optional(())
    avoid: tuple[str, ...] = optional(())
    max_hops: int | None = optional()
    max_km: float | None = optional()
    #: The working paths of all lightpaths with this name have no link and no risk in common.
    diverse: str | None = optional()
    #: The adjacent slots that each of its lightpaths takes, guard included.
    slots: int = optional(1)
    #: In place of `lightpaths` and `slots`, which then stay at 1: a volume, to be carried in the scenario's modes.
    gbps: float | None = optional()

    def __post_init__(self) -> None:
        if self.via != () or self.avoid != ():
            _freeze(self, "via", "avoid")

    @property
    def has_rules(self) -> bool:
        return (self.via, self.avoid, self.max_hops, self.max_km, self.diverse) != ((), (), None, None, None)


@dataclass(frozen=True, slots=True)
class Mode:
    """A way to run a transponder: `gbps` in `slots`, or else `gbps_per_slot` in as many slots as it takes."""

    name: str
    #: The longest run without regeneration. None means any.
    reach_km: float | None = None
    #: Of one transponder.
    cost: float = 1
    gbps: float | None = None
    slots: int | None = None
    gbps_per_slot: float | None = None


@dataclass(frozen=True, slots=True)
class Pin:
    """A lightpath that keeps its `links`, listed from `source` on, and whatever else is given here."""

    source: str
    target: str
    links: tuple[int, ...]
    #: One for each hop, or none at all.
    wavelengths: tuple[int, ...] = ()
    #: Another pin with the same ends.
    backup: "Pin | None" = None
    #: Whether that backup is "dedicated" or "shared". By default, as the demand asks.
    protection: str | None = optional()
    #: Tells which demand it belongs to, where its pair has several.
    diverse: str | None = optional()
    #: Its width, which is by default that of its demand or its mode. A backup has the same width and mode.
    slots: int | None = optional()
    #: The name of its mode, if it serves a demand in Gb/s.
    mode: str | None = optional()
    #: The nodes where it is regenerated. By default, as few as it takes.
    regenerators: tuple[str, ...] = optional(())
    #: The position of the demand in Gb/s that it serves if it can, where its pair has several.
    demand: int | None = optional()

    def __post_init__(self) -> None:
        _freeze(self, "links", "wavelengths", "regenerators")

    @property
    def paths(self) -> tuple["Pin", ...]:
        return (self, self.backup) if self.backup else (self,)


class Parts(Protocol):
    """A scenario, for the code that helps to validate one."""

    @property
    def nodes(self) -> tuple[Node, ...]: ...
    @property
    def links(self) -> tuple[Link, ...]: ...
    @property
    def demands(self) -> tuple[Demand, ...]: ...
    @property
    def traffic(self) -> Traffic: ...
    @property
    def link_channels(self) -> list[int | None]: ...
    @property
    def reach_km(self) -> float | None: ...
    @property
    def modes(self) -> tuple[Mode, ...]: ...
    @property
    def guard_slots(self) -> int: ...


def check_protection(value: object, place: str) -> str:
    if not isinstance(value, str) or value not in PROTECTIONS:
        raise InputError(f"{place}: must be one of {', '.join(PROTECTIONS)}, not {shown(value)}")
    return value


def check_name(name: object, place: str) -> None:
    if not isinstance(name, str) or not name.strip():
        raise InputError(f"{place}: must be text that is not blank, not {shown(name)}")
    if len(name) > limits.MAX_NAME_LENGTH:
        raise InputError(f"{place}: is longer than the limit of {limits.MAX_NAME_LENGTH} characters")
    if UNPRINTABLE.search(name):
        raise InputError(f"{place}: {shown(name)} holds a control character")


def placed_items(values: object, most: int, place: str) -> list[tuple[Any, str]]:
    """Each item of a list, with its own place."""
    if not isinstance(values, tuple):
        raise InputError(f"{place}: must be a list, not {shown(values)}")
    if len(values) > most:
        raise InputError(f"{place}: has {len(values):,} entries, which is past the limit of {most:,}")
    return [(value, f"{place}[{at}]") for at, value in enumerate(values)]


def _freeze(part: object, *names: str) -> None:
    for name in names:
        if isinstance(value := getattr(part, name), list):
            object.__setattr__(part, name, tuple(value))
