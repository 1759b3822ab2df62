"""What a foreign file says, before anything is decided about it. Every reader returns drafts."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from math import isfinite
from typing import Any, Literal, NamedTuple

from wavelane.formats.pins import renamed
from wavelane.formats.rules import NO_RULES, STOPS, Rules, parsed_rule
from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import Pin, check_protection

Role = Literal["network", "traffic"]
#: A range such as 1-9999 takes few bytes of a file, and much memory.
_MOST_UNAVAILABLE = 5_000_000
_DECIMAL = re.compile(r"\s*[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?\s*")


@dataclass(slots=True)
class DraftNode:
    id: str
    place: str
    label: str = ""
    position: tuple[float, float] | None = None
    #: Whether the position is a longitude and a latitude; None if the file does not say.
    geographic: bool | None = None
    #: Only Wavelane's own files give a node both kinds of position.
    drawn_at: tuple[float, float] | None = None
    converts: bool = True
    regenerates: bool = True
    #: A site that only amplifies or splices, and is no node if just one line runs through it.
    is_passive: bool = False
    #: Whether y grows upward, should the position be a drawing's.
    y_up: bool = False

    @property
    def name(self) -> str:
        return self.label or self.id


class Pair(NamedTuple):
    """A link with its kilometers, or a demand with its volume. The ends are node ids."""

    source: str
    target: str
    value: float | None
    place: str
    protection: str | None = None
    rules: Rules = NO_RULES
    #: What pins call this link.
    number: int | None = None
    #: This demand's value is in Gb/s, whatever the draft says of the others.
    in_gbps: bool = False


@dataclass
class Draft:
    format: str
    role: Role = "network"
    name: str = ""
    description: str = ""
    nodes: list[DraftNode] = field(default_factory=list)
    links: list[Pair] = field(default_factory=list)
    demands: list[Pair] = field(default_factory=list)
    #: Whether each link record is one direction of a link; None if the file does not say.
    one_way_links: bool | None = None
    #: "duplex" or "directed", if the file says.
    traffic: str | None = None
    #: "counts" are bare numbers, which are lightpaths if they are whole. "volume" needs a channel capacity.
    amounts: Literal["lightpaths", "counts", "volume"] = "volume"
    unit: str = ""
    #: The usual capacity of a channel in this format's unit.
    capacity: float | None = None
    #: Each demand record is a request of its own, which shares no lightpath with another.
    separate_demands: bool = False
    #: The nodes have no names, only an order.
    nameless: bool = False
    #: Its names were typed again in each row, so one node may have two spellings.
    is_typed: bool = False
    #: Nothing about it is worth saying, if its names are the network's.
    is_exact: bool = False
    #: Other names that traffic may use for a node id.
    aliases: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    #: For a table, a sentence on which column was taken for what. The page shows the table in its place.
    columns: str = ""
    #: The network's own rules.
    rules: Rules = field(default_factory=dict)
    pins: list[Pin] = field(default_factory=list)
    #: The keys that surely hold Wavelane's rules. Another tool may mean something else, so its faults are only noted.
    firm_rules: set[str] = field(default_factory=set)
    #: Why rules were dropped, by their keys.
    faults: dict[str, list[str]] = field(default_factory=dict)
    _unavailable: int = 0

    def add_node(self, node: DraftNode) -> None:
        self.nodes.append(node)
        _check_room(len(self.nodes), limits.MAX_NODES, "nodes", node.place)

    def add_link(
        self,
        source: object,
        target: object,
        km: object,
        place: str,
        rules: Rules = NO_RULES,
        pinned_as: int | None = None,
    ) -> None:
        length = None if km is None or km == "" else number(km, f"{place}: the length")
        ends = identifier(source, place), identifier(target, place)
        self.links.append(Pair(*ends, length, place, None, self.parsed(rules, place), pinned_as))
        _check_room(len(self.links) // 2, limits.MAX_LINKS, "links", place)
        self._unavailable += len(self.links[-1].rules.get("unavailable", ()))
        _check_room(self._unavailable, _MOST_UNAVAILABLE, "unavailable wavelengths in all", place)

    def add_demand(
        self,
        source: object,
        target: object,
        volume: object,
        place: str,
        protection: object = None,
        rules: Rules = NO_RULES,
        gbps: object = None,
    ) -> None:
        """`gbps` stands in place of `volume`."""
        if gbps is not None and volume is not None:
            raise InputError(f"{place}: has both lightpaths and gbps; give only one of them")
        amount = number(volume if gbps is None else gbps, f"{place}: the traffic")
        kind = check_protection(protection, f"{place}: the protection") if protection else None
        ends = identifier(source, place), identifier(target, place)
        self.demands.append(
            Pair(*ends, amount, place, kind, self.parsed(rules, place), None, gbps is not None)
        )
        _check_room(len(self.demands), limits.MAX_LIGHTPATHS, "demands", place)

    def parsed(self, given: Rules, place: str) -> Rules:
        rules = {}
        for key, value in given.items():
            try:
                if (rule := parsed_rule(key, value, place)) != ():
                    rules[key] = rule
            except InputError as error:
                self.drop_rule(key, str(error))
        return rules

    def drop_rule(self, key: str, cause: str) -> None:
        self.faults.setdefault(key, []).append(cause)

    def rename(self, ids: Mapping[str, str]) -> None:
        """Wherever a link, a demand or a pin names a node."""

        def moved(pair: Pair) -> Pair:
            stops = {
                key: tuple(ids.get(each, each) for each in pair.rules[key])
                for key in STOPS
                if key in pair.rules
            }
            source, target = (ids.get(end, end) for end in pair[:2])
            return pair._replace(source=source, target=target, rules={**pair.rules, **stops})

        self.links, self.demands = list(map(moved, self.links)), list(map(moved, self.demands))
        self.pins = [renamed(pin, ids) for pin in self.pins]


def _check_room(count: int, limit: int, things: str, place: str) -> None:
    if count > limit:
        raise InputError(f"{place}: is past the limit of {limit:,} {things}")


def identifier(value: Any, place: str) -> str:
    if isinstance(value, list) and all(isinstance(part, str | int) for part in value):
        return str(tuple(value))  # How networkx saves a grid's nodes.
    if isinstance(value, bool) or not isinstance(value, str | int | float) or value == "":
        raise InputError(f"{place}: a node's name or number is missing or unusable: {shown(value)}")
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def number(value: Any, what: str) -> float:
    """A finite number, which many formats write as text."""
    is_number = isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300
    is_text = isinstance(value, str) and len(value) < 400 and _DECIMAL.fullmatch(value)
    if (is_number or is_text) and isfinite(float(value)):
        return float(value)
    raise InputError(f"{what} must be a number, not {shown(value)}")


def point(x: object, y: object, place: str) -> tuple[float, float] | None:
    if x is None or y is None or x == "" or y == "":
        return None
    return number(x, f"{place}: a coordinate"), number(y, f"{place}: a coordinate")
