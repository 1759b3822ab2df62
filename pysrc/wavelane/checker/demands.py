"""Every demand is served exactly, or is listed as falling short and truly must."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache, partial
from typing import Any

from wavelane.checker.connections import Pair, between, named, parts_of
from wavelane.checker.lightpaths import protection_of
from wavelane.checker.problem import Problem
from wavelane.checker.violation import Violation
from wavelane.model.errors import shown
from wavelane.model.routes import pair_of
from wavelane.model.wording import counted

Record = Mapping[str, Any]


def demand_violations(problem: Problem, plan: Record) -> Iterator[Violation]:
    pair = partial(pair_of, problem.scenario)
    wanted: Counter[Pair] = Counter()
    for demand in problem.scenario.demands:
        if demand.gbps is None:
            wanted[pair(demand.source, demand.target)] += demand.lightpaths
    accounted = Counter(
        pair(each["source"], each["target"]) for each in plan["lightpaths"] if "mode" not in each
    )
    excused = _excused(problem) if plan.get("unrouted") else {}
    for index, entry in enumerate(plan.get("unrouted", ())):
        if "gbps" in entry and not entry.get("lightpaths"):
            continue
        ends, cause = pair(entry["source"], entry["target"]), entry.get("cause")
        count = entry.get("lightpaths", wanted[ends] - accounted[ends])
        accounted[ends] += count
        allowance = excused[cause if cause in ("rules", "undecided", "diverse") else "room"]
        allowance[ends] -= count
        if not wanted[ends]:
            yield Violation("unrouted", f"unrouted[{index}]: {between(ends)} is not demanded")
        elif ends not in problem.unrouted and (allowance[ends] < 0 or not (cause or "lightpaths" in entry)):
            yield Violation("unrouted", f"unrouted[{index}]: {between(ends)} has a path")
    for ends in {**wanted, **accounted}:
        asked, given = wanted[ends], accounted[ends]
        if asked != given:
            yield Violation(
                "missing" if given < asked else "surplus",
                f"{between(ends)}: {counted(asked, 'lightpath')} demanded, {shown(given)} planned",
            )


def _excused(problem: Problem) -> dict[str, Counter[Pair]]:
    """How many lightpaths of each pair may be left out for each cause, though it has a path."""
    diverse: Counter[Pair] = Counter()
    anything = problem.ruled_out.copy()
    for wanted, count in problem.wanted.items():
        if not wanted.pinned:
            diverse[wanted.pair] += count if wanted.demand and wanted.demand.diverse else 0
            anything[wanted.pair] += count
    by_rules = problem.ruled_out + problem.undecided
    room = anything if problem.is_limited else by_rules + diverse
    return {"rules": by_rules, "undecided": by_rules, "diverse": diverse, "room": room}


def protection_violations(problem: Problem, plan: Record) -> Iterator[Violation]:
    lacking, left_out = problem.protections.copy(), Counter[Pair]()
    denied, doubted = problem.unprotected.copy(), problem.perhaps_unprotected.copy()
    # A volume asks for as many lightpaths as the plan gives it.
    served = Counter(map(problem.volume_of, plan["lightpaths"] if problem.volumes else ()))
    for at, volume in problem.volumes.items():
        lacking[volume.kind[:2]] += (count := max(0, served[at] - volume.pins))
        if volume.is_unprotected or volume.is_perhaps_unprotected:
            (denied if volume.is_unprotected else doubted)[volume.kind.pair] += count
    if plan.get("unrouted"):
        for (ends, _), count in lacking.items():
            left_out[ends] += count
        left_out.subtract(
            pair_of(problem.scenario, each["source"], each["target"]) for each in plan["lightpaths"]
        )
    for index, lightpath in enumerate(plan["lightpaths"]):
        if "backup" in lightpath or "protection" in lightpath:
            kind = protection_of(problem, lightpath)
            lacking[pair_of(problem.scenario, lightpath["source"], lightpath["target"]), kind] -= 1
            if (label := lightpath.get("protection", kind)) != kind:
                has = "has no backup" if kind == "none" else "has a backup"
                yield Violation("unprotected", f"lightpaths[{index}].protection: says {label}, but it {has}")
    for ends in dict.fromkeys(ends for ends, kind in problem.protections if kind != "none"):
        # A dedicated backup will do for a shared one.
        if (
            count := lacking[ends, "dedicated"] + max(0, lacking[ends, "shared"]) - max(0, left_out[ends])
        ) > 0:
            yield Violation("unprotected", f"{between(ends)}: {count} lightpaths lack their protection")
    yield from _excuse_violations(problem, plan, left_out, denied, doubted)


def _excuse_violations(
    problem: Problem, plan: Record, left_out: Counter[Pair], denied: Counter[Pair], doubted: Counter[Pair]
) -> Iterator[Violation]:
    parts_without = cache(partial(parts_of, problem.scenario))
    listed: Counter[Pair] = Counter()
    for index, entry in enumerate(plan.get("unprotected", ())):
        ends = pair_of(problem.scenario, entry["source"], entry["target"])
        listed[ends] += entry.get("lightpaths", denied[ends] - listed[ends])
        for culprit in (entry[key] for key in ("link", "node") if key in entry):
            if (
                ends not in denied
                or culprit in ends
                or (isinstance(culprit, str) and not problem.nodes_fail)
                or parts_without(culprit)[ends[0]] == parts_without(culprit)[ends[1]]
            ):
                yield Violation(
                    "unprotected", f"unprotected[{index}]: {named(culprit)} is not what denies it a backup"
                )
    for ends in {**denied, **listed}:
        count = denied[ends]
        if not count - max(0, left_out[ends]) <= listed[ends] <= count + doubted[ends]:
            yield Violation(
                "unprotected",
                f"{between(ends)}: {counted(count, 'lightpath')} can have no backup, "
                f"but unprotected lists {shown(listed[ends])}",
            )
