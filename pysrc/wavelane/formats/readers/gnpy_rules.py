"""What GNPy's requests ask of their routes, whether they come as JSON or in a workbook."""

from collections import defaultdict
from collections.abc import Sequence

from wavelane.formats.draft import Draft
from wavelane.formats.unused import Unused
from wavelane.model import limits
from wavelane.model.wording import counted

#: A place, and the ids of requests that must be disjoint.
Group = tuple[str, list[str]]


def keep_apart(draft: Draft, ids: Sequence[str], groups: list[Group], unused: Unused) -> None:
    """`ids` has one for each of the draft's demands. A demand can be in only one diverse group."""
    positions = defaultdict(list)
    for at, request in enumerate(ids):
        positions[request].append(at)
    names: dict[str, str] = {}
    taken = 0
    for place, given in sorted(groups, key=lambda group: -len(group[1])):
        members = list(dict.fromkeys(given))
        held = {names.get(member) for member in members}
        if len(members) < 2 or any(len(positions[member]) != 1 for member in members):
            unused.add(
                "the disjointness (its ids do not name one request each)", "request group", place, given
            )
        elif held == {None}:
            taken += 1
            name = f"group {taken}: requests {', '.join(members)}"
            names |= dict.fromkeys(
                members,
                name if name.isprintable() and len(name) <= limits.MAX_NAME_LENGTH else f"group {taken}",
            )
        elif len(held) > 1:
            unused.add("the disjointness (a request can be in only one group)", "request group", place, given)
    for request, name in names.items():
        demand = draft.demands[at := positions[request][0]]
        draft.demands[at] = demand._replace(rules={**demand.rules, "diverse": name})
    if taken:
        draft.notes.append(
            f"Took {counted(taken, 'group')} of disjoint requests as diverse: they share no link, but may share nodes."
        )


def name_loose_hops(draft: Draft, places: list[str]) -> None:
    if places:
        draft.notes.append(
            f"Took the loose hops of {counted(len(places), 'request')} as strict, starting at {places[0]}. "
            "Where no route can obey them, GNPy ignores them, but Wavelane leaves the request unrouted."
        )
