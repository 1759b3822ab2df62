"""Pins in other tools' formats, where links may change their order and the traffic may be replaced."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.pins import Pinning, pin_from_dict
from wavelane.model.scenario import Pin, Scenario
from wavelane.model.wording import counted


def read_pins(records: Any, ignored: Callable[[str, str], None]) -> list[Pin]:
    """`ignored` receives each unknown key and its place."""
    if not isinstance(records, list | tuple):
        raise InputError(f"pinned: must be a list, not {shown(records)}")
    limits.check_count(len(records), limits.MAX_LIGHTPATHS, "pinned lightpaths")
    unknown: list[tuple[str, str]] = []
    pins = [pin_from_dict(record, f"pinned[{at}]", unknown) for at, record in enumerate(records)]
    for key, place in unknown:
        ignored(key, place)
    return pins


def renamed(pin: Pin, names: Mapping[str, str]) -> Pin:
    def moved(name: Any) -> Any:
        """The scenario names whatever is neither a name nor a list of them."""
        if isinstance(name, tuple):
            return tuple(map(moved, name))
        return names.get(name, name) if isinstance(name, str) else name

    nodes = {key: moved(getattr(pin, key)) for key in ("source", "target", "regenerators")}
    return replace(pin, **nodes, backup=pin.backup and renamed(pin.backup, names))


def renumbered(pins: Sequence[Pin], numbers: Sequence[object]) -> list[Pin]:
    """`numbers` holds what the pins call each link that is left. The others become None, as deleted ones do."""
    positions: dict[object, int] = {}
    for at, number in enumerate(numbers if pins else ()):
        if type(number) is int and positions.setdefault(number, at) != at:
            raise InputError(f"two links have {number} as their 'link', the number by which pins name them")

    def moved(pin: Pin) -> Pin:
        links: Any = pin.links
        if isinstance(links, tuple):  # The scenario names whatever else it is.
            links = tuple(positions.get(link) if type(link) is int else link for link in links)
        return replace(pin, links=links, backup=pin.backup and moved(pin.backup))

    return list(map(moved, pins))


def with_pins(scenario: Scenario, pins: Sequence[Pin], say: Callable[[str], None] | None) -> Scenario:
    """With `say`, the user has changed what the pins were made for, so those that no longer fit are no error."""
    if say and pins and (faults := Pinning(scenario, pins).faults):
        say(
            f"Unpinned {counted(len(faults), 'lightpath')} that would no longer fit, "
            f"starting with {faults[min(faults)]}."
        )
        pins = [pin for at, pin in enumerate(pins) if at not in faults]
    return replace(scenario, pinned=tuple(pins)) if pins else scenario
