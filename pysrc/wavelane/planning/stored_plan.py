"""A plan from a file or a link. It is verified, and nothing of it is shown that the checker could not confirm."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from wavelane.checker import verify
from wavelane.checker.lightpaths import protection_of
from wavelane.checker.problem import Problem
from wavelane.checker.rounding import rounding_note
from wavelane.checker.shape import bounds_in
from wavelane.checker.totals import totals
from wavelane.checker.unchecked import unproven
from wavelane.checker.violation import first_of
from wavelane.model import limits
from wavelane.model.choices import stated_choices
from wavelane.model.errors import InputError, shown
from wavelane.model.plan import Bound, Lightpath, Plan, Summary
from wavelane.model.reasons import bound_reason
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
    network = options.network(scenario)
    counted = totals(scenario, document, with_km=options.objective == "km")
    summary = replace(Summary(**counted["summary"]), carried=None)
    limits.check_count(summary.wavelengths, 2 * limits.MAX_LIGHTPATHS, "wavelengths")
    methods = {name: stated.get(name) for name in ("routing", "assignment")}
    methods = {name: each if isinstance(each, str) else "custom" for name, each in methods.items()}
    plan = Plan(
        summary=summary if summary.reserved or network.unprotected else replace(summary, reserved=None),
        lightpaths=tuple(_lightpath(problem, each) for each in document["lightpaths"]),
        unrouted=tuple(network.unrouted),
        unprotected=tuple(network.unprotected),
        loads=tuple(counted["loads"]),
        bounds=_proven_bounds(problem, document, notice),
        stopped=document["stopped"] if document.get("stopped") in ("time-limit", "interrupted") else None,
        options=options.to_dict() | methods,
    )
    if "km" in plan.bounds:
        plan = replace(plan, rounding=rounding_note(scenario, plan.to_dict()))
    return plan, options


def _usable_options(scenario: Scenario, stated: Mapping[str, Any], notice: Notice) -> Options:
    options = Options.from_dict(stated_choices(stated))
    for name, value in stated.items():
        try:
            tried = Options.from_dict(options.to_dict() | {name: value})
            tried.check_methods(scenario)
            options = tried
        except InputError as error:
            notice(f"Solving again will not use the plan's option {shown(name)}: {error}.")
    return options


def _proven_bounds(problem: Problem, document: Mapping[str, Any], notice: Notice) -> dict[str, Bound]:
    doubted, wavelengths = dict(unproven(problem, document)), document["summary"]["wavelengths"]
    for name in doubted:
        notice(f"The plan's bound on {name} cannot be checked, so it is left out. Solve again to prove one.")
    return {
        name: replace(bound, reason=bound_reason(problem.scenario, name, bound, wavelengths))
        for name, bound in bounds_in(document).items()
        if name in ("wavelengths", problem.choices["objective"]) and name not in doubted
    }


def _lightpath(problem: Problem, record: Mapping[str, Any]) -> Lightpath:
    backup = _path(record["backup"]) if "backup" in record else None
    return replace(_path(record), protection=protection_of(problem, record), backup=backup)


def _path(record: Mapping[str, Any]) -> Lightpath:
    path, links, wavelengths = (tuple(record[key]) for key in ("path", "links", "wavelengths"))
    return Lightpath(path[0], path[-1], path, links, wavelengths)
