"""Graph formats agree on nodes and edges, but each tool names their attributes its own way."""

import re
from collections.abc import Iterable
from typing import Any

from wavelane.formats.draft import Draft, DraftNode, identifier, point
from wavelane.formats.pins import read_pins
from wavelane.formats.readers.lengths import MEASURE, Lengths, stated_unit
from wavelane.formats.rules import (
    ALL_RULES,
    DEMAND_RULES,
    LINK_RULES,
    NETWORK_RULES,
    as_whole,
    network_rules,
    rules_of,
    take_rules,
)
from wavelane.formats.scenario_json import SCENARIO_VERSION, given_fields
from wavelane.formats.source import located
from wavelane.formats.unused import Record, Unused
from wavelane.model import limits
from wavelane.model.documents import parse_json
from wavelane.model.errors import InputError, shown
from wavelane.model.pins import pin_to_dict
from wavelane.model.scenario import Demand, Scenario

_NO, _YES = ("false", "0", "0.0", "no"), ("true", "1", "1.0", "yes")
# networkx's, the Topology Zoo's, and TopoHub's statistics.
_COSMETIC = "multigraph|geocode.*|link(label|note|type)|stats|ecmp(fwd|bwd)"
_PROVENANCE = re.compile(
    "access|backbone|classification|commercial|customer|date.*|developed|geoextent|geolocation|ix|last(access|processed)"
    "|layer|network|networkdate|provenance|source|sourcegitversion|testbed|toolsetversion|transit|type|hierarchic",
    re.IGNORECASE,
)


def graph_leftovers() -> Unused:
    return Unused(_COSMETIC, neutral={"internal": (1, "true"), "hyperedge": (0, "false")})


def read_node(draft: Draft, node_id: object, record: Record, unused: Unused) -> None:
    label, place = record.take("name", "label"), record.place
    node = DraftNode(
        identifier(node_id, place), place, str(label) if isinstance(label, str | int | float) else ""
    )
    node.converts = record.take_one_of("converts", _NO + _YES) not in _NO
    node.regenerates = record.take_one_of("regenerates", _NO + _YES) not in _NO
    drawn, pos = point(record.take("x"), record.take("y"), place), record.take("pos")
    if on_map := point(record.take("lon", "longitude", "lng"), record.take("lat", "latitude"), place):
        node.position, node.geographic, node.drawn_at = on_map, True, drawn
    elif drawn:
        node.position, node.geographic = drawn, False
    elif isinstance(pos, list) and len(pos) >= 2:
        node.position = point(pos[0], pos[1], place)
    draft.add_node(node)
    unused.add_rest("node", record)


def read_link(draft: Draft, source: object, target: object, km: object, record: Record) -> None:
    number = as_whole(record.take("link")) if draft.pins else None
    if number is not None:
        limits.check_whole(number, 0, limits.MAX_LINKS, f"{record.place}: link")
    draft.add_link(source, target, km, record.place, take_rules(record, LINK_RULES), number)


def read_links(
    draft: Draft, links: Iterable[tuple[object, object, Record]], about: Record, unused: Unused
) -> None:
    """All the links at once, after the nodes. `about` holds the network's attributes."""
    lengths, records = Lengths(draft, stated_unit(about)), []
    for source, target, record in links:
        read_link(draft, source, target, lengths.take(record), record)
        records.append(record)
    lengths.take_weights(records)
    thing = "arc" if draft.one_way_links else "link"  # Two arcs will make one link.
    draft.notes += lengths.notes(thing)
    for link, record in zip(draft.links, records, strict=True):
        label = record.take("label")
        if link.value is None and isinstance(label, str | int | float) and MEASURE.fullmatch(str(label)):
            unused.add("the number in the label", thing, record.place, label)
        unused.add_rest(thing, record)


def read_graph_attributes(draft: Draft, about: Record, unused: Unused) -> None:
    name = about.take("name", "network", "label", "alias")
    draft.name = name if isinstance(name, str) else ""
    version = as_whole(str(given)) if (given := about.take("wavelane_version")) is not None else None
    if version not in (None, *range(1, SCENARIO_VERSION + 1)):
        raise InputError(
            f"wavelane_version: {shown(given)} is not one that this Wavelane reads; update Wavelane"
        )
    if version not in (None, 1):
        draft.firm_rules.update(ALL_RULES)
        if (traffic := about.left.get("traffic", "duplex")) not in ("duplex", "directed"):
            raise InputError(f"traffic: must be 'duplex' or 'directed', not {shown(traffic)}")
    draft.rules = draft.parsed(take_rules(about, NETWORK_RULES), about.place)
    if about.left.get("traffic") in ("duplex", "directed"):
        draft.traffic, draft.amounts = about.take("traffic"), "lightpaths"
        draft.description = str(about.take("description") or "")
        with located("pinned"):
            pins = parse_json(given) if isinstance(given := about.take("pinned") or [], str) else given
        draft.pins = read_pins(pins, lambda key, place: unused.add(shown(key), "pin", place))
    else:
        draft.name = draft.name.strip()


def finished(draft: Draft, unused: Unused, *abouts: Record) -> Draft:
    """Adds the notes on all that was not read, which includes what is left of the network's attributes."""
    for about in abouts:
        rest = {
            key: value
            for key, value in about.left.items()
            if isinstance(value, dict | list) or not _PROVENANCE.fullmatch(key)
        }
        unused.add_rest("network", Record(rest, about.place))
    draft.notes += unused.notes()
    return draft


def read_demand_triples(draft: Draft, triples: Any, place: str, unused: Unused) -> None:
    if not isinstance(triples, list):
        raise InputError(f"{place}: must be a list, not {shown(triples)}")
    limits.check_count(len(triples), limits.MAX_LIGHTPATHS, "demands")
    for index, triple in enumerate(triples):
        has_rules = isinstance(triple, list) and len(triple) > 3 and isinstance(triple[-1], dict)
        record = Record(triple.pop() if has_rules else {}, f"{place}[{index}]")
        if not isinstance(triple, list) or len(triple) not in (3, 4):
            raise InputError(f"{record.place}: must list a source, a target and a number")
        source, target, count, protection = [*triple, None][:4]
        rules = take_rules(record, DEMAND_RULES)
        draft.add_demand(source, target, count, record.place, protection, rules, record.take("gbps"))
        unused.add_rest("demand", record)
    if any(each.in_gbps for each in draft.demands):
        draft.amounts = "lightpaths"


def graph_attributes(scenario: Scenario) -> dict[str, Any]:
    return {
        "wavelane_version": scenario.version,
        "name": scenario.name,
        "description": scenario.description,
        "traffic": scenario.traffic,
        **network_rules(scenario),
        **({"modes": list(map(given_fields, scenario.modes))} if scenario.modes else {}),
        "demands": list(map(_demand_entry, scenario.demands)),
        **({"pinned": list(map(pin_to_dict, scenario.pinned))} if scenario.pinned else {}),
    }


def _demand_entry(demand: Demand) -> tuple[Any, ...]:
    rules = rules_of(demand) if demand.has_rules or demand.slots > 1 else {}
    count, rules = (
        (demand.lightpaths, rules) if demand.gbps is None else (None, {"gbps": demand.gbps, **rules})
    )
    return demand.source, demand.target, count, *filter(None, (demand.protection, rules))


def link_attributes(scenario: Scenario) -> list[dict[str, Any]]:
    """Other programs reorder links, so each carries the number by which pins name it."""
    return [
        given_fields(link) | ({"link": at} if scenario.pinned else {})
        for at, link in enumerate(scenario.links)
    ]
