"""From a draft's nodes and links to a valid network, saying each thing that was changed."""

from collections import Counter
from dataclasses import replace

from wavelane.formats.arcs import fold_opposite_arcs
from wavelane.formats.decisions import Decisions, some_of
from wavelane.formats.draft import Draft, DraftNode
from wavelane.formats.importing.rule_notes import say_rules, settle_faults
from wavelane.formats.pins import renamed, renumbered
from wavelane.formats.rules import LINK_RULES, NETWORK_RULES, rules_of
from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import UNPRINTABLE, Link, Node, Pin, Scenario
from wavelane.model.wording import counted

#: By their positions in the draft.
Links = dict[int, Link]


def network_from(draft: Draft, decisions: Decisions) -> tuple[Scenario, dict[str, str], list[Pin]]:
    """The network, each node id's name in it, and the pins in its terms."""
    names = _unique_names(draft.nodes, decisions)
    nodes = _placed(draft.nodes, names, decisions)
    links = _links(draft, names, decisions)
    title = UNPRINTABLE.sub(" ", draft.name)[: limits.MAX_NAME_LENGTH]
    settle_faults(draft, (*LINK_RULES, *NETWORK_RULES), decisions)
    say_rules(draft, "link", map(rules_of, links.values()), decisions)
    say_rules(draft, "network", [draft.rules], decisions)
    network = Scenario(
        nodes,
        tuple(links.values()),
        name=title if title.strip() else "",
        description=draft.description,
        **draft.rules,
    )
    is_numbered = any(link.number is not None for link in draft.links)
    numbers = [draft.links[at].number if is_numbered else at for at in links]
    return network, names, [renamed(pin, names) for pin in renumbered(draft.pins, numbers)]


def _unique_names(nodes: list[DraftNode], decisions: Decisions) -> dict[str, str]:
    wanted: dict[str, str] = {}
    for node in nodes:
        if node.id in wanted:
            raise InputError(f"{node.place}: the node {shown(node.id)} is declared twice")
        given = node.label if node.label.strip() else node.id
        name = UNPRINTABLE.sub(" ", given)[: limits.MAX_NAME_LENGTH]
        wanted[node.id] = name if name.strip() else str(len(wanted) + 1)
        if wanted[node.id] != given and len(decisions.made) < 10:
            decisions.say(f"Changed the name {shown(given)}, which is too long or not plain text.")
    taken, seen, changed = set(wanted.values()), Counter[str](), []
    for node_id, name in wanted.items():
        seen[name] += 1
        if seen[name] > 1:
            while (unique := f"{name[: limits.MAX_NAME_LENGTH - 10]} ({seen[name]})") in taken:
                seen[name] += 1
            taken.add(unique)
            changed.append(unique)
            wanted[node_id] = unique
    if changed:
        decisions.say(f"Made {counted(len(changed), 'repeated label')} unique: {some_of(changed)}.")
    return wanted


def _placed(nodes: list[DraftNode], names: dict[str, str], decisions: Decisions) -> tuple[Node, ...]:
    points = [node.position for node in nodes if node.position]
    unmarked = [node.position for node in nodes if node.position and node.geographic is None]
    claimed = [node.position for node in nodes if node.position and node.geographic is not False]
    on_earth = all(abs(x) <= 180 and abs(y) <= 90 for x, y in claimed)
    placeholders = len(points) > 1 and set(points) == {(0, 0)} and bool(claimed)
    usual = "none" if placeholders or not points else "map" if claimed and on_earth else "drawing"
    kind = decisions.choose("positions", usual)
    if kind == "map" and not all(abs(x) <= 180 and abs(y) <= 90 for x, y in points if kind != usual):
        raise InputError("positions: these coordinates are too large to be longitudes and latitudes")
    if points and (unmarked or not on_earth or placeholders or "positions" in decisions.chosen):
        texts = {
            "map": "Took the coordinates as longitude and latitude.",
            "drawing": "Took the coordinates as a drawing.",
        }
        decisions.say(
            texts.get(kind, "Ignored the coordinates; the page lays the nodes out."), "positions", kind
        )
    if missing := len(nodes) - len(points):
        decisions.say(f"Found no position for {counted(missing, 'node')}; the page lays out such nodes.")
    placed = []
    for node in nodes:
        made = Node(names[node.id], converts=node.converts, regenerates=node.regenerates)
        if node.position and kind != "none":
            x, y = node.position
            if kind == "map" and (node.geographic is not False or kind != usual):
                drawn_x, drawn_y = node.drawn_at or (None, None)
                made = replace(made, lon=x, lat=y, x=drawn_x, y=drawn_y)
            else:
                made = replace(made, x=x, y=-y if node.geographic or node.y_up else y)  # Our y is down.
        placed.append(made)
    return tuple(placed)


def _links(draft: Draft, names: dict[str, str], decisions: Decisions) -> Links:
    links, loops = {}, []
    for at, (source, target, km, place, _, rules, *_) in enumerate(draft.links):
        for end in (source, target):
            if end not in names:
                raise InputError(
                    f"{place}: a link names the node {shown(end)}, which the file does not declare"
                )
        if km is not None:
            limits.check_real(km, 0, limits.MAX_LINK_KM, f"{place}: the length in km")
        if source == target:
            loops.append(names[source])
        else:
            links[at] = Link(names[source], names[target], km, **rules)
    if loops:
        decisions.say(f"Dropped {counted(len(loops), 'self-loop')}, at {some_of(loops)}.")
    links = _parallel_links(_folded(links, draft.one_way_links, decisions), decisions)
    for at, link in links.items():
        if len(link.risks) > (most := limits.MAX_RISKS_OF_LINK):
            draft.drop_rule(
                "risks", f"{draft.links[at].place}: risks: are more than a link's limit of {most}"
            )
            links[at] = replace(link, risks=())
    return links


def _folded(links: Links, one_way: bool | None, decisions: Decisions) -> Links:
    folded, lone = fold_opposite_arcs(links)
    pairs = len(links) - len(folded)
    if pairs and (one_way is not False or "opposite_arcs" in decisions.chosen):
        if decisions.choose("opposite_arcs", "fold" if one_way or not lone else "keep") == "keep":
            decisions.say(
                f"Kept {counted(pairs, 'pair')} of opposite records as separate links.",
                "opposite_arcs",
                "keep",
            )
            return links
        decisions.say(
            f"Folded {counted(pairs, 'pair')} of opposite arcs into one link each.", "opposite_arcs", "fold"
        )
        kept = {(frozenset((link.source, link.target)), link.km) for link in folded.values()}
        if others := [
            link for link in links.values() if (frozenset((link.source, link.target)), link.km) not in kept
        ]:
            decisions.say(
                f"Took the first length where the two directions differ, on {counted(len(others), 'link')}: "
                f"{some_of(f'{link.target} - {link.source}' for link in others)}."
            )
        if _kinds(links) != _kinds(folded):
            decisions.say("Where two opposite arcs have different rules, their link obeys both.")
        links = folded
    if one_way and lone:
        decisions.say(f"Made a two-way link of {counted(lone, 'arc')} with no opposite arc.")
    return links


def _kinds(links: Links) -> set[object]:
    return {(frozenset((link.source, link.target)), *rules_of(link).items()) for link in links.values()}


def _parallel_links(links: Links, decisions: Decisions) -> Links:
    shortest: dict[frozenset[str], int] = {}
    for at, link in links.items():
        ends = frozenset((link.source, link.target))
        shortest[ends] = min(shortest.get(ends, at), at, key=lambda each: links[each].km or 0)
    if extra := len(links) - len(shortest):
        choice = decisions.choose("parallel_links", "keep")
        verb = "Kept" if choice == "keep" else "Dropped"
        decisions.say(f"{verb} {counted(extra, 'extra parallel link')}.", "parallel_links", choice)
        if choice == "merge":
            return {at: links[at] for at in shortest.values()}
    return links
