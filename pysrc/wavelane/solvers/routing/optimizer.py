"""Fewest wavelengths, then least length, with every node converting.

Cheap means come first and often suffice: shortest paths, a cut, a short negotiation. Then the linear
relaxation gives the best bounds, and its solution, rounded and repaired, gives the plan.
"""

from collections.abc import Sequence
from functools import cached_property

from wavelane.core.capacity import ENDLESS
from wavelane.core.commodities import Commodities
from wavelane.core.ledger import LengthProof
from wavelane.core.network import Layout, Network, Route
from wavelane.core.run import Run
from wavelane.model.merit import Merit
from wavelane.model.plan import Bound
from wavelane.solvers.bounds.cuts import CutFinder
from wavelane.solvers.bounds.weights import wavelength_bound, weightless_bound
from wavelane.solvers.programs.closing import close_gap
from wavelane.solvers.programs.relaxation import Relaxation
from wavelane.solvers.search.balance import balance
from wavelane.solvers.search.flow import Flow
from wavelane.solvers.search.negotiation import negotiate
from wavelane.solvers.search.shorten import shorten

_SHARPNESS = (2, 4, 8, 16, 32)
# Effort, in path searches.
_QUICK_SEARCHES = 600
_SEARCHES_PER_REPAIR = 800
_SEARCHES_PER_OVERLOAD = 250
_MOST_WORK_PER_REPAIR = 12_000_000  # searches times fibers, when there is no time limit
# Roundings in a row that bring nothing, times commodities, after which a search with no time limit gives up.
_PATIENCE = 20_000
#: A rounding of blocks is slow to repair, since their widths must add up to just a fiber's room.
_MOST_ROUNDINGS_OF_BLOCKS = 4
#: The part of the time left that goes by without a wavelength saved before the converters get their turn.
_PERSISTENCE = 0.4


class Optimizer:
    most_roundings = 12

    def __init__(self, network: Network, run: Run, shortest: Flow | None = None) -> None:
        self.network, self.run, self.ledger = network, run, run.ledger
        self.best = self._shortest = self._start = shortest or Flow.shortest(Commodities(network))
        self.commodities, capacity = self.best.commodities, network.capacity
        self._least_lengths = [network.length(next(iter(shares))) for shares in self.best.shares]
        self._balanced = False
        self.ledger.length_proofs.append(
            LengthProof((0,) * network.fiber_count, 1, self.best.length, capacity)
        )
        # The peak load is at least the mean load. On large meshes with no bottleneck, that is nearly tight.
        mean = capacity.least_for(network.lengths, self.best.length)
        self.ledger.offer_wavelengths(Bound(value=mean, proof="weights", weights=tuple(network.lengths)))
        self.ledger.offer_wavelengths(weightless_bound(network))
        peak = max(self.best.loads)
        self._offer_cut([(load / peak) ** 4 for load in self.best.loads])

    @property
    def cap(self) -> int:
        """The wavelengths that the best flow may take without being any worse."""
        return self._merit(self.best).wavelengths

    @property
    def proven(self) -> bool:
        return not (merit := self._merit(self.best)).left_out and self.run.is_proven(merit)

    def search(self, *, lengths_too: bool = True) -> None:
        self._tell(self.best)
        for step in (self._negotiate_briefly, self.balance, self._lower_wavelengths):
            done = self.proven if lengths_too else self.cap <= self.run.wavelength_floor
            if not done and not self.run.must_stop():
                step()
        if lengths_too and not self.proven and not self.run.must_stop():
            self._lower_length()

    def close_gap(self, *, thorough: bool) -> None:
        """Branch and bound, on a small program or if told to be `thorough`."""

        def offer(found: Layout) -> None:
            self.offer(Flow.of_routes(self.commodities, found.routes))

        close_gap(self.commodities, self.run, lambda: self._merit(self.best), offer, thorough=thorough)

    def persist(self) -> None:
        """Spend time on whichever gap is still open, and more of it for as long as that saves wavelengths."""
        cap = -1
        while cap != self.cap:
            cap = self.cap
            with self.run.share(_PERSISTENCE):
                while not self.proven and not self.run.must_stop():
                    if self.cap > self.run.wavelength_floor:
                        self._repair(self.best.copy(), self.cap - 1, self._relaxation.prices)
                    self._lower_length()

    def return_unused_budget(self) -> None:
        """Give back the wavelengths of a budget that buy no length."""
        step = self.best.peak - self.ledger.wavelengths.value
        while self.run.wavelength_budget and step > 0 and not self.run.must_stop():
            flow, cap = self.best.copy(), self.best.peak - step
            if negotiate(flow, cap, _QUICK_SEARCHES, self.run):
                shorten(flow, cap, self._least_lengths, self.run)
            if not self._overload(flow, cap) and flow.length <= self.best.length:
                self.best, step = flow, min(step, flow.peak - self.ledger.wavelengths.value)
            else:
                step //= 2

    def offer(self, flow: Flow) -> bool:
        if self._merit(flow) >= self._merit(self.best):
            return False
        self.best = flow.copy()
        self._tell(flow)
        return True

    def offer_routes(self, routes: list[Route]) -> None:
        """As in a layout."""
        if routes:
            self.offer(Flow.of_routes(self.commodities, self.commodities.of_layout(routes)))

    def balance(self) -> None:
        flow = self._shortest.copy()
        for sharpness in _SHARPNESS:
            self._report("Balancing")
            tolls = balance(flow, sharpness, self.run)
        self._start, self._balanced = flow, True
        self.offer(flow)
        self._offer_cut(tolls)
        if self.ledger.wavelengths.value < flow.peak and not self.run.must_stop():
            self.ledger.offer_wavelengths(wavelength_bound(self.commodities, tolls))

    def bound_length(self, cap: int) -> None:
        """Find the best weights for the length of plans with at most `cap` wavelengths."""
        self.ledger.attempted.add(cap)
        if (
            cap not in self.ledger.settled
            and self._overload(self._shortest, cap)
            and not self.run.must_stop()
        ):
            for _ in self._relaxation.rounds(cap):
                self._report("Bounding")

    def _merit(self, flow: Flow) -> Merit:
        return Merit(self._overload(flow, ENDLESS), wavelengths=flow.peak, length=flow.length).within(
            self.run.wavelength_budget
        )

    def _overload(self, flow: Flow, cap: int) -> int:
        return self.network.capacity.overload(flow.loads, cap)

    def _tell(self, flow: Flow) -> None:
        flow.check_size()
        if self.run.on_better:
            self.run.better(flow.routes())

    def _offer_cut(self, prices: Sequence[float]) -> None:
        self.ledger.offer_wavelengths(self._cuts.best(prices))

    @cached_property
    def _cuts(self) -> CutFinder:
        return CutFinder(self.commodities, self.run)

    @cached_property
    def _relaxation(self) -> Relaxation:
        if not self._balanced:
            self.balance()
        return Relaxation(self._start, self.run)

    def _negotiate_briefly(self) -> None:
        """Often some choice among shortest paths meets the bound, and HiGHS need not even be loaded."""
        cap, flow = self.run.wavelength_floor, self._shortest.copy()
        if self._overload(flow, cap) * 4 <= _QUICK_SEARCHES and negotiate(
            flow, cap, _QUICK_SEARCHES, self.run
        ):
            shorten(flow, cap, self._least_lengths, self.run)
            self.offer(flow)

    def _lower_wavelengths(self) -> None:
        cap = -1
        with self.run.share():
            while cap < self.run.wavelength_floor < self.cap:
                cap = self.run.wavelength_floor
                tried = False
                for _ in self._relaxation.rounds(cap):
                    self._report("Bounding")
                    if self._relaxation.fits and not tried:  # An early plan, before the length is settled.
                        tried = True
                        self._round(cap)
        if self._relaxation_has_run and not self.ledger.wavelengths.cut:
            self._offer_cut(self._relaxation.prices)
        if self._relaxation_has_run and self.cap > cap >= self.run.wavelength_floor:
            for _ in range(3):
                if self.cap > cap and not self.run.must_stop():
                    self._round(cap)
        step = max(1, (self.cap - self.run.wavelength_floor) // 4)
        while step and self.cap > self.run.wavelength_floor and not self.run.must_stop():
            lower = max(self.cap - step, self.run.wavelength_floor)
            if not self._repair(self.best.copy(), lower, None):
                step //= 2

    def _lower_length(self) -> None:
        cap, relaxation = self.cap, self._relaxation
        with self.run.share():
            self.bound_length(cap)
        if relaxation.cap != cap:
            relaxation.set_cap(cap)
            relaxation.solve()
        patience = min(self.most_roundings, 1 + _PATIENCE // len(self.commodities.pairs))
        patience = min(patience, _MOST_ROUNDINGS_OF_BLOCKS) if self.network.is_flexible else patience
        failures = 0
        while failures < patience and self.cap == cap and not self.proven and not self.run.must_stop():
            failures = 0 if self._round(cap) else failures + 1

    @property
    def _relaxation_has_run(self) -> bool:
        return "_relaxation" in vars(self)

    def _round(self, cap: int) -> bool:
        return self._repair(self._relaxation.rounded(), cap, self._relaxation.prices)

    def _repair(self, flow: Flow, cap: int, prices: Sequence[float] | None) -> bool:
        self._report("Rerouting")
        searches = _SEARCHES_PER_REPAIR + int(
            _SEARCHES_PER_OVERLOAD * self._overload(flow, cap) / self.network.mean_width
        )
        if not self.run.timed:
            searches = min(searches, _MOST_WORK_PER_REPAIR // self.network.fiber_count)
        if negotiate(flow, cap, searches, self.run, prices) and flow.length > self.ledger.length(cap).value:
            shorten(flow, cap, self._least_lengths, self.run)
        return self.offer(flow)

    def _report(self, activity: str) -> None:
        self.run.progress(
            f"{activity}: best {self.best.peak:,} {self.network.unit} (bound {self.ledger.wavelengths.value:,}), "
            f"{self.best.length:,} {self.network.objective}"
        )
