"""The ejection search: a waiting piece takes its cheapest place, and those in its way wait in turn.

A piece is a path, or a part of one between converters or regenerators: it has one wavelength. A piece costs more to
eject each time it is placed, so the hard ones settle and the easy ones move around them.
"""

from collections import deque
from collections.abc import Callable, Iterable
from functools import cache, partial

from wavelane.core.failures import Risks
from wavelane.core.network import Layout, Network, Route
from wavelane.core.rules import risks_of
from wavelane.solvers.assignment.block_board import BlockBoard
from wavelane.solvers.assignment.board import Board, Option
from wavelane.solvers.assignment.effort import Effort
from wavelane.solvers.assignment.menu import Menu
from wavelane.solvers.assignment.shared_board import SharedBoard


class Ejection:
    #: A piece's first weight grows with its hops, because a short piece finds another place more easily.
    least_weight, weight_per_turn = 6, 24
    #: Each placing adds 1, and a part of this: little while many wait, so that length decides.
    haste = 300

    def __init__(self, network: Network, wavelength_count: int, effort: Effort) -> None:
        self.network, self.effort = network, effort
        board = BlockBoard if network.is_flexible else SharedBoard if network.shares else Board
        self.board = board(network, wavelength_count)
        self.mean_width = network.mean_width
        self.menu: Menu | None = None
        self.waiting: deque[int] = deque()
        #: The pieces of each path, in route order. A path whose wavelengths are pinned has none.
        self.paths: list[list[int]] = []
        # For each piece. Its wavelength is 0 while it waits, and its stake is its cost on the board.
        self.path_of: list[int] = []
        self.options: list[Option] = []
        self.wavelengths: list[int] = []
        self.weights: list[int] = []
        self.stakes: list[int] = []
        #: The sum over all the pieces.
        self.tolls = 0
        #: While this is kept, it learns where each piece was before it first moved.
        self.journal: dict[int, tuple[Option, int]] | None = None
        self._risks: dict[int, Risks] = {}
        self._risks_of = cache(partial(risks_of, network))
        self._shared_backup = {working: backup for backup, working in network.sharing.items()}

    def load(self, paths: Iterable[list[tuple[Route, int]]]) -> bool:
        """Each piece is a route and a wavelength, or 0 to let it wait. False if the effort ran out."""
        network, whole = (
            self.network,
            cache(self.menu.option if self.menu else lambda route, width, _: self.board.option(route, width)),
        )
        for path, pieces in enumerate(paths):
            if self.effort.over or (path % 100 == 0 and self.board.is_too_large):
                return False
            if (working := self.network.sharing.get(path)) is not None:
                self._risks[path] = self._risks_of(self.route_of(working))
            if path in self.network.held:
                self.add(
                    path, Option(self.network.pinned[path], (), (), 0)
                )  # Only to keep the numbers in step.
                self.paths.append([])
                continue
            width = network.width(path, sum([route for route, _ in pieces], ())) if network.is_flexible else 1
            if len(pieces) == 1:
                options = [whole(pieces[0][0], width, network.wanted[network.owners[path]].slots)]
            else:
                options = [self.board.option(route, width) for route, _ in pieces]
            self.paths.append([self.add(path, option) for option in options])
            for piece, (_, wavelength) in zip(self.paths[path], pieces, strict=True):
                if wavelength:
                    self.put(piece, wavelength)
                else:
                    self.waiting.append(piece)
            self.effort.spend(0, self.board.wavelength_count)
        return True

    def add(self, path: int, option: Option) -> int:
        self.path_of.append(path)
        self.options.append(option)
        self.wavelengths.append(0)
        self.weights.append(self.first_weight(option))
        self.stakes.append(0)
        self.tolls += option.toll
        return len(self.options) - 1

    def first_weight(self, option: Option) -> int:
        weight = self.least_weight + self.weight_per_turn * len(option.turns)
        return round(weight * option.width / self.mean_width)

    def risks(self, piece: int) -> Risks:
        return self._risks.get(self.path_of[piece], ())

    def put(self, piece: int, wavelength: int) -> None:
        # A piece on a dear route is cheaper to eject: it may come back on a better one.
        option = self.options[piece]
        stake = min(max(1, self.weights[piece] - option.toll), self.board.highest_stake)
        self.wavelengths[piece], self.stakes[piece] = wavelength, stake
        self.board.put(piece, option, wavelength, stake, self.risks(piece))

    def lift(self, piece: int) -> None:
        option, wavelength = self.options[piece], self.wavelengths[piece]
        if self.journal is not None:
            self.journal.setdefault(piece, (option, wavelength))
        self.board.remove(piece, option, wavelength, self.stakes[piece], self.risks(piece))
        self.wavelengths[piece] = 0

    def eject(self, piece: int) -> None:
        if self.wavelengths[piece]:
            self.lift(piece)
            self.waiting.append(piece)

    def withdraw(self, piece: int) -> None:
        """It is then neither placed nor waiting."""
        if self.wavelengths[piece]:
            self.lift(piece)
        else:
            self.waiting.remove(piece)

    def reroute(self, piece: int, option: Option) -> None:
        """For a whole path that is off the board. Its shared backup gets other risks, and so must move too."""
        current, self.options[piece] = self.options[piece], option
        if self.menu and option.route != current.route:
            self.tolls += option.toll - current.toll
            self.menu.chosen(current, option)
            if (backup := self._shared_backup.get(self.path_of[piece])) is not None:
                for each in self.paths[backup]:
                    self.eject(each)
                self._risks[backup] = self._risks_of(option.route)

    def cheapest(self, piece: int) -> tuple[Option, int, int]:
        menu, current, path, risks = self.menu, self.options[piece], self.path_of[piece], self.risks(piece)
        if not menu or len(self.paths[path]) > 1 or path in self.network.pinned:
            return self._cheapest_of([current], risks)
        return self._cheapest_of(menu.options(path, current, self.route_of, risks), risks, menu.allowed)

    def place(self, piece: int, option: Option, wavelength: int) -> None:
        """The piece waits on if the wavelength is shut, as it is when all are."""
        if option is not self.options[piece]:
            self.reroute(piece, option)
        if self.board.shut(option.fibers, self.risks(piece), option.width) >> wavelength - 1 & 1:
            return self.waiting.append(piece)
        rival = self.board.rivals(wavelength, self.risks(piece), option.width)
        for fiber in option.fibers:
            while (holder := rival(fiber)) is not None:
                self.eject(holder)
        self.weights[piece] += 1 + self.haste // (1 + len(self.waiting))
        self.put(piece, wavelength)

    def move_next(self) -> None:
        piece = self.waiting.popleft()
        option, wavelength, cost = self.cheapest(piece)
        if not (self.network.protected and self._moves_as_pair(piece, option, cost)):
            self.place(piece, option, wavelength)

    def fade(self) -> None:
        """Halves what each piece has gained. In a long search, gains would else drown the lengths and the tolls."""
        self.effort.spend(10 * (len(self.options) - len(self.network.held)))
        for piece, wavelength in enumerate(self.wavelengths):
            self.weights[piece] = (self.weights[piece] + self.first_weight(self.options[piece])) // 2
            if wavelength:
                self.lift(piece)
                self.put(piece, wavelength)

    def route_of(self, path: int) -> Route:
        return sum([self.options[piece].route for piece in self.paths[path]], ()) or self.network.pinned[path]

    def layout(self) -> Layout:
        """The hops of a waiting piece have wavelength 0."""
        self.effort.spend(2 * self.network.free_paths)
        held = [
            tuple([self.wavelengths[piece] for piece in pieces for _ in self.options[piece].route])
            or self.network.held[path]
            for path, pieces in enumerate(self.paths)
        ]
        return Layout(list(map(self.route_of, range(len(held)))), held)

    def _cheapest_of(
        self, options: list[Option], risks: Risks, allowed: Callable[[Option], bool] | None = None
    ) -> tuple[Option, int, int]:
        count = self.board.wavelength_count
        self.effort.spend((len(options) + 2 * len(risks)) * len(options[0].route), count)
        first = int(self.effort.run.random.random() * count)
        return self.board.cheapest(options, first, risks, allowed)

    def _moves_as_pair(self, piece: int, alone: Option, cost: float) -> bool:
        """Gives the piece and its partner new routes at once, if that is cheaper than its best move `alone`."""
        menu, path = self.menu, self.path_of[piece]
        if not menu or path not in menu.partners:
            return False
        pieces = [*self.paths[path], *self.paths[menu.partners[path]]]
        if len(pieces) > 2 or menu.rules[path].pinned or menu.rules[path].diverse:
            return False
        partner, held = self.options[pieces[1]], self.wavelengths[pieces[1]]
        cost, pair = menu.other_pair(path, alone, partner, cost)
        if not pair:
            return False
        self.withdraw(pieces[1])
        places = [
            self._cheapest_of([option], self._risks_of(other.route) if self.risks(each) else ())
            for each, option, other in zip(pieces, pair, pair[::-1], strict=True)
        ]
        if places[0][2] + places[1][2] >= cost + partner.toll:
            if held:
                self.put(pieces[1], held)
            else:
                self.waiting.append(pieces[1])
            return False
        for each, option in zip(pieces, pair, strict=True):
            self.reroute(each, option)
        for each, (option, wavelength, _) in zip(pieces, places, strict=True):
            self.place(each, option, wavelength)
        return True
