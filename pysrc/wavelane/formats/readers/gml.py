"""GML. networkx refuses many Topology Zoo files, for repeated labels and for unannounced parallel edges."""

import re
from collections.abc import Iterator
from html import unescape
from typing import Any

from wavelane.formats.draft import Draft
from wavelane.formats.readers import attributes
from wavelane.formats.unused import Record
from wavelane.model import limits
from wavelane.model.errors import InputError, shown

OPENING = re.compile(r"^[ \t]*(?:Creator[ \t]+\"[^\"\n]*\"[ \t]+)?graph\s*\[", re.MULTILINE)
_TOKEN = re.compile(r'"[^"]*"?|#[^\n]*|\[|\]|[^\s\[\]"]+')
_NAMES = ("name", "label")
_DEEPEST = 50
_MOST_TOKENS = 400_000
Tokens = Iterator[tuple[int, str]]
#: The line, key and value of each entry. A value is text, or another block.
Block = list[tuple[int, str, Any]]


def read_gml(text: str) -> Draft:
    graphs = [(line, value) for line, key, value in _block(_tokens(text), 0) if key == "graph"]
    if not graphs or not isinstance(graph := graphs[0][1], list):
        raise InputError("line 1: this GML file holds no graph")
    parts: dict[str, list[Record]] = {"node": [], "edge": []}
    rest: Block = []
    for line, key, value in graph:
        if key in parts and isinstance(value, list):
            parts[key].append(Record(_attributes(value), f"line {line}"))
        else:
            rest.append((line, key, value))
    about, unused = Record(_attributes(rest)), attributes.graph_leftovers()
    draft = Draft("GML", one_way_links=about.take("directed") == "1")
    attributes.read_graph_attributes(draft, about, unused)
    for node in parts["node"]:
        if isinstance(graphics := node.take("graphics"), dict):
            node.left = {axis: graphics[axis] for axis in "xy" if axis in graphics} | node.left
        attributes.read_node(draft, node.take("id"), node, unused)
    edges = ((edge.take("source"), edge.take("target"), edge) for edge in parts["edge"])
    attributes.read_links(draft, edges, about, unused)
    for line, _ in graphs[1:]:
        unused.add("", "further graph", f"line {line}")
    return attributes.finished(draft, unused, about)


def _attributes(block: Block) -> dict[str, Any]:
    """A repeated key makes a list, as networkx writes one. Some files repeat a key with its one value."""
    values: dict[str, list[Any]] = {}
    for _, key, value in block:
        values.setdefault(key, []).append(_attributes(value) if isinstance(value, list) else value)
    return {
        key: each[-1] if key != "pos" and (key in _NAMES or each.count(each[0]) == len(each)) else each
        for key, each in values.items()
    }


def _tokens(text: str) -> Tokens:
    line, counted_to = 1, 0
    for count, found in enumerate(_TOKEN.finditer(text)):
        line += text.count("\n", counted_to, found.start())
        counted_to = found.start()
        if count > _MOST_TOKENS:
            raise InputError(f"line {line}: is past the limit of {_MOST_TOKENS:,} GML words")
        if not found[0].startswith("#"):
            yield line, found[0]


def _block(tokens: Tokens, depth: int, opened_at: int = 0) -> Block:
    entries: Block = []
    nodes = 0
    for line, key in tokens:
        if key == "]" and depth:
            return entries
        _, value = next(tokens, (line, "]"))
        if key[0] in '"[]' or value == "]" or (value[0] == '"' and (len(value) < 2 or value[-1] != '"')):
            raise InputError(f"line {line}: not valid GML: expected a key and its value at {shown(key)}")
        if value != "[":
            entries.append((line, key, _text(value)))
            continue
        if depth >= _DEEPEST:
            raise InputError(f"line {line}: the GML is nested too deeply")
        nodes += key == "node"
        if nodes > limits.MAX_NODES:
            raise InputError(f"line {line}: is past the limit of {limits.MAX_NODES:,} nodes")
        entries.append((line, key, _block(tokens, depth + 1, line)))
    if depth:
        raise InputError(f"line {opened_at}: this '[' is never closed; the file may be cut off")
    return entries


def _text(value: str) -> str:
    return unescape(value[1:-1][:2000]).strip() if value[0] == '"' else value
