"""Routing and wavelength assignment for WDM optical networks.

The names listed here are the public interface; the modules behind them may change.

>>> import wavelane
>>> plan = wavelane.solve(wavelane.load("detour"), routing="min-hops", assignment="greedy")
>>> plan.summary.wavelengths
2
"""

from wavelane.checker import Violation, verify
from wavelane.formats import load
from wavelane.formats.graphs import from_networkx, to_networkx
from wavelane.formats.writers import save
from wavelane.model.errors import InputError, InvalidPlanError, WavelaneError
from wavelane.model.plan import Plan
from wavelane.model.scenario import Demand, Link, Mode, Node, Pin, Scenario
from wavelane.model.trace import Detour, WavelengthChoice
from wavelane.planning.solving import compare, solve
from wavelane.planning.suggestions import Suggestions, suggest
from wavelane.planning.trade_off import trade_off
from wavelane.studies.failures import FailureAnalysis, failures
from wavelane.studies.simulation import simulate
from wavelane.studies.simulation.results import Simulation

__all__ = [
    "Demand",
    "Detour",
    "FailureAnalysis",
    "InputError",
    "InvalidPlanError",
    "Link",
    "Mode",
    "Node",
    "Pin",
    "Plan",
    "Scenario",
    "Simulation",
    "Suggestions",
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
    "suggest",
    "to_networkx",
    "trade_off",
    "verify",
]
