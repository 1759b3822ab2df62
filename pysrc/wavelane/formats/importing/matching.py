"""Which node of the network each name in a traffic file means: by name or, failing that, by position."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from difflib import get_close_matches

from wavelane.formats.decisions import Decisions
from wavelane.formats.draft import Draft
from wavelane.formats.rules import STOPS
from wavelane.model import limits
from wavelane.model.errors import InputError, shown

_EQUIPMENT = re.compile(r"^(trx|roadm)[\s_-]+", re.IGNORECASE)
_WHOLE = re.compile("[0-9]{1,9}")


def match_nodes(
    draft: Draft, names: list[str], aliases: Mapping[str, str], decisions: Decisions
) -> dict[str, str]:
    """A name in the network for each node id that the draft's demands use, as an end or in a rule."""
    labels = {node.id: node.label or node.id for node in draft.nodes}
    places: dict[str, str] = {}
    for demand in draft.demands:
        places.setdefault(demand.source, demand.place)
        places.setdefault(demand.target, demand.place)
    limits.check_count(len(places), 2 * limits.MAX_NODES, "names of nodes")
    used = {node_id: labels.get(node_id, node_id) for node_id in places}
    stops = {
        node_id: labels.get(node_id, node_id)
        for demand in draft.demands
        if demand.rules
        for key in STOPS
        for node_id in demand.rules.get(key, ())
    }
    found = {} if draft.nameless else by_name(used, names, aliases)
    numbered = not draft.nameless and all(map(_WHOLE.fullmatch, [*used.values(), *labels.values()]))
    choice = decisions.choose("match", None)
    # Numbers that only partly fit the names are positions only if they are shifted by one as a whole.
    shifted = numbered and ("0" in used.values()) != ("0" in names)
    if choice is None and (len(found) == len(used) or (found and not shifted) or not (numbered or labels)):
        choice = "name"
    if choice != "name":
        return _by_position(draft, used, stops, places, names, numbered, decisions)
    unused = [name for name in names if name not in set(found.values())]
    for node_id, label in used.items():
        if node_id not in found:
            found[node_id] = _misspelled(label, names, unused, places[node_id])
            decisions.say(f"Took {shown(label)} as a misspelling of {shown(found[node_id])}.")
    changeable = numbered or len(labels) == len(names) or "match" in decisions.chosen
    if not draft.is_exact:
        decisions.say(
            "Matched the traffic's nodes to the network by name.", *(("match", "name") if changeable else ())
        )
    return by_name(stops, names, aliases) | found


def by_name(used: Mapping[str, str], names: list[str], aliases: Mapping[str, str]) -> dict[str, str]:
    alike: defaultdict[str, list[str]] = defaultdict(list)
    for name in names:
        alike[_plain(name)].append(name)
    exact = {**aliases, **{name: name for name in names}}
    found = {
        node_id: [exact[label]] if label in exact else alike[_plain(label)] for node_id, label in used.items()
    }
    return {node_id: matches[0] for node_id, matches in found.items() if len(matches) == 1}


def _plain(name: str) -> str:
    """Without case, accents, punctuation and GNPy's prefixes."""
    letters = unicodedata.normalize("NFKD", _EQUIPMENT.sub("", name).casefold())
    return "".join(filter(str.isalnum, letters)) or name


def _misspelled(label: str, names: list[str], unused: list[str], place: str) -> str:
    """The one name that differs by one letter in the middle, unless the file uses that name too."""
    close = [name for name in names if _one_inner_letter_apart(_plain(label), _plain(name))]
    if len(close) == 1 and close[0] in unused:
        unused.remove(close[0])
        return close[0]
    guess = get_close_matches(label[: limits.MAX_NAME_LENGTH], names, 1)
    hint = f"; did you mean {shown(guess[0])}?" if guess else ""
    raise InputError(f"{place}: there is no node {shown(label)} in the network{hint}")


def _one_inner_letter_apart(one: str, other: str) -> bool:
    if len(one) != len(other) or len(one) < 6 or one[0] != other[0] or one[-1] != other[-1]:
        return False
    differing = [pair for pair in zip(one, other, strict=True) if pair[0] != pair[1]]
    return len(differing) == 1 and "".join(differing[0]).isalpha()


def _by_position(
    draft: Draft,
    used: dict[str, str],
    stops: dict[str, str],
    places: dict[str, str],
    names: list[str],
    numbered: bool,
    decisions: Decisions,
) -> dict[str, str]:
    if not numbered:
        if len(draft.nodes) != len(names):
            raise InputError(
                f"{next(iter(places.values()))}: the traffic is for {len(draft.nodes) or len(used):,} nodes whose "
                f"names are not the network's, and the network has {len(names):,}"
            )
        order = dict(zip([node.id for node in draft.nodes], names, strict=True))
        decisions.say(
            "Matched the traffic's nodes to the network by position.",
            *(() if draft.nameless else ("match", "from-1")),
        )
        for node_id, place in places.items():
            if node_id not in order:
                raise InputError(
                    f"{place}: a demand names the node {shown(node_id)}, which the file does not declare"
                )
        return order
    numbers = {node_id: int(label) for node_id, label in used.items()}
    from_zero = 0 in numbers.values() or any((node.label or node.id) == "0" for node in draft.nodes)
    choice = decisions.choose("match", "from-0" if from_zero else "from-1")
    first = int(choice[-1])
    for node_id, position in numbers.items():
        if not first <= position < first + len(names):
            raise InputError(
                f"{places[node_id]}: there is no node {position}: the network's {len(names):,} nodes count from {first}"
            )
    decisions.say(
        f"Matched the traffic's nodes by position: node {first} is {shown(names[0])}.", "match", choice
    )
    numbers |= {node_id: int(label) for node_id, label in stops.items() if _WHOLE.fullmatch(label)}
    return {node_id: names[at - first] for node_id, at in numbers.items() if 0 <= at - first < len(names)}
