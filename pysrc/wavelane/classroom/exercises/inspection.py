"""What is missing from an answer, what is wrong with it, and what it costs."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from wavelane.classroom.exercises.exercise import Exercise, Figures
from wavelane.classroom.exercises.trails import Trail, fiber_name, link_name
from wavelane.core.capacity import Capacity
from wavelane.core.network import Network
from wavelane.model.wording import counted

#: A fiber and a wavelength.
Slot = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Fault:
    text: str
    trails: tuple[Trail, ...]
    link: int | None = None
    node: int | None = None
    slot: Slot | None = None


@dataclass(frozen=True)
class Inspection:
    trails: list[Trail]
    faults: list[Fault]
    #: The trails that lack a route or a wavelength. In the task "fit", one that is not begun is left out instead.
    unfinished: list[Trail]
    loads: list[int]
    figures: Figures


def inspect(exercise: Exercise, trails: list[Trail]) -> Inspection:
    network, colored = exercise.network, exercise.asks_wavelengths
    faults = [Fault(f"{_opening(each)} {each.flaw}.", (each,)) for each in trails if each.flaw]
    if exercise.task == "assign":
        faults += [
            Fault(f"{_opening(trail)} has left the route that it was given.", (trail,))
            for trail, given in zip(trails, exercise.start_routes, strict=True)
            if trail.route != given
        ]
    faults += _moved_pins(exercise, trails)
    faults += _common_failures(network, trails)
    loads = network.loads(trail.route for trail in trails)
    figures = {"wavelengths": max(loads), "hops": sum(loads)}
    if colored:
        changes = [(trail, hop) for trail in trails for hop in _changes(trail)]
        faults += _clashes(network, trails, loads)
        faults += _forbidden_changes(network, changes)
        figures["wavelengths"] = max(max(trail.wavelengths, default=0) for trail in trails)
        figures["converters"] = len(changes)
    faults += _closed_slots(exercise, trails) if colored else _overloads(exercise, trails, loads)
    unfinished = [each for each in trails if not each.arrives or (colored and not all(each.wavelengths))]
    if exercise.task == "fit":
        figures["carried"] = len(trails) - len(unfinished)
        unfinished = [each for each in unfinished if each.route]
    return Inspection(trails, faults, unfinished, loads, figures)


def _opening(trail: Trail) -> str:
    return trail.title.capitalize()


def _moved_pins(exercise: Exercise, trails: list[Trail]) -> Iterator[Fault]:
    for trail in trails:
        if (pin := exercise.pinned.get(trail.lightpath)) and (
            trail.links != pin.links or (any(pin.wavelengths) and trail.wavelengths != pin.wavelengths)
        ):
            yield Fault(f"{_opening(trail)} is in service, but has been moved.", (trail,))


def _closed_slots(exercise: Exercise, trails: list[Trail]) -> Iterator[Fault]:
    network, scenario = exercise.network, exercise.scenario
    for trail in trails:
        for fiber, link, wavelength in zip(
            network.fibers_of(trail.route), trail.links, trail.wavelengths, strict=True
        ):
            if wavelength > (channels := scenario.link_channels[link] or wavelength):
                cause = f"which has only {counted(channels, 'channel')}"
            elif wavelength in scenario.links[link].unavailable:
                cause = "where it is unavailable"
            else:
                continue
            text = f"{_opening(trail)} uses λ{wavelength} on {fiber_name(network, fiber)}, {cause}."
            yield Fault(text, (trail,), link, slot=(fiber, wavelength))


def _overloads(exercise: Exercise, trails: list[Trail], loads: list[int]) -> Iterator[Fault]:
    network = exercise.network
    for fiber, (load, room) in enumerate(zip(loads, Capacity(exercise.scenario).rooms(), strict=True)):
        if load > room:
            users = tuple(trail for trail in trails if fiber in network.fibers_of(trail.route))
            text = f"{fiber_name(network, fiber)} has load {load:,}, but room for {room:,}."
            yield Fault(text, users, fiber >> network.directed)


def _changes(trail: Trail) -> list[int]:
    """The hops whose wavelength differs from the one before."""
    pairs = enumerate(pairwise(trail.wavelengths), 1)
    return [hop for hop, (before, after) in pairs if before and after and before != after]


def _forbidden_changes(network: Network, changes: list[tuple[Trail, int]]) -> Iterator[Fault]:
    for trail, hop in changes:
        if not network.converts[node := trail.nodes[hop]]:
            before, after = trail.wavelengths[hop - 1 : hop + 1]
            text = f"{_opening(trail)} changes from λ{before} to λ{after} at {network.names[node]}"
            yield Fault(f"{text}, which cannot convert.", (trail,), node=node)


def _common_failures(network: Network, trails: list[Trail]) -> Iterator[Fault]:
    for working, backup in pairwise(trails):
        if backup.is_backup and (common := _in_common(network, working, backup)):
            name, link, node = common
            text = (
                f"{_opening(working)} and its backup both use {name}, so one failure there takes down both."
            )
            yield Fault(text, (working, backup), link, node)


def _in_common(network: Network, one: Trail, other: Trail) -> tuple[str, int | None, int | None] | None:
    """A single failure that would hit both: its name, and the link or the node."""
    for link in one.links:
        if link in other.links:
            return f"link {link_name(network, link)}", link, None
    for node in one.nodes[1:] if network.disjoint == "node" else ():
        if node in other.nodes[1:] and node not in (one.target, other.target):
            return f"node {network.names[node]}", None, node
    return None


def _clashes(network: Network, trails: list[Trail], loads: list[int]) -> list[Fault]:
    """Also lowers `loads` where backups share a slot."""
    holders: defaultdict[Slot, list[Trail]] = defaultdict(list)
    for trail in trails:
        for fiber, wavelength in zip(network.fibers_of(trail.route), trail.wavelengths, strict=True):
            if wavelength:
                holders[fiber, wavelength].append(trail)
    working = {trail.lightpath: trail for trail in trails if not trail.is_backup}
    faults = []
    for (fiber, wavelength), held in holders.items():
        for at, trail in enumerate(held[1:], 1):
            rivals = ((other, _conflict(network, working, other, trail)) for other in held[:at])
            if found := next(((other, why) for other, why in rivals if why), None):
                text = f"{_opening(found[0])} and {trail.title} both use λ{wavelength}"
                text += f" on {fiber_name(network, fiber)}: {found[1]}."
                link = fiber >> network.directed
                faults.append(Fault(text, (found[0], trail), link, slot=(fiber, wavelength)))
            else:
                loads[fiber] -= 1
    return faults


def _conflict(network: Network, working: dict[int, Trail], one: Trail, other: Trail) -> str:
    """Why two trails cannot hold one slot, or nothing if they can."""
    if not all(each.is_backup and network.protection[each.lightpath] == "shared" for each in (one, other)):
        return "a fiber carries each wavelength only once"
    common = _in_common(network, working[one.lightpath], working[other.lightpath])
    return f"if {common[0]} fails, both need it at once" if common else ""
