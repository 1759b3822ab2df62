"""GraphML, as the Topology Zoo, yEd and networkx write it."""

import json
from typing import Any
from xml.etree import ElementTree

from wavelane.formats.draft import Draft
from wavelane.formats.readers import attributes
from wavelane.formats.readers.safe_xml import Element
from wavelane.formats.rules import list_text
from wavelane.formats.scenario_json import given_fields
from wavelane.formats.source import located
from wavelane.formats.unused import Record
from wavelane.model.documents import parse_json
from wavelane.model.errors import InputError
from wavelane.model.scenario import UNPRINTABLE, Scenario

_KEYS = {
    "graph": {
        "wavelane_version": "int",
        "name": "string",
        "description": "string",
        "traffic": "string",
        "demands": "string",
    },
    "node": {"lon": "double", "lat": "double", "x": "double", "y": "double", "converts": "boolean"},
    "edge": {"km": "double"},
}
_RULE_KEYS = {
    "graph": {
        "channels": "int",
        "grid_start_thz": "double",
        "grid_spacing_ghz": "double",
        "pinned": "string",
        "reach_km": "double",
        "guard_slots": "int",
        "modes": "string",
    },
    "node": {"regenerates": "boolean"},
    "edge": {"channels": "int", "unavailable": "string", "risks": "string", "link": "int"},
}


def read_graphml(root: Element) -> Draft:
    graphs = list(root.all("graph"))
    if not graphs:
        raise InputError(f"{root.place}: this GraphML file holds no <graph>")
    graph, keys = graphs[0], {key.attributes.get("id"): key for key in root.all("key")}
    defaults = [(key, text) for key in keys.values() if (text := key.text_of("default"))][:100]

    def record_of(element: Element) -> Record:
        given = [
            (key, text) for key, text in defaults if key.attributes.get("for", "all") in (element.tag, "all")
        ]
        given += [
            (keys.get(data.attributes.get("key"), data), _value_of(data)) for data in element.all("data")
        ]
        named = {_name_of(key): text for key, text in given if "yfiles.type" not in key.attributes}
        is_part = element.tag in ("node", "edge")
        return Record(_drawing(element) | named, element.place) if is_part else Record(named)

    draft = Draft("GraphML", one_way_links=graph.attributes.get("edgedefault") == "directed")
    about, unused = record_of(graph), attributes.graph_leftovers()
    attributes.read_graph_attributes(draft, about, unused)
    if len(graphs) > 1:
        draft.notes.append(f"Took the first of {len(graphs):,} graphs.")
    edges = list(graph.descendants("edge"))
    ends = {edge.attributes.get(end) for edge in edges for end in ("source", "target")}
    for node in graph.descendants("node"):
        if not any(node.all("graph")) or node.attributes.get("id") in ends:  # yEd's groups are not nodes.
            attributes.read_node(draft, node.attributes.get("id"), record_of(node), unused)
    links = (
        (edge.attributes.get("source"), edge.attributes.get("target"), record_of(edge)) for edge in edges
    )
    attributes.read_links(draft, links, about, unused)
    for edge in edges:
        if edge.attributes.get("directed") == ("false" if draft.one_way_links else "true"):
            unused.add("'directed'", "link", edge.place, edge.attributes["directed"])
    for hyperedge in graph.descendants("hyperedge"):
        raise InputError(f"{hyperedge.place}: a hyperedge joins more than two nodes, which a link cannot")
    if draft.traffic and (demands := about.take("demands")):
        with located("demands"):
            triples = parse_json(demands)
        attributes.read_demand_triples(draft, triples, "demands", unused)
    return attributes.finished(draft, unused, about, *([record_of(root)] if any(root.all("data")) else []))


def _name_of(key: Element) -> str:
    """`key` is a <key>, or a <data> whose key is not declared."""
    return key.attributes.get("attr.name") or key.attributes.get("key") or key.attributes.get("id", "")


def _value_of(data: Element) -> str:
    is_drawing = any(child.tag.endswith(("Node", "Edge")) for child in data.children)
    return data.all_text() if data.children and not is_drawing else data.text


def _drawing(part: Element) -> dict[str, str]:
    """yEd keeps labels and positions in a node's or an edge's graphics."""
    found: dict[str, str] = {}
    for data in part.all("data"):
        for geometry in data.descendants("Geometry"):
            found |= {axis: geometry.attributes.get(axis, "") for axis in "xy"}
        texts = (label.text for label in data.descendants(f"{part.tag.title()}Label"))
        if labels := [" ".join(text.split()) for text in texts if text.strip()]:
            found["label"] = labels[0]
    return found


def write_graphml(scenario: Scenario) -> bytes:
    root = ElementTree.Element("graphml", xmlns="http://graphml.graphdrawing.org/xmlns")
    ids: dict[str, dict[str, str]] = {domain: {} for domain in _KEYS}
    for known in (_KEYS, _RULE_KEYS)[: scenario.version]:
        for domain, keys in known.items():
            for name, kind in keys.items():
                key = ids[domain][name] = name if known is _KEYS else f"{domain}_{name}"
                ElementTree.SubElement(
                    root, "key", {"id": key, "for": domain, "attr.name": name, "attr.type": kind}
                )

    def add(
        parent: ElementTree.Element, tag: str, own: dict[str, str], data: dict[str, Any]
    ) -> ElementTree.Element:
        element = ElementTree.SubElement(parent, tag, own)
        for name, key in ids[tag].items():
            if name in data:
                value = list_text(data[name]) if name in ("unavailable", "risks") else data[name]
                ElementTree.SubElement(element, "data", key=key).text = (
                    value if isinstance(value, str) else json.dumps(value)
                )
        return element

    about = attributes.graph_attributes(scenario)
    about["description"] = UNPRINTABLE.sub(
        lambda found: found[0] if found[0] in "\n\t" else " ", scenario.description
    )
    graph = add(root, "graph", {"edgedefault": "undirected"}, about)
    for node in scenario.nodes:
        add(graph, "node", {"id": node.name}, given_fields(node))
    for link in attributes.link_attributes(scenario):
        add(graph, "edge", {"source": link["source"], "target": link["target"]}, link)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")
