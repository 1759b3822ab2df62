"""The rival: HiGHS on one thread, given the source-aggregated flow program and nothing else."""

from time import perf_counter
from typing import Any

import highspy

from wavelane import Scenario
from wavelane.core.commodities import Commodities
from wavelane.core.network import Network
from wavelane.solvers.programs.flow_model import FlowModel


def seconds_to_optimum(scenario: Scenario) -> tuple[int, int, float]:
    """Wavelengths, then hops. Building the program is not timed."""
    highs, model = _program(scenario)
    started = perf_counter()
    highs.run()
    wavelengths = round(highs.getObjectiveValue())
    highs.changeColBounds(model.wavelengths_column, wavelengths, wavelengths)
    columns = len(model.lengths) + 1
    highs.changeColsCost(columns, range(columns), [*model.lengths, 0])
    highs.run()
    return wavelengths, round(highs.getObjectiveValue()), perf_counter() - started


def seconds_to_reach(scenario: Scenario, wavelengths: int, limit: float) -> float:
    """When HiGHS first has a solution with so few wavelengths; a time-out counts as `limit`."""
    highs, _ = _program(scenario)
    highs.setOptionValue("time_limit", limit)
    highs.setOptionValue("objective_target", wavelengths + 0.5)
    reached = [limit]

    def on_solution(event: Any) -> None:
        if event.data_out.objective_function_value < wavelengths + 0.5:
            reached.append(perf_counter() - started)

    highs.cbMipImprovingSolution += on_solution
    started = perf_counter()
    highs.run()
    return min(reached)


def seconds_to_most_carried(scenario: Scenario, channels: int) -> tuple[int, float, float]:
    """The most lightpaths that fit, the time to prove that, and the time to prove their fewest hops as well."""
    highs, model = _program(scenario)
    highs.changeColBounds(model.wavelengths_column, channels, channels)
    highs.changeColCost(model.wavelengths_column, 0)
    first = len(model.upper)
    for at, (name, row) in enumerate(model.rows()):
        if name.startswith("flow") and row.lower:  # One more column takes up what is left out of this demand.
            highs.addCol(1, 0, row.lower, 1, [at], [1])
    spare = range(first, highs.getNumCol())
    highs.changeColsIntegrality(len(spare), spare, [1] * len(spare))
    started = perf_counter()
    highs.run()
    left_out, seconds = round(highs.getObjectiveValue()), perf_counter() - started
    highs.addRow(0, left_out, len(spare), spare, [1] * len(spare))
    highs.changeColsCost(spare.stop, range(spare.stop), [*model.lengths, *[0] * (len(spare) + 1)])
    highs.run()
    return scenario.lightpath_count - left_out, seconds, perf_counter() - started


def _program(scenario: Scenario) -> tuple[Any, FlowModel]:
    model = FlowModel(Commodities(Network(scenario)), scenario.lightpath_count, layered=False)
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("mip_rel_gap", 0.0)
    count = len(model.upper)
    highs.addVars(count, [0] * count, model.upper)
    highs.changeColsIntegrality(count, range(count), [1] * count)
    highs.changeColCost(model.wavelengths_column, 1)
    for _, row in model.rows():
        highs.addRow(row.lower, row.upper, len(row.entries), list(row.entries), list(row.entries.values()))
    return highs, model
