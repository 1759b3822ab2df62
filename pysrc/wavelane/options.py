"""The choices that decide a plan. They come from code, flags and links, so they validate themselves."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

from wavelane import custom, limits, methods
from wavelane.errors import InputError, shown

CHOICES = {"conversion": ("full", "none"), "objective": ("hops", "km")}
_LONGEST_SECONDS = 1e7


@dataclass(frozen=True, kw_only=True)
class Options:
    routing: str | custom.RoutingFunction = methods.DEFAULT_ROUTING
    assignment: str | custom.AssignmentFunction = methods.DEFAULT_ASSIGNMENT
    conversion: str = "full"
    objective: str = "hops"
    wavelength_budget: int | None = None
    time_limit: float | None = None
    seed: int = 0
    bounds: bool = True

    def __post_init__(self) -> None:
        if not callable(self.routing):
            methods.look_up(methods.ROUTING, self.routing, "routing")
        if not callable(self.assignment):
            methods.look_up(methods.ASSIGNMENT, self.assignment, "assignment")
        for name, choices in CHOICES.items():
            if (value := getattr(self, name)) not in choices:
                raise InputError(f"{name}: must be one of {', '.join(choices)}, not {shown(value)}")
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
            limits.check_whole(budget, 1, limits.MAX_LIGHTPATHS, "wavelength_budget")
            if not self.optimizes:
                raise InputError("wavelength_budget: needs routing 'optimize' or 'exact'")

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

    def to_dict(self) -> dict[str, Any]:
        """The options that have a value, with a function's name in its place."""
        values = {each.name: getattr(self, each.name) for each in fields(self)}
        return {
            name: getattr(value, "__name__", "custom") if callable(value) else value
            for name, value in values.items()
            if value is not None
        }

    def for_any_routing(self) -> dict[str, Any]:
        """The options that stay the same when routings or budgets are put side by side."""
        return {
            name: value
            for name, value in self.to_dict().items()
            if name not in ("routing", "wavelength_budget")
        }

    def router(self) -> methods.Router:
        routing = self.routing
        return custom.as_router(routing) if callable(routing) else methods.ROUTING[routing].function

    def assigner(self) -> methods.Assigner:
        assignment = self.assignment
        return (
            custom.as_assigner(assignment)
            if callable(assignment)
            else methods.ASSIGNMENT[assignment].function
        )
