"""A scenario becomes an exercise. Its figures are worked out once, here, so that marks never drift."""

import json
from dataclasses import replace
from hashlib import sha256
from typing import Any

from wavelane.classroom.exercises.cuts import best_cut
from wavelane.classroom.exercises.entries import Entry
from wavelane.classroom.exercises.exercise import (
    RULES,
    TASKS,
    Exercise,
    Figures,
    check_task,
    known_task,
    read_figures,
)
from wavelane.classroom.exercises.fixed_routes import best_assignment
from wavelane.classroom.exercises.service import bare_network
from wavelane.classroom.exercises.wording import figures_text
from wavelane.core.figures import merit_of
from wavelane.core.run import Run
from wavelane.model.errors import InputError, shown
from wavelane.model.geography import millimeters
from wavelane.model.plan import Plan
from wavelane.model.scenario import Pin, Scenario
from wavelane.planning.options import Options
from wavelane.planning.solving import solve
from wavelane.solvers.assignment.greedy import assign_greedy


def make_exercise(
    scenario: Scenario,
    *,
    title: str,
    task: str,
    text: str = "",
    options: Options | None = None,
    start: str | tuple[Entry, ...] = (),
    target: Figures | None = None,
) -> Exercise:
    """`start` is the routes to start from, or the routing that makes them. The default target is the optimum."""
    rules = Options(**{name: getattr(options or Options(), name) for name in RULES})
    rules = replace(rules, conversion="none") if task == "pack" else rules
    network = bare_network(scenario, known_task(task), rules)
    check_task(task, network)
    if isinstance(start, str):
        with_widths = replace(network.scenario, demands=scenario.demands)
        plan = solve(
            with_widths, routing=start, assignment="first-fit" if task == "pack" else "greedy", bounds=False
        )
        start = tuple(Entry.along(each.links) for each in plan.lightpaths)
    # A description tends to give the answer away.
    scenario = replace(scenario, name=scenario.name or "Exercise", description="")
    draft = Exercise(
        id="",
        title=title.strip(),
        text=text.strip(),
        task=task,
        scenario=scenario,
        options=rules,
        start=start,
    )
    best, proven, paper = _references(draft)
    draft = replace(draft, id=_identity(draft), target=best, best=best, proven=proven, paper=paper)
    if target:
        draft = replace(draft, target=read_figures({"target": target}, "target", task))
        _check_reachable(draft)
    return Exercise.from_dict(draft.to_dict())


def reference_plan(exercise: Exercise, **options: Any) -> Plan:
    """The engine's plan under the exercise's rules. Where only loads count, every node converts."""
    scenario, rules = exercise.scenario, exercise.options
    if exercise.task == "pack":
        names, ends = exercise.network.names, exercise.network.requests
        routes = zip(ends, exercise.start, strict=True)
        scenario = replace(
            scenario, pinned=tuple(Pin(names[a], names[b], each.links) for (a, b), each in routes)
        )
    if not exercise.asks_wavelengths:
        scenario = replace(scenario, nodes=tuple(replace(node, converts=True) for node in scenario.nodes))
        rules = replace(rules, conversion="full")
    return solve(scenario, **{name: getattr(rules, name) for name in RULES}, **options)


def suggested_side(plan: Plan) -> tuple[str, ...]:
    cut = plan.bounds["wavelengths"].cut
    return cut.side if cut else ()


def _references(exercise: Exercise) -> tuple[Figures, bool, Figures]:
    """The best figures, whether they are proven, and the paper's."""
    network, names = exercise.network, TASKS[exercise.task]
    if exercise.task == "move":
        return {}, False, {}
    if exercise.task == "assign":
        layout, proven = best_assignment(network, exercise.start_routes)
        greedy = assign_greedy(network, exercise.start_routes, Run())
        ours, papers = (
            {name: getattr(merit_of(network, each), name) for name in names} for each in (layout, greedy)
        )
        return ours, proven, papers
    if exercise.task == "pack":
        return *_fewest_slots(exercise), {}
    plan = reference_plan(exercise)
    if exercise.task == "cut":
        bound = best_cut(network, suggested_side(plan)).bound
        return {"wavelengths": bound}, bound == plan.summary.wavelengths, {}
    best = _figures(plan, names)
    if exercise.task == "regenerate":
        _check_regenerated(plan)
        return best, not plan.gaps["cost"], {}
    if exercise.task == "fit":
        if best["carried"] == len(exercise.pinned):
            raise InputError("task: no lightpath fits besides those that are pinned; add channels")
        return best, not plan.gaps["carried"], {}
    if len(plan.lightpaths) < len(network.requests):
        raise InputError(
            f"task: no plan was found that carries all {len(network.requests):,} lightpaths in these channels; "
            "ask what fits, or add channels"
        )
    # Nothing bounds the converters, unless there are none.
    proven = plan.optimal and not best.get("converters")
    if network.protected or exercise.scenario.restrictions:
        return best, proven, {}
    paper = reference_plan(exercise, routing="min-hops", assignment="greedy", bounds=False)
    return best, proven, _figures(paper, names)


def _fewest_slots(exercise: Exercise) -> tuple[Figures, bool]:
    try:
        plan = reference_plan(exercise)
    except InputError:  # It speaks of pins, which the teacher has not set.
        raise InputError("task: no way was found to fit these routes' blocks; add channels") from None
    return {"slots": plan.summary.wavelengths}, not plan.gaps["wavelengths"]


def _check_regenerated(plan: Plan) -> None:
    if beyond := next((each for each in plan.unrouted if each.cause), None):
        raise InputError(f"task: {shown(beyond.source)} to {shown(beyond.target)} has no route within reach")
    if not plan.summary.regenerators:
        raise InputError("task: no lightpath needs a regenerator; shorten the reach")


def _figures(plan: Plan, names: tuple[str, ...]) -> Figures:
    return {name: getattr(plan.summary, name) for name in names}


def _check_reachable(exercise: Exercise) -> None:
    """Refuses what is proven impossible. A target that is only hard is the teacher's business."""
    target, best = exercise.target, exercise.best
    wavelengths = target.get("wavelengths", len(exercise.network.requests))
    if exercise.task == "fit":
        if target["carried"] > best["carried"] and exercise.proven:
            raise InputError(f"target: cannot be met; the proven optimum is {figures_text(best)}")
    elif exercise.task == "cut":
        if wavelengths > best["wavelengths"] and exercise.proven:
            raise InputError(f"target: no cut proves more than {figures_text(best)}")
    elif exercise.proven and wavelengths <= best.get("wavelengths", wavelengths) and _is_below(target, best):
        raise InputError(f"target: cannot be met; the proven optimum is {figures_text(best)}")
    elif "hops" in target and not exercise.network.protected:
        plan = reference_plan(exercise, wavelength_budget=wavelengths)
        network = exercise.network
        least = sum(len(network.min_hop_route(*ends)) for ends in network.requests)
        if plan.summary.wavelengths >= wavelengths:
            least = max(least, plan.bounds["hops"].value)
        if target["hops"] < least:
            raise InputError(f"target: cannot be met; such a plan takes at least {least:,} hops")


def _is_below(target: Figures, best: Figures) -> bool:
    return [target.get(name, value + 1) for name, value in best.items()] < list(best.values())


def _identity(exercise: Exercise) -> str:
    """Stays the same if the exercise is set again with other words or another target."""
    network = exercise.network
    parts = [exercise.title, exercise.task, network.names, network.tail, network.requests, network.protection]
    parts.append((network.converts, network.directed, network.disjoint))
    if (scenario := exercise.scenario).restrictions:
        parts += [scenario.link_channels, [link.unavailable for link in scenario.links]]
        parts.append([(at, entry.to_dict()) for at, entry in exercise.pinned.items()])
    if scenario.reach_km:
        parts.append((millimeters(scenario.reach_km), network.routes.millimeters, exercise.reach.regenerates))
    if scenario.is_flexible:
        parts.append(exercise.widths)
    return sha256(json.dumps([*parts, [each.links for each in exercise.start]]).encode()).hexdigest()[:12]
