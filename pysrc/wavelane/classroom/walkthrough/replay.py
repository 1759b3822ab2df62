"""Min-Hops, run once the fast way and then wound to any move to trace it."""

from contextlib import suppress
from typing import NamedTuple

from wavelane.classroom.walkthrough.frames import Figures
from wavelane.core.network import Network, Route
from wavelane.core.run import Run
from wavelane.model.trace import Detour
from wavelane.solvers.routing.min_hops import MinHops
from wavelane.solvers.routing.shortest import min_hop_routes


class Reroute(NamedTuple):
    lightpath: int
    old: Route
    new: Route


class _EnoughError(Exception):
    """Ends a trace early."""


class Replay(MinHops):
    def __init__(self, network: Network, run: Run) -> None:
        network.scenario.check_honored(("risks",), "the paper's method")
        super().__init__(network, min_hop_routes(network))
        self.moves: list[Reroute] = []
        hops = sum(self.loads)
        #: At the start, and after each move.
        self.figures: list[Figures] = [{"wavelengths": max(self.loads, default=0), "hops": hops}]
        while move := self.next_move():
            lightpath, route = move
            self.moves.append(Reroute(lightpath, self.routes[lightpath], route))
            hops += len(route) - len(self.routes[lightpath])
            self.apply(lightpath, route)
            self.figures.append({"wavelengths": max(self.loads), "hops": hops})
            run.progress(f"{len(self.moves):,} moves so far")
        self.final_routes = list(self.routes)
        self._made = len(self.moves)

    def wind_to(self, moves_made: int) -> None:
        for move in self.moves[self._made : moves_made]:
            self.apply(move.lightpath, move.new)
        for move in reversed(self.moves[moves_made : self._made]):
            self.apply(move.lightpath, move.old)
        self._made = moves_made

    def first_tests(self, most: int) -> tuple[list[Detour], bool]:
        """The detours tested from here until one is taken or none is left, and whether those are all."""
        tests: list[Detour] = []

        def report(detour: Detour) -> None:
            if len(tests) == most:
                raise _EnoughError
            tests.append(detour)

        with suppress(_EnoughError):
            self.traced_move(report)
            return tests, True
        return tests, False

    def taken_detour(self) -> Detour:
        """The next move as the trace would report it, without testing the other lightpaths first."""
        lightpath = self.moves[self._made].lightpath
        route = self.routes[lightpath]
        hop_on = {fiber: x for x, fiber in enumerate(self.network.fibers_of(route))}
        tests = (
            self._judge(lightpath, hop_on[fiber], candidate)
            for fiber in self._links()
            if fiber in hop_on
            for candidate in self.detours.around(route, hop_on[fiber])
        )
        return next(detour for detour in tests if detour.outcome == "taken")

    def fiber_of(self, detour: Detour) -> int:
        return self.network.fibers_of(self.routes[detour.lightpath])[len(detour.set_a) - 1]

    def is_first_link(self, detour: Detour) -> bool:
        return self.fiber_of(detour) == self._links()[0]

    def is_first_lightpath(self, detour: Detour) -> bool:
        fiber = self.fiber_of(detour)
        _, first = min(map(self._priority, self._untested[fiber] | self._stuck[fiber]))
        return first == detour.lightpath
