"""One solve: the work of each stage, and what the stages hand on to each other."""

from copy import deepcopy
from functools import cached_property
from math import inf
from random import Random

from wavelane.core.commodities import Commodities
from wavelane.core.figures import merit_of
from wavelane.core.ledger import Ledger
from wavelane.core.network import Layout, Network, Route
from wavelane.core.run import Run
from wavelane.model import limits
from wavelane.model.merit import Merit
from wavelane.planning.options import Options
from wavelane.solvers.assignment.fewer_converters import remove_converters
from wavelane.solvers.assignment.fewer_reserved import gather_backups
from wavelane.solvers.assignment.joint import with_fewer_wavelengths, with_shorter_routes
from wavelane.solvers.assignment.optimize import assign_slots
from wavelane.solvers.programs.closing import close_layout_gap, is_small
from wavelane.solvers.protection.shared_bound import bound_sharing
from wavelane.solvers.protection.shared_search import share_backups
from wavelane.solvers.routing.optimizer import Optimizer

_MOST_SPARE_COUNTS = 6


class Job:
    def __init__(self, network: Network, options: Options, run: Run) -> None:
        self.network, self.options, self.run = network, options, run
        self.routes: list[Route] = []
        #: For shared backups: the routes, with the slots that they would hold if every node converted.
        self.slots = self.layout = Layout([], [])
        #: False for a job that is given its routes by another, and only looks for their wavelengths.
        self.is_whole = True
        #: How many larger budgets have handed on to this job.
        self.budget_steps = 0
        self.proves = options.bounds and bool(network.requests) and not network.shares
        self.searches = options.assignment == "optimize"
        self.is_thorough = options.routing == "exact"
        #: No plan in which backups do not share has fewer wavelengths.
        self.dedicated_floor = 0
        #: Where some node cannot convert, good routes are not enough: they must suit the wavelengths.
        self._is_joint = self.searches and options.optimizes and not all(network.converts)
        self._assigned_count = inf
        self._over_budget = self.layout
        self.when_routed = Random(), Ledger()

    @property
    def merit(self) -> Merit:
        return merit_of(self.network, self.layout)

    def offer(self, layout: Layout) -> None:
        """Takes the layout if it is better. Of two that are equally long within the budget, the narrower is."""

        def rank(each: Layout) -> tuple[bool, tuple[int, ...], Merit]:
            merit = merit_of(self.network, each)
            return (
                self.options.is_over_budget(merit.converters),
                merit.within(self.run.wavelength_budget).provable,
                merit,
            )

        if rank(layout) < (own := rank(self.layout)):
            if own[0]:
                self._over_budget = self.layout
            self.layout = layout
            self.run.better(*layout)

    def route(self) -> None:
        self.routes = self.options.router()(self.network, self.run)
        limits.check_hops(sum(map(len, self.routes)))

    def bound_sharing(self) -> None:
        self.dedicated_floor = bound_sharing(self.network, self.routes, self.run)

    def share(self) -> None:
        self.slots = share_backups(self.network, self.routes, self.run, reroute=self.options.optimizes)
        self.routes = self.slots.routes

    def assign(self) -> None:
        self.when_routed = deepcopy((self.run.random, self.run.ledger))
        if self.network.shares:
            self.layout = assign_slots(self.network, self.slots, self.run)
        else:
            self.layout = self.options.assigner()(self.network, self.routes, self.run)
        self._assigned_count = self.layout.wavelength_count

    def lacks_bounds(self) -> bool:
        """Routing `optimize` finds them on its way."""
        return self.proves and self.is_whole and self.options.routing != "optimize"

    def bound(self) -> None:
        # The search starts without what branch and bound found: where weights prove as much, they are shown.
        known, self.run.ledger = self.run.ledger, Ledger()
        self._prover.search()
        self.run.ledger.merge(known)
        self._prover.close_gap(thorough=False)

    def has_gap(self) -> bool:
        return self._is_joint and self._assigned_count > self.run.wavelength_floor

    def save_wavelengths(self) -> None:
        self.layout = with_fewer_wavelengths(self.network, self.layout, self.run)

    def save_length(self) -> None:
        enough = sum(map(self.network.length, self.routes))
        self.layout = with_shorter_routes(self.network, self.layout, self.run, enough)

    def save_converters(self) -> None:
        self.layout = remove_converters(self.network, self.layout, self.run)

    def save_reserve(self) -> None:
        self.layout = gather_backups(self.network, self.layout, self.run)

    def spend_wavelengths(self) -> None:
        """Looks between the plan that had too many converters and the one that has none, from the narrow end."""
        gap = self.layout.wavelength_count - self._over_budget.wavelength_count
        step = max(1, -(-gap // _MOST_SPARE_COUNTS))
        for spare in range(step, gap + 1, step) if self._over_budget.routes else ():
            with self.run.share():
                found = remove_converters(self.network, self._over_budget, self.run, spare)
            if not self.options.is_over_budget(merit_of(self.network, found).converters):
                return self.offer(found)

    def can_branch(self) -> bool:
        """The program has a layer for each wavelength, so its size is known only after routing. It has no backups."""
        if not self._is_joint or self.network.protected or not self.routes:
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
