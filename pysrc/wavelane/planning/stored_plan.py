"""A plan from a file or a link. It is verified, and nothing of it is shown that the checker could not confirm."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from wavelane.checker import verify
from wavelane.checker.lightpaths import protection_of
from wavelane.checker.problem import Problem
from wavelane.checker.rounding import rounding_note
from wavelane.checker.shape import bounds_in
from wavelane.checker.totals import attained_by, totals
from wavelane.checker.unchecked import unproven
from wavelane.checker.violation import first_of
from wavelane.model import limits
from wavelane.model.choices import stated_choices
from wavelane.model.errors import InputError, shown
from wavelane.model.modes import capacity_of, from_millionths
from wavelane.model.plan import Bound, FullCut, Lightpath, Plan, Summary, Unprotected, Unrouted
from wavelane.model.reasons import bound_reason, no_backup_reason, unrouted_reason
from wavelane.model.routes import pair_of
from wavelane.model.scenario import Scenario
from wavelane.planning.options import Options

Notice = Callable[[str], None]


def read_plan(scenario: Scenario, document: Any, notice: Notice) -> tuple[Plan, Options]:
    """The plan, and the options that pose its problem. They have defaults for methods that Wavelane lacks."""
    if violations := verify(scenario, document):
        name = shown(scenario.name) if scenario.name else "the scenario"
        raise InputError(f"is no valid plan for {name}: {first_of(violations)}")
    stated = document.get("options", {})
    problem, options = Problem(scenario, stated), _usable_options(scenario, stated, notice)
    network, scenario = options.network(scenario), problem.scenario
    counted = totals(problem, document, with_km=options.objective == "km")
    summary = Summary(**counted["summary"])
    unrouted = [each for each in network.unrouted if not each.cause] + list(_left_out(problem, document))
    if not problem.is_limited and not any(each.cause for each in unrouted):
        summary = replace(summary, carried=None, carried_gbps=None)
    unprotected = network.unprotected
    if scenario.restrictions:  # Then it depends on which lightpaths the plan carries.
        unprotected = [_unprotected(scenario, each) for each in document.get("unprotected", ())]
    limits.check_count(summary.wavelengths, 2 * limits.MAX_LIGHTPATHS, "wavelengths")
    methods = {name: stated.get(name) for name in ("routing", "assignment")}
    methods = {name: each if isinstance(each, str) else "custom" for name, each in methods.items()}
    plan = Plan(
        summary=summary if summary.reserved or unprotected else replace(summary, reserved=None),
        lightpaths=tuple(_lightpath(problem, each) for each in document["lightpaths"]),
        unrouted=tuple(unrouted),
        unprotected=tuple(unprotected),
        loads=tuple(counted["loads"]),
        bounds=_proven_bounds(problem, document, summary, notice),
        stopped=document["stopped"] if document.get("stopped") in ("time-limit", "interrupted") else None,
        options=options.to_dict() | methods,
        full_cuts=tuple(
            FullCut(tuple(cut["side"]), tuple(cut["links"])) for cut in document.get("full_cuts", ())
        ),
        long_links=tuple(counted["long_links"]),
        version=2 if scenario.restrictions else 1,
    )
    if "km" in plan.bounds:
        plan = replace(plan, rounding=rounding_note(scenario, plan.to_dict()))
    return plan, options


def _usable_options(scenario: Scenario, stated: Mapping[str, Any], notice: Notice) -> Options:
    options = Options.from_dict(
        stated_choices(stated) | {name: stated.get(name) for name in ("channels", "keep", "reach")}
    )
    scenario, keep, options = options.posed(scenario), options.keep, replace(options, keep=None)
    for name, value in stated.items():
        try:
            tried = Options.from_dict(options.to_dict() | {name: value, "keep": None})
            tried.check_methods(scenario)
            options = tried
        except InputError as error:
            notice(f"Solving again will not use the plan's option {shown(name)}: {error}.")
    return replace(options, keep=keep)


def _left_out(problem: Problem, document: Mapping[str, Any]) -> Iterator[Unrouted]:
    """Those whose ends are connected. Another program need not give a cause."""
    for entry in document.get("unrouted", ()):
        ends = entry["source"], entry["target"]
        if (pair := pair_of(problem.scenario, *ends)) not in problem.unrouted:
            cause, rules = (
                entry.get("cause", "room"),
                tuple(entry.get("rules", () if "cause" in entry else ["routing"])),
            )
            count = entry.get("lightpaths", 0 if "gbps" in entry else problem.ruled_out[pair])
            details = (
                entry.get("cut"),
                entry.get("gbps"),
                entry.get("link") if problem.scenario.has_cost else None,
            )
            yield Unrouted(*ends, count, unrouted_reason(cause, rules), cause, rules or None, *details)


def _unprotected(scenario: Scenario, entry: Mapping[str, Any]) -> Unprotected:
    who, rules = (entry["source"], entry["target"], entry.get("lightpaths", 1)), tuple(entry.get("rules", ()))
    reason = no_backup_reason(scenario, entry.get("link", entry.get("node", rules)))
    return Unprotected(*who, reason, entry.get("link"), entry.get("node"), rules or None)


def _proven_bounds(
    problem: Problem, document: Mapping[str, Any], summary: Summary, notice: Notice
) -> dict[str, Bound]:
    doubted, short = dict(unproven(problem, document)), problem.short_count(attained_by(problem, document))
    names = {
        "wavelengths",
        problem.choices["objective"],
        *[name for name in ("carried", "carried_gbps", "cost") if getattr(summary, name) is not None],
    } - doubted.keys()
    for name in doubted:
        notice(f"The plan's bound on {name} cannot be checked, so it is left out. Solve again to prove one.")
    return {
        name: replace(bound, reason=bound_reason(problem.scenario, name, bound, summary.wavelengths, short))
        for name, bound in bounds_in(document).items()
        if name in names
    }


def _lightpath(problem: Problem, record: Mapping[str, Any]) -> Lightpath:
    scenario, slots = problem.scenario, record.get("slots", 1)
    signal: dict[str, Any] = {"slots": slots}
    if mode := scenario.mode_named(record.get("mode")):
        signal |= {"mode": mode.name, "gbps": from_millionths(capacity_of(scenario, mode, slots))}
    return replace(
        _path(record, signal),
        protection=protection_of(problem, record),
        backup=_path(record["backup"], signal) if "backup" in record else None,
        diverse=record.get("diverse"),
        demand=record.get("demand") if mode else None,
    )


def _path(record: Mapping[str, Any], signal: Mapping[str, Any]) -> Lightpath:
    path, links, wavelengths = (tuple(record[key]) for key in ("path", "links", "wavelengths"))
    return Lightpath(
        path[0],
        path[-1],
        path,
        links,
        wavelengths,
        regenerators=tuple(record.get("regenerators", ())),
        **signal,
    )
