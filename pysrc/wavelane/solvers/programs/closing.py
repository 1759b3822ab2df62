"""Branch and bound on what the searches left open: first the wavelengths, then the length."""

from collections.abc import Callable
from math import ceil, isfinite

from wavelane.core.commodities import Commodities
from wavelane.core.figures import merit_of
from wavelane.core.network import Layout
from wavelane.core.run import Run
from wavelane.model.merit import Merit
from wavelane.model.plan import Bound
from wavelane.solvers.programs.flow_model import FlowModel, check_size, variable_count
from wavelane.solvers.programs.highs import Column, Program, Solution
from wavelane.solvers.programs.pair_model import PairModel

# Unless it is told to be thorough, branch and bound only takes on programs of so many variables.
_SMALL, _SMALL_GIVEN_TIME = 2_500, 25_000
_DEFAULT_NODES = 200
_TOLERANCE = 1e-5


def close_layout_gap(commodities: Commodities, layout: Layout, run: Run, thorough: bool) -> Layout:
    """For networks where some nodes cannot convert."""

    def merit(each: Layout) -> Merit:
        return merit_of(commodities.network, each).within(run.wavelength_budget)

    def offer(found: Layout) -> None:
        nonlocal layout
        if merit(found) < merit(layout):
            layout = found
            run.better(*found)

    close_gap(commodities, run, lambda: merit(layout), offer, thorough=thorough, layered=True)
    return layout


def is_small(commodities: Commodities, layers: int, run: Run) -> bool:
    limit = _SMALL_GIVEN_TIME if run.timed else _SMALL
    if commodities.network.protected:  # One flow a pair: more variables, but each flow is far simpler.
        return len(commodities.pairs) * len(commodities.network.tail) <= 2 * limit
    return variable_count(commodities, layers) <= limit


def close_gap(
    commodities: Commodities,
    run: Run,
    standing: Callable[[], Merit],
    offer: Callable[[Layout], object],
    *,
    thorough: bool,
    layered: bool = False,
) -> None:
    """`standing` gives the merit of the best plan so far, and `offer` receives those that are found."""

    def takes_on(wavelengths: int) -> bool:
        network, layers = commodities.network, wavelengths if layered else 1
        # The programs know no terms, no widths and no closed slots.
        if network.has_terms or network.is_flexible or min(network.capacity.rooms(wavelengths)) < wavelengths:
            return False
        if thorough:
            check_size(commodities, layers)
        return (thorough or is_small(commodities, layers, run)) and not run.must_stop()

    def solve(fewest: int, most: int, *, for_length: bool) -> Solution:
        protected = commodities.network.protected
        model = PairModel(commodities, most) if protected else FlowModel(commodities, most, layered)
        run.progress(f"Branch and bound on {len(model.upper):,} variables")
        columns = [Column(0, 0, upper, {}) for upper in model.upper]
        columns[model.wavelengths_column] = Column(0 if for_length else 1, fewest, most, {})
        program = Program(run)
        program.add_columns(columns)
        if for_length:
            program.set_costs(range(len(model.lengths)), model.lengths)
        program.add_rows([row for _, row in model.rows()])
        program.make_integer()
        solution = program.solve(**({} if thorough or run.timed else {"mip_max_nodes": _DEFAULT_NODES}))
        if solution.values and (layout := model.layout(solution.values)):
            offer(layout)
        return solution

    count, floor = standing().wavelengths, run.wavelength_floor
    if count > floor and takes_on(count - 1):
        with run.share():
            if (least := _least(solve(floor, count - 1, for_length=False), count)) > floor:
                run.ledger.offer_wavelengths(Bound(value=least, proof="solver"))
    count, length = standing().wavelengths, standing().length
    if length > run.ledger.length(count).value and takes_on(count):
        run.ledger.solver_lengths[count] = _least(solve(count, count, for_length=True), length)


def _least(solution: Solution, known: int) -> int:
    """The least objective that the solver has not ruled out, given a plan that reaches `known`."""
    if solution.infeasible:
        return known
    if not isfinite(solution.bound):
        return 0
    return min(known, ceil(solution.bound - _TOLERANCE - 1e-9 * abs(solution.bound)))
