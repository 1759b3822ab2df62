"""The rules of links and demands, as attributes and cells hold them."""

import json
import re
from collections.abc import Container, Mapping
from contextlib import suppress
from dataclasses import fields
from types import MappingProxyType
from typing import Any

from wavelane.formats.unused import Record
from wavelane.model import limits
from wavelane.model.documents import parse_json
from wavelane.model.errors import InputError, shown
from wavelane.model.grid import check_grid
from wavelane.model.parts import ROUTE_RULES, Demand, Link, Mode, check_name
from wavelane.model.scenario import Scenario

#: By the names of the fields of `Link`, `Demand` or `Scenario`. What is not asked for is absent.
Rules = Mapping[str, Any]
NO_RULES: Rules = MappingProxyType({})
LINK_RULES = ("channels", "unavailable", "risks")
DEMAND_RULES = (*ROUTE_RULES, "diverse", "slots")
NETWORK_RULES = ("channels", "grid_start_thz", "grid_spacing_ghz", "reach_km", "guard_slots", "modes")
ALL_RULES = (*LINK_RULES, *DEMAND_RULES, *NETWORK_RULES)
#: The rules that name nodes.
STOPS = ("via", "avoid")
MODE_KEYS = tuple(each.name for each in fields(Mode))
#: The least and the most of each rule that is a whole number.
_WHOLE = {
    "channels": (1, limits.MAX_CHANNELS),
    "slots": (1, limits.MAX_CHANNELS),
    "guard_slots": (0, limits.MAX_CHANNELS),
    "max_hops": (1, limits.MAX_LIGHTPATHS),
}
_RANGE = re.compile(r"([0-9]{1,9})(?:-([0-9]{1,9})|\.0)?")


def rules_of(part: Link | Demand) -> dict[str, Any]:
    keys = LINK_RULES if isinstance(part, Link) else DEMAND_RULES
    values = ((key, getattr(part, key)) for key in keys)
    return {key: value for key, value in values if value not in (None, ()) and (key, value) != ("slots", 1)}


def network_rules(scenario: Scenario) -> dict[str, Any]:
    return {key: value for key in NETWORK_RULES if (value := getattr(scenario, key))}


def take_rules(record: Record, keys: tuple[str, ...]) -> dict[str, Any]:
    return {key: value for key in keys if (value := record.take(key)) is not None} if record.left else {}


def parsed_rule(key: str, value: Any, place: str) -> Any:
    """From text, or from what JSON holds. Whether a node of that name exists is checked later."""
    place = f"{place}: {key}" if place else key
    if key == "unavailable":
        return _wavelengths(value, place)
    if key in ("risks", *STOPS):
        return tuple(_name(each, place) for each in items_in(value, place, is_route=key in STOPS))
    if key == "diverse":
        return _name(value, place)
    if key == "modes":
        return _modes(value, place)
    with suppress(ValueError):
        value = float(value) if isinstance(value, str) else value
    if key in _WHOLE:
        whole = int(value) if isinstance(value, float) and value.is_integer() else value
        return limits.check_whole(whole, *_WHOLE[key], place)
    if key == "gbps":
        return limits.check_real(value, 0, limits.MAX_GBPS, place)
    if key == "reach_km":
        return limits.check_reach(value, place)
    if key == "max_km":
        return limits.check_real(value, 0, limits.MAX_LINK_KM * limits.MAX_NODES, place)
    check_grid(*((value, None) if key == "grid_start_thz" else (None, value)))
    return value


def items_in(value: Any, place: str, known: Container[str] = (), is_route: bool = True) -> list[Any]:
    """A list, or its text: `B; C`, `B, C`, JSON, or a route `B > C`. A `known` name is never split."""
    if not isinstance(value, str):
        return list(value) if isinstance(value, list | tuple) else [value]
    if value in known:
        return [value]
    if value.startswith("["):
        try:
            return list(parse_json(value))
        except InputError:
            raise InputError(f"{place}: {shown(value)} starts like a JSON list, but is none") from None
    items: list[str] = []
    for part in map(str.strip, re.split("[;|\n]" + "|→|-?>" * is_route, value)):
        for piece in [part] if part in known else map(str.strip, part.split(",")):
            words = re.findall(r"[^\s\u2013-]+", piece)
            items += words if piece not in known and all(word in known for word in words) else [piece]
    return items


def list_text(items: list[Any] | tuple[Any, ...]) -> str:
    """What `items_in` reads back: plain where it can be, and otherwise JSON."""
    text = "; ".join(map(str, items))
    is_plain = not text.startswith("[") and items_in(text, "") == list(map(str, items))
    return text if is_plain else json.dumps(items)


def as_whole(value: Any) -> Any:
    """Text that spells a whole number, as one. All else is left for the scenario to refuse."""
    return (
        int(float(value))
        if isinstance(value, str) and re.fullmatch(r" *[0-9]{1,9}(\.0+)? *", value)
        else value
    )


def _wavelengths(value: Any, place: str) -> tuple[int, ...]:
    numbers: list[int] = []
    for item in items_in(value, place):
        for word in re.sub(r" ?(?:[-\u2013]|\.\.) ?", "-", " ".join(str(item).split())).split():
            if not (found := _RANGE.fullmatch(word)):
                raise InputError(f"{place}: must list wavelengths, as in '1; 2; 7-9', not {shown(value)}")
            first = limits.check_channels(int(found[1]), place)
            numbers += range(
                first, limits.check_whole(int(found[2] or first), first, limits.MAX_CHANNELS, place) + 1
            )
            if len(numbers) > limits.MAX_CHANNELS:
                raise InputError(f"{place}: lists more than {limits.MAX_CHANNELS:,} wavelengths")
    return tuple(numbers)


def _modes(value: Any, place: str) -> tuple[Mode, ...]:
    modes = []
    for at, each in enumerate(items_in(value, place)):
        if not isinstance(each, Mode | dict) or (isinstance(each, dict) and "name" not in each):
            raise InputError(f"{place}[{at}]: must be a mode with a name, not {shown(each)}")
        for key in each.keys() - MODE_KEYS if isinstance(each, dict) else ():
            raise InputError(f"{place}[{at}]: a mode has no {shown(key)}; choose from {', '.join(MODE_KEYS)}")
        modes.append(Mode(**each) if isinstance(each, dict) else each)
    return Scenario((), (), modes=tuple(modes)).modes


def stricter(one: Rules, other: Rules) -> Rules:
    """For a link that is made of two: its directions, or its spans."""
    both = {**one, **other}
    for key in one.keys() & other.keys():
        both[key] = (
            min(one[key], other[key]) if key == "channels" else tuple(dict.fromkeys(one[key] + other[key]))
        )
    return both


def _name(value: object, place: str) -> str:
    name = str(value) if type(value) is int else value
    check_name(name, place)
    return str(name)
