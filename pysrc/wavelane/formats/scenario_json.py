"""Wavelane's own scenario document."""

from collections.abc import Callable
from dataclasses import fields
from typing import Any, TypeVar

from wavelane.formats.unused import MOST_NOTES, first_few
from wavelane.model import limits
from wavelane.model.documents import check_header, field, records
from wavelane.model.errors import InputError, shown
from wavelane.model.pins import pin_from_dict, pin_to_dict
from wavelane.model.scenario import Demand, Link, Mode, Node, Pin, Scenario
from wavelane.model.wording import counted

SCENARIO_FORMAT = "wavelane-scenario"
SCENARIO_VERSION = 2

Part = TypeVar("Part", Node, Link, Demand, Mode)
#: The places of each unknown key, in each list.
Unknown = dict[tuple[str, str], list[str]]
_REQUIRED = {Node: ("name",), Link: ("source", "target"), Demand: ("source", "target"), Mode: ("name",)}
_OPTIONAL = (
    "traffic",
    "name",
    "description",
    "channels",
    "grid_start_thz",
    "grid_spacing_ghz",
    "reach_km",
    "guard_slots",
)


def scenario_from_dict(document: Any, notice: Callable[[str], None] = lambda _: None) -> Scenario:
    document = check_header(document, SCENARIO_FORMAT, SCENARIO_VERSION)
    for key, limit in (
        ("nodes", limits.MAX_NODES),
        ("links", limits.MAX_LINKS),
        ("demands", limits.MAX_LIGHTPATHS),
    ):
        limits.check_count(len(field(document, key, list, "")), limit, key)
    known = {"format", "version", "nodes", "links", "demands", "pinned", "modes", *_OPTIONAL}
    unknown = {(key, ""): ["the scenario"] for key in document if key not in known}
    scenario = Scenario(
        _parts(document, "nodes", Node, unknown),
        _parts(document, "links", Link, unknown),
        _parts(document, "demands", Demand, unknown),
        pinned=_pins(document, unknown),
        modes=_parts(document, "modes", Mode, unknown) if "modes" in document else (),
        **{key: _whole(key, document[key]) for key in _OPTIONAL if key in document},
    )
    for (key, _), places in list(unknown.items())[:MOST_NOTES]:
        more = f" and {len(places) - 1:,} more" if places[1:] else ""
        notice(f"ignored the unknown key {shown(key)} in {places[0]}{more}")
    if others := [shown(key) for key, _ in list(unknown)[MOST_NOTES:]]:
        notice(f"ignored {counted(len(others), 'more unknown key')}: {first_few(others)}")
    return scenario


def _parts(document: dict[str, Any], key: str, kind: type[Part], unknown: Unknown) -> tuple[Part, ...]:
    known = {each.name for each in fields(kind)}
    parts = []
    for place, record in records(document, key):
        for required in _REQUIRED[kind]:
            if required not in record:
                raise InputError(f"{place}.{required}: is missing")
        if kind is Demand and ("lightpaths" in record) == (record.get("gbps") is not None):
            cause = "cannot stand beside 'gbps'" if "lightpaths" in record else "is missing"
            raise InputError(f"{place}.lightpaths: {cause}")
        values = {}
        for name, value in record.items():
            if name not in known:
                unknown.setdefault((name, key), []).append(place)
            elif isinstance(value, float):
                values[name] = _whole(name, value)
            else:
                values[name] = value
        parts.append(kind(**values))  # Scenario checks the types.
    return tuple(parts)


def _whole(key: str, value: Any) -> Any:
    """Some programs write every number with a decimal point."""
    is_count = key in ("lightpaths", "slots", "guard_slots")
    return int(value) if is_count and isinstance(value, float) and value.is_integer() else value


def _pins(document: dict[str, Any], unknown: Unknown) -> tuple[Pin, ...]:
    others: list[tuple[str, str]] = []
    given = records(document, "pinned") if "pinned" in document else ()
    pins = tuple(pin_from_dict(record, place, others) for place, record in given)
    for name, place in others:
        unknown.setdefault((name, "pinned"), []).append(place)
    return pins


def scenario_to_dict(scenario: Scenario) -> dict[str, Any]:
    return {
        "format": SCENARIO_FORMAT,
        "version": scenario.version,
        **{key: getattr(scenario, key) for key in _OPTIONAL if getattr(scenario, key)},
        **({"modes": list(map(given_fields, scenario.modes))} if scenario.modes else {}),
        "nodes": [given_fields(node) for node in scenario.nodes],
        "links": [given_fields(link) for link in scenario.links],
        "demands": [given_fields(demand) for demand in scenario.demands],
        **({"pinned": list(map(pin_to_dict, scenario.pinned))} if scenario.pinned else {}),
    }


def given_fields(part: Node | Link | Demand | Mode) -> dict[str, Any]:
    """The fields that differ from their defaults, and a demand's lightpaths unless it is in Gb/s."""
    always = "lightpaths" if isinstance(part, Demand) and part.gbps is None else ""
    return {
        each.name: list(value) if isinstance(value, tuple) else value
        for each in fields(part)
        if (value := getattr(part, each.name)) != each.default or each.name == always
    }
