"""Net2Plan's .n2p files, from before it had layers and since."""

import re
from collections.abc import Iterable, Iterator

from wavelane.formats.decisions import some_of
from wavelane.formats.draft import Draft, DraftNode, identifier, point
from wavelane.formats.readers import attributes
from wavelane.formats.readers.net2plan_risks import risks_of_links
from wavelane.formats.readers.safe_xml import Element
from wavelane.formats.unused import Record, Unused
from wavelane.model.errors import InputError, shown
from wavelane.model.wording import counted

_OPTICAL = re.compile("wdm|optic|fib(er|re)|physical", re.IGNORECASE)
_PSEUDO = ("ANYCASTORIGIN", "ANYCASTDESTINATION")
_COSMETIC = (
    "currentdate|currentplotnodelayout|cachedefinedplotnodelayouts|nextelementid|maplayoutnodexypositionmap"
    "|layerswithiconsdefined|.*icon.*|sitename|isdefaultlayer|linkcapacityunitsname|bidirectional(pairid|couple)"
    "|nominalcolor|propagationspeedinkmpersecond|routingtype"
)
_NEUTRAL: dict[str, tuple[str | float, ...]] = {
    "isup": ("true",),
    "capacity": (0,),
    "linkcapacityinerlangs": (0,),
    "intendedrecoverytype": ("notspecified", "none"),
    "maximumacceptableeeworstcaselatencyinms": (-1, 0),
    "offeredtrafficgrowthfactorperperiodzeroisnogrowth": (0,),
}
_MEANINGS = {
    "isup": "the failed state ('isUp')",
    "capacity": "the capacity",
    "linkcapacityinerlangs": "the capacity",
    "intendedrecoverytype": "the protection or restoration",
    "maximumacceptableeeworstcaselatencyinms": "the latency limit",
    "servicechainresourcetypeofsequence": "the service chain",
}
_THINGS = {
    "route": "existing route",
    "protectionSegment": "protection segment",
    "forwardingRule": "forwarding rule",
    "multicastDemand": "multicast demand",
    "multicastTree": "multicast tree",
    "resource": "node resource",
}
_READ = ("node", "link", "demand", "demandEntry", "layer", "attribute", "tag", "srg")


def read_n2p(root: Element) -> Draft:
    draft = Draft("Net2Plan", name=root.attributes.get("name", "").strip(), one_way_links=True)
    unused = Unused(_COSMETIC, _NEUTRAL, _MEANINGS)
    layer = _optical_layer(root, draft)
    pseudo = _read_nodes(draft, root, unused)

    def real(thing: str, records: Iterable[Record], *ends: str) -> Iterator[tuple[object, object, Record]]:
        for record in records:
            source, target = map(record.take, ends)
            if source in pseudo or target in pseudo:
                unused.add("", f"anycast {thing}", record.place)
            else:
                yield source, target, record

    elements = list(layer.descendants("link"))
    arcs = list(map(_record_of, elements))
    for arc, risks in zip(arcs, risks_of_links(root, layer, elements, unused), strict=True):
        arc.left |= {"risks": risks} if risks else {}
    links = real("link", arcs, "originNodeId", "destinationNodeId")
    attributes.read_links(draft, links, Record({}), unused)
    demands = (*layer.descendants("demand"), *layer.descendants("demandEntry"))
    for source, target, record in real("demand", map(_record_of, demands), "ingressNodeId", "egressNodeId"):
        draft.add_demand(
            source, target, record.take("offeredtraffic", "offeredtrafficinerlangs"), record.place
        )
        unused.add_rest("demand", record)
    if not draft.nodes:
        raise InputError(f"{root.place}: this <network> is neither SNDlib's nor Net2Plan's: it has no nodes")
    abouts = []
    for holder in [root] if layer is root else [root, layer]:
        _name_other_elements(holder, unused)
        abouts.append(Record(holder.attributes | _user_attributes(holder), holder.place))
    draft.unit = (abouts[-1].take("demandTrafficUnitsName") or "")[:20]
    return attributes.finished(draft, unused, *abouts)


def _read_nodes(draft: Draft, root: Element, unused: Unused) -> dict[str, str]:
    """Returns the names of the pseudo-nodes, by id."""
    pseudo = {}
    for position, node in enumerate([*root.all("node"), *root.all("physicalTopology", "node")]):
        record, name = _record_of(node), node.attributes.get("name", "").strip()
        node_id = identifier(node.attributes.get("id", position), node.place)
        if name.startswith(_PSEUDO):
            pseudo[node_id] = name
            continue
        at = point(record.take("xCoord"), record.take("yCoord"), node.place)
        draft.add_node(DraftNode(node_id, node.place, name, at, y_up=True))
        unused.add_rest("node", record)
    if pseudo:
        draft.notes.append(f"Dropped Net2Plan's pseudo-nodes {some_of(pseudo.values())}.")
    draft.nameless = all(re.fullmatch(r"(Node[ -]?\d+)?", node.label) for node in draft.nodes)
    return pseudo


def _user_attributes(element: Element) -> dict[str, str]:
    return {
        each.attributes.get("key", ""): each.attributes.get("value", "") for each in element.all("attribute")
    }


def _record_of(element: Element) -> Record:
    children = {
        child.tag: child.attributes for child in element.children if child.tag not in ("attribute", "tag")
    }
    return Record({**children, **_user_attributes(element), **element.attributes}, element.place)


def _name_other_elements(holder: Element, unused: Unused) -> None:
    for child in holder.children:
        if child.tag in _READ or child.tag.startswith("layerCoupling"):  # The other layers have their note.
            continue
        if child.attributes.get("backupRoutes", "").strip():
            unused.add("the backups", "existing route", child.place)
        if child.tag in _THINGS:
            unused.add("", _THINGS[child.tag], child.place)
        elif child.children:
            _name_other_elements(child, unused)
        elif child.attributes or child.text.strip():
            unused.add("", "other element", child.place, child.tag)


def _optical_layer(root: Element, draft: Draft) -> Element:
    """A layer that rides on no other. Of several, one named as optical, or else the default one."""
    layers = list(root.all("layer"))
    if len(layers) < 2:
        return layers[0] if layers else root
    carried = {
        coupling.attributes.get("upperLayerLinkId") for coupling in root.all("layerCouplingDemand")
    } - {None}

    def merit(layer: Element) -> tuple[bool, bool, bool]:
        name = layer.attributes.get("name", "")
        is_lowest = not any(link.attributes.get("id") in carried for link in layer.all("link"))
        return is_lowest, bool(_OPTICAL.search(name)), layer.attributes.get("isDefaultLayer") == "true"

    layer = max(layers, key=merit)
    draft.notes.append(
        f"Took the layer {shown(layer.attributes.get('name', ''))} of {len(layers):,} as the WDM layer."
    )
    others = [other for other in layers if other is not layer]
    links, demands = (
        sum(1 for other in others for _ in other.descendants(tag)) for tag in ("link", "demand")
    )
    draft.notes.append(
        f"Did not use {counted(len(others), 'other layer')}, with {counted(links, 'link')} and "
        f"{counted(demands, 'demand')}: {some_of(other.attributes.get('name', '') for other in others)}."
    )
    return layer
