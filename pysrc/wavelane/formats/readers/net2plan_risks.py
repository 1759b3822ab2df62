"""Net2Plan's shared risk groups, which it has written in three ways."""

from collections import defaultdict

from wavelane.formats.readers.safe_xml import Element
from wavelane.formats.unused import Unused


def risks_of_links(root: Element, layer: Element, links: list[Element], unused: Unused) -> list[list[str]]:
    """The names of the groups that each of the layer's `links` is in."""
    ids = [link.attributes.get("id", str(at)) for at, link in enumerate(links)]
    known, names = set(ids), set[str]()
    risks: defaultdict[str, list[str]] = defaultdict(list)
    for at, group in enumerate(root.descendants("srg")):
        members = _links_in(group, layer.attributes.get("id"))
        if known.isdisjoint(members):
            unused.add("", "shared risk group", group.place)
            continue
        if not known.issuperset(members):
            unused.add("the links outside the WDM layer", "shared risk group", group.place)
        if group.attributes.get("nodes", "").strip() or any(group.all("node")) or any(group.all("nodeEntry")):
            unused.add("the nodes", "shared risk group", group.place)
        name = " ".join(group.attributes.get("name", "").split()) or f"SRG {group.attributes.get('id', at)}"
        name += f" (group {at + 1})" * (name in names)
        names.add(name)
        for link in dict.fromkeys(members):
            risks[link].append(name)
    return [risks[link] for link in ids]


def _links_in(group: Element, layer_id: str | None) -> list[str]:
    return [
        *group.attributes.get("links", "").split(),
        *(entry.attributes.get("id", "") for entry in group.all("linkEntry")),
        # These ids start anew in each layer.
        *(
            link.attributes.get("linkId", "") if link.attributes.get("layerId", layer_id) == layer_id else ""
            for link in group.all("link")
        ),
    ]
