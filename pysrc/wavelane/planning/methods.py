"""The one registry of methods. What is listed here reaches the library, the command and the page."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from wavelane.core.network import Layout, Network, Route
from wavelane.core.run import Run
from wavelane.model.errors import InputError, shown
from wavelane.model.parts import ROUTE_RULES
from wavelane.solvers.assignment.greedy import assign_greedy
from wavelane.solvers.assignment.one_pass import (
    assign_first_fit,
    assign_least_used,
    assign_most_used,
    assign_random,
)
from wavelane.solvers.assignment.optimize import assign_optimize
from wavelane.solvers.routing.exact import route_exact
from wavelane.solvers.routing.k_shortest import route_k_shortest
from wavelane.solvers.routing.min_hops import route_min_hops
from wavelane.solvers.routing.nagatsu import route_nagatsu
from wavelane.solvers.routing.optimize import route_optimize
from wavelane.solvers.routing.shortest import route_shortest

Router = Callable[[Network, Run], list[Route]]
Assigner = Callable[[Network, list[Route], Run], Layout]
Function = TypeVar("Function")


@dataclass(frozen=True)
class Method(Generic[Function]):
    title: str
    description: str
    function: Function
    #: The keys of a scenario that it cannot honor.
    refuses: tuple[str, ...] = ()


_ON_ROUTES = (*ROUTE_RULES, "diverse", "pinned")
_ON_SLOTS = ("channels", "unavailable", "pinned")
_ON_WIDTHS = ("slots", "gbps")
_ON_SIGNALS = ("reach_km", *_ON_WIDTHS)

ROUTING: dict[str, Method[Router]] = {
    "shortest": Method("Shortest path", "Fewest hops, whatever the load.", route_shortest),
    "nagatsu": Method(
        "Nagatsu",
        "The paper's baseline: least-loaded paths, then rerouting.",
        route_nagatsu,
        _ON_ROUTES + _ON_SIGNALS,
    ),
    "min-hops": Method(
        "Min-Hops",
        "The paper's routing: short detours off full links.",
        route_min_hops,
        _ON_ROUTES + _ON_SIGNALS,
    ),
    "optimize": Method("Optimize", "Fewest wavelengths, then fewest hops, with a proof.", route_optimize),
    "exact": Method(
        "Exact",
        "An integer program on HiGHS. Slow on large networks.",
        route_exact,
        _ON_ROUTES + _ON_SLOTS + _ON_SIGNALS,
    ),
    "k-shortest": Method(
        "k shortest paths",
        "The usual baseline: of a few routes, the one where first fit ends lowest.",
        route_k_shortest,
        ("diverse",),
    ),
}
ASSIGNMENT: dict[str, Method[Assigner]] = {
    "optimize": Method("Optimize", "Fewest converters; may swap routes of equal length.", assign_optimize),
    "greedy": Method(
        "Greedy", "The paper's assignment: longest lightpaths first.", assign_greedy, _ON_SLOTS + _ON_SIGNALS
    ),
    "first-fit": Method("First fit", "The lowest free wavelength, in demand order.", assign_first_fit),
    "random": Method("Random", "Any free wavelength, by the seed.", assign_random),
    "most-used": Method(
        "Most used", "The free wavelength that most fibers carry.", assign_most_used, _ON_WIDTHS
    ),
    "least-used": Method(
        "Least used", "The free wavelength that fewest fibers carry.", assign_least_used, _ON_WIDTHS
    ),
}
DEFAULT_ROUTING = "optimize"
DEFAULT_ASSIGNMENT = "optimize"
PROTECTING = ("shortest", "optimize")
COMPARED = ("shortest", "nagatsu", "min-hops", "optimize")
COMPARED_ON_SLOTS = ("shortest", "k-shortest", "optimize")


def look_up(registry: Mapping[str, Method[Function]], name: object, option: str) -> Function:
    if not isinstance(name, str) or name not in registry:
        raise InputError(f"{option}: there is no method {shown(name)}; choose from {', '.join(registry)}")
    return registry[name].function


def refused(registry: Mapping[str, Method[Any]], method: object, keys: Iterable[str]) -> list[str]:
    """Those of a scenario's keys that the method cannot honor. A user's function is told of none."""
    unknown = _ON_ROUTES if registry is ROUTING else _ON_SLOTS
    return [key for key in keys if key in (registry[method].refuses if isinstance(method, str) else unknown)]
