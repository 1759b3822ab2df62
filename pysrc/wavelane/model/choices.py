"""The options that say what problem a plan solves. The planner and the checker validate them alike."""

from collections.abc import Mapping

from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import PROTECTIONS

#: The first value of each is its default.
CHOICES = {
    "conversion": ("full", "none"),
    "objective": ("hops", "km"),
    "protection": PROTECTIONS,
    "disjoint": ("link", "node"),
}
#: The last five only tell how a plan was searched for.
OPTION_NAMES = (
    *CHOICES,
    "wavelength_budget",
    "converter_budget",
    "routing",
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
