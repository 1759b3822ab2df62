"""The options that say what problem a plan solves. The planner and the checker validate them alike."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.pins import pin_from_dict
from wavelane.model.scenario import PROTECTIONS, Pin, Scenario

#: The first value of each is its default.
CHOICES = {
    "conversion": ("full", "none"),
    "objective": ("hops", "km"),
    "protection": PROTECTIONS,
    "disjoint": ("link", "node"),
}
#: The last six only tell how a plan was searched for.
OPTION_NAMES = (
    *CHOICES,
    "wavelength_budget",
    "converter_budget",
    "channels",
    "keep",
    "reach",
    "routing",
    "k",
    "assignment",
    "time_limit",
    "seed",
    "bounds",
)


def check_choice(name: str, value: object, place: str) -> str:
    if not isinstance(value, str) or value not in CHOICES[name]:
        raise InputError(f"{place}: must be one of {', '.join(CHOICES[name])}, not {shown(value)}")
    return value


def stated_choices(options: Mapping[str, object]) -> dict[str, str]:
    """From a plan's `options`, with the default for each that is absent."""
    return {
        name: check_choice(name, options.get(name, values[0]), f"options.{name}")
        for name, values in CHOICES.items()
    }


def check_budget(value: object, place: str) -> int:
    return limits.check_whole(value, 1, limits.MAX_LIGHTPATHS, place)


def check_converter_budget(value: object, place: str) -> int:
    return limits.check_whole(value, 0, limits.MAX_LIGHTPATHS * limits.MAX_NODES, place)


def kept_pins(lightpaths: object, place: str) -> tuple[Pin, ...]:
    if not isinstance(lightpaths, list | tuple):
        raise InputError(f"{place}: must be a plan or a list of its lightpaths, not {shown(lightpaths)}")
    return tuple(
        each if isinstance(each, Pin) else pin_from_dict(each, f"{place}[{at}]", [])
        for at, each in enumerate(lightpaths)
    )


def posed(scenario: Scenario, channels: int | None, keep: tuple[Pin, ...], reach: float | None) -> Scenario:
    """The scenario with what these options add. A kept lightpath stands in for a pin on the same route."""
    if reach:
        scenario = replace(scenario, reach_km=reach)
    if channels is None and not keep:
        return scenario
    try:
        with_channels = replace(scenario, channels=channels or scenario.channels, pinned=keep)
    except InputError as error:
        raise InputError(
            f"the plan to keep does not fit: {str(error).replace('pinned[', 'lightpaths[')}"
        ) from None
    kept, others = Counter(_route_of(scenario, pin) for pin in keep), []
    for pin in scenario.pinned:
        kept[route := _route_of(scenario, pin)] -= 1
        others += [pin] if kept[route] < 0 else []
    return replace(with_channels, pinned=(*others, *keep)) if others else with_channels


def posed_by(scenario: Scenario, options: Mapping[str, object]) -> Scenario:
    """The scenario that a plan with these options serves."""
    channels, reach = options.get("channels"), options.get("reach")
    return posed(
        scenario,
        None if channels is None else limits.check_channels(channels, "options.channels"),
        kept_pins(options.get("keep", ()), "options.keep"),
        None if reach is None else limits.check_reach(reach, "options.reach"),
    )


def _route_of(scenario: Scenario, pin: Pin) -> tuple[str, tuple[int, ...]]:
    is_turned = scenario.traffic == "duplex" and pin.target < pin.source
    return (pin.target, pin.links[::-1]) if is_turned else (pin.source, pin.links)
