"""The one registry of methods. What is listed here reaches the library, the command and the page."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

from wavelane.assignment.first_fit import assign_first_fit
from wavelane.assignment.greedy import assign_greedy
from wavelane.errors import InputError, shown
from wavelane.network import Layout, Network, Route
from wavelane.routing.min_hops import route_min_hops
from wavelane.routing.nagatsu import route_nagatsu
from wavelane.routing.shortest import route_shortest
from wavelane.run import Run

Router = Callable[[Network, Run], list[Route]]
Assigner = Callable[[Network, list[Route], Run], Layout]
Function = TypeVar("Function")


@dataclass(frozen=True)
class Method(Generic[Function]):
    title: str
    description: str
    function: Function


ROUTING: dict[str, Method[Router]] = {
    "shortest": Method("Shortest path", "Fewest hops, whatever the load.", route_shortest),
    "nagatsu": Method("Nagatsu", "The paper's baseline: least-loaded paths, then rerouting.", route_nagatsu),
    "min-hops": Method("Min-Hops", "The paper's routing: short detours off full links.", route_min_hops),
}
ASSIGNMENT: dict[str, Method[Assigner]] = {
    "greedy": Method("Greedy", "The paper's assignment: longest lightpaths first.", assign_greedy),
    "first-fit": Method("First fit", "The lowest free wavelength, in demand order.", assign_first_fit),
}
DEFAULT_ROUTING = "min-hops"
DEFAULT_ASSIGNMENT = "greedy"


def look_up(registry: Mapping[str, Method[Function]], name: object, option: str) -> Function:
    if not isinstance(name, str) or name not in registry:
        raise InputError(f"{option}: there is no method {shown(name)}; choose from {', '.join(registry)}")
    return registry[name].function
