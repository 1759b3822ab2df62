"""What is missing from an answer, what is wrong with it, and what it costs."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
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
    slots: tuple[Slot, ...] = ()


@dataclass(frozen=True)
class Inspection:
    trails: list[Trail]
    faults: list[Fault]
    #: The trails that lack a route or a wavelength. In the task "fit", one that is not begun is left out instead.
    unfinished: list[Trail]
    loads: list[int]
    figures: Figures

    @property
    def flawed(self) -> set[Trail]:
        return {*self.unfinished, *(trail for fault in self.faults for trail in fault.trails)}


def inspect(exercise: Exercise, trails: list[Trail]) -> Inspection:
    network, colored = exercise.network, exercise.asks_wavelengths
    faults = [Fault(f"{_opening(each)} {each.flaw}.", (each,)) for each in trails if each.flaw]
    if exercise.locks_routes:
        faults += [
            Fault(f"{_opening(trail)} has left the route that it was given.", (trail,))
            for trail, given in zip(trails, exercise.start_routes, strict=True)
            if trail.route != given
        ]
    faults += _moved_pins(exercise, trails)
    faults += _common_failures(network, trails)
    faults += _past_reach(exercise, trails)
    loads = network.loads(trail.route for trail in trails for _ in range(exercise.widths[trail.lightpath]))
    figures = {"wavelengths": max(loads), "hops": sum(loads)}
    if colored:
        changes = [(trail, hop) for trail in trails for hop in _changes(trail)]
        faults += _clashes(exercise, trails, loads)
        faults += _forbidden_changes(exercise, changes)
        blocks = [block for trail in trails for _, block in _blocks(exercise, trail)]
        figures["wavelengths"] = max((block[-1] for block in blocks), default=0)
        figures["converters"] = len(changes)
    faults += _closed_slots(exercise, trails) if colored else _overloads(exercise, trails, loads)
    unfinished = [each for each in trails if not each.arrives or (colored and not all(each.wavelengths))]
    if exercise.task == "fit":
        figures["carried"] = len(trails) - len(unfinished)
        unfinished = [each for each in unfinished if each.route]
    elif exercise.task == "regenerate":
        figures = {"regenerators": sum(len(trail.regenerators) for trail in trails)}
    elif exercise.task == "pack":
        figures = {"slots": figures["wavelengths"]}
    return Inspection(trails, faults, unfinished, loads, figures)


def _opening(trail: Trail) -> str:
    return trail.title.capitalize()


def _blocks(exercise: Exercise, trail: Trail) -> list[tuple[int, range]]:
    """The fiber and the slots of each hop that has some."""
    hops = zip(exercise.network.fibers_of(trail.route), trail.wavelengths, strict=True)
    return [(fiber, range(low, low + exercise.widths[trail.lightpath])) for fiber, low in hops if low]


def _slot_name(exercise: Exercise, wavelength: int) -> str:
    return f"slot {wavelength}" if exercise.scenario.is_flexible else f"λ{wavelength}"


def _past_reach(exercise: Exercise, trails: list[Trail]) -> Iterator[Fault]:
    """In the checker's words, except where no regenerator could help."""
    network, too_long = exercise.network, exercise.reach.long_links()
    for trail in trails:
        nodes = [network.names[node] for node in trail.nodes]
        if (link := next((each for each in trail.links if each in too_long), None)) is not None:
            text = f"{_opening(trail)} uses {link_name(network, link)}, which alone is longer than the reach."
            yield Fault(text, (trail,), link)
        elif trail.arrives and (
            breach := exercise.reach.breach(nodes, trail.links, trail.regenerators, None)
        ):
            yield Fault(f"{_opening(trail)} {breach[1]}.", (trail,))


def _moved_pins(exercise: Exercise, trails: list[Trail]) -> Iterator[Fault]:
    for trail in trails:
        if (pin := exercise.pinned.get(trail.lightpath)) and (
            trail.links != pin.links or (any(pin.wavelengths) and trail.wavelengths != pin.wavelengths)
        ):
            yield Fault(f"{_opening(trail)} is in service, but has been moved.", (trail,))


def _closed_slots(exercise: Exercise, trails: list[Trail]) -> Iterator[Fault]:
    network, scenario = exercise.network, exercise.scenario
    for trail in trails:
        for fiber, block in _blocks(exercise, trail):
            link = fiber >> network.directed
            if (wavelength := block[-1]) > (channels := scenario.link_channels[link] or wavelength):
                cause = f"which has only {counted(channels, 'slot' if scenario.is_flexible else 'channel')}"
            elif wavelength := next((each for each in block if each in scenario.links[link].unavailable), 0):
                cause = "where it is unavailable"
            else:
                continue
            text = (
                f"{_opening(trail)} uses {_slot_name(exercise, wavelength)} on {fiber_name(network, fiber)}"
            )
            yield Fault(f"{text}, {cause}.", (trail,), link, slots=((fiber, wavelength),))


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


def _forbidden_changes(exercise: Exercise, changes: list[tuple[Trail, int]]) -> Iterator[Fault]:
    network = exercise.network
    for trail, hop in changes:
        if not network.converts[node := trail.nodes[hop]]:
            before, after = (_slot_name(exercise, each) for each in trail.wavelengths[hop - 1 : hop + 1])
            text = f"{_opening(trail)} changes from {before} to {after} at {network.names[node]}"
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


def _clashes(exercise: Exercise, trails: list[Trail], loads: list[int]) -> list[Fault]:
    """Also lowers `loads` where backups share a slot."""
    network = exercise.network
    holders: defaultdict[Slot, list[Trail]] = defaultdict(list)
    for trail in trails:
        for fiber, block in _blocks(exercise, trail):
            for wavelength in block:
                holders[fiber, wavelength].append(trail)
    working = {trail.lightpath: trail for trail in trails if not trail.is_backup}
    faults: dict[tuple[Trail, Trail, int], Fault] = {}
    for (fiber, wavelength), held in holders.items():
        for at, trail in enumerate(held[1:], 1):
            rivals = ((other, _conflict(exercise, working, other, trail)) for other in held[:at])
            if found := next(((other, why) for other, why in rivals if why), None):
                text = f"{_opening(found[0])} and {trail.title} both use {_slot_name(exercise, wavelength)}"
                text += f" on {fiber_name(network, fiber)}: {found[1]}."
                # Two blocks that overlap are one fault, however many slots they have in common.
                key = found[0], trail, fiber
                fault = faults.get(key) or Fault(text, key[:2], fiber >> network.directed)
                faults[key] = replace(fault, slots=(*fault.slots, (fiber, wavelength)))
            else:
                loads[fiber] -= 1
    return list(faults.values())


def _conflict(exercise: Exercise, working: dict[int, Trail], one: Trail, other: Trail) -> str:
    """Why two trails cannot hold one slot, or nothing if they can."""
    network = exercise.network
    if exercise.scenario.is_flexible:
        return "blocks may not overlap"
    if not all(each.is_backup and network.protection[each.lightpath] == "shared" for each in (one, other)):
        return "a fiber carries each wavelength only once"
    common = _in_common(network, working[one.lightpath], working[other.lightpath])
    return f"if {common[0]} fails, both need it at once" if common else ""
