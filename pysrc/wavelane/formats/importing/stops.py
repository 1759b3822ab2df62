"""A demand's rules against the network: the nodes to pass or avoid, and the lengths that a limit needs."""

from collections import Counter
from collections.abc import Mapping
from itertools import groupby

from wavelane.formats.draft import Draft, Pair
from wavelane.formats.rules import STOPS, Rules
from wavelane.model.errors import shown


def usable_rules(demand: Pair, draft: Draft, names: Mapping[str, str], has_lengths: bool) -> Rules:
    rules, ends = dict(demand.rules), (names[demand.source], names[demand.target])

    def drop(key: str, cause: str) -> None:
        draft.drop_rule(key, f"{demand.place}: {key}: {cause}")

    stops: dict[str, list[str]] = {}
    for key in STOPS:
        given = rules.pop(key, ())
        for name in given:
            if name not in names:
                drop(key, f"there is no node {shown(name)} in the network")
        stops[key] = [name for name, _ in groupby(names[name] for name in given if name in names)]
    via = stops["via"]
    # A route is often written with its ends.
    stops["via"] = via[via[:1] == [ends[0]] : len(via) - (via[-1:] == [ends[1]])]
    stops["avoid"] = list(dict.fromkeys(stops["avoid"]))
    uses = Counter([*ends, *stops["via"], *stops["avoid"]])
    for key, listed in stops.items():
        for name in listed:
            if uses[name] > 1:
                drop(key, f"{shown(name)} comes twice among the demand's ends, via and avoid")
        if sound := tuple(name for name in listed if uses[name] == 1):
            rules[key] = sound
    if "max_km" in rules and not has_lengths and "max_km" not in draft.firm_rules:
        del rules["max_km"]
        drop("max_km", "some links have no length")
    return rules
