"""Hints, each giving away more than the one before: the bottleneck, the bound, a piece of the answer."""

from collections.abc import Iterator

from wavelane.classroom.exercises.answer import Answer
from wavelane.classroom.exercises.authoring import reference_plan, suggested_side
from wavelane.classroom.exercises.cuts import best_cut
from wavelane.classroom.exercises.exercise import Exercise
from wavelane.classroom.exercises.fixed_routes import best_assignment
from wavelane.classroom.exercises.moves import papers_move
from wavelane.classroom.exercises.scoring import inspect_answer
from wavelane.classroom.exercises.trails import fiber_name, link_name, route_name
from wavelane.core.network import Network
from wavelane.model.plan import Plan
from wavelane.model.wording import counted, listed

_MOST_NAMED = 8
_DASH = "\N{EN DASH}"


def hints(exercise: Exercise, answer: Answer) -> list[str]:
    by_task = {
        "move": _for_move,
        "cut": _for_cut,
        "assign": _for_assignment,
        "fit": _for_fit,
        "pack": _for_packing,
    }
    if exercise.task == "regenerate":
        return list(_for_regenerators(exercise, answer))
    return list(
        by_task[exercise.task](exercise) if exercise.task in by_task else _for_routes(exercise, answer)
    )


def _bottleneck(network: Network, loads: list[int]) -> str:
    peak = max(loads)
    fullest = [fiber_name(network, fiber) for fiber, load in enumerate(loads) if load == peak]
    named = fullest if len(fullest) <= 4 else [*fullest[:3], f"{len(fullest) - 3:,} more"]
    return f"the highest load is {peak:,}, on {listed(named)}"


def _for_routes(exercise: Exercise, answer: Answer) -> Iterator[str]:
    network, found = exercise.network, inspect_answer(exercise, answer)
    shortest = [network.min_hop_route(*ends) for ends in network.requests]
    if all(trail.arrives for trail in found.trails):
        yield f"In your routes, {_bottleneck(network, found.loads)}. Each unit of load takes a wavelength."
    elif network.protected:
        yield "Choose a path and its backup together: the shortest path may leave no way for a second one."
    else:
        yield f"On shortest paths, {_bottleneck(network, network.loads(shortest))}."
    spare = (
        exercise.target.get("wavelengths", 0) > exercise.best.get("wavelengths", 0) and not network.protected
    )
    plan = reference_plan(exercise, wavelength_budget=exercise.target["wavelengths"] if spare else None)
    bound, cut = plan.bounds["wavelengths"], best_cut(network, suggested_side(plan))
    if cut.bound == bound.value and len(cut.links) <= _MOST_NAMED:
        links = listed([link_name(network, link) for link in cut.links])
        yield f"Look at {links}: {cut.sentence(network.directed)}"
    else:
        yield bound.reason
    yield plan.bounds["hops"].reason
    yield _longest_detour(exercise, plan)


def _longest_detour(exercise: Exercise, plan: Plan) -> str:
    network, pinned = exercise.network, {entry.links for entry in exercise.pinned.values()}

    def detour(at: int) -> tuple[bool, int, int]:
        each = plan.lightpaths[at]
        shortest = network.min_hop_route(network.index[each.source], network.index[each.target])
        return each.links not in pinned, len(each.links) - len(shortest), len(each.links)

    longest = max(range(len(plan.lightpaths)), key=detour)
    # Where some are pinned or left out, a plan numbers its lightpaths differently.
    name = "a lightpath" if exercise.scenario.restrictions else f"lightpath {longest + 1}"
    return f"In one best plan, {name} runs {_DASH.join(plan.lightpaths[longest].path)}."


def _for_fit(exercise: Exercise) -> Iterator[str]:
    plan = reference_plan(exercise)
    yield "A lightpath takes a channel on each of its links, so one long one can keep out several short ones."
    yield _longest_detour(exercise, plan)
    left_out = [f"{each.lightpaths:,} of {each.source}{_DASH}{each.target}" for each in plan.unrouted]
    named = left_out if len(left_out) <= _MOST_NAMED else [*left_out[:_MOST_NAMED], "more"]
    yield f"That plan leaves out {listed(named) or 'nothing'}."


def _for_regenerators(exercise: Exercise, answer: Answer) -> Iterator[str]:
    """The last two are about a lightpath that the student has not yet got right, if there is one."""
    found, best = inspect_answer(exercise, answer), reference_plan(exercise).lightpaths
    flawed = found.flawed

    def need(at: int) -> tuple[bool, bool]:
        trail, fewest = found.trails[at], len(best[at].regenerators)
        return len(trail.regenerators) > fewest or trail in flawed, fewest > 0

    at = max(range(len(best)), key=need)
    yield "Along a route, go as far as the reach allows, and regenerate at the last node on the way that can."
    yield "Then try other routes. A longer one needs fewer regenerators if its runs come closer to the reach."
    yield f"Lightpath {at + 1} can do with {counted(len(best[at].regenerators), 'regenerator')}, and no fewer."
    yield f"In one best answer, lightpath {at + 1} runs {_DASH.join(best[at].path)}."


def _for_packing(exercise: Exercise) -> Iterator[str]:
    plan = reference_plan(exercise)
    yield f"Counted in slots, {_bottleneck(exercise.network, list(plan.loads))}. Fewer slots cannot do."
    yield "A gap that is narrower than the blocks still to come is wasted. Place the blocks of the fullest links first."
    longest = max(plan.lightpaths, key=lambda each: (len(each.links), each.slots))
    yield (
        f"In one best answer, a block of {counted(longest.slots, 'slot')} on {_DASH.join(longest.path)} "
        f"starts at slot {longest.wavelengths[0]}."
    )


def _for_assignment(exercise: Exercise) -> Iterator[str]:
    network, routes = exercise.network, exercise.start_routes
    yield f"On these routes, {_bottleneck(network, network.loads(routes))}. Fewer wavelengths cannot do."
    yield "Lightpaths that share a link must differ there. Start with those that meet the most others."
    layout, _ = best_assignment(network, routes)
    changes = (
        (index, network.names[network.tail[arc]])
        for index, (route, waves) in enumerate(zip(routes, layout.wavelengths, strict=True))
        for hop, arc in enumerate(route)
        if hop and waves[hop] != waves[hop - 1]
    )
    if change := next(changes, None):
        index, node = change
        yield f"In one best answer, lightpath {index + 1} changes its wavelength at {node}."
    else:
        first = [str(index + 1) for index, waves in enumerate(layout.wavelengths) if waves[0] == 1]
        yield f"In one best answer, λ1 goes to {counted(len(first), 'lightpath')}: {listed(first)}."


def _for_move(exercise: Exercise) -> Iterator[str]:
    network, routes = exercise.network, exercise.start_routes
    move, loads = papers_move(network, routes), network.loads(routes)
    assert move, "an exercise checks that there is a move"
    yield f"At the start, {_bottleneck(network, loads)}."
    yield (
        f"The move relieves {fiber_name(network, move.fiber)}, "
        f"so it may only add links whose load is now {loads[move.fiber] - 2:,} or less."
    )
    yield f"Try lightpath {move.lightpath + 1}, which now runs {route_name(network, routes[move.lightpath])}."


def _for_cut(exercise: Exercise) -> Iterator[str]:
    network, plan = exercise.network, reference_plan(exercise)
    cut = best_cut(network, suggested_side(plan))
    yield f"A tight cut's links are full in every good plan. In one, {_bottleneck(network, list(plan.loads))}."
    yield f"In the best cut known, {cut.sentence(network.directed)}"
    yield f"One of its links is {link_name(network, cut.links[0])}."
