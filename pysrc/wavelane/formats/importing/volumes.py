"""From a draft's traffic volumes to demands in whole lightpaths or in Gb/s, duplex or directed."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from itertools import starmap
from math import ceil, fsum, log10
from typing import Any, NamedTuple

from wavelane.formats.decisions import Decisions
from wavelane.formats.draft import Draft, Pair
from wavelane.formats.importing.rates import in_gbps, modes_for
from wavelane.formats.importing.rule_notes import say_rules, settle_faults
from wavelane.formats.importing.stops import usable_rules
from wavelane.formats.readers.gnpy import CHANNEL_GBPS
from wavelane.formats.rules import DEMAND_RULES
from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.geography import known_lengths
from wavelane.model.scenario import Demand, Scenario
from wavelane.model.wording import counted

_MOST_LIGHTPATHS_PER_DEMAND = 5  # on average, at the default capacity
_LARGEST_VOLUME = 1e18


class Key(NamedTuple):
    """Records that agree in all this make one demand."""

    source: str
    target: str
    protection: str | None
    rules: tuple[tuple[str, Any], ...]
    in_gbps: bool


#: Lightpaths, or Gb/s.
Counts = dict[Key, float]


def with_demands(
    scenario: Scenario, draft: Draft, names: Mapping[str, str], decisions: Decisions
) -> Scenario:
    """The scenario loses its pins, which belong to the traffic that it had."""
    records = _usable(draft, names, None not in known_lengths(scenario), decisions)
    scenario = scenario.without_traffic() if scenario.pinned or scenario.modes else scenario
    is_counted = draft.amounts == "lightpaths"
    volumes = [each for each in records if each.in_gbps or not is_counted]
    with_modes = modes_for(scenario, draft, decisions) if volumes else None
    scenario = with_modes or scenario
    is_changed = {"traffic", "capacity"} & decisions.chosen.keys() or (volumes and not with_modes)
    if is_counted and draft.traffic and not is_changed:
        demands = tuple(_demand(_key(each), each.value or 0) for each in records)
        return replace(
            scenario, demands=demands, traffic="directed" if draft.traffic == "directed" else "duplex"
        )
    counts = _counts([each for each in records if each.value], draft, bool(with_modes), decisions)
    both_ways = [pair for pair in counts if _opposite(pair) in counts]
    ways = {pair[:3] for pair in counts}
    has_opposites = any((target, source, kind) in ways for source, target, kind in ways)
    symmetric = all(counts.get(_opposite(pair)) == count for pair, count in counts.items())
    usual = draft.traffic or (
        "directed" if scenario.traffic == "directed" or (has_opposites and not symmetric) else "duplex"
    )
    traffic = decisions.choose("traffic", usual)
    if traffic == "directed":
        reason = "each direction of a link is loaded separately"
    elif not both_ways or draft.traffic == "duplex":
        reason = "each lightpath runs both ways"
    else:
        reason = f"{counted(len(both_ways) // 2, 'pair')} given both ways became one demand each"
        reason += "" if symmetric else ", the larger"
        counts = _larger_direction(counts)
    if counts or "traffic" in decisions.chosen:
        decisions.say(f"Took the traffic as {traffic}: {reason}.", "traffic", traffic)
    return replace(scenario, demands=tuple(starmap(_demand, counts.items())), traffic=traffic)


def _key(each: Pair) -> Key:
    return Key(each.source, each.target, each.protection, tuple(sorted(each.rules.items())), each.in_gbps)


def _demand(key: Key, amount: float) -> Demand:
    if key.in_gbps:
        gbps = amount if amount % 1 else int(amount)
        return Demand(key.source, key.target, 1, key.protection, gbps=gbps, **dict(key.rules))
    return Demand(key.source, key.target, int(amount), key.protection, **dict(key.rules))


def _usable(draft: Draft, names: Mapping[str, str], has_lengths: bool, decisions: Decisions) -> list[Pair]:
    records, self_demands = [], 0
    for demand in draft.demands:
        source, target, volume, place, protection, rules, _, is_gbps = demand
        for end in (source, target):
            if end not in names:
                raise InputError(
                    f"{place}: a demand names the node {shown(end)}, which the file does not declare"
                )
        if volume is None or not 0 <= volume <= _LARGEST_VOLUME:
            raise InputError(f"{place}: the traffic must be from 0 to 1e18, not {shown(volume)}")
        if draft.amounts == "lightpaths" and not is_gbps and not volume.is_integer():
            raise InputError(f"{place}: lightpaths must be a whole number, not {shown(volume)}")
        if names[source] != names[target]:
            rules = rules and usable_rules(demand, draft, names, has_lengths)
            records.append(
                Pair(names[source], names[target], volume, place, protection, rules, None, is_gbps)
            )
        elif volume:
            self_demands += 1
    if self_demands:
        decisions.say(f"Dropped {counted(self_demands, 'demand')} from a node to itself.")
    settle_faults(draft, DEMAND_RULES, decisions)
    say_rules(draft, "demand", (each.rules for each in records), decisions)
    return records


def _counts(records: list[Pair], draft: Draft, keeps_gbps: bool, decisions: Decisions) -> Counts:
    """Beside volumes, there may be whole lightpaths: those that are counted, or whose width is given."""
    whole: list[Pair] = []
    if any(each.in_gbps for each in records):
        whole = [each for each in records if not each.in_gbps]
        records = [each._replace(in_gbps=False) for each in records if each.in_gbps]
        draft = replace(draft, amounts="volume", unit="Gbit/s", capacity=CHANNEL_GBPS)
    elif draft.amounts == "volume" and not keeps_gbps and "capacity" not in decisions.chosen:
        whole = [each._replace(value=1) for each in records if "slots" in each.rules]
        records = [each for each in records if "slots" not in each.rules]
        if whole:
            decisions.say("Took each demand that gives its slots as one lightpath, whatever its volume.")
    if keeps_gbps:
        whole, records = whole + in_gbps(records, draft, decisions), []
    counts = _lightpaths(records, draft, decisions)
    for key, amounts in _by_key(whole, decisions).items():
        counts[key] = round(counts.get(key, 0) + fsum(amounts), 6)
    return counts


def _by_key(records: list[Pair], decisions: Decisions) -> dict[Key, list[float]]:
    amounts: dict[Key, list[float]] = {}
    for each in records:
        amounts.setdefault(_key(each), []).append(each.value or 0)
    if repeats := len(records) - len(amounts):
        decisions.say(f"Added {counted(repeats, 'repeated demand')} to the first for the same pair.")
    return amounts


def _lightpaths(records: list[Pair], draft: Draft, decisions: Decisions) -> Counts:
    parts = [
        (pair, volume)
        for pair, amounts in _by_key(records, decisions).items()
        for volume in (amounts if draft.separate_demands else [fsum(amounts)])
    ]
    if not parts:
        return {}
    capacity = decisions.choose("capacity", None) or _usual_capacity([volume for _, volume in parts], draft)
    counts: Counter[Key] = Counter()
    freed = 0
    for pair, volume in parts:
        count = _channels(volume, capacity)
        # A request's lightpaths run together, while all that are diverse would each need a route of their own.
        if draft.separate_demands and count > 1 and "diverse" in dict(pair.rules):
            counts[pair] += 1
            pair = pair._replace(rules=tuple(rule for rule in pair.rules if rule[0] != "diverse"))
            count -= 1
            freed += count
        counts[pair] += count
    if freed:
        decisions.say(
            "Made only one lightpath of each disjoint request diverse, "
            f"so {counted(freed, 'other lightpath')} may share links with the group."
        )
    if draft.amounts != "lightpaths" or "capacity" in decisions.chosen:
        channel = f"{capacity:,.10g} {draft.unit}".strip()
        text = f"Divided each volume by a channel capacity of {channel} and rounded up to whole lightpaths."
        as_counts = capacity == 1 and all(volume.is_integer() for _, volume in parts)
        decisions.say(
            "Took each number as lightpaths: a channel capacity of 1." if as_counts else text,
            "capacity",
            capacity,
        )
    return dict(counts)


def _channels(volume: float, capacity: float) -> int:
    return max(1, ceil(volume / capacity - 1e-9))  # 0.3 / 0.1 is not quite 3.


def _usual_capacity(volumes: list[float], draft: Draft) -> float:
    """1 for counts. For volumes, the least power of ten that leaves the average demand a few lightpaths."""
    if draft.amounts == "lightpaths":
        return 1
    total = fsum(volumes)
    if draft.amounts == "counts" and total + len(volumes) <= limits.MAX_LIGHTPATHS:
        return 1
    mean = max(total / len(volumes), 1e-9)
    capacity = draft.capacity or 10.0 ** ceil(log10(mean / _MOST_LIGHTPATHS_PER_DEMAND))
    if all(volume.is_integer() for volume in volumes):
        capacity = max(capacity, 1)
    while sum(_channels(volume, capacity) for volume in volumes) > limits.MAX_LIGHTPATHS:
        capacity *= 10
    return capacity


def _larger_direction(counts: Counts) -> Counts:
    merged: Counts = {}
    for pair, count in counts.items():
        key = _opposite(pair) if _opposite(pair) in merged else pair
        merged[key] = max(count, merged.get(key, 0))
    return merged


def _opposite(key: Key) -> Key:
    rules = tuple((name, value[::-1] if name == "via" else value) for name, value in key.rules)
    return Key(key.target, key.source, key.protection, rules, key.in_gbps)
