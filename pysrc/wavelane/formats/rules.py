"""The rules of links and demands, as attributes and cells hold them."""

import json
import re
from collections.abc import Container, Mapping
from contextlib import suppress
from types import MappingProxyType
from typing import Any

from wavelane.formats.unused import Record
from wavelane.model import limits
from wavelane.model.documents import parse_json
from wavelane.model.errors import InputError, shown
from wavelane.model.grid import check_grid
from wavelane.model.parts import ROUTE_RULES, Demand, Link, check_name
from wavelane.model.scenario import Scenario

#: By the names of the fields of `Link`, `Demand` or `Scenario`. What is not asked for is absent.
Rules = Mapping[str, Any]
NO_RULES: Rules = MappingProxyType({})
LINK_RULES = ("channels", "unavailable", "risks")
DEMAND_RULES = (*ROUTE_RULES, "diverse")
NETWORK_RULES = ("channels", "grid_start_thz", "grid_spacing_ghz")
ALL_RULES = (*LINK_RULES, *DEMAND_RULES, *NETWORK_RULES)
#: The rules that name nodes.
STOPS = ("via", "avoid")
_RANGE = re.compile(r"([0-9]{1,9})(?:-([0-9]{1,9})|\.0)?")


def rules_of(part: Link | Demand) -> dict[str, Any]:
    keys = LINK_RULES if isinstance(part, Link) else DEMAND_RULES
    return {key: value for key in keys if (value := getattr(part, key)) not in (None, ())}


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
    with suppress(ValueError):
        value = float(value) if isinstance(value, str) else value
    if key in ("channels", "max_hops"):
        whole = int(value) if isinstance(value, float) and value.is_integer() else value
        return limits.check_whole(
            whole, 1, limits.MAX_CHANNELS if key == "channels" else limits.MAX_LIGHTPATHS, place
        )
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
