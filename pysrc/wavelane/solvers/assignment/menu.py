"""Where the ejection search may move a whole path: routes that were useful of late, and now and then a new one."""

from collections import Counter
from collections.abc import Callable

from wavelane.core.failures import Risks
from wavelane.core.network import Route
from wavelane.core.paths import cheapest_tree
from wavelane.core.rules import Rules, mates_of, rules_of
from wavelane.solvers.assignment.board import Board, Option
from wavelane.solvers.assignment.effort import Effort


class Menu:
    """Paths of one kind share a list. A subclass says what a kind is, and how to find a route."""

    most_options: int
    #: Once a list has been visited `finds_at_first` times, only every so many visits look for a route.
    finds_at_first: int
    visits_per_find: int

    def __init__(self, board: Board, effort: Effort, prices: list[int]) -> None:
        self.board, self.network, self.effort, self.prices = board, board.network, effort, prices
        self._backward = [prices[fiber ^ self.network.directed] for fiber in range(len(prices))]
        self._distances: dict[int, list[float]] = {}
        self.rules = rules_of(self.network)
        self.mates = mates_of(self.rules)
        self.partners: dict[int, int] = {}
        for backup, working in enumerate(self.network.protected, len(self.rules)):
            self.rules.append(self.rules[working])
            self.partners |= {working: backup, backup: working}
        self._lists: dict[object, list[Option]] = {}
        self._visits: Counter[object] = Counter()

    def options(
        self, path: int, current: Option, route_of: Callable[[int], Route], risks: Risks
    ) -> list[Option]:
        """What the path's rules allow, with the other path of its pair and its diverse group where they are now."""
        partner = route_of(self.partners[path]) if path in self.partners else ()
        rules = self.rules[path].beside(partner) if partner else self.rules[path]
        mates = list(map(route_of, self.mates.get(path, ())))
        barred = rules.barred(partner, mates) if partner or mates else set()
        kind = self.kind(rules, current)
        options = self._lists.setdefault(kind, [])
        if current in options:
            options.remove(current)
        options.insert(0, current)
        visits = self._visits[kind] = self._visits[kind] + 1
        if visits <= self.finds_at_first or visits % self.visits_per_find == 0:
            found = self.find(rules, current, barred, risks)
            if found and all(found != option.route for option in options) and rules.allows(found):
                options.insert(1, self.option(found, rules.width(found), rules.slots))
        del options[self.most_options :]
        return self.narrowed(options, rules, barred)

    def narrowed(self, options: list[Option], rules: Rules, barred: set[int]) -> list[Option]:
        return [option for option in options if barred.isdisjoint(option.fibers)] if barred else options

    def distances_to(self, target: int) -> list[float]:
        if target not in self._distances:
            self._distances[target] = cheapest_tree(self.network, target, self._backward)[0]
            self.effort.spend(len(self.network.tail))
        return self._distances[target]

    def option(self, route: Route, width: int, least_width: int) -> Option:
        return self.board.option(route, width)

    def kind(self, rules: Rules, current: Option) -> object:
        return rules

    def find(self, rules: Rules, current: Option, barred: set[int], risks: Risks) -> Route:
        raise NotImplementedError

    def other_pair(
        self, path: int, alone: Option, partner: Option, cost: float
    ) -> tuple[float, list[Option]]:
        """What the move `alone` really costs; and now and then, new routes for the path and its partner."""
        return cost, []

    def allowed(self, option: Option) -> bool:
        """A dear test, so it is made only of an option that would win."""
        return True

    def chosen(self, current: Option, option: Option) -> None:
        """Told of each move."""
