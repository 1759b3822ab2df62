"""Pins: which ones an edit has broken, what they cost, and drawing one by clicks."""

import re

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.classroom.exercises.answer import Answer
from wavelane.classroom.exercises.editing import TrailEditor
from wavelane.classroom.exercises.entries import Entry
from wavelane.classroom.exercises.exercise import Exercise
from wavelane.classroom.exercises.trails import trails_of
from wavelane.core.run import Run
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.model.choices import stated_choices
from wavelane.model.merit import cost_in_words
from wavelane.model.modes import millionths, width_of
from wavelane.model.pins import Pinning, pin_from_dict
from wavelane.model.scenario import Demand, Link, Pin, Scenario
from wavelane.planning.options import Options
from wavelane.planning.solving import make_plan

#: A name in quotes is matched too, so that it stays as it is.
_REFERENCE = re.compile(r"""'[^']*'|"[^"]*"|(pinned|demands)\[(\d+)\](\.backup)?|link \d+ \(""")
#: In the engine's messages, the place in the JSON is the subject of these verbs.
_SUBJECTS = {"change": "its wavelengths ", "is": "it ", "has": "it ", "breaks": "it ", "runs": "it "}


def without_pins(document: Json) -> Scenario:
    """The page keeps a pin that an edit has broken, so what needs no pins must not read them."""
    return scenario_from_dict({**document, "pinned": []})


def broken_pins(request: Json, refusal: str = "") -> list[Json]:
    """`refusal` is the solver's, which may name a pin that is sound by itself but finds no room."""
    scenario, pins = without_pins(request["scenario"]), _pins(request["scenario"])
    faults = Pinning(scenario, pins, stated_choices(request["options"])).faults
    # What a pin only comes upon, such as a link with no length, is not its fault.
    faults = {at: fault for at, fault in faults.items() if not fault.startswith("links[")}
    if not faults and (crowded := re.match(r"pinned\[(\d+)\]", refusal)):
        faults = {int(crowded[1]): refusal}
    return [{"position": at, "cause": _in_words(faults[at], pins)} for at in sorted(faults)]


def _pins(document: Json) -> list[Pin]:
    return [pin_from_dict(each, f"pinned[{at}]", []) for at, each in enumerate(document.get("pinned", ()))]


def _in_words(fault: str, pins: list[Pin]) -> str:
    """The engine points into the JSON, which the page's user has never seen."""

    def named(found: re.Match[str]) -> str:
        if found[1] == "pinned":
            pin = pins[int(found[2])]
            return f"the pinned {'backup' if found[3] else 'lightpath'} from {pin.source} to {pin.target}"
        return "its demand" if found[1] else "the link (" if found[0].startswith("link") else found[0]

    place, _, cause = fault.partition(": ")
    cause = _REFERENCE.sub(named, cause)
    if place.endswith(".slots"):
        return f"its width {cause}"
    subject = "wavelength " if cause[:1].isdigit() else _SUBJECTS.get(cause.partition(" ")[0], "")
    return f"{'on its backup, ' if '.backup' in place else ''}{subject}{cause}"


def _pin_cost(request: Json, emit: Emit) -> Json:
    """Figures are a plan's summary, always with what it carries. The page sends those `afresh` if it has them."""
    scenario, kept, afresh = without_pins(request["scenario"]), request["figures"], request.get("afresh")
    if not afresh:
        plan = make_plan(scenario, Options.from_dict(request["options"]), Run())
        afresh = plan.to_dict()["summary"] | {"carried": sum(not each.mode for each in plan.lightpaths)}
        if scenario.volumes:
            afresh.setdefault(
                "carried_gbps", scenario.total_gbps - sum(each.gbps or 0 for each in plan.unrouted)
            )
    names = ("carried", "carried_gbps", "cost", "wavelengths", request["options"]["objective"], "converters")
    words = {"wavelengths": "slots"} if scenario.is_flexible else {}
    costs = {
        words.get(name, name): round(kept[name] - afresh[name], 6) * (-1 if "carried" in name else 1)
        for name in names
        if name in kept
    }
    return {"afresh": afresh, "cost": cost_in_words(costs) or "nothing"}


def _draw_route(request: Json, emit: Emit) -> Json:
    """One click on the last pin of the scenario, or none to try it in another mode.

    It is an exercise with one lightpath, so the clicks are the same.
    """
    document, click = request["scenario"], request["click"]
    scenario, (*others, pin) = without_pins(document), document["pinned"]
    links = tuple(Link(link.source, link.target) for link in scenario.links)
    alone = Scenario(scenario.nodes, links, (Demand(pin["source"], pin["target"]),))
    exercise = Exercise(id="", title="A pin", task="route", scenario=alone)
    answer = Answer(exercise_id="", lightpaths=(Entry.along(tuple(pin["links"])),))
    if click:
        editor = TrailEditor(exercise, answer, 0)
        answer = editor.click_node(click["node"]) if "node" in click else editor.click_link(click["link"])
    if mode := scenario.mode_named(pin.get("mode")):
        pin = {**pin, "slots": width_of(scenario, mode, millionths(request["gbps"]))}
    [trail] = trails_of(exercise.network, answer.lightpaths, ())
    drawn = {**document, "pinned": [*others, {**pin, "links": list(trail.links)}]}
    broken = broken_pins({**request, "scenario": drawn}) if trail.arrives else []
    return {key: pin[key] for key in ("mode", "slots") if key in pin} | {
        "links": trail.links,
        "nodes": [scenario.nodes[node].name for node in trail.nodes],
        "arrives": trail.arrives,
        "fault": broken[-1]["cause"] if broken else None,
    }


OPERATIONS: Operations = {"pin_cost": _pin_cost, "draw_route": _draw_route}
