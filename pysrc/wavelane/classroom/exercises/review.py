"""Everything that the page shows about work in progress."""

from dataclasses import asdict
from itertools import pairwise
from typing import Any

from wavelane.classroom.exercises.answer import Answer
from wavelane.classroom.exercises.cuts import crossing
from wavelane.classroom.exercises.exercise import Exercise
from wavelane.classroom.exercises.inspection import Inspection
from wavelane.classroom.exercises.scoring import inspect_answer, mark
from wavelane.classroom.exercises.trails import Trail
from wavelane.classroom.exercises.wording import goal
from wavelane.core.capacity import Capacity
from wavelane.core.spectrum import bits_of
from wavelane.model.geography import MM_IN_KM
from wavelane.model.modes import reach_of

_MOST_FAULTS = 50


def review(exercise: Exercise, answer: Answer) -> dict[str, Any]:
    network = exercise.network
    shown: dict[str, Any] = {
        "exercise": exercise.to_dict(),
        "answer": answer.to_dict(),
        "goal": goal(exercise),
        "asks_routes": exercise.asks_routes,
        "asks_wavelengths": exercise.asks_wavelengths,
        "mark": asdict(mark(exercise, answer)),
        "trails": [],
        "faults": [],
        "clashes": [],
        "loads": None,
        "cut_links": [],
        "wavelength_count": 0,
        "channels": exercise.scenario.channels,
        "rooms": [],
        "closed": [],
        "link_km": [],
    }
    if exercise.task == "cut":
        return shown | {"cut_links": crossing(network, answer.side).links}
    found = inspect_answer(exercise, answer)
    if exercise.task == "regenerate":
        shown["link_km"] = [span / MM_IN_KM for span in network.routes.millimeters]
    else:
        shown["loads"] = found.loads
    faults = found.faults[:_MOST_FAULTS]
    shown["faults"] = [
        {
            "text": fault.text,
            "link": fault.link,
            "node": None if fault.node is None else network.names[fault.node],
        }
        for fault in faults
    ]
    shown["clashes"] = [(*slot, found.trails.index(each.trails[0])) for each in faults for slot in each.slots]
    if exercise.task != "code":
        shown["trails"] = [_trail(exercise, trail, found) for trail in found.trails]
    return shown | _limits(exercise, found)


def _limits(exercise: Exercise, found: Inspection) -> dict[str, Any]:
    """The grid shows every channel or, where they have no end, room for one lightpath to spare."""
    scenario, network = exercise.scenario, exercise.network
    name, widths = "slots" if exercise.task == "pack" else "wavelengths", exercise.widths
    needed = min(found.figures.get(name, 0), sum(widths[each.lightpath] for each in found.trails))
    spare = max(needed, exercise.best.get(name, 0)) + max(widths)
    count = max([channels or spare for channels in scenario.link_channels])
    rooms = (capacity := Capacity(scenario)).rooms()[:: 1 + network.directed]
    masks = capacity.closed() if exercise.asks_wavelengths else []
    return {
        "wavelength_count": count,
        "rooms": [room if limit else None for room, limit in zip(rooms, scenario.link_channels, strict=True)],
        "closed": [
            (at, bit.bit_length())
            for at, mask in enumerate(masks)
            for bit in bits_of(mask & (1 << count) - 1)
        ],
    }


def _trail(exercise: Exercise, trail: Trail, found: Inspection) -> dict[str, Any]:
    network = exercise.network
    return {
        "label": trail.label,
        "title": trail.title,
        "lightpath": trail.lightpath,
        "is_backup": trail.is_backup,
        "nodes": [network.names[node] for node in trail.nodes],
        "target": network.names[trail.target],
        "links": trail.links,
        "fibers": network.fibers_of(trail.route),
        "wavelengths": trail.wavelengths,
        "slots": exercise.widths[trail.lightpath],
        "regenerators": trail.regenerators,
        "runs": _runs(exercise, trail) if exercise.scenario.reach_km else [],
        "arrives": trail.arrives,
        "is_pinned": trail.lightpath in exercise.pinned,
        "is_finished": trail.arrives and trail not in found.unfinished,
        "is_faulty": any(trail is each for fault in found.faults for each in fault.trails),
    }


def _runs(exercise: Exercise, trail: Trail) -> list[dict[str, Any]]:
    """From each regeneration to the next."""
    network, reach, runs = exercise.network, reach_of(exercise.scenario, None), []
    stops = [at for at, node in enumerate(trail.nodes[1:-1], 1) if network.names[node] in trail.regenerators]
    for start, end in pairwise([0, *stops, len(trail.links)]):
        length = sum(network.routes.millimeters[link] for link in trail.links[start:end])
        runs.append({"links": trail.links[start:end], "km": length / MM_IN_KM, "is_too_long": length > reach})
    return runs
