"""One solve: the work of each stage, and what the stages hand on to each other."""

from copy import deepcopy
from functools import cached_property
from math import inf
from random import Random

from wavelane.core.carrying import Carried, assembled
from wavelane.core.commodities import Commodities
from wavelane.core.figures import merit_of
from wavelane.core.ledger import Ledger
from wavelane.core.network import Layout, Network, Route
from wavelane.core.requests import Request
from wavelane.core.run import Run
from wavelane.model import limits
from wavelane.model.errors import InputError
from wavelane.model.merit import Merit
from wavelane.planning.options import Options
from wavelane.solvers.assignment.fewer_converters import remove_converters
from wavelane.solvers.assignment.fewer_reserved import gather_backups
from wavelane.solvers.assignment.joint import with_fewer_wavelengths, with_shorter_routes
from wavelane.solvers.assignment.optimize import assign_slots
from wavelane.solvers.bounds.weights import reweighed
from wavelane.solvers.programs.closing import close_layout_gap, is_small
from wavelane.solvers.protection.shared_bound import bound_sharing
from wavelane.solvers.protection.shared_search import share_backups
from wavelane.solvers.routing.optimizer import Optimizer

_MOST_SPARE_COUNTS = 6


class NoRoomForPinError(InputError):
    def __init__(self, request: Request) -> None:
        needs = "wavelengths" if request.protection == "none" else "wavelengths or its backup"
        super().__init__(
            f"pinned[{request.pin}]: no room was found for its {needs}; release a pin, or add channels"
        )


class Job:
    def __init__(self, network: Network, options: Options, run: Run) -> None:
        #: All the requests, and those that are being carried.
        self.whole = self.network = network
        self.options, self.run = options, run
        self.routes: list[Route] = []
        #: For shared backups: the routes, with the slots that they would hold if every node converted.
        self.slots = self.layout = Layout([], [])
        #: False for a job that is given its routes by another, and only looks for their wavelengths.
        self.is_whole = True
        #: Whether it is tried for another.
        self.is_rival = False
        #: How many larger budgets have handed on to this job.
        self.budget_steps = 0
        self.proves = options.bounds and bool(network.requests) and not network.shares
        self.searches = options.assignment == "optimize"
        self.is_thorough = options.routing == "exact"
        #: No plan in which backups do not share has fewer wavelengths.
        self.dedicated_floor = 0
        #: Where some node cannot convert, or blocks must fit between others, routes must suit the wavelengths.
        is_counted = all(network.converts) and not (network.is_flexible and network.has_gaps)
        self.is_joint = self.searches and options.optimizes and not is_counted
        self._assigned_count = inf
        #: Whether some lightpaths may have to give way because of their wavelengths.
        self.may_spill = network.capacity.is_limited
        #: The worth of those that would fit if every node converted, and no shared backup took room.
        self.admitted = network.worth
        #: A job that is tried for another is of no use if what it carries is worth less than this.
        self.least_carried = 0
        self._over_budget = network, self.layout
        self.when_routed = Random(), Ledger(), network.origins

    @property
    def merit(self) -> Merit:
        return merit_of(self.network, self.layout)

    @property
    def most_carried(self) -> int:
        bound = self.run.ledger.carried
        return bound.value if bound else self.whole.worth

    def offer(self, network: Network, layout: Layout) -> None:
        """Takes the layout if it is better. Of two that are equally long within the budget, the narrower is."""

        def rank(merit: Merit) -> tuple[bool, tuple[float, ...], Merit]:
            return (
                self.options.is_over_budget(merit.converters),
                merit.within(self.run.wavelength_budget).provable,
                merit,
            )

        network = self.whole.carrying(network.origins)
        if rank(merit_of(network, layout)) < (own := rank(self.merit)):
            if own[0]:
                self._over_budget = self.network, self.layout
            self.narrow(network)
            self.layout = layout
            self.run.better(*layout)

    def carry(self, carried: Carried) -> None:
        network, self.layout = assembled(self.whole, carried)
        self.narrow(network)

    def narrow(self, network: Network) -> None:
        """The ledger's bounds are about the lightpaths that are carried, so its weights are put to the new ones."""
        for each in network.left_out:
            if each.pin is not None:
                raise NoRoomForPinError(each)
        if list(network.origins) != list(self.network.origins):
            self.network, self.run.ledger = network, reweighed(self.run.ledger, network, self.run)
            for name in ("_prover", "_commodities"):
                vars(self).pop(name, None)

    def route(self) -> None:
        self.routes = self.options.router()(self.network, self.run)
        self.run.fitting_routes = []
        limits.check_hops(sum(map(len, self.routes)))

    def bound_sharing(self) -> None:
        self.dedicated_floor = bound_sharing(self.network, self.routes, self.run)

    def share(self) -> None:
        kept, self.slots = share_backups(self.network, self.routes, self.run, reroute=self.options.optimizes)
        self.narrow(self.whole.carrying([self.network.origins[at] for at in kept]))
        self.routes = self.slots.routes

    def assign(self) -> None:
        self.when_routed = *deepcopy((self.run.random, self.run.ledger)), self.network.origins
        if self.network.shares:
            self.layout = assign_slots(self.network, self.slots, self.run)
        else:
            self.layout = self.options.assigner()(self.network, self.routes, self.run)
        self.may_spill = not all(self.layout.wavelengths)
        self._assigned_count = inf if self.may_spill else self.layout.wavelength_count

    def lacks_bounds(self) -> bool:
        """Routing `optimize` finds them on its way."""
        return (
            self.proves
            and self.is_whole
            and self.options.routing != "optimize"
            and bool(self.network.requests)
        )

    def bound(self) -> None:
        # The search starts without what branch and bound found: where weights prove as much, they are shown.
        known, self.run.ledger = self.run.ledger, Ledger()
        self._prover.offer_routes(self.layout.routes if self.network.capacity.is_limited else [])
        self._prover.search()
        self.run.ledger.merge(known)
        self._prover.close_gap(thorough=False)

    def has_gap(self) -> bool:
        return (
            self.is_joint and self._assigned_count > self.run.wavelength_floor and bool(self.network.requests)
        )

    def save_wavelengths(self) -> None:
        """Not where the wavelengths were too few as it was."""
        is_full = self.layout.wavelength_count == self.network.capacity.most_channels
        if not is_full or self.network.worth >= self.admitted:
            self.layout = with_fewer_wavelengths(self.network, self.layout, self.run)

    def save_length(self) -> None:
        least = self.run.ledger.length(self.layout.wavelength_count).value
        enough = (
            least
            if self.may_spill or self.network.is_flexible
            else sum(map(self.network.length, self.routes))
        )
        self.layout = with_shorter_routes(self.network, self.layout, self.run, enough)

    def save_converters(self) -> None:
        self.layout = remove_converters(self.network, self.layout, self.run)

    def save_reserve(self) -> None:
        self.layout = gather_backups(self.network, self.layout, self.run)

    def spend_wavelengths(self) -> None:
        """Looks between the plan that had too many converters and the one that has none, from the narrow end."""
        network, over = self._over_budget
        gap = self.layout.wavelength_count - over.wavelength_count
        step = max(1, -(-gap // _MOST_SPARE_COUNTS))
        for spare in range(step, gap + 1, step) if over.routes else ():
            with self.run.share():
                found = remove_converters(network, over, self.run, spare)
            if not self.options.is_over_budget(merit_of(network, found).converters):
                return self.offer(network, found)

    def can_branch(self) -> bool:
        """The program has a layer for each wavelength, so its size is known only after routing. It has no backups."""
        if not self.is_joint or self.network.protected or not self.routes or not self.network.requests:
            return False
        return self.is_thorough or is_small(self._commodities, self.run.wavelength_floor, self.run)

    def branch(self) -> None:
        self.layout = close_layout_gap(self._commodities, self.layout, self.run, self.is_thorough)

    def bound_length(self) -> None:
        """A bound on length is for one count of wavelengths, and only now is the plan's count known."""
        ledger, count = self.run.ledger, self.layout.wavelength_count
        least, length = ledger.length(count).value, sum(map(self.network.length, self.layout.routes))
        is_open = length > least and count not in ledger.settled | ledger.attempted
        if (
            is_open
            and not self.run.must_stop()
            and (self._prover.cap > count or self._prover.best.length > least)
        ):
            self._prover.bound_length(count)

    @cached_property
    def _prover(self) -> Optimizer:
        return Optimizer(self.network, self.run)

    @cached_property
    def _commodities(self) -> Commodities:
        return Commodities(self.network)
