"""What a valid plan says that the checker can neither confirm nor refute."""

from collections.abc import Iterator, Mapping
from typing import Any

from wavelane.checker.problem import Problem
from wavelane.checker.rounding import rounding_note
from wavelane.checker.shape import bounds_in
from wavelane.checker.signals import SIGNAL_KEYS
from wavelane.checker.totals import attained_by
from wavelane.checker.violation import Violation
from wavelane.checker.weights import least_length
from wavelane.model import reasons
from wavelane.model.choices import OPTION_NAMES
from wavelane.model.errors import shown
from wavelane.model.geography import objective_lengths
from wavelane.model.routes import pair_of

Record = Mapping[str, Any]
UNCHECKED = "unchecked"

_PATH = {"path", "links", "wavelengths", "converters", "regenerators"}
_DEMAND = {"source", "target", "lightpaths", "reason", "rules"}
#: The keys of each part of a plan, by the key that holds the part.
_KEYS = {
    "": {
        *("format", "version", "options", "summary", "optimal", "rounding", "stopped", "bounds"),
        *("lightpaths", "unrouted", "full_cuts", "unprotected", "loads", "converters_by_node", "long_links"),
    },
    "options": set(OPTION_NAMES),
    "summary": {"wavelengths", "hops", "converters", "km", "reserved", "carried"},
    "lightpaths": {"source", "target", "protection", "backup", "diverse", *_PATH, "slots"},
    "backup": _PATH,
    "unrouted": {"cause", "cut", "gbps", *_DEMAND},
    "full_cuts": {"side", "links"},
    "unprotected": {"link", "node", *_DEMAND},
    "bounds": {"value", "proof", "weights", "scale", "failure", "cut", "reason"},
    "cut": {"side", "links", "lightpaths", "slots"},
}


def unchecked_claims(problem: Problem, plan: Record) -> Iterator[Violation]:
    doubts = (message for _, message in unproven(problem, plan))
    for message in (
        *doubts,
        *_undecided(problem, plan),
        *_other_words(problem, plan),
        *_unknown_keys(problem, plan),
    ):
        yield Violation(UNCHECKED, message)


def unproven(problem: Problem, plan: Record) -> Iterator[tuple[str, str]]:
    """The name of each bound that does not prove what the plan says, and why."""
    bounds, objective = bounds_in(plan), problem.choices["objective"]
    for name, bound in bounds.items():
        if bound.proof == "solver":
            yield name, f"bounds.{name}: rests on a solver's word"
    # A bound on length is for the plan's count of wavelengths, but a budget asks about its own.
    if plan.get("optimal") and problem.budget > plan["summary"]["wavelengths"]:
        bound, lengths = bounds[objective], objective_lengths(problem.scenario, objective)
        attained = attained_by(problem, plan)._replace(wavelengths=problem.budget)
        if bound.weights and bound.value > max(0, least_length(problem, bound, lengths, attained)):
            doubt = f"{problem.budget:,} wavelengths may save {objective}"
            yield objective, f"optimal: is not proven for the budget; {doubt}"


def _undecided(problem: Problem, plan: Record) -> Iterator[str]:
    volumes = problem.volumes.values()
    routes = {*problem.undecided, *[each.kind.pair for each in volumes if each.ways and not each.is_routed]}
    backups = {
        *problem.perhaps_unprotected,
        *[each.kind.pair for each in volumes if each.is_perhaps_unprotected],
    }
    for part, doubts in (("unrouted", routes), ("unprotected", backups)):
        for index, entry in enumerate(plan.get(part, ())):
            if "rules" in entry and pair_of(problem.scenario, entry["source"], entry["target"]) in doubts:
                yield f"{part}[{index}]: its rules are too hard to tell whether they can be met"


def _other_words(problem: Problem, plan: Record) -> Iterator[str]:
    """A sentence is checked by writing it again from the facts that were checked."""
    scenario, wavelengths = problem.scenario, plan["summary"]["wavelengths"]
    carried = problem.short_count(attained_by(problem, plan))
    sentences = [
        (
            f"bounds.{name}",
            plan["bounds"][name],
            reasons.bound_reason(scenario, name, bound, wavelengths, carried),
        )
        for name, bound in bounds_in(plan).items()
    ]
    for index, entry in enumerate(plan.get("unrouted", ())):
        sentences.append(
            (f"unrouted[{index}]", entry, reasons.unrouted_reason(entry.get("cause"), entry.get("rules", ())))
        )
    for index, entry in enumerate(plan.get("unprotected", ())):
        culprit = entry.get("link", entry.get("node", entry.get("rules")))
        sentences.append((f"unprotected[{index}]", entry, reasons.no_backup_reason(scenario, culprit)))
    for place, record, sentence in sentences:
        if record.get("reason", "") not in ("", sentence):
            yield f"{place}.reason: is not the sentence that follows from the facts: {sentence}"
    if "rounding" in plan and plan["rounding"] != rounding_note(scenario, plan):
        yield "rounding: is not the note that follows from the links' lengths"


def _unknown_keys(problem: Problem, plan: Record) -> Iterator[str]:
    """Each once, at its first place."""
    known, seen = {part: set(keys) for part, keys in _KEYS.items()}, set()
    if problem.scenario.has_cost:
        known["summary"] |= {"regenerators", "cost"}
        known["unrouted"] |= {"link"}
    if problem.volumes:
        known["summary"] |= {"carried_gbps"}
        known["lightpaths"] |= SIGNAL_KEYS
    for place, part, record in _records(plan):
        for key in record:
            if key not in known[part] and (part, key) not in seen:
                seen.add((part, key))
                yield f"{place}: has the unknown key {shown(key)}"


def _records(plan: Record) -> Iterator[tuple[str, str, Record]]:
    yield "the plan", "", plan
    for part in ("options", "summary"):
        yield part, part, plan.get(part, {})
    for name, bound in plan.get("bounds", {}).items():
        yield f"bounds.{name}", "bounds", bound
        yield f"bounds.{name}.cut", "cut", bound.get("cut", {})
    for part in ("lightpaths", "unrouted", "full_cuts", "unprotected"):
        for index, record in enumerate(plan.get(part, ())):
            yield f"{part}[{index}]", part, record
            if part == "lightpaths" and "backup" in record:
                yield f"{part}[{index}].backup", "backup", record["backup"]
