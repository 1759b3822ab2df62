"""Routes for shared protection: fewest slots on the fullest fiber, then least length.

A slot is freed only when all its holders leave, so each move reroutes one slot's holders together. Fibers
over the cap grow dearer until the overload is gone, as in `search/negotiation.py`.
"""

from functools import cache
from math import inf

from wavelane.core.network import Layout, Network, Route
from wavelane.core.rules import rules_of
from wavelane.core.run import MOST, Run
from wavelane.model import limits
from wavelane.model.merit import Merit
from wavelane.solvers.protection.slots import Slots

# In units of the mean fiber length.
_NEW_SLOT = 0.1
_CROWDING = 0.5
_HISTORY_STEP = 0.05
# Effort, in reroutings.
_PER_CAP, _PER_OVERLOAD = 1_500, 20
_POLISH_PASSES = 3
_PATIENCE_PER_LIGHTPATH, _MOST_PATIENCE = 40, 3_000
_TIMES_GIVEN_TIME = 50
_WORK_ALWAYS_DONE = 100_000  # working hops times backup hops
_MOST_WORK = 6_000_000  # reroutings times fibers, when there is no time limit
_LAST_NEW_ROUND = 0.5  # of that work


def share_backups(network: Network, routes: list[Route], run: Run, *, reroute: bool) -> Layout:
    """Returns a layout that would do if every node converted. It has no wavelengths if time ran out at once."""
    backups = dict(zip(network.protected, routes[len(network.requests) :], strict=True))
    limits.check_sharing(
        sum([len(routes[backup]) * len(routes[at]) for backup, at in network.sharing.items()])
    )
    slots, work = Slots(network), 0
    for request in sorted(range(len(network.requests)), key=lambda request: -len(routes[request])):
        slots.place(request, routes[request], backups.get(request, ()))
        work += len(routes[request]) * (1 + len(backups.get(request, ())))
        if work > _WORK_ALWAYS_DONE and run.must_stop():
            return Layout(routes, [])
    if reroute:
        _SharedSearch(slots, run).search()
    return slots.layout()


class _SharedSearch:
    def __init__(self, slots: Slots, run: Run) -> None:
        network = slots.network
        self.network, self.slots, self.run, self._rules = network, slots, run, rules_of(network)
        self._unit = sum(network.lengths) / network.fiber_count
        self._history = [0.0] * network.fiber_count
        self._done = 0
        self._shortest = cache(lambda rules: rules.cheapest(network.lengths))
        self._best, self._merit = dict(self.slots.placed), self._standing()
        self._report()

    def search(self) -> None:
        """Leaves the best placement in `slots`."""
        floor, fruitless, gained = self.run.wavelength_floor, 0, 0
        patience = min(_PATIENCE_PER_LIGHTPATH * len(self._rules), _MOST_PATIENCE)
        patience *= _TIMES_GIVEN_TIME if self.run.timed else 1
        while self._done - gained < patience and not self._is_over(_LAST_NEW_ROUND):
            before = self._merit
            step = max(1, (self._merit.wavelengths - floor) // 4) if fruitless < 2 or self.run.timed else 0
            while step and self._merit.wavelengths > floor and not self._is_over(MOST):
                if not self._negotiate(max(floor, self._merit.wavelengths - step)):
                    step //= 2
                self._keep_best()
            self._polish()
            self._keep_best()
            if self.run.is_proven(self._merit):
                break
            self._shorten_regardless()
            if self._negotiate(self._merit.wavelengths):
                self._polish()
            self._keep_best()
            fruitless += 1
            if self._merit.provable < before.provable:
                fruitless, gained = 0, self._done

    def _standing(self) -> Merit:
        return self.slots.cost._replace(wavelengths=self.slots.peak).within(self.run.wavelength_budget)

    def _keep_best(self) -> None:
        """A tie is kept too, so that the search drifts."""
        self._done += 1 + len(self._rules) // 100
        if (standing := self._standing()).provable <= self._merit.provable:
            if standing.provable < self._merit.provable:
                self._report()
            self._best, self._merit = dict(self.slots.placed), standing
        else:
            self.slots.reset_to(self._best)

    def _report(self) -> None:
        if self.run.on_better and all(self.network.converts):
            self.run.better(*self.slots.layout())

    def _is_over(self, share: float = 1) -> bool:
        self.run.progress(
            f"Sharing backups: {self._merit.wavelengths:,} wavelengths (bound {self.run.wavelength_floor:,})"
        )
        spent = not self.run.timed and self._done * self.network.fiber_count > share * _MOST_WORK
        return spent or self.run.must_stop()

    def _negotiate(self, cap: int) -> bool:
        holders, random = self.slots.holders, self.run.random
        limit = self._done + _PER_CAP + _PER_OVERLOAD * sum([max(0, len(slots) - cap) for slots in holders])
        self._history = [price / 2 for price in self._history]
        while overloaded := [fiber for fiber, slots in enumerate(holders) if len(slots) > cap]:
            if self._done > limit or self._is_over():
                return False
            fiber = random.choice(overloaded)
            self._reroute(
                min(random.choices(list(holders[fiber].values()), k=2), key=len), cap, _CROWDING * self._unit
            )
            if len(holders[fiber]) > cap:
                self._history[fiber] += _HISTORY_STEP * self._unit * random.random()
        return True

    def _shorten_regardless(self) -> None:
        """Let some lightpaths take shorter routes through full fibers; negotiation then makes room."""
        self._history = [price / 2 for price in self._history]
        detoured = self._detoured()
        for request in self.run.random.sample(detoured, (len(detoured) + 1) // 2):
            if not self._is_over():
                self._reroute([request], self._merit.wavelengths, 0)

    def _detoured(self) -> list[int]:
        return [
            request
            for request, (working, backup, _) in self.slots.placed.items()
            if self.network.length(working + backup) > self._shortest(self._rules[request])[0]
        ]

    def _polish(self) -> None:
        """Reroute each lightpath that is on a detour; keep what stays in the cap and is no worse."""
        slots, cap = self.slots, self._merit.wavelengths
        history, self._history = self._history, [0.0] * len(self._history)
        for _ in range(_POLISH_PASSES):
            start, detoured = slots.length, self._detoured()
            self.run.random.shuffle(detoured)
            for request in detoured:
                if self._is_over():
                    break
                before, placed = slots.cost, {request: slots.placed[request]}
                self._reroute([request], cap, 1e3 * self._unit)
                if slots.peak > cap or slots.cost > before:
                    slots.reset_to(placed)
            if slots.length == start:
                break
        self._history = history

    def _reroute(self, requests: list[int], cap: int, crowding: float) -> None:
        removed = [(request, self.slots.remove(request)) for request in requests[:]]
        self.run.random.shuffle(removed)
        new_slot = _NEW_SLOT * self._unit
        for request, (working, backup, _) in removed:
            self._done += 1
            costs = [
                length + new_slot + price + (len(slots) >= cap) * (crowding + price)
                for length, price, slots in zip(
                    self.network.lengths, self._history, self.slots.holders, strict=True
                )
            ]
            rules = self._rules[request]
            cheapest = rules.cheapest_path(costs)
            if backup:
                # The cheapest route may be a trap, but the paths of the old pair and of the shortest have a partner.
                other = self.run.random.choice((backup, *rules.paths(self._shortest(rules)[1])))
                choices = dict.fromkeys((cheapest, working, other))
                _, cheapest, backup = min([self._with_backup(request, each, costs) for each in choices])
            self.slots.place(request, cheapest, backup)

    def _with_backup(self, request: int, working: Route, costs: list[float]) -> tuple[float, Route, Route]:
        network, total = self.network, 0.0
        backup_costs = [
            length if joinable else cost
            for length, joinable, cost in zip(
                network.lengths, self.slots.joinable(request, working), costs, strict=True
            )
        ]
        backup = self._rules[request].cheapest_path(backup_costs, working)
        for route, prices in ((working, costs), (backup, backup_costs)):
            for fiber in network.fibers_of(route):
                total += prices[fiber]
        return total if backup else inf, working, backup
