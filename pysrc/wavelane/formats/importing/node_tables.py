"""Joins a table of nodes to the links: by name, by code, or for a matrix with no names, by position."""

from dataclasses import replace

from wavelane.formats.decisions import Decisions, some_of
from wavelane.formats.draft import Draft, DraftNode
from wavelane.formats.importing.matching import by_name
from wavelane.model import limits
from wavelane.model.errors import InputError
from wavelane.model.wording import counted


def add_node_table(draft: Draft, table: Draft, decisions: Decisions) -> None:
    """The table's rows become the draft's first nodes, in the table's order."""
    listed = {node.id: node for node in table.nodes}
    if len(listed) < len(table.nodes):
        twice = next(node for node in table.nodes if listed[node.id] is not node)
        raise InputError(f"{listed[twice.id].place}: the node {some_of([twice.id])} is declared twice")
    rows = _rows_for(draft, table, decisions)
    missing = [node for node in draft.nodes if node.id not in rows]
    lone = [node for node in table.nodes if draft.nodes and node.id not in rows.values()]
    for nodes, text in (
        (missing, "The table of nodes lacks"),
        (lone, "In the table of nodes, no link reaches"),
    ):
        if nodes:
            decisions.say(f"{text} {counted(len(nodes), 'node')}: {some_of(node.name for node in nodes)}.")
    # Ids are made anew, because the two may use the same ones for different nodes.
    ids = {node.id: f"row {rows[node.id]}" if node.id in rows else node.id for node in draft.nodes}
    for node in draft.nodes:
        if row := listed.get(rows.get(node.id, "")):
            listed[row.id] = _merged(row, node)
    aliases = {node.name: ids[node.id] for node in draft.nodes}
    aliases |= {alias: ids[node_id] for alias, node_id in draft.aliases.items()}
    draft.aliases = aliases | {key: f"row {key}" for key in listed}
    draft.nodes = [replace(node, id=f"row {key}", label=node.name) for key, node in listed.items()] + missing
    draft.rename(ids)
    limits.check_count(len(draft.nodes), limits.MAX_NODES, "nodes")


def _rows_for(draft: Draft, table: Draft, decisions: Decisions) -> dict[str, str]:
    """The id in the table for each of the draft's nodes."""
    keys = [node.id for node in table.nodes]
    labels = {node.id: node.name for node in draft.nodes}
    by_label = {node.name: node.id for node in table.nodes}
    rows = {node_id: by_label[name] for node_id, name in by_name(labels, list(by_label), {}).items()}
    rows |= by_name(labels, keys, {})
    is_numbered = all(label.isdigit() for label in labels.values())
    if len(labels) == len(keys) and (draft.nameless or (is_numbered and not rows)):
        decisions.say(
            f"Matched the table of nodes by position: its first row is node {next(iter(labels.values()))}."
        )
        return dict(zip(labels, keys, strict=True))
    if labels and (not rows or draft.nameless):
        raise InputError(
            f"{table.nodes[0].place}: the table of nodes has {some_of(keys)}, "
            f"but the links have {some_of(labels.values())}"
        )
    return rows


def _merged(row: DraftNode, node: DraftNode) -> DraftNode:
    """What the table leaves open stays as the network has it."""
    placed = row if row.position else node
    return replace(
        row,
        position=placed.position,
        geographic=placed.geographic,
        drawn_at=placed.drawn_at,
        converts=row.converts and node.converts,
        regenerates=row.regenerates and node.regenerates,
    )
