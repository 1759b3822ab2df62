"""Changes to a draft before its nodes are named: spellings of one name, and sites that are no nodes."""

import unicodedata
from collections import defaultdict

from wavelane.formats.decisions import Decisions, some_of
from wavelane.formats.draft import Draft, Pair
from wavelane.formats.rules import stricter
from wavelane.model.errors import shown
from wavelane.model.wording import counted


def merge_spellings(draft: Draft, decisions: Decisions) -> None:
    """Names that differ only in case, spaces or Unicode form. Short ones such as `a` and `A` are kept apart."""
    first: dict[str, str] = {}
    same = {node.id: first.setdefault(_folded(node.id), node.id) for node in draft.nodes}
    if not (others := [name for name in same if same[name] != name]):
        return
    is_joined = any(
        one != other and same.get(one, one) == same.get(other, other) for one, other, *_ in draft.links
    )
    choice = decisions.choose("spellings", "keep" if is_joined or min(map(len, others)) < 3 else "merge")
    example = f"{shown(others[0])} and {shown(same[others[0]])}" + (
        f", and {len(others) - 1:,} more like them," if others[1:] else ""
    )
    decisions.say(
        f"Took {example} as {'one node' if choice == 'merge' else 'separate nodes'}.", "spellings", choice
    )
    if choice == "merge":
        draft.nodes = [node for node in draft.nodes if same[node.id] == node.id]
        draft.rename(same)
        draft.aliases = {alias: same[node_id] for alias, node_id in draft.aliases.items()}


def merge_rule_spellings(draft: Draft, decisions: Decisions) -> None:
    """Two spellings of a risk or of a diverse group would part what belongs together."""
    first: dict[str, str] = {}
    others: dict[str, str] = {}

    def same(name: str) -> str:
        if (usual := first.setdefault(_folded(name), name)) != name:
            others[name] = usual
        return usual

    for pairs, key in ((draft.links, "risks"), (draft.demands, "diverse")):
        for at, pair in enumerate(pairs):
            if given := pair.rules.get(key):
                rule = same(given) if key == "diverse" else tuple(map(same, given))
                pairs[at] = pair._replace(rules={**pair.rules, key: rule})
    if others:
        decisions.say(f"Took {some_of(others)} as {some_of(others.values())}: only case or spaces differ.")


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def join_spans(draft: Draft, decisions: Decisions) -> None:
    """The two spans at an amplifier site become one link."""
    links = dict(enumerate(draft.links))
    spans: defaultdict[str, list[int]] = defaultdict(list)
    for at, link in links.items():
        spans[link.source].append(at)
        spans[link.target].append(at)
    passed = []
    for node in draft.nodes:
        if node.is_passive and len(set(spans[node.id])) == len(spans[node.id]) == 2:
            kept, gone = sorted(spans[node.id])
            one, other = links[kept], links.pop(gone)
            far = other.target if other.source == node.id else other.source
            ends = (far, one.target) if one.source == node.id else (one.source, far)
            km = None if one.value is None or other.value is None else round(one.value + other.value, 6)
            links[kept] = Pair(*ends, km, one.place, rules=stricter(one.rules, other.rules))
            spans[far][spans[far].index(gone)] = kept
            passed.append(node)
    if passed:
        draft.nodes, draft.links = [node for node in draft.nodes if node not in passed], list(links.values())
        names = some_of(node.label for node in passed)
        decisions.say(f"Joined the spans at {counted(len(passed), 'amplifier or splice site')}: {names}.")
