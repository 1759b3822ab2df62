"""Routes for shared protection: fewest slots on the fullest fiber, then least length.

A slot is freed only when all its holders leave, so each move reroutes one slot's holders together. Fibers
over the cap grow dearer until the overload is gone, as in `search/negotiation.py`.
"""

from functools import cache
from math import inf

from wavelane.core.capacity import ENDLESS
from wavelane.core.network import Layout, Network, Route
from wavelane.core.rules import mates_of, rules_of
from wavelane.core.run import MOST, Run
from wavelane.model import limits
from wavelane.model.merit import Merit
from wavelane.solvers.protection.slots import Placement, Slots

# In units of the mean fiber length.
_NEW_SLOT = 0.1
_CROWDING, _FULL = 0.5, 1e3
_HISTORY_STEP = 0.05
# Effort, in reroutings.
_PER_CAP, _PER_OVERLOAD, _PER_ADMISSION = 1_500, 20, 10
_POLISH_PASSES = 3
_PATIENCE_PER_LIGHTPATH, _MOST_PATIENCE = 40, 3_000
_TIMES_GIVEN_TIME = 50
_WORK_ALWAYS_DONE = 100_000  # working hops times backup hops
_MOST_WORK = 6_000_000  # reroutings times fibers, when there is no time limit
_LAST_NEW_ROUND = 0.5  # of that work


def share_backups(
    network: Network, routes: list[Route], run: Run, *, reroute: bool
) -> tuple[list[int], Layout]:
    """The requests that fit, and their layout if every node converted. If time ran out, it has no wavelengths."""
    backups = dict(zip(network.protected, routes[len(network.requests) :], strict=True))
    limits.check_sharing(
        sum([len(routes[backup]) * len(routes[at]) for backup, at in network.sharing.items()])
    )
    slots, work = Slots(network), 0
    for request in sorted(
        range(len(network.requests)), key=lambda at: (not any(network.wanted[at].held[1:]), -len(routes[at]))
    ):
        slots.place(request, routes[request], backups.get(request, ()))
        work += len(routes[request]) * (1 + len(backups.get(request, ())))
        if work > _WORK_ALWAYS_DONE and run.must_stop():
            return list(range(len(network.requests))), Layout(routes, [])
    if reroute:
        _SharedSearch(slots, run).search()
    slots.trim()
    # A pin cannot be left out, so there is then no layout.
    has_pins = all(at in slots.placed for at in range(len(network.requests)) if at in network.pinned)
    return sorted(slots.placed), slots.layout() if has_pins else Layout([], [])


class _SharedSearch:
    def __init__(self, slots: Slots, run: Run) -> None:
        network = slots.network
        self.network, self.slots, self.run, self._rules = network, slots, run, rules_of(network)
        self._unit = sum(network.lengths) / network.fiber_count
        self._history = [0.0] * network.fiber_count
        self._done = 0
        self._mates = mates_of(self._rules)
        self._rooms = cache(network.capacity.rooms)
        self._shortest = cache(lambda rules: rules.cheapest(network.lengths))
        self._best, self._merit = dict(self.slots.placed), self._standing()
        self._report()

    def search(self) -> None:
        """Leaves the best placement in `slots`."""
        if self.slots.overload:
            self._make_fit()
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

    def _make_fit(self) -> None:
        """Leaves out what negotiation cannot fit, and then offers each of those its place again, the shortest first."""
        slots, lengths = self.slots, self.network.length
        self._negotiate(ENDLESS)
        left_out = slots.trim()
        for request in sorted(
            left_out, key=lambda at: (at not in self.network.pinned, lengths(sum(left_out[at][:2], ())))
        ):
            if self._is_over() or (request in self._mates and request not in self.network.pinned):
                continue
            before = dict(slots.placed)
            slots.place(request, *left_out[request][:2])
            self._reroute([request], ENDLESS, _FULL * self._unit)
            if not self._negotiate(ENDLESS, _PER_ADMISSION):
                slots.remove(request)
                slots.reset_to(before)
        self._best, self._merit = dict(slots.placed), self._standing()

    def _standing(self) -> Merit:
        merit = self.slots.cost._replace(left_out=self.slots.overload, wavelengths=self.slots.peak)
        return merit.within(self.run.wavelength_budget)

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
        is_whole = len(self.slots.placed) == len(self._rules) and not self.slots.overload
        if self.run.on_better and all(self.network.converts) and is_whole:
            self.run.better(*self.slots.layout())

    def _is_over(self, share: float = 1) -> bool:
        self.run.progress(
            f"Sharing backups: {self._merit.wavelengths:,} wavelengths (bound {self.run.wavelength_floor:,})"
        )
        spent = not self.run.timed and self._done * self.network.fiber_count > share * _MOST_WORK
        return spent or self.run.must_stop()

    def _negotiate(self, cap: int, reroutings: int = _PER_CAP) -> bool:
        holders, random, rooms = self.slots.holders, self.run.random, self._rooms(cap)
        limit = (
            self._done + reroutings + _PER_OVERLOAD * self.network.capacity.overload(self.slots.loads, cap)
        )
        self._history = [price / 2 for price in self._history]
        while overloaded := [fiber for fiber, slots in enumerate(holders) if len(slots) > rooms[fiber]]:
            if self._done > limit or self._is_over():
                return False
            fiber = random.choice(overloaded)
            self._reroute(
                min(random.choices(list(holders[fiber].values()), k=2), key=len), cap, _CROWDING * self._unit
            )
            if len(holders[fiber]) > rooms[fiber]:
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
                self._reroute([request], cap, _FULL * self._unit)
                if slots.peak > cap or slots.overload or slots.cost > before:
                    slots.reset_to(placed)
            if slots.length == start:
                break
        self._history = history

    def _reroute(self, requests: list[int], cap: int, crowding: float) -> None:
        self._done += not (movable := [at for at in requests if not any(self.network.wanted[at].held[1:])])
        removed = {request: self.slots.remove(request) for request in movable}
        self.run.random.shuffle(movable)
        new_slot = _NEW_SLOT * self._unit
        for request in movable:
            self._done += 1
            costs = [
                length + new_slot + price + (len(slots) >= room) * (crowding + price)
                for length, price, slots, room in zip(
                    self.network.lengths, self._history, self.slots.holders, self._rooms(cap), strict=True
                )
            ]
            mates = [self.slots.placed.get(at) or removed.get(at) for at in self._mates.get(request, ())]
            barred = (
                self._rules[request].barred((), [each.working for each in mates if each]) if mates else set()
            )
            self.slots.place(request, *self._cheapest(request, removed[request], costs, barred))

    def _cheapest(
        self, request: int, old: Placement, costs: list[float], barred: set[int]
    ) -> tuple[Route, Route]:
        rules, (working, backup, _) = self._rules[request], old
        if rules.is_fixed:
            return working, backup
        choices = [working] if rules.pinned else [rules.cheapest_path(costs, barred) or working, working]
        if not backup:
            return choices[0], ()
        # The cheapest route may be a trap, but the paths of the old pair and of the shortest have a partner.
        other = self.run.random.choice((backup, *rules.paths(self._shortest(rules)[1])))
        if not rules.pinned and barred.isdisjoint(self.network.fibers_of(other)):
            choices.append(other)
        cost, *pair = min([self._with_backup(request, each, costs) for each in dict.fromkeys(choices)])
        return (pair[0], pair[1]) if cost < inf else (working, backup)

    def _with_backup(self, request: int, working: Route, costs: list[float]) -> tuple[float, Route, Route]:
        network, rules, total = self.network, self._rules[request], 0.0
        backup_costs = [
            length if joinable else cost
            for length, joinable, cost in zip(
                network.lengths, self.slots.joinable(request, working), costs, strict=True
            )
        ]
        backup = rules.cheapest_backup(backup_costs, working)
        for route, prices in ((working, costs), (backup, backup_costs)):
            for fiber in network.fibers_of(route):
                total += prices[fiber]
        return total if backup else inf, working, backup
