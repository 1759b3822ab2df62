"""What more wavelengths buy: shorter routes, or fewer converters."""

from collections.abc import Iterator
from typing import Any

from wavelane.model.errors import InputError, shown
from wavelane.model.plan import Plan
from wavelane.model.scenario import Scenario
from wavelane.planning.solving import solve

AGAINST = ("length", "converters")
_MOST_BUDGETS = 10
_CONVERTER_STEPS = 6


def trade_off(scenario: Scenario, *, against: str = "length", **options: Any) -> Iterator[Plan]:
    """Show what more wavelengths save.

    Args:
        scenario: The network and its traffic.
        against: "length" for hops or kilometers, or "converters".
        **options: Any arguments of `solve` but the budgets. They apply to every plan.

    Yields:
        First the plan with the fewest wavelengths. Against length, up to 11 more follow, each wider than the last,
        and the last is on shortest paths. Against converters, up to 6 more follow, each with fewer than the last,
        and the last has none. `solve(scenario, **plan.options)` makes one of them again.

    >>> import wavelane
    >>> [(plan.summary.wavelengths, plan.summary.hops) for plan in trade_off(wavelane.load("detour"))]
    [(2, 10), (3, 9), (4, 8)]
    >>> plans = trade_off(wavelane.load("star"), against="converters")
    >>> [(plan.summary.wavelengths, plan.summary.converters) for plan in plans]
    [(2, 1), (3, 0)]
    """
    if against not in AGAINST:
        raise InputError(f"against: must be one of {', '.join(AGAINST)}, not {shown(against)}")
    for budget in ("wavelength_budget", "converter_budget"):
        if options.get(budget) is not None:
            raise InputError(f"{budget}: the trade-off sets the budgets itself")
    if options.get("routing", "optimize") not in ("optimize", "exact"):
        raise InputError("routing: the trade-off needs 'optimize' or 'exact'")
    yield from (_against_length if against == "length" else _against_converters)(scenario, options)


def _against_converters(scenario: Scenario, options: dict[str, Any]) -> Iterator[Plan]:
    if options.get("assignment", "optimize") != "optimize":
        raise InputError("assignment: the trade-off against converters needs 'optimize'")
    last = solve(scenario, **options)
    yield last
    most = last.summary.converters
    for step in reversed(range(_CONVERTER_STEPS)):
        budget = most * step // _CONVERTER_STEPS
        if budget < last.summary.converters and last.stopped != "interrupted":
            last = solve(scenario, **{**options, "converter_budget": budget})
            yield last


def _against_length(scenario: Scenario, options: dict[str, Any]) -> Iterator[Plan]:
    last = solve(scenario, **options)
    yield last
    shortest = solve(scenario, **{**options, "routing": "shortest", "bounds": False})
    fewest, span = last.summary.wavelengths, shortest.summary.wavelengths - last.summary.wavelengths
    # The curve is steepest near the fewest wavelengths, so the budgets are densest there.
    extras = {max(step, round(span * (step / _MOST_BUDGETS) ** 2)) for step in range(1, _MOST_BUDGETS + 1)}
    for extra in sorted(extras):
        if extra >= span or last.length <= shortest.length or last.stopped == "interrupted":
            break
        plan = solve(scenario, **{**options, "wavelength_budget": fewest + extra})
        if len(plan.lightpaths) < len(last.lightpaths):
            continue
        if plan.length < last.length and last.summary.wavelengths < plan.summary.wavelengths < fewest + span:
            last = plan
            yield plan
    if shortest.summary.wavelengths > last.summary.wavelengths and len(shortest.lightpaths) >= len(
        last.lightpaths
    ):
        yield shortest
