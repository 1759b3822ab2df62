"""The menu for assignment: other routes of the same length, where they leave the peak load as it is."""

from wavelane.core.failures import Risks
from wavelane.core.network import Route
from wavelane.core.rules import Rules, without
from wavelane.solvers.assignment.board import Option
from wavelane.solvers.assignment.ejection import Ejection
from wavelane.solvers.assignment.menu import Menu


def offer_equal_routes(search: Ejection, routes: list[Route], peak: int) -> None:
    # A pair has few other routes of its length, and looking for them wastes effort.
    if not search.network.protected:
        search.menu = EqualRoutes(search, routes, peak)


class EqualRoutes(Menu):
    most_options, finds_at_first, visits_per_find = 12, 12, 4

    def __init__(self, search: Ejection, routes: list[Route], peak: int) -> None:
        super().__init__(search.board, search.effort, search.network.lengths)
        #: Waiting lightpaths count too, so that converters can always finish the job.
        self._loads = self.network.loads(routes)
        self._rooms = self.network.capacity.rooms(peak)
        self._current = Option((), (), (), 0)

    def kind(self, rules: Rules, current: Option) -> object:
        self._current = current
        return rules, self.network.length(current.route)

    def allowed(self, option: Option) -> bool:
        loads, rooms, current = self._loads, self._rooms, self._current
        return option is current or all(
            loads[fiber] + option.width <= rooms[fiber]
            or (fiber in current.fibers and option.width <= current.width)
            for fiber in option.fibers
        )

    def chosen(self, current: Option, option: Option) -> None:
        for fiber in current.fibers:
            self._loads[fiber] -= current.width
        for fiber in option.fibers:
            self._loads[fiber] += option.width

    def find(self, rules: Rules, current: Option, barred: set[int], risks: Risks) -> Route:
        """A random walk that keeps the target within reach. Empty if it ends at another length."""
        network, random, loads, rooms = self.network, self.effort.run.random.random, self._loads, self._rooms
        source, target, length = rules.source, rules.target, network.length(current.route)
        distances, lengths = self.distances_to(target), without(self.prices, barred)
        node, visited, arcs = source, {source}, []
        while node != target:
            steps = [
                (neighbor, arc, fiber)
                for neighbor, arc, fiber in network.out[node]
                if lengths[fiber] + distances[neighbor] <= length
                and neighbor not in visited
                and (loads[fiber] + current.width <= rooms[fiber] or fiber in current.fibers)
            ]
            if not steps:
                break
            node, arc, fiber = steps[int(random() * len(steps))]
            visited.add(node)
            arcs.append(arc)
            length -= network.lengths[fiber]
        self.effort.spend(4 * len(arcs))
        return tuple(arcs) if node == target and length == 0 else ()
