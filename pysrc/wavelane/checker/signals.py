"""Each lightpath runs in its mode and within its reach, and each volume gets its Gb/s or truly must fall short."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from wavelane.checker.connections import Pair, between
from wavelane.checker.lightpaths import paths_of
from wavelane.checker.problem import Problem
from wavelane.checker.violation import Violation
from wavelane.model.errors import shown
from wavelane.model.modes import capacity_of, from_millionths, millionths, reach_of
from wavelane.model.reach import Reach
from wavelane.model.routes import pair_of
from wavelane.model.wording import counted

Record = Mapping[str, Any]
SIGNAL_KEYS = frozenset(("slots", "mode", "gbps", "demand"))


def mode_violations(problem: Problem, plan: Record) -> Iterator[Violation]:
    for index, lightpath in enumerate(plan["lightpaths"]):
        if not SIGNAL_KEYS.isdisjoint(lightpath) and (fault := _mode_fault(problem, lightpath)):
            yield Violation(fault[0], f"lightpaths[{index}]{fault[1]}")


def _mode_fault(problem: Problem, lightpath: Record) -> tuple[str, str] | None:
    scenario, slots = problem.scenario, lightpath.get("slots", 1)
    if "mode" not in lightpath:
        if slots > 1 and not scenario.is_flexible:
            return "slots", f": is {slots:,} slots wide, but no demand asks for more than one"
        stray = next((key for key in ("gbps", "demand") if key in lightpath and scenario.modes), None)
        return ("mode", f".{stray}: is only for a lightpath that has a mode") if stray else None
    if not (mode := scenario.mode_named(lightpath["mode"])):
        return "mode", f".mode: there is no mode named {shown(lightpath['mode'])}"
    if problem.volume_of(lightpath) is None:
        pair = pair_of(scenario, lightpath["source"], lightpath["target"])
        if pair not in problem.volumes_of_pair:
            return "surplus", f": has a mode, but {between(pair)} demands no Gb/s"
        return (
            "mode",
            f".demand: must tell which volume it serves, out of {shown(problem.volumes_of_pair[pair])}",
        )
    if not (capacity := capacity_of(scenario, mode, slots)):
        return "capacity", f": the mode {shown(mode.name)} cannot run in {counted(slots, 'slot')}"
    if round(lightpath.get("gbps", gbps := from_millionths(capacity)) - gbps, 6):
        carries = f"{counted(slots, 'slot')} of {shown(mode.name)} carry {_gbps(capacity)}"
        return "capacity", f".gbps: says {shown(lightpath['gbps'])}, but {carries}"
    return None


def reach_violations(problem: Problem, plan: Record) -> Iterator[Violation]:
    """For sound routes."""
    scenario = problem.scenario
    reach = Reach(scenario, problem.routes)
    has_cost = scenario.has_cost
    for _, place, path in paths_of(plan["lightpaths"]):
        if has_cost or "regenerators" in path:
            mode = scenario.mode_named(path.get("mode"))
            if breach := reach.breach(path["path"], path["links"], path.get("regenerators", ()), mode):
                yield Violation(breach[0], f"{place}: {breach[1]}")
    for index, entry in enumerate(plan.get("unrouted", ()) if scenario.has_cost else ()):
        reaches = [reach_of(scenario, mode) for mode in (scenario.modes if "gbps" in entry else ()) or [None]]
        if (link := entry.get("link")) is not None and not (
            0 <= link < len(scenario.links)
            and all(0 < each < problem.routes.millimeters[link] for each in reaches)
        ):
            yield Violation("unrouted", f"unrouted[{index}]: link {shown(link)} is not beyond its reach")


def capacities(problem: Problem, plan: Record) -> Counter[int | None]:
    """What each volume's lightpaths can carry, in millionths."""
    given: Counter[int | None] = Counter()
    for each in plan["lightpaths"]:
        if mode := problem.scenario.mode_named(each.get("mode")):
            given[problem.volume_of(each)] += capacity_of(problem.scenario, mode, each.get("slots", 1))
    return given


def volume_violations(problem: Problem, plan: Record) -> Iterator[Violation]:
    given = capacities(problem, plan) if problem.volumes else Counter()
    #: For each pair, the Gb/s that it lacks, and those of them that each cause could excuse.
    lacking: defaultdict[Pair, Counter[str]] = defaultdict(Counter)
    for at, volume in problem.volumes.items():
        is_diverse = bool(volume.kind.demand and volume.kind.demand.diverse)
        is_barred = not volume.is_routed
        excuses = {
            "rules": is_barred,
            "diverse": is_diverse,
            "room": problem.is_limited or is_barred or is_diverse,
        }
        for cause, holds in {"all": True, **excuses}.items():
            lacking[volume.kind.pair][cause] += max(0, volume.gbps - given[at]) * holds
    for index, entry in enumerate(plan.get("unrouted", ())):
        if "gbps" in entry:
            ends, cause = pair_of(problem.scenario, entry["source"], entry["target"]), entry.get("cause")
            excuse = {"rules": "rules", "undecided": "rules", "diverse": "diverse"}.get(cause, "room")
            left = lacking[ends]
            left.subtract(dict.fromkeys({"all", "room", excuse}, millionths(entry["gbps"])))
            if ends not in problem.volumes_of_pair or left["all"] < 0:
                yield Violation("unrouted", f"unrouted[{index}]: {between(ends)} does not lack so many Gb/s")
            elif ends not in problem.unrouted and min(left["room"], left[excuse]) < 0:
                yield Violation("unrouted", f"unrouted[{index}]: {between(ends)} has a path")
    for ends, left in lacking.items():
        if left["all"] > 0:
            asked = sum([problem.volumes[at].gbps for at in problem.volumes_of_pair[ends]])
            yield Violation(
                "capacity", f"{between(ends)}: {_gbps(asked)} demanded, {_gbps(left['all'])} too few planned"
            )


def _gbps(amount: int) -> str:
    return f"{from_millionths(amount):,.15g} Gb/s"
