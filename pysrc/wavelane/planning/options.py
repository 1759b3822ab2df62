"""The choices that decide a plan. They come from code, flags and links, so they validate themselves."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from functools import partial
from typing import Any

from wavelane.core.granting import granted
from wavelane.core.network import Network
from wavelane.model import limits
from wavelane.model.choices import (
    CHOICES,
    check_budget,
    check_choice,
    check_converter_budget,
    kept_pins,
    posed,
)
from wavelane.model.errors import InputError, shown
from wavelane.model.pins import pin_to_dict
from wavelane.model.plan import Plan
from wavelane.model.scenario import Scenario
from wavelane.model.wording import listed
from wavelane.planning import methods
from wavelane.planning.user_functions import AssignmentFunction, RoutingFunction, as_assigner, as_router
from wavelane.solvers.routing.k_shortest import MAX_K, route_k_shortest

_LONGEST_SECONDS = 1e7


@dataclass(frozen=True, kw_only=True)
class Options:
    routing: str | RoutingFunction = methods.DEFAULT_ROUTING
    k: int | None = None
    assignment: str | AssignmentFunction = methods.DEFAULT_ASSIGNMENT
    conversion: str = "full"
    objective: str = "hops"
    protection: str = "none"
    disjoint: str = "link"
    wavelength_budget: int | None = None
    converter_budget: int | None = None
    channels: int | None = None
    #: It may be given as `solve` takes it, and becomes a tuple of pins.
    keep: Any = None
    reach: float | None = None
    time_limit: float | None = None
    seed: int = 0
    bounds: bool = True

    def __post_init__(self) -> None:
        if not callable(self.routing):
            methods.look_up(methods.ROUTING, self.routing, "routing")
        if not callable(self.assignment):
            methods.look_up(methods.ASSIGNMENT, self.assignment, "assignment")
        for name in CHOICES:
            check_choice(name, getattr(self, name), name)
        limits.check_seed(self.seed)
        if not isinstance(self.bounds, bool):
            raise InputError(f"bounds: must be true or false, not {shown(self.bounds)}")
        if (seconds := self.time_limit) is not None and (
            isinstance(seconds, bool)
            or not isinstance(seconds, int | float)
            or not 0 < seconds <= _LONGEST_SECONDS
        ):
            raise InputError(
                f"time_limit: must be above 0 and at most {_LONGEST_SECONDS:,.0f} seconds, not {shown(seconds)}"
            )
        if (budget := self.wavelength_budget) is not None:
            check_budget(budget, "wavelength_budget")
            if not self.optimizes:
                raise InputError("wavelength_budget: needs routing 'optimize' or 'exact'")
        if self.k is not None:
            limits.check_whole(self.k, 1, MAX_K, "k")
            if self.routing != "k-shortest":
                raise InputError("k: needs routing 'k-shortest'")
        if self.channels is not None:
            limits.check_channels(self.channels, "channels")
        if self.reach is not None:
            limits.check_reach(self.reach, "reach")
        if (keep := self.keep.to_dict() if isinstance(self.keep, Plan) else self.keep) is not None:
            lightpaths = keep.get("lightpaths", keep) if isinstance(keep, Mapping) else keep
            object.__setattr__(self, "keep", kept_pins(lightpaths, "keep") or None)
        if self.converter_budget is not None:
            check_converter_budget(self.converter_budget, "converter_budget")
            if self.assignment != "optimize":
                raise InputError("converter_budget: needs assignment 'optimize'")

    @classmethod
    def from_dict(cls, record: Mapping[str, Any]) -> "Options":
        known = [each.name for each in fields(cls)]
        for name in record:
            if name not in known:
                raise InputError(f"there is no option {shown(name)}; choose from {', '.join(known)}")
        return cls(**record)

    @property
    def optimizes(self) -> bool:
        return self.routing in ("optimize", "exact")

    def is_over_budget(self, converters: int) -> bool:
        return self.converter_budget is not None and converters > self.converter_budget

    def to_dict(self) -> dict[str, Any]:
        """The options that have a value, with a function's name in its place."""
        values = {each.name: getattr(self, each.name) for each in fields(self)}
        values["keep"] = self.keep and list(map(pin_to_dict, self.keep))
        return {
            name: getattr(value, "__name__", "custom") if callable(value) else value
            for name, value in values.items()
            if value is not None
        }

    def for_any_routing(self) -> dict[str, Any]:
        """The options that stay the same when routings or budgets are put side by side."""
        varied = ("routing", "k", "wavelength_budget", "converter_budget")
        return {name: value for name, value in self.to_dict().items() if name not in varied}

    def protections_in(self, scenario: Scenario) -> set[str]:
        asked = {demand.protection or self.protection for demand in scenario.demands if demand.lightpaths}
        return asked - {"none"}

    def compared_routings(self, scenario: Scenario) -> tuple[str, ...]:
        keys = (posed := self.posed(scenario)).restrictions
        compared = methods.COMPARED_ON_SLOTS if posed.is_flexible or posed.has_cost else methods.COMPARED
        routings = methods.PROTECTING if self.protections_in(scenario) else compared
        return tuple(name for name in routings if not methods.refused(methods.ROUTING, name, keys))

    def posed(self, scenario: Scenario) -> Scenario:
        """With the options `channels`, `keep` and `reach` written into it."""
        return posed(scenario, self.channels, self.keep or (), self.reach)

    def network(self, scenario: Scenario) -> Network:
        """The scenario as the solvers see it."""
        self._check_posed(scenario := self.posed(scenario))
        choices = {name: getattr(self, name) for name in CHOICES}
        return granted(Network(scenario, **choices, for_plan=True), choices)

    def check_methods(self, scenario: Scenario) -> None:
        """Methods that cannot give the protection or honor the rules that are asked for are refused."""
        self._check_posed(self.posed(scenario))

    def _check_posed(self, scenario: Scenario) -> None:
        asked, names = self.protections_in(scenario), replace(self, keep=None).to_dict()
        for option, registry in (("routing", methods.ROUTING), ("assignment", methods.ASSIGNMENT)):
            if keys := methods.refused(registry, getattr(self, option), scenario.restrictions):
                raise InputError(
                    f"{option}: {shown(names[option])} cannot honor {listed(list(map(repr, keys)))}; choose 'optimize'"
                )
        if asked and self.routing not in methods.PROTECTING:
            raise InputError(
                f"routing: {shown(names['routing'])} finds no backup paths; "
                f"with protection, choose {' or '.join(map(repr, methods.PROTECTING))}"
            )
        if scenario.is_flexible and ("shared" in asked or self._has_shared_pins(scenario)):
            raise InputError("protection: 'shared' cannot honor 'slots' or 'modes'; choose 'dedicated'")
        if "shared" in asked and self.assignment != "optimize":
            raise InputError(
                f"assignment: {shown(names['assignment'])} cannot share backups' wavelengths; choose 'optimize'"
            )

    def _has_shared_pins(self, scenario: Scenario) -> bool:
        by_demand = scenario.pinning({"protection": self.protection}).by_demand
        return any(each.protection == "shared" for pins in by_demand.values() for each in pins)

    def router(self) -> methods.Router:
        if self.k:
            return partial(route_k_shortest, k=self.k)
        return as_router(self.routing) if callable(self.routing) else methods.ROUTING[self.routing].function

    def assigner(self) -> methods.Assigner:
        chosen = self.assignment
        return as_assigner(chosen) if callable(chosen) else methods.ASSIGNMENT[chosen].function
