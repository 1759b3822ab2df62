"""GNPy's JSON: service requests, and the topology that they may come with."""

from contextlib import suppress
from typing import Any

from wavelane.formats.draft import Draft, number
from wavelane.formats.readers.gnpy_rules import keep_apart, name_loose_hops
from wavelane.formats.readers.gnpy_topology import Json, read_topology, within
from wavelane.formats.unused import Record, Unused
from wavelane.model.documents import field, records
from wavelane.model.errors import InputError

_WRAPPERS = ("gnpy-api:api", "gnpy-network-topology:topology", "gnpy-path-computation:services")
_EQUIPMENT = "gnpy-eqpt-config:equipment"
_READ = (*_WRAPPERS, _EQUIPMENT, "network_name", "elements", "connections", "path-request", "synchronization")
CHANNEL_GBPS = 100
_ROUTE, _HOPS = "explicit-route-objects", "route-object-include-exclude"
_NO_BANDWIDTH = "Took each request that states no bandwidth as one lightpath."
_COSMETIC = (
    "requestid|source|destination|(src|dst)tpid|bidirectional|pathconstraints|tebandwidth|technology|metadata"
)
_MEANINGS = {
    "explicitrouteobjects": "the other route constraints",
    "effectivefreqslot": "the fixed frequency slots",
    "spacing": "the channel spacing",
    "maxnbofchannel": "the limit on channels",
    "trxtype": "the transceiver type",
    "trxmode": "the transceiver mode",
    "outputpower": "the launch power",
}


def unwrapped(document: Json) -> Json:
    """The YANG forms and the API bundle put the same lists inside named objects."""
    for wrapper in _WRAPPERS:
        if isinstance(document.get(wrapper), dict):
            document = {**document, **document[wrapper]}
    return document


def read_gnpy(document: Json) -> Draft:
    # GNPy reserves a request's spectrum in both directions, whatever its "bidirectional" says.
    draft = Draft("GNPy services", role="traffic", traffic="duplex", unit="Gbit/s", capacity=CHANNEL_GBPS)
    draft.separate_demands = True
    unused = Unused(_COSMETIC, meanings=_MEANINGS)
    if "elements" in document:
        draft.format, draft.role, draft.one_way_links = "GNPy", "network", True
        read_topology(draft, document, unused)
    requests = list(records(document, "path-request")) if "path-request" in document else []
    for place, request in requests:
        _read_request(draft, request, place, unused)
    name_loose_hops(draft, [place for place, request in requests if _is_loose(request)])
    groups = [
        (f"synchronization[{at}]", list(map(str, _listed(within(group, "svec").get("request-id-number")))))
        for at, group in enumerate(_listed(document.get("synchronization")))
    ]
    keep_apart(draft, [str(request.get("request-id")) for _, request in requests], groups, unused)
    if _EQUIPMENT in document:
        unused.add("the equipment library", "network", "")
    unused.add_rest("network", Record({key: value for key, value in document.items() if key not in _READ}))
    draft.notes += unused.notes()
    return draft


def _read_request(draft: Draft, request: Json, place: str, unused: Unused) -> None:
    ends = [field(request, end, str, place) for end in ("source", "destination")]
    constraints = within(request, "path-constraints")
    record = Record(request | constraints | within(constraints, "te-bandwidth"), place)
    bits = record.left.pop("path_bandwidth", None)
    if not bits and _NO_BANDWIDTH not in draft.notes:
        draft.notes.append(_NO_BANDWIDTH)
    gbps = (0 if bits is None else number(bits, f"{place}: path_bandwidth") / 1e9) or 1e-3
    source, target = (draft.aliases.get(end, end) for end in ends)
    stops: dict[str, list[str]] = {}
    others = [value for key, value in within(request, _ROUTE).items() if key != _HOPS]
    for hop in _hops(request):
        node = within(hop, "num-unnum-hop").get("node-id")
        if isinstance(node, str):
            rule = "avoid" if "exclude" in str(hop.get("explicit-route-usage")) else "via"
            stops.setdefault(rule, []).append(draft.aliases.get(node, node))
        else:
            others.append(hop)
    if within(request, _ROUTE):
        record.left[_ROUTE] = others
    draft.add_demand(source, target, gbps, place, rules=stops)
    unused.add_rest("request", record)


def _hops(request: Json) -> list[Any]:
    """In the order of their indexes, as GNPy takes them."""
    hops = _listed(within(request, _ROUTE).get(_HOPS))
    with suppress(InputError):
        return sorted(hops, key=lambda hop: number(within(hop).get("index"), ""))
    return hops


def _is_loose(request: Json) -> bool:
    """In GNPy, one strict hop makes them all strict."""
    kinds = {str(within(hop, "num-unnum-hop").get("hop-type")).upper() for hop in _hops(request)}
    return "LOOSE" in kinds and "STRICT" not in kinds


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []
