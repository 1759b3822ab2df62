"""Files to a scenario: their parts are cast, read and joined."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from wavelane.formats.decisions import Decisions
from wavelane.formats.draft import Draft, DraftNode, Pair
from wavelane.formats.importing.casting import Cast, File, cast_of, role_of
from wavelane.formats.importing.choices import apply_choices
from wavelane.formats.importing.cleanup import network_from
from wavelane.formats.importing.matching import match_nodes
from wavelane.formats.importing.node_tables import add_node_table
from wavelane.formats.importing.repairs import join_spans, merge_rule_spellings, merge_spellings
from wavelane.formats.importing.volumes import with_demands
from wavelane.formats.pins import with_pins
from wavelane.formats.readers.detection import parts_of
from wavelane.formats.readers.parts import Part
from wavelane.formats.readers.tables.table import Table, Unusable
from wavelane.formats.roles import UNUSED
from wavelane.formats.rules import ALL_RULES, network_rules, rules_of
from wavelane.formats.source import Source, located
from wavelane.model.errors import InputError
from wavelane.model.scenario import Scenario
from wavelane.model.wording import counted

_MOST_FILES = 3
#: The choices that can take a pin's link or demand from it.
_RESHAPING = {"traffic", "capacity", "modes", "opposite_arcs", "parallel_links"}


def read_files(
    sources: Sequence[tuple[Source, str | None]], current: Scenario | None, decisions: Decisions
) -> Scenario:
    """Each file comes with its role, if the caller knows it. Traffic or nodes alone go onto the `current` network."""
    if not 1 <= len(sources) <= _MOST_FILES:
        raise InputError("open one file of links, with at most one of traffic and one of nodes")
    given = {node.name for node in current.nodes} if current else set[str]()
    files, known = [], set(given)
    for source, role in sources:
        with located(source.name):
            files.append(File(parts_of(source, decisions, known), role))
        known.update(*(part.names() for part in files[-1].parts))
    tables = [part for file in files for part in file.parts if isinstance(part, Table)]
    cast: Cast = {}
    try:
        apply_choices(tables, decisions)
        names = {part: part.names() for file in files for part in file.parts}
        for table in tables:
            table.learn(given.union(*(each for part, each in names.items() if part is not table)))
        cast = cast_of(files, current, decisions)
        _account_for([table for table in tables if table not in cast.values()], cast, decisions)
        if current and list(cast) == ["nodes"] and not files[0].role and not cast["nodes"].suits(current):
            current = None  # Another network's nodes: they open alone.
        return _joined(cast, current, decisions)
    finally:
        decisions.previews = [table.preview(table.chosen or role_of(table, cast)) for table in tables]


def _account_for(unused: list[Table], cast: Cast, decisions: Decisions) -> None:
    for table in unused:
        is_hidden = table.origin.sheet.is_hidden
        # What is titled as traffic must not go missing because it could not be read.
        if table.is_titled("demands") and "demands" not in cast and not (table.chosen or is_hidden):
            raise InputError(f"{table.source.name}: {table.refusal('demands')}; or {table.advice(UNUSED)}")
        table.remark = "it is hidden" if is_hidden else table.reason if isinstance(table, Unusable) else ""
        decisions.say(f"Left {table.label} unused{': ' * bool(table.remark)}{table.remark}.", "sheets")


def _joined(cast: Cast, current: Scenario | None, decisions: Decisions) -> Scenario:
    links, demands, nodes = (cast.get(role) for role in ("links", "demands", "nodes"))
    network = (
        _read(links, "links", nodes.names() if nodes else (), decisions) if links else current or Draft("")
    )
    if isinstance(network, Draft) and (not network.traffic or network.amounts != "lightpaths"):
        network.name = network.name or (links or cast["nodes"]).source.stem
    if isinstance(network, Draft) and network.is_typed:
        merge_spellings(network, decisions)
    if nodes:
        network = _as_draft(network)
        table = _read(nodes, "nodes", {node.name for node in network.nodes}, decisions)
        with located(nodes.source.name):
            add_node_table(network, _as_draft(table), decisions)
        join_spans(network, decisions)
    if not links and not current:
        decisions.say("Found nodes, but no links.")
    if links and demands and network.demands:
        decisions.say("The traffic file replaces the network file's own demands.")
    aliases: dict[str, str] = {}
    pins = [] if isinstance(network, Draft) else list(network.pinned)
    if isinstance(network, Draft):
        with located((links or cast["nodes"]).source.name):
            scenario, names, pins = network_from(network, decisions)
            aliases = {
                alias: names[node_id] for alias, node_id in network.aliases.items() if node_id in names
            }
            if demands and network.traffic == "directed" and nodes:
                scenario = replace(scenario, traffic="directed")
            if not demands:
                is_changed = nodes or _RESHAPING & decisions.chosen.keys()
                scenario = with_demands(scenario, network, names, decisions)
                return with_pins(scenario, pins, decisions.say if is_changed else None)
            network = scenario
    if not demands:
        return network
    return with_pins(_with_traffic(network, demands, aliases, decisions), pins, decisions.say)


def _with_traffic(
    scenario: Scenario, part: Part, aliases: Mapping[str, str], decisions: Decisions
) -> Scenario:
    names = [node.name for node in scenario.nodes]
    draft = _as_draft(_read(part, "demands", {*names, *aliases}, decisions))
    with located(part.source.name):
        if not draft.demands and (part.fit("demands") or 0) < 0 and not isinstance(part, Table):
            raise InputError(f"holds a network ({draft.format}) and no traffic")
        if draft.pins:
            decisions.say(f"Took the traffic of {part.label} without its {counted(len(draft.pins), 'pin')}.")
        return with_demands(scenario, draft, match_nodes(draft, names, aliases, decisions), decisions)


def _read(part: Part, role: str, known: Collection[str], decisions: Decisions) -> Draft | Scenario:
    with located(part.source.name):
        read = part.read(role, known)
    draft = _as_draft(read) if role == "demands" else read
    if isinstance(draft, Draft) and not draft.is_exact:
        decisions.is_foreign, part.remark = True, f"read as {draft.format}"
        decisions.say(f"Read {part.label} as {draft.format}.", "sheets" if draft.columns else None)
        if draft.columns:
            decisions.say(draft.columns, "columns")
        for note in draft.notes:
            decisions.say(note)
        if draft.is_typed:
            merge_rule_spellings(draft, decisions)
    return draft


def _as_draft(scenario: Scenario | Draft) -> Draft:
    if isinstance(scenario, Draft):
        return scenario
    nodes = []
    for at, node in enumerate(scenario.nodes):
        drawn = None if node.x is None or node.y is None else (node.x, node.y)
        placed = None if node.lon is None or node.lat is None else (node.lon, node.lat)
        nodes.append(
            DraftNode(
                node.name,
                f"nodes[{at}]",
                "",
                placed or drawn,
                bool(placed),
                placed and drawn,
                node.converts,
                node.regenerates,
            )
        )
    return Draft(
        "a Wavelane scenario",
        name=scenario.name,
        description=scenario.description,
        nodes=nodes,
        links=[
            Pair(each.source, each.target, each.km, f"links[{at}]", None, rules_of(each))
            for at, each in enumerate(scenario.links)
        ],
        demands=[
            Pair(
                each.source,
                each.target,
                float(each.lightpaths if each.gbps is None else each.gbps),
                f"demands[{at}]",
                each.protection,
                rules_of(each),
                in_gbps=each.gbps is not None,
            )
            for at, each in enumerate(scenario.demands)
        ],
        one_way_links=False,
        traffic=scenario.traffic,
        amounts="lightpaths",
        rules=network_rules(scenario),
        pins=list(scenario.pinned),
        firm_rules=set(ALL_RULES),
    )
