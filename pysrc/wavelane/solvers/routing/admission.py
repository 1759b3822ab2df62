"""Which lightpaths fit into the channels: as many as possible, and then on the shortest routes.

Those that are left out take the network's spillway. The optimizer lowers the spillway's room as it otherwise lowers
the wavelengths, and the spillway's weight in its proof is the scale of the bound on what can be carried.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import inf

from wavelane.core.capacity import ENDLESS
from wavelane.core.commodities import Commodities
from wavelane.core.ledger import Ledger
from wavelane.core.network import Network, Route
from wavelane.core.run import Run
from wavelane.model.plan import Bound
from wavelane.solvers.bounds.weights import wavelength_bound
from wavelane.solvers.routing.optimizer import Optimizer
from wavelane.solvers.search.flow import Flow
from wavelane.solvers.search.shorten import shorten

#: The weights are rounded to so many parts of the spillway's, where that proves as much.
_SIMPLE_SCALES = (1, 2, 6)
_MOST_FAILURES = 3


def admit(whole: Network, run: Run) -> tuple[Network, list[Route]]:
    """The network that carries them, and routes that fit if every node converts. The proofs go into the ledger.

    What shared backups take is known only once they share, so here they take nothing, and no routes are given.
    """
    counted = whole.with_shared_as("none") if whole.shares else whole
    shortest = Flow.shortest(Commodities(counted))
    if not whole.capacity.overload(shortest.loads):
        return whole, []
    admitter = _Admitter(shortest, run)
    admitter.fit()
    run.ledger.carried, run.ledger.carried_length = (
        admitter.carried_bound(),
        admitter.length_bound(admitter.cap),
    )
    run.stopped = admitter.run.stopped
    chosen = admitter.fitting()
    kept = [at for at, route in enumerate(chosen) if route != admitter.network.spillway]
    return whole.carrying(kept), [] if whole.shares else admitter.commodities.for_requests(chosen)


def bound_carried_length(whole: Network, left_out: int, run: Run) -> None:
    """For a plan that leaves out more than the admission did."""
    admitter = _Admitter(Flow.shortest(Commodities(whole)), run)
    admitter.bound_length(left_out)
    run.ledger.carried_length = admitter.length_bound(left_out)


def bound_carried_sharing(whole: Network, run: Run) -> None:
    """With any one link cut, the rest must still have room for every lightpath that has a shared backup."""
    if len(whole.sharing) == len(whole.requests) and not whole.has_terms:
        known, shortest = run.ledger.carried, Flow.shortest(Commodities(whole.with_shared_as("none")))
        prices = known.weights if known else shortest.loads
        arcs = sorted(range(len(whole.tail)), key=lambda arc: -prices[whole.fiber_of[arc]])
        for link in list(dict.fromkeys(arc >> 1 for arc in arcs))[:_MOST_FAILURES]:
            admitter = _Admitter(shortest, run, link)
            admitter.prove()
            if (found := admitter.carried_bound()) and (not known or found.value < known.value):
                cut = whole.fiber_of[2 * link : 2 * link + 2]
                weights = tuple(weight * (fiber not in cut) for fiber, weight in enumerate(found.weights))
                known = run.ledger.carried = replace(found, weights=weights, failure=link)


class _Admitter(Optimizer):
    most_roundings = 1

    def __init__(self, shortest: Flow, run: Run, failed: int | None = None) -> None:
        longest = max(shortest.network.length(route) for shares in shortest.shares for route in shares)
        network = shortest.network.with_spillway(longest + 1, failed)
        same = Flow(Commodities(network))
        for commodity, shares in enumerate(shortest.shares):
            same.add(commodity, *next(iter(shares.items())))
        super().__init__(network, replace(run, ledger=Ledger(), wavelength_budget=0), same)
        self.best = self._first_come()

    @property
    def cap(self) -> int:
        """The backups of pins may overload a fiber, however many others are left out."""
        return ENDLESS if self._overload(self.best, ENDLESS) else self.best.peak

    def balance(self) -> None:
        """The first flow is balanced enough. The fibers that it fills give a first bound."""
        self._start, self._balanced = self.best.copy(), True
        rooms = self.network.capacity.rooms(self.best.peak)
        full = [load >= room for load, room in zip(self.best.loads, rooms, strict=True)]
        self.ledger.offer_wavelengths(wavelength_bound(self.commodities, full))

    def fit(self) -> None:
        self.search(lengths_too=False)
        if self.cap > self.run.wavelength_floor and self._relaxation_has_run:  # Its effort or time ran out.
            self._offer_what_fits(self._relaxation.rounded())
        if 0 < self.cap < ENDLESS and not self.proven and not self.run.must_stop():
            self._lower_length()
        if 0 < self.cap < ENDLESS and self.run.timed:
            self.persist()

    def fitting(self) -> list[Route]:
        """A route for each request. A pin whose backup overloads a fiber gets the spillway too."""
        network, rooms, chosen = self.network, self.network.capacity.rooms(), self.best.chosen()
        for at, route in enumerate(chosen if self.cap == ENDLESS else ()):
            backup = network.fibers_of(route[len(network.pinned.get(at, route)) :])
            if any(self.best.loads[fiber] > rooms[fiber] for fiber in backup):
                chosen[at] = network.spillway
        return chosen

    def prove(self) -> None:
        cap = -1
        while cap < self.ledger.wavelengths.value < self.cap and not self.run.must_stop():
            for _ in self._relaxation.rounds(cap := self.ledger.wavelengths.value):
                if self._relaxation.fits:
                    return

    def carried_bound(self) -> Bound | None:
        if not 0 < (found := self.ledger.wavelengths).value < ENDLESS:
            return None
        rounded = (
            [round(scale * each / found.weights[-1]) for each in found.weights] for scale in _SIMPLE_SCALES
        )
        simple = (
            wavelength_bound(self.commodities, weights) for weights in rounded if not self.run.must_stop()
        )
        *weights, scale = next((each for each in simple if each.value >= found.value), found).weights
        return Bound(
            value=self.network.worth - found.value,
            proof="weights",
            weights=tuple(weights),
            scale=scale,
        )

    def length_bound(self, left_out: int) -> Bound:
        """Only its weights count."""
        best = self.ledger.length(left_out)
        return replace(best, weights=best.weights[:-1])

    def _price(self, commodity: int) -> float:
        """The room that it takes at least, for what it is worth."""
        rules = self.commodities.rules[commodity]
        return self._least_lengths[commodity] * rules.slots / rules.worth

    def _first_come(self) -> Flow:
        """The pins, and then the shortest first, on any route that still has room."""
        network, commodities, flow = self.network, self.commodities, Flow(self.commodities)
        rooms = network.capacity.rooms()
        costs, costs_of = flow.open_costs(rooms, 1), partial(flow.open_costs, rooms)
        order = sorted(range(len(commodities.counts)), key=self._price)

        def fitting(commodity: int, route: Route) -> int:
            room = min([rooms[fiber] - flow.loads[fiber] for fiber in network.fibers_of(route)])
            return room // commodities.width(commodity, route)

        for commodity in sorted(order, key=lambda at: -len(commodities.rules[at].pinned)):
            left, rules = commodities.counts[commodity], commodities.rules[commodity]
            while left:
                route = next(iter(self._shortest.shares[commodity]))
                if rules.diverse or fitting(commodity, route) < 1:
                    is_late = self.run.must_stop() and not rules.pinned
                    route = (
                        network.spillway
                        if is_late
                        else flow.cheapest(
                            commodity, costs, costs_of, route if rules.pinned else network.spillway
                        )
                    )
                count = max(1, min(left, fitting(commodity, route)))
                flow.add(commodity, route, count)
                left -= count
                for fiber in network.fibers_of(route):
                    if flow.loads[fiber] >= rooms[fiber]:
                        costs[fiber] = inf
            self._report("Fitting")
        return flow

    def _round(self, cap: int) -> bool:
        """Negotiation needs free room to work with, and here there is hardly any."""
        flow = self._relaxation.dived()
        return self._repair(flow, cap, self._relaxation.prices) or self._offer_what_fits(flow)

    def _offer_what_fits(self, flow: Flow) -> bool:
        rooms, spillway = self.network.capacity.rooms(), self.network.spillway
        for commodity in sorted(range(len(flow.shares)), key=self._price, reverse=True):
            for route, count in (
                [] if self.commodities.rules[commodity].pinned else list(flow.shares[commodity].items())
            ):
                excess = max([flow.loads[fiber] - rooms[fiber] for fiber in self.network.fibers_of(route)])
                if excess > 0:
                    flow.move(
                        commodity,
                        route,
                        spillway,
                        min(count, -(-excess // self.commodities.width(commodity, route))),
                    )
        shorten(flow, flow.peak, self._least_lengths, self.run)
        return self.offer(flow)

    def _tell(self, flow: Flow) -> None:
        """Its flows are no plans yet."""

    def _offer_cut(self, prices: Sequence[float]) -> None:
        """A cut counts no spillway."""

    def _report(self, activity: str) -> None:
        count = self.network.worth
        found, most = count - self.best.peak, max(0, count - self.ledger.wavelengths.value)
        if self.network.volumes:
            self.run.progress(f"{activity}: {found / count:.1%} of the traffic fits")
        else:
            self.run.progress(f"{activity}: {found:,} of {count:,} lightpaths fit (bound {most:,})")
