"""What a click does to an answer. One that makes no sense raises an `InputError` that says what would."""

from collections.abc import Container
from dataclasses import replace

from wavelane.classroom.exercises.answer import Answer
from wavelane.classroom.exercises.entries import Entry
from wavelane.classroom.exercises.exercise import Exercise
from wavelane.classroom.exercises.trails import fiber_name, trails_of
from wavelane.model.errors import InputError
from wavelane.model.wording import listed


def toggle_side(answer: Answer, name: str) -> Answer:
    others = tuple(each for each in answer.side if each != name)
    return replace(answer, side=others if name in answer.side else (*others, name))


class TrailEditor:
    """Each method returns the changed answer."""

    def __init__(self, exercise: Exercise, answer: Answer, position: int) -> None:
        self._network, self._answer = exercise.network, answer
        self._trails = trails_of(exercise.network, exercise.given, answer.lightpaths)
        self._trail = self._trails[position]
        self._pin = exercise.pinned.get(self._trail.lightpath)
        self._is_locked = bool(self._pin) or not exercise.asks_routes
        self._regenerates = exercise.reach.regenerates if exercise.task == "regenerate" else {}

    def click_node(self, name: str) -> Answer:
        """Back to a node on the route, or on to a neighbor over the emptiest link.

        Where regenerators are asked for, a node inside a whole route gets one, or loses it.
        """
        network, trail, node = self._network, self._trail, self._network.index[name]
        if self._regenerates and trail.arrives and node in trail.nodes[1:]:
            return self._toggled(name)
        if node in trail.nodes:
            return self._rerouted(trail.nodes.index(node))
        loads = network.loads(each.route for each in self._trails)
        ways = [(loads[fiber], arc) for other, arc, fiber in network.out[trail.nodes[-1]] if other == node]
        if trail.arrives or not ways:
            raise self._refusal()
        return self._rerouted(len(trail.route), min(ways)[1] >> 1)

    def click_link(self, link: int) -> Answer:
        """Also swaps a hop for a link parallel to it."""
        trail, ends = self._trail, {self._network.tail[2 * link], self._network.head[2 * link]}
        for hop, held in enumerate(trail.links):
            if held == link:
                return self._rerouted(hop)
            if ends == set(trail.nodes[hop : hop + 2]) and not self._is_locked:
                return self._with(
                    replace(trail.entry, links=(*trail.links[:hop], link, *trail.links[hop + 1 :]))
                )
        if trail.arrives or ends & set(trail.nodes) != {trail.nodes[-1]}:
            raise self._refusal()
        return self._rerouted(len(trail.route), link)

    def assign(self, wavelength: int, fiber: int | None = None) -> Answer:
        """To the hop on `fiber`, or to all hops."""
        trail, fibers = self._trail, self._network.fibers_of(self._trail.route)
        if self._pin and any(self._pin.wavelengths):
            raise self._refusal()
        if not fibers:
            raise InputError(f"Route {trail.title} on the map first.")
        if fiber is not None and fiber not in fibers:
            raise InputError(f"{trail.title.capitalize()} does not use {fiber_name(self._network, fiber)}.")
        hops = zip(fibers, trail.wavelengths, strict=True)
        return self._with(
            Entry(trail.links, tuple(wavelength if fiber in (None, at) else old for at, old in hops))
        )

    def clear(self) -> Answer:
        return self._with(self._pin or Entry.along(self._trail.links if self._is_locked else ()))

    def _rerouted(self, kept: int, *added: int) -> Answer:
        if self._is_locked:
            raise self._refusal()
        trail = self._trail
        links, wavelengths = (*trail.links[:kept], *added), (*trail.wavelengths[:kept], *[0] * len(added))
        return self._with(Entry(links, wavelengths, regenerators=self._inner(trail.regenerators, len(links))))

    def _toggled(self, name: str) -> Answer:
        trail = self._trail
        if self._network.index[name] == trail.target:
            raise InputError(f"{trail.title.capitalize()} ends at {name}, and needs no regenerator there.")
        if not self._regenerates[name] and name not in trail.regenerators:
            raise InputError(f"{name} cannot regenerate. Choose another node, or another route.")
        return self._with(replace(trail.entry, regenerators=self._inner({name} ^ {*trail.regenerators}, -1)))

    def _inner(self, names: Container[str], end: int) -> tuple[str, ...]:
        """Those of the names that the route passes before its node at `end`, in its order."""
        passed = [self._network.names[node] for node in self._trail.nodes[1:end]]
        return tuple(name for name in passed if name in names)

    def _refusal(self) -> InputError:
        network, trail = self._network, self._trail
        if self._pin:
            return InputError(f"{trail.title.capitalize()} is in service, and must stay. Choose another.")
        if self._is_locked:
            return InputError("The routes are given. Work in the grid.")
        if trail.arrives:
            part = "link" if self._regenerates else "node"
            return InputError(f"This route is whole. Click a {part} on it to redraw it from there.")
        onward = dict.fromkeys(
            other for other, _, _ in network.out[trail.nodes[-1]] if other not in trail.nodes
        )
        here = network.names[trail.nodes[-1]]
        if not onward:
            return InputError(f"{here} is a dead end. Click an earlier node of the route to go back.")
        return InputError(
            f"The route is at {here}, which leads to {listed([network.names[at] for at in onward])}."
        )

    def _with(self, changed: Entry) -> Answer:
        entries: list[Entry] = []
        for trail in self._trails:
            entry = changed if trail is self._trail else trail.entry
            entries.append(replace(entries.pop(), backup=entry) if trail.is_backup else entry)
        return replace(self._answer, lightpaths=tuple(entries))
