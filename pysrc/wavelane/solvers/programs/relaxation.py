"""The linear relaxation, by column generation: least total length with at most `cap` wavelengths.

A load may pass the cap at a penalty. If the excess vanishes, the fiber prices (the duals) prove the best
length bound there is. If it survives every rise of the penalty, they prove that the cap is too low.

Each commodity has a base route, and a column is the difference between another route and the base. Most
commodities never get two columns, and those need no row, which keeps the program small.
"""

from collections.abc import Iterator
from math import ceil, floor, fsum
from operator import mul, sub

from wavelane.core.network import Route
from wavelane.core.run import Run
from wavelane.solvers.bounds.weights import length_proof, wavelength_bound
from wavelane.solvers.programs.highs import UNBOUNDED, Column, Program, Row
from wavelane.solvers.search.flow import Flow

_TOLERANCE = 1e-6
_FIRST_PENALTY = 4.0  # times the mean fiber length
_PENALTY_GROWTH = 4.0
_HIGHEST_PENALTY = 1e7
# The penalty rises once new columns promise less than this share of what the excess costs.
_STALLED = 0.3
_NEARLY_WHOLE, _DIVING_NOISE = 0.9, 0.1
# Simplex iterations times fibers: the effort allowed when there is no time limit.
_DEFAULT_WORK = 30_000_000


class Relaxation:
    def __init__(self, flow: Flow, run: Run) -> None:
        self.commodities, self.network, self.run = flow.commodities, flow.network, run
        self._fibers = range(self.network.fiber_count)
        self._unit = sum(self.network.lengths) / len(self._fibers)
        self._penalty = _FIRST_PENALTY * (self._unit + self.network.length(self.network.spillway))
        self._iterations_left = _DEFAULT_WORK // len(self._fibers)
        self._pricing_work = len(self.commodities.by_source) + sum(
            [each.work - 1 for each in self.commodities.rules]
        )
        self._base = [max(shares, key=shares.__getitem__) for shares in flow.shares]
        self._base_loads = [0] * len(self._fibers)
        for commodity, route in enumerate(self._base):
            slots = self.commodities.counts[commodity] * self.commodities.width(commodity, route)
            for fiber in self.network.fibers_of(route):
                self._base_loads[fiber] += slots
        self._columns: list[dict[Route, int]] = [{} for _ in self._base]
        self._row_of: dict[int, int] = {}
        self._program = Program(run)
        self._program.add_rows([Row(-UNBOUNDED, UNBOUNDED, {}) for _ in self._fibers])
        self._program.add_columns(
            [Column(self._penalty, 0, UNBOUNDED, {fiber: -1}) for fiber in self._fibers]
        )
        self._add([(commodity, route) for commodity, shares in enumerate(flow.shares) for route in shares])
        self._values: list[float] = []
        self.prices = [0.0] * len(self._fibers)
        self.cap = 0
        self.excess = 0.0
        #: The least total length with the columns so far, and what the best new columns could save at most.
        self.length = 0.0
        self.promise = 0.0

    @property
    def fits(self) -> bool:
        return bool(self._values) and self.excess <= _TOLERANCE

    def rounds(self, cap: int) -> Iterator[None]:
        """Pause after each round. Ends when the cap is proven too low, its length bound is the best, or time is up."""
        ledger = self.run.ledger
        self.set_cap(cap)
        best_prices, best_bound = None, 0.0
        while self.solve():
            offers, weighted = self.price()
            bound = self.length + self._penalty * self.excess - self.promise
            if bound > best_bound:
                best_prices, best_bound = self.prices, bound
            if self.fits and (not offers or floor(bound - _TOLERANCE) == floor(self.length - _TOLERANCE)):
                ledger.settled.add(cap)
                best_prices = self.prices
                break
            if not self.fits and weighted > fsum(map(mul, self._rooms, self.prices)) * (1 + 1e-9):
                ledger.offer_wavelengths(wavelength_bound(self.commodities, self.prices))
                if ledger.wavelengths.value > cap:
                    self._add(offers if self.network.spillway else [])  # Its cap rises in many small steps.
                    return
            yield
            self._add(offers)
            if not self.fits and self.promise < _STALLED * self._penalty * self.excess:
                if self._penalty > _HIGHEST_PENALTY * self._unit:
                    break
                self._set_penalty(self._penalty * _PENALTY_GROWTH)
        if best_prices:
            ledger.length_proofs.append(length_proof(self.commodities, best_prices))

    def set_cap(self, cap: int) -> None:
        self.cap, self._rooms = cap, self.network.capacity.rooms(cap)
        room = list(map(sub, self._rooms, self._base_loads))
        self._program.set_row_bounds(self._fibers, [-UNBOUNDED] * len(room), room)

    def solve(self) -> bool:
        if self.run.must_stop() or (self._iterations_left <= 0 and not self.run.timed):
            return False
        limit = {} if self.run.timed else {"simplex_iteration_limit": self._iterations_left}
        solution = self._program.solve(**limit)
        self._iterations_left -= solution.iterations + self._pricing_work
        if not solution.optimal or not solution.values:
            return False
        self._values = solution.values
        self.prices = [max(0.0, -dual) for dual in solution.duals[: len(self._fibers)]]
        self.excess = fsum(self._values[: len(self._fibers)])
        self.length = fsum(amount * self.network.length(route) for _, route, amount in self.amounts())
        return True

    def price(self) -> tuple[list[tuple[int, Route]], float]:
        """Routes cheaper than any their commodity has; and an upper estimate of dist(prices)."""
        network, counts = self.network, self.commodities.counts
        costs = [length + price for length, price in zip(network.lengths, self.prices, strict=True)]
        by_arc = [costs[fiber] for fiber in network.fiber_of].__getitem__
        known = [
            min([(fsum(map(by_arc, route)), route) for route in (base, *columns)])
            if not network.is_flexible
            else min([(self._cost_of_block(commodity, route), route) for route in (base, *columns)])
            for commodity, (base, columns) in enumerate(zip(self._base, self._columns, strict=True))
        ]
        below = [cost - _TOLERANCE * self._unit for cost, _ in known]
        offers = []
        weighted = self.promise = 0.0
        for source in self.commodities.by_source:
            for commodity, cost, route in self.commodities.cheapest_from(source, costs, below, self.prices):
                weighted += counts[commodity] * (cost - network.length(route or known[commodity][1]))
                if route:
                    offers.append((commodity, route))
                    self.promise += counts[commodity] * (known[commodity][0] - cost)
        return offers, weighted

    def amounts(self) -> Iterator[tuple[int, Route, float]]:
        """Each commodity's routes in the last solution, with their fractional numbers of lightpaths."""
        values = self._values
        for commodity, columns in enumerate(self._columns):
            left: float = self.commodities.counts[commodity]
            for route, column in columns.items():
                if column < len(values) and values[column] > _TOLERANCE:
                    left -= values[column]
                    yield commodity, route, values[column]
            if left > _TOLERANCE:
                yield commodity, self._base[commodity], left

    def rounded(self) -> Flow:
        """The last solution in whole lightpaths, rounded at random. Some loads may pass the cap."""
        flow = Flow(self.commodities)
        current, carried = -1, 0.0
        for commodity in (diverse := self.commodities.mates):  # The program does not keep these apart.
            flow.add(commodity, self._base[commodity], 1)
        for commodity, route, amount in self.amounts():
            if commodity in diverse:
                continue
            if commodity != current:
                current, carried = commodity, self.run.random.uniform(0.01, 0.99)
            carried += amount
            flow.add(commodity, route, floor(carried))
            carried -= floor(carried)
        return flow

    def dived(self) -> Flow:
        """Rounds a few columns up and solves again, until all are whole. Slower than `rounded`, and fits more often."""
        program, rows = self._program, []
        while self.solve():
            if not self.fits and (offers := self.price()[0]):
                self._add(offers)
                self.solve()
            columns = list(enumerate(self._values))[len(self._fibers) :]
            parts = {at: value % 1 for at, value in columns if _TOLERANCE < value % 1 < 1 - _TOLERANCE}
            if not parts:
                break
            likeliest = max(parts, key=lambda at: parts[at] + _DIVING_NOISE * self.run.random.random())
            for at in [at for at in parts if parts[at] > _NEARLY_WHOLE or at == likeliest]:
                rows.append(program.row_count)
                program.add_rows([Row(ceil(self._values[at]), UNBOUNDED, {at: 1})])
        flow = self.rounded()
        if rows:
            program.set_row_bounds(rows, [-UNBOUNDED] * len(rows), [UNBOUNDED] * len(rows))
            self.solve()
        return flow

    def _cost_of_block(self, commodity: int, route: Route) -> float:
        per_slot = fsum([self.prices[fiber] for fiber in self.network.fibers_of(route)])
        return self.network.length(route) + self.commodities.width(commodity, route) * per_slot

    def _set_penalty(self, penalty: float) -> None:
        self._penalty = penalty
        self._program.set_costs(self._fibers, [penalty] * len(self._fibers))

    def _add(self, offers: list[tuple[int, Route]]) -> None:
        network, program = self.network, self._program
        columns: list[Column] = []
        crowded = {}
        for commodity, route in offers:
            base, known = self._base[commodity], self._columns[commodity]
            if route == base or route in known:
                continue
            entries = dict.fromkeys(network.fibers_of(route), self.commodities.width(commodity, route))
            freed = self.commodities.width(commodity, base)
            for fiber in network.fibers_of(base):
                if change := entries.pop(fiber, 0) - freed:
                    entries[fiber] = change
            if commodity in self._row_of:
                entries[self._row_of[commodity]] = 1
            elif known:
                crowded[commodity] = known
            known[route] = program.column_count + len(columns)
            cost = network.length(route) - network.length(base)
            columns.append(Column(cost, 0, self.commodities.counts[commodity], entries))
        program.add_columns(columns)
        self._row_of.update({commodity: program.row_count + at for at, commodity in enumerate(crowded)})
        counts = self.commodities.counts
        program.add_rows(
            [Row(0, counts[each], dict.fromkeys(known.values(), 1)) for each, known in crowded.items()]
        )
