"""Scenarios to and from networkx graphs. networkx is slow to import, so only the calls here load it."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any

from wavelane.formats.arcs import fold_opposite_arcs
from wavelane.formats.pins import read_pins, renumbered, with_pins
from wavelane.formats.readers.attributes import graph_attributes
from wavelane.formats.rules import DEMAND_RULES, LINK_RULES, NETWORK_RULES, STOPS, parsed_rule, rules_of
from wavelane.formats.scenario_json import given_fields
from wavelane.formats.unused import Record, Unused
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import Demand, Link, Node, Scenario, Traffic

if TYPE_CHECKING:
    import networkx

_NODE_ATTRIBUTES = ("lon", "lat", "x", "y", "converts", "regenerates")
Demands = Mapping[tuple[Hashable, Hashable], int] | Iterable[tuple[Any, ...]]


def to_networkx(scenario: Scenario) -> "networkx.MultiGraph":
    """Turn a scenario into a networkx graph.

    Args:
        scenario: The network and its traffic.

    Returns:
        A multigraph whose edge keys are link positions. The traffic and the pins travel in `graph.graph`.

    >>> import wavelane
    >>> scenario = wavelane.load("nsfnet")
    >>> from_networkx(to_networkx(scenario)) == scenario
    True
    """
    import networkx

    about = graph_attributes(scenario)
    del about["wavelane_version"]
    graph = networkx.MultiGraph(**about)
    for node in scenario.nodes:
        attributes = given_fields(node)
        graph.add_node(attributes.pop("name"), **attributes)
    for index, link in enumerate(scenario.links):
        length = {} if link.km is None else {"km": link.km}
        graph.add_edge(
            link.source, link.target, key=index, link=index, origin=link.source, **length, **rules_of(link)
        )
    return graph


def from_networkx(
    graph: "networkx.Graph",
    demands: Demands | None = None,
    *,
    traffic: Traffic | None = None,
    on_notice: Callable[[str], None] | None = None,
) -> Scenario:
    """Turn a networkx graph into a scenario.

    Args:
        graph: Any kind of graph. In a directed one, two opposite edges become one link. Nodes may have `lon`,
            `lat`, `x`, `y`, `converts` and `regenerates`, and edges `km`, `channels`, `unavailable` and `risks`.
        demands: `{(source, target): lightpaths}`, or triples of the same, which may end in a dict of rules
            such as `{"via": [3]}` or `{"slots": 4}`. A volume is `(source, target, None, {"gbps": 400})`, and needs
            `graph.graph["modes"]`. By default, those in `graph.graph`.
        traffic: "duplex" or "directed". By default, as `graph.graph` says, or else as the graph's kind suggests.
        on_notice: Receives a sentence on each other attribute, which is not used.

    Returns:
        A valid scenario, whose node names are the graph's nodes as text.

    >>> import networkx
    >>> from_networkx(networkx.cycle_graph(4), {(0, 2): 3}).demands
    (Demand(source='0', target='2', lightpaths=3),)
    """
    unused = Unused()

    def rules_in(
        thing: str, data: Mapping[Any, Any], place: str, keys: tuple[str, ...], *read: str
    ) -> dict[str, Any]:
        """Names the attributes that are neither rules nor `read`."""
        left, rules = {key: _plain(data[key]) for key in data if key not in read}, {}
        for key in keys:
            try:
                if left.get(key) is not None:
                    rules[key] = parsed_rule(key, left[key], place)
                    del left[key]
            except InputError:
                if thing == "demand" or "traffic" in graph.graph:  # Another's graph may mean something else.
                    raise
        unused.add_rest(thing, Record(left, place))
        return rules

    for node, data in graph.nodes(data=True):
        rules_in("node", data, shown(str(node)), (), *_NODE_ATTRIBUTES)
    nodes = [
        Node(str(node), **{key: _plain(data[key]) for key in _NODE_ATTRIBUTES if key in data})
        for node, data in graph.nodes(data=True)
    ]
    edges = list(graph.edges(data=True))
    if all(isinstance(data.get("link"), int) for _, _, data in edges):
        edges.sort(key=lambda edge: edge[2]["link"])
    links = {}
    for at, (source, target, data) in enumerate(edges):
        ends = (target, source) if data.get("origin") == target else (source, target)
        place = f"{shown(str(source))} to {shown(str(target))}"
        rules = rules_in("link", data, place, LINK_RULES, "km", "link", "origin")
        links[at] = Link(str(ends[0]), str(ends[1]), _plain(data.get("km")), **rules)
    if graph.is_directed():
        links, _ = fold_opposite_arcs(links)
    scenario = Scenario(
        tuple(nodes),
        tuple(links.values()),
        tuple(
            Demand(*fields, **rules_in("demand", given, place, (*DEMAND_RULES, "gbps")))
            for place, fields, given in _demands(
                graph.graph.get("demands", ()) if demands is None else demands
            )
        ),
        traffic or graph.graph.get("traffic", "directed" if graph.is_directed() else "duplex"),
        str(graph.graph.get("name", "")),
        str(graph.graph.get("description", "")),
        **rules_in("network", graph.graph, "", NETWORK_RULES, "demands", "traffic", "pinned"),
    )
    pins = read_pins(graph.graph.get("pinned", ()), lambda key, place: unused.add(shown(key), "pin", place))
    if on_notice:
        for note in unused.notes():
            on_notice(note)
    return with_pins(scenario, renumbered(pins, [edges[at][2].get("link") for at in links]), None)


def _demands(given: Any) -> Iterator[tuple[str, tuple[Any, ...], Mapping[str, Any]]]:
    """Each one's place, first fields and rules."""
    for index, entry in enumerate(given.items() if isinstance(given, Mapping) else given):
        try:
            source, target, count, *rest = (*entry[0], entry[1]) if isinstance(given, Mapping) else entry
        except (TypeError, ValueError):
            raise InputError(
                f"demands[{index}]: must give a source, a target and a count, not {shown(entry)}"
            ) from None
        rules = dict(rest.pop()) if rest and isinstance(rest[-1], Mapping) else {}
        for key in rules.keys() - {*DEMAND_RULES, "gbps"}:
            raise InputError(
                f"demands[{index}]: there is no rule {shown(key)}; choose from {', '.join(DEMAND_RULES)}, gbps"
            )
        rules |= {
            key: list(map(str, rules[key])) for key in STOPS if isinstance(rules.get(key), list | tuple)
        }
        count = 1 if count is None and "gbps" in rules else count
        yield f"demands[{index}]", (str(source), str(target), _plain(count), *rest[:1]), rules


def _plain(value: Any) -> Any:
    """NumPy's numbers as Python's, so that they validate and save as JSON."""
    if isinstance(value, bool) or not isinstance(value, Real):
        return value
    return int(value) if isinstance(value, Integral) else float(value)
