"""JSON with a list of nodes and a list of links: networkx's node-link form, TopoHub and Flex Net Sim."""

from typing import Any

from wavelane.formats.decisions import some_of
from wavelane.formats.draft import Draft
from wavelane.formats.readers import attributes
from wavelane.formats.rules import DEMAND_RULES, take_rules
from wavelane.formats.scenario_json import given_fields
from wavelane.formats.unused import Record, Unused
from wavelane.model.documents import field, format_json, records
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import PROTECTIONS, Scenario

_SOURCES, _TARGETS = ("source", "src", "from"), ("target", "dst", "destination", "to")
_AMOUNTS = ("lightpaths", "demand_value", "value", "volume", "traffic", "demand")


def read_node_link(document: dict[str, Any]) -> Draft:
    links_key = "edges" if "edges" in document else "links"
    links = list(records(document, links_key))
    flex_net_sim = bool(links) and "src" in links[0][1]
    top = Record({key: value for key, value in document.items() if key not in ("nodes", links_key)})
    directed = top.take("directed") if isinstance(document.get("directed"), bool) else None
    draft = Draft(
        "Flex Net Sim" if flex_net_sim else "node-link JSON", one_way_links=flex_net_sim or directed
    )
    about = Record(top.take("graph")) if isinstance(document.get("graph"), dict) else top
    unused = attributes.graph_leftovers()
    attributes.read_graph_attributes(draft, about, unused)
    for position, node in enumerate(field(document, "nodes", list, "")):
        data = node if isinstance(node, dict) else {"id": node}
        attributes.read_node(
            draft, data.get("id", data.get("name")), Record(data, f"nodes[{position}]"), unused
        )
    attributes.read_links(draft, (_with_ends(*each) for each in links), about, unused)
    demands = about.left.pop("demands", None) or top.left.pop("demands", [])
    if isinstance(demands, dict):
        _read_demand_table(draft, demands)
    elif isinstance(demands, list) and demands and isinstance(demands[0], dict):
        _read_demand_list(draft, demands, unused)
    else:
        attributes.read_demand_triples(draft, demands, "demands", unused)
    return attributes.finished(draft, unused, *dict.fromkeys((about, top)))


def _with_ends(place: str, data: dict[str, Any]) -> tuple[object, object, Record]:
    record = Record(data, place)
    return record.take(*_SOURCES), record.take(*_TARGETS), record


def _read_demand_list(draft: Draft, demands: list[Any], unused: Unused) -> None:
    keys, in_gbps = dict[str, None](), False
    for place, demand in records({"demands": demands}, "demands"):
        source, target, record = _with_ends(place, demand)
        key = record.find(*_AMOUNTS)
        gbps = None if key else record.take("gbps")
        if key:
            keys[key.lower()] = None
        elif gbps is None:
            raise InputError(f"{place}: gives no traffic; it needs one of {', '.join(_AMOUNTS)}, gbps")
        in_gbps = in_gbps or gbps is not None
        if in_gbps and keys.keys() - {"lightpaths"}:
            raise InputError(f"{place}: the demands mix {some_of([*keys, 'gbps'])}; give all in one unit")
        if "lightpaths" in keys and len(keys) > 1:
            raise InputError(f"{place}: the demands mix {some_of(keys)}; give all as lightpaths, or none")
        protection, rules = record.take_one_of("protection", PROTECTIONS), take_rules(record, DEMAND_RULES)
        draft.add_demand(source, target, key and record.take(key), place, protection, rules, gbps)
        unused.add_rest("demand", record)
    if "lightpaths" in keys or in_gbps:
        draft.amounts = "lightpaths"
    else:
        draft.notes.append(f"Took {some_of(keys)} as the traffic of each demand.")


def _read_demand_table(draft: Draft, table: dict[str, Any]) -> None:
    for source, row in table.items():
        place = f"demands[{shown(source)}]"
        if not isinstance(row, dict):
            raise InputError(f"{place}: must be an object, not {shown(row)}")
        for target, volume in row.items():
            draft.add_demand(source, target, volume, f"{place}[{shown(target)}]")


def write_node_link(scenario: Scenario) -> bytes:
    nodes = [given_fields(node) for node in scenario.nodes]
    document = {
        "directed": False,
        "multigraph": True,
        "graph": attributes.graph_attributes(scenario),
        "nodes": [{"id": node.pop("name"), **node} for node in nodes],
        "edges": [{**link, "key": index} for index, link in enumerate(attributes.link_attributes(scenario))],
    }
    return format_json(document).encode()
