"""Routing and wavelength assignment for WDM optical networks.

The names listed here are the public interface; the modules behind them may change.

>>> import wavelane
>>> plan = wavelane.solve(wavelane.load("detour"), routing="min-hops", assignment="greedy")
>>> plan.summary.wavelengths
2
"""

from wavelane.checker import Violation, verify
from wavelane.curve import trade_off
from wavelane.errors import InputError, InvalidPlanError, WavelaneError
from wavelane.failure_analysis import FailureAnalysis, failures
from wavelane.formats import load, save
from wavelane.graphs import from_networkx, to_networkx
from wavelane.plan import Plan
from wavelane.planner import compare, solve
from wavelane.scenario import Demand, Link, Node, Scenario
from wavelane.simulation import simulate
from wavelane.simulation.results import Simulation
from wavelane.trace import Detour, WavelengthChoice

__all__ = [
    "Demand",
    "Detour",
    "FailureAnalysis",
    "InputError",
    "InvalidPlanError",
    "Link",
    "Node",
    "Plan",
    "Scenario",
    "Simulation",
    "Violation",
    "WavelaneError",
    "WavelengthChoice",
    "compare",
    "failures",
    "from_networkx",
    "load",
    "save",
    "simulate",
    "solve",
    "to_networkx",
    "trade_off",
    "verify",
]
